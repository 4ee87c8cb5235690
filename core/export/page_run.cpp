#include "core/export/page.h"

#include "core/lifecycle/lifecycles.h"
#include "core/semantics/names.h"
#include "core/semantics/replay.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace nestor::markup {
namespace {

constexpr size_t mostSteps = 500;
constexpr size_t mostFactsOfStep = 24;
constexpr size_t mostRowsOfTable = 2000;
constexpr int valueColours = 7;

Markup chip(const Model& model, Value value, TypeId type)
{
    const std::string name = valueName(model, value, type);
    if (value.isConstant())
        return tag("span", "constant", name);
    return element("span",
                   {{"class", fmt::format("value c{}", (value.number() - 1) % valueColours)},
                    {"data-value", valueId(model, value)}},
                   name);
}

/// The last steps of a run, and every fact that it has meanwhile.
class RunView {
public:
    RunView(const Page& page, const Trace& trace, Budget& budget)
        : m_page(page)
        , m_model(page.model)
        , m_loop(trace.loop)
        , m_first(trace.steps.size() - std::min(trace.steps.size(), mostSteps))
    {
        if (m_first == 0)
            begin(Database(m_model), {NESTOR_TEXT("core", "Initial database")});
        size_t position = 0;
        std::ignore = replayToEnd(m_model, trace, budget, [&](const Transition& transition) {
            if (++position > m_first)
                addStep(position, transition);
            else if (position == m_first)
                begin(transition.target, {NESTOR_TEXT("core", "The steps up to here are left out")});
        });
    }

    /// The step with the database before it.
    RunView(const Page& page, const Database& before, const Transition& transition)
        : m_page(page)
        , m_model(page.model)
    {
        begin(before, {NESTOR_TEXT("core", "A database that is not known to be reachable")});
        const auto rows = m_rows;
        addStep(1, transition);
        m_rows = rows;
    }

    [[nodiscard]] Markup steps(const std::optional<Step>& blocked) const
    {
        Markup ending;
        if (blocked)
            ending = tag("li", "mark",
                         m_page.say({NESTOR_TEXT("core", "Then the bound forbids %1."),
                                     {stepText(m_model, *blocked)}}));
        return tag("ol", "steps", m_steps + ending);
    }

    [[nodiscard]] Markup tables() const
    {
        Markup content;
        for (RelationId relation = 0; relation < std::ssize(m_model.relations); ++relation) {
            if (const auto rows = m_rows.find(relation); rows != m_rows.end())
                content += table(relation, rows->second);
        }
        return tag("div", "tables", content)
               + tag("p", "note",
                     m_page.say({NESTOR_TEXT("core", "Relations that stay empty are left out.")}));
    }

private:
    /// The positions from which, and before which, a fact holds.
    struct Life {
        size_t from = 0;
        std::optional<size_t> to;
    };
    using Rows = std::map<Tuple, std::vector<Life>>;

    [[nodiscard]] static Markup item(size_t position, const std::string& moves, const Markup& content)
    {
        return element("li", {{"data-position", std::to_string(position)}, {"data-moves", moves}},
                       tag("span", "number", std::to_string(position)) + tag("div", "", content))
               + "\n";
    }

    void begin(const Database& database, const Message& title)
    {
        m_steps += item(m_first, "", tag("span", "note", m_page.say(title)));
        if (m_loop && *m_loop < m_first)
            m_steps += tag("li", "mark",
                           "↻ "
                               + m_page.say({NESTOR_TEXT("core", "The loop begins with step %1."),
                                             {std::to_string(*m_loop + 1)}}));
        for (const Fact& fact : database.facts())
            m_rows[fact.relation][fact.values].push_back({m_first});
    }

    [[nodiscard]] Markup factsLine(const char* tagName, const char* sign,
                                   const std::vector<Fact>& facts) const
    {
        std::string text;
        for (const Fact& fact : std::span(facts).first(std::min(facts.size(), mostFactsOfStep)))
            text.append(text.empty() ? sign : ", ").append(factText(m_model, fact));
        return facts.empty() ? Markup()
                             : tag(tagName, "", text + (facts.size() > mostFactsOfStep ? ", …" : ""));
    }

    void addStep(size_t position, const Transition& transition)
    {
        const auto& [removed, added] = transition.change;
        for (const Fact& fact : removed)
            m_rows[fact.relation][fact.values].back().to = position;
        for (const Fact& fact : added)
            m_rows[fact.relation][fact.values].push_back({position});

        if (m_loop == position - 1)
            m_steps +=
                tag("li", "mark", "↻ " + m_page.say({NESTOR_TEXT("core", "Then this loop, forever:")}));
        const Step& step = transition.step;
        Markup content = tag("b", "", m_model.actions[step.action].name);
        for (const auto [id, value] : assignmentOf(m_model, step)) {
            const Variable& variable = m_model.variables[id];
            content +=
                " " + tag("span", "binding", variable.name + " = " + chip(m_model, value, variable.type));
        }
        std::string moves;
        for (const auto& [move, artifact] : movesOf(m_model, step.action, transition.change))
            moves.append(moves.empty() ? "" : " ").append(moveKey(move));
        m_steps +=
            item(position, moves, content + factsLine("del", "− ", removed) + factsLine("ins", "+ ", added));
    }

    [[nodiscard]] Markup row(RelationId id, const Tuple& values, const Life& life) const
    {
        const Relation& relation = m_model.relations[id];
        Markup cells = values.empty() ? tag("td", "", tag("span", "constant", "true")) : Markup();
        for (size_t column = 0; column < values.size(); ++column)
            cells += tag("td", "", chip(m_model, values[column], relation.columns[column].type));
        std::vector<Attribute> attributes{{"data-from", std::to_string(life.from)}};
        // Without scripts the page shows the last database.
        if (life.to)
            attributes.insert(attributes.end(), {{"data-to", std::to_string(*life.to)}, {"hidden", ""}});
        if (std::ranges::count(m_model.lifecycles, id, &Lifecycle::relation) > 0)
            attributes.emplace_back("data-state", fmt::format("{}.{}", id, values[1].constantId()));
        return element("tr", attributes, cells);
    }

    [[nodiscard]] Markup table(RelationId id, const Rows& rows) const
    {
        const Relation& relation = m_model.relations[id];
        Markup content = tag("caption", "", relation.name);
        if (rows.size() > mostRowsOfTable) {
            const Message note{NESTOR_TEXT("core", "Too many facts to show: %1."),
                               {std::to_string(rows.size())}};
            return tag("table", "", content + tag("tr", "", tag("td", "note", m_page.say(note))));
        }
        Markup header;
        for (const Column& column : relation.columns)
            header += tag("th", "", column.name.empty() ? m_model.types[column.type].name : column.name);
        content += tag("tr", "", header);
        for (const auto& [values, lives] : rows) {
            for (const Life& life : lives)
                content += row(id, values, life);
        }
        return tag("table", "", content) + "\n";
    }

    const Page& m_page;
    const Model& m_model;
    std::optional<size_t> m_loop;
    size_t m_first = 0; ///< The first position that is shown.
    Markup m_steps;
    std::map<RelationId, Rows> m_rows;
};

Markup controls(const Page& page)
{
    const auto button = [&](const char* go, const char* sign, const char* pattern) {
        const std::string title = page.say({pattern});
        return element("button", {{"data-go", go}, {"title", title}, {"aria-label", title}}, sign);
    };
    return tag(
        "div", "controls",
        button("Home", "«", NESTOR_TEXT("core", "First step"))
            + button("ArrowLeft", "‹", NESTOR_TEXT("core", "Previous step"))
            + button("ArrowRight", "›", NESTOR_TEXT("core", "Next step"))
            + button("End", "»", NESTOR_TEXT("core", "Last step"))
            + element("output", {{"data-pattern", page.say({NESTOR_TEXT("core", "After step %1 of %2")})}}));
}

} // namespace

Markup runView(const Page& page, const Trace& trace, const std::optional<Step>& blocked)
{
    // A finished result is shown whatever became of the limits.
    Budget budget({.memoryBytes = SIZE_MAX});
    const RunView run(page, trace, budget);
    const auto view = [&](const char* className, const char* title, const Markup& content) {
        return tag("section", className, tag("h4", "", page.say({title})) + content) + "\n";
    };
    Markup content = controls(page) + run.steps(blocked)
                     + view("database", NESTOR_TEXT("core", "Database"), run.tables())
                     + view("word", NESTOR_TEXT("core", "Nested word"), wordView(page, trace));
    if (!page.model.lifecycles.empty())
        content +=
            view("states", NESTOR_TEXT("core", "Lifecycles"), {}); // The script copies the model's here.
    return element("div", {{"class", "run"}, {"tabindex", "0"}}, content);
}

Markup stuckView(const Page& page, const StuckStep& stuck)
{
    Budget budget({.memoryBytes = SIZE_MAX});
    const Outcome outcome = fire(page.model, stuck.database, stuck.step, std::nullopt, budget);
    const auto* transition = std::get_if<Transition>(&outcome);
    if (!transition)
        return {};
    const RunView view(page, stuck.database, *transition);
    return tag("div", "stuck",
               view.steps({})
                   + tag("section", "database",
                         tag("h4", "", page.say({NESTOR_TEXT("core", "Before the step")})) + view.tables()));
}

} // namespace nestor::markup
