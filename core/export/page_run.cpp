#include "core/export/page.h"

#include "core/export/page_diagram.h"
#include "core/lifecycle/lifecycles.h"
#include "core/report/changes.h"
#include "core/report/tables.h"
#include "core/report/wording.h"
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
        Database before(m_model, trace.catalogue);
        if (m_first == 0)
            begin(before, {NESTOR_TEXT("core", "Initial database")});
        size_t position = 0;
        std::ignore = replayToEnd(m_model, trace, budget, [&](const Transition& transition) {
            if (++position > m_first)
                addStep(position, before, transition);
            else if (position == m_first)
                begin(transition.target, {NESTOR_TEXT("core", "The steps up to here are left out")});
            before = transition.target;
        });
    }

    /// The step with the database before it.
    RunView(const Page& page, const Database& before, const Transition& transition)
        : m_page(page)
        , m_model(page.model)
    {
        begin(before, {NESTOR_TEXT("core", "A database that is not known to be reachable")});
        const auto rows = m_rows;
        addStep(1, before, transition);
        m_rows = rows;
    }

    [[nodiscard]] size_t first() const { return m_first; }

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
        for (size_t index = 0; index < m_tables.size(); ++index) {
            if (!m_rows[index].empty())
                content += table(m_tables[index], m_rows[index]);
        }
        return tag("div", "tables", content)
               + tag("p", "note",
                     m_page.say({NESTOR_TEXT("core", "Relations that stay empty are left out.")}));
    }

private:
    /// The positions from which, and before which, a row has these cells.
    struct Life {
        TableRow cells;
        size_t from = 0;
        std::optional<size_t> to;
        bool continues = false; ///< The row was there before, with the cells of the life before this.
    };
    using Rows = std::map<TableRow, std::vector<Life>>; ///< By what stays of a row when it changes.

    [[nodiscard]] static TableRow keyOf(const TableShape& table, TableRow cells)
    {
        cells.resize(keyLength(table));
        return cells;
    }

    [[nodiscard]] static Markup item(size_t position, const std::string& moves, const Markup& content)
    {
        return element("li", {{"data-position", std::to_string(position)}, {"data-moves", moves}},
                       tag("span", "number", std::to_string(position)) + tag("div", "", content))
               + "\n";
    }

    void begin(const Database& database, const Message& title)
    {
        Markup content = tag("span", "note", m_page.say(title));
        if (const std::optional<Message> catalogue = catalogueText(m_model, database.catalogue()))
            content += tag("div", "change", m_page.say(*catalogue));
        m_steps += item(m_first, "", content);
        if (m_loop && *m_loop < m_first)
            m_steps += tag("li", "mark",
                           "↻ "
                               + m_page.say({NESTOR_TEXT("core", "The loop begins with step %1."),
                                             {std::to_string(*m_loop + 1)}}));
        for (size_t index = 0; index < m_tables.size(); ++index) {
            for (const TableRow& cells : rowsOf(m_tables[index], database))
                m_rows[index][keyOf(m_tables[index], cells)].push_back({cells, m_first});
        }
    }

    [[nodiscard]] static Markup factsLine(const char* tagName, const char* sign, std::vector<Phrase> facts)
    {
        const bool cut = facts.size() > mostFactsOfStep;
        facts.resize(std::min(facts.size(), mostFactsOfStep));
        return facts.empty() ? Markup()
                             : tag(tagName, "change", sign + phraseText(facts) + (cut ? ", …" : ""));
    }

    void addStep(size_t position, const Database& before, const Transition& transition)
    {
        for (size_t index = 0; index < m_tables.size(); ++index) {
            const TableShape& table = m_tables[index];
            for (const auto& [old, now] : rowChanges(table, before, transition.target, transition.change)) {
                std::vector<Life>& lives = m_rows[index][keyOf(table, old ? *old : *now)];
                if (old)
                    lives.back().to = position;
                if (now)
                    lives.push_back({.cells = *now, .from = position, .continues = old.has_value()});
            }
        }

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
        const auto [removed, added, changed] = changePhrases(m_model, transition.change);
        m_steps += item(position, moves,
                        content + factsLine("del", "− ", removed) + factsLine("ins", "+ ", added)
                            + factsLine("div", "~ ", changed));
    }

    /// The states of lifecycles that the row stands for, as the drawings name them.
    [[nodiscard]] std::string statesOf(const TableShape& table, const TableRow& cells) const
    {
        std::string states;
        for (size_t index = 0; index < table.relations.size(); ++index) {
            const RelationId id = table.relations[index];
            if (std::ranges::count(m_model.lifecycles, id, &Lifecycle::relation) == 0)
                continue;
            if (const std::optional<Value> state =
                    cells[table.kind == TableShape::Kind::Relation ? 1 : index])
                states += fmt::format("{}{}.{}", states.empty() ? "" : " ", id, state->constantId());
        }
        return states;
    }

    [[nodiscard]] Markup row(const TableShape& table, const std::vector<Life>& lives, size_t index) const
    {
        const Life& life = lives[index];
        Markup cells = life.cells.empty() ? tag("td", "", tag("span", "constant", "true")) : Markup();
        for (size_t column = 0; column < life.cells.size(); ++column) {
            const std::optional<Value> value = life.cells[column];
            cells +=
                tag("td", life.continues && lives[index - 1].cells[column] != value ? "new" : "",
                    value ? chip(m_model, *value, table.columns[column].type) : tag("span", "note", "none"));
        }
        std::vector<Attribute> attributes{{"data-from", std::to_string(life.from)}};
        // Without scripts the page shows the last database.
        if (life.to)
            attributes.insert(attributes.end(), {{"data-to", std::to_string(*life.to)}, {"hidden", ""}});
        if (life.continues)
            attributes.emplace_back("data-continues", "");
        if (index + 1 < lives.size() && lives[index + 1].continues)
            attributes.emplace_back("data-replaced", "");
        if (const std::string states = statesOf(table, life.cells); !states.empty())
            attributes.emplace_back("data-state", states);
        return element("tr", attributes, cells);
    }

    [[nodiscard]] Markup table(const TableShape& table, const Rows& rows) const
    {
        Markup content =
            tag("caption", "", table.name + (table.given ? " " + tag("span", "note", "given") : Markup()));
        if (rows.size() > mostRowsOfTable) {
            const Message note{NESTOR_TEXT("core", "Too many facts to show: %1."),
                               {std::to_string(rows.size())}};
            return tag("table", "", content + tag("tr", "", tag("td", "note", m_page.say(note))));
        }
        Markup header;
        for (const Column& column : table.columns)
            header += tag("th", "", column.name.empty() ? m_model.types[column.type].name : column.name);
        content += tag("tr", "", header);
        for (const auto& [key, lives] : rows) {
            for (size_t index = 0; index < lives.size(); ++index)
                content += row(table, lives, index);
        }
        return tag("table", "", content) + "\n";
    }

    const Page& m_page;
    const Model& m_model;
    std::optional<size_t> m_loop;
    size_t m_first = 0; ///< The first position that is shown.
    Markup m_steps;
    std::vector<TableShape> m_tables = tablesOf(m_model);
    std::vector<Rows> m_rows = std::vector<Rows>(m_tables.size());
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
    Markup diagram;
    if (page.diagram != nullptr) {
        const char* title = NESTOR_TEXT("core", "Diagram");
        diagram = view("tokens", title, page.diagram->tokens(page.say({title}), trace, run.first()));
    }
    Markup content =
        controls(page) + diagram + run.steps(blocked)
        + view("database", NESTOR_TEXT("core", "Database"), run.tables())
        + tag("details", "word",
              tag("summary", "note", page.say({NESTOR_TEXT("core", "Nested word")})) + wordView(page, trace));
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
