#include "core/import/bpmn/diagram_model.h"

#include "core/import/bpmn/behaviour.h"
#include "core/import/bpmn/reader.h"
#include "core/model/build.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace nestor::bpmn {
namespace {

using namespace build;
using namespace importing;
using Role = Place::Role;

/// Where tokens pile up, and the most that is written in any case.
constexpr int boundForPiles = 3;
constexpr int highestBound = 8;

bool has(const std::vector<int>& places, int place)
{
    return std::ranges::find(places, place) != places.end();
}

/// If no loop is a trap, a case can complete unless it can get stuck, and that is an invariant. The property
/// also notices a trap that added guards make, but its fairness costs too much over cases or piled tokens.
/// And where a step cancels others, branches can take turns to do so forever, however fair the run is.
bool completesByProperty(const ProcessNet& net, const Behaviour& behaviour, bool cases)
{
    const bool cancels = std::ranges::any_of(net.moves, [&](const Move& move) {
        return std::ranges::any_of(move.clears, [&](int place) { return !net.places[place].isMark(); });
    });
    return !behaviour.trapless || (behaviour.cyclic && !cases && behaviour.mostTokens && !cancels);
}

/// Place `i` is relation `i` and move `i` action `i`. With cases, the first column of each is the case. A
/// crowded place has a further column, with a fresh value for each token, so no run is cut but by the bound.
class DiagramTranslator {
public:
    DiagramTranslator(Source& source, const Diagram& diagram, const ProcessNet& net,
                      const Behaviour& behaviour, bool cases)
        : m_source(source)
        , m_diagram(diagram)
        , m_net(net)
        , m_behaviour(behaviour)
        , m_cases(cases)
    {
    }

    Model run()
    {
        declare();
        for (const Move& move : m_net.moves)
            addAction(move);
        m_actionNames.reserve(m_model.actions);
        const FormulaPtr done = addQuery("Done", noneOf([](const Place& place) { return place.pending; }));
        if (m_cases)
            addCases(done);
        else
            giveTokens(m_net.initial);
        m_fits =
            m_behaviour.certain
                ? truth(true)
                : addQuery("Fits", neverTwice([](const Place& place) { return !place.isMark(); }, false));
        addInvariant("safe", neverTwice([](const Place& place) { return place.role == Role::Flow; }, true));
        addCompletion(done);
        addInvariant("proper_completion",
                     neverTwice([](const Place& place) { return place.role == Role::Ended; }, false));
        if (std::ranges::any_of(m_diagram.flows, &Flow::isMessage))
            addInvariant("no_message_left", implication(done, noMail()));
        addActivityChecks();

        const int tokens = m_behaviour.mostTokens.value_or(boundForPiles);
        m_model.bound = std::clamp(tokens + (m_cases ? 2 : 0), m_model.bound, highestBound);
        for (const Action& action : m_model.actions)
            m_model.bound = std::clamp(static_cast<int>(action.parameters.size()), m_model.bound, maxBound);
        return std::move(m_model);
    }

private:
    TypeId addType(const char* name)
    {
        m_model.types.push_back({name});
        return static_cast<TypeId>(m_model.types.size() - 1);
    }

    void declare()
    {
        if (m_cases)
            m_case = {addVariable(m_model, {.name = "c", .type = addType("Case")})};
        if (std::ranges::count(m_behaviour.crowded, true) > 0)
            m_tokenType = addType("Token");
        for (size_t place = 0; place < m_net.places.size(); ++place) {
            Relation& relation = m_model.relations.emplace_back(Relation{m_net.places[place].name});
            if (m_cases)
                relation.columns.push_back({"c", 0});
            if (m_behaviour.crowded[place])
                relation.columns.push_back({"t", m_tokenType});
        }
    }

    VariableId token(const char* name) { return addVariable(m_model, {.name = name, .type = m_tokenType}); }

    [[nodiscard]] Atom factOf(int place, const std::vector<VariableId>& token = {}) const
    {
        return {place, termsOf(joined(m_case, token))};
    }

    FormulaPtr marked(int place)
    {
        m_source.spend(1, m_diagram.nodes[m_net.places[place].node].range);
        const std::vector<VariableId> some =
            m_behaviour.crowded[place] ? std::vector{token("_")} : std::vector<VariableId>();
        return exists(some, holds(factOf(place, some)));
    }

    /// All but that it has the tokens that it takes.
    FormulaPtr isUnhindered(const Move& move)
    {
        std::vector<FormulaPtr> conditions;
        conditions.reserve(move.needs.size() + move.absent.size());
        for (const int place : move.needs)
            conditions.push_back(marked(place));
        for (const int place : move.absent)
            conditions.push_back(negation(marked(place)));
        std::vector<FormulaPtr> alternatives;
        std::ranges::transform(move.needsOneOf, std::back_inserter(alternatives),
                               [&](int place) { return marked(place); });
        if (!alternatives.empty())
            conditions.push_back(anyOf(alternatives));
        return allOf(conditions);
    }

    /// The places, with room for one token, to which the move adds one.
    [[nodiscard]] std::vector<int> filledBy(const Move& move) const
    {
        std::vector<int> places = move.gives;
        std::erase_if(places, [&](int place) {
            return m_behaviour.crowded[place] || has(move.takes, place) || has(move.clears, place)
                   || has(move.absent, place);
        });
        return places;
    }

    void give(Action& action, int place)
    {
        std::vector<VariableId> made;
        if (m_behaviour.crowded[place]) {
            made = {token("u")};
            action.newVariables.push_back({made[0]});
        }
        action.effects[0].additions.push_back(factOf(place, made));
    }

    void giveTokens(const std::vector<int>& places)
    {
        for (const int place : places) {
            Atom& fact = m_model.initialFacts.emplace_back(factOf(place));
            if (!m_behaviour.crowded[place])
                continue;
            if (m_model.constants.empty())
                addConstant(m_model, "first_token", m_tokenType);
            fact.terms = {Term::constant(0)};
        }
    }

    void addAction(const Move& move)
    {
        Action action{.name = move.name, .parameters = m_case, .effects = {unconditional({}, {})}};
        std::vector<FormulaPtr> conditions;
        for (const int place : move.takes) {
            std::vector<VariableId> taken;
            if (m_behaviour.crowded[place])
                taken = {action.parameters.emplace_back(token("t"))};
            conditions.push_back(holds(factOf(place, taken)));
            action.effects[0].deletions.push_back(factOf(place, taken));
        }
        conditions.push_back(isUnhindered(move));
        for (const int place : move.clears) {
            if (m_behaviour.crowded[place]) {
                const std::vector<VariableId> each{token("_")};
                action.effects.push_back({each, holds(factOf(place, each)), {factOf(place, each)}});
            } else if (!has(move.takes, place)) {
                action.effects[0].deletions.push_back(factOf(place));
            }
        }
        for (const int place : move.gives)
            give(action, place);
        // Two tokens must not become one. The move waits, and `Fits` tells that it does.
        for (const int place : m_behaviour.certain ? std::vector<int>() : filledBy(move)) {
            if (!m_net.places[place].isMark())
                conditions.push_back(negation(marked(place)));
        }
        action.guard = allOf(conditions);
        m_model.actions.push_back(std::move(action));
    }

    FormulaPtr addQuery(const char* name, FormulaPtr body)
    {
        m_model.queries.push_back({name, m_case, std::move(body)});
        return leaf(FormulaKind::Call, termsOf(m_case), static_cast<QueryId>(m_model.queries.size() - 1));
    }

    FormulaPtr noneOf(const std::function<bool(const Place&)>& counts)
    {
        std::vector<FormulaPtr> conditions;
        for (int place = 0; place < std::ssize(m_net.places); ++place) {
            if (counts(m_net.places[place]))
                conditions.push_back(negation(marked(place)));
        }
        return allOf(conditions);
    }

    FormulaPtr noMail()
    {
        return noneOf([](const Place& place) { return place.role == Role::Inbox; });
    }

    /// That none of these places is about to get a second token and, with `crowds`, that none has one.
    FormulaPtr neverTwice(const std::function<bool(const Place&)>& counts, bool crowds)
    {
        std::vector<FormulaPtr> conditions;
        for (const Move& move : m_net.moves) {
            std::vector<FormulaPtr> full;
            for (const int place : filledBy(move)) {
                if (counts(m_net.places[place]))
                    full.push_back(marked(place));
            }
            if (full.empty())
                continue;
            std::vector<FormulaPtr> ready;
            std::ranges::transform(move.takes, std::back_inserter(ready),
                                   [&](int place) { return marked(place); });
            conditions.push_back(negation(allOf({allOf(ready), isUnhindered(move), anyOf(full)})));
        }
        for (int place = 0; crowds && place < std::ssize(m_net.places); ++place) {
            if (!m_behaviour.crowded[place] || !counts(m_net.places[place]))
                continue;
            const VariableId one = token("t");
            const VariableId other = token("u");
            const FormulaPtr differ = negation(equality(Term::variable(one), Term::variable(other)));
            conditions.push_back(negation(exists(
                {one, other}, allOf({holds(factOf(place, {one})), holds(factOf(place, {other})), differ}))));
        }
        return allOf(conditions);
    }

    void addInvariant(const char* name, const FormulaPtr& claim)
    {
        const FormulaPtr whole = allOf({m_fits, claim});
        m_model.checks.push_back(
            {name, CheckKind::Invariant, whole->kind == FormulaKind::True ? whole : forall(m_case, whole)});
    }

    void addCases(const FormulaPtr& done)
    {
        m_open = {static_cast<RelationId>(m_model.relations.size()), termsOf(m_case)};
        m_model.relations.push_back({"Open", {{"c", 0}}});
        Action open{.name = m_actionNames.take("open_case"),
                    .newVariables = {{m_case[0]}},
                    .guard = truth(true),
                    .effects = {unconditional({}, {m_open})}};
        for (const int place : m_net.initial)
            give(open, place);
        Action close{.name = m_actionNames.take("close_case"),
                     .parameters = m_case,
                     .guard = allOf({holds(m_open), done, noMail()}),
                     .effects = {unconditional({m_open}, {})}};
        for (int place = 0; place < std::ssize(m_net.places); ++place) {
            if (m_net.places[place].isMark())
                close.effects[0].deletions.push_back(factOf(place));
        }
        m_model.actions.push_back(std::move(open));
        m_model.actions.push_back(std::move(close));
    }

    /// For the case in `m_case`, or for any.
    FormulaPtr isEnabled(ActionId action, bool anyCase)
    {
        std::vector<VariableId> given = anyCase ? std::vector<VariableId>() : m_case;
        std::vector<VariableId> open;
        for (const VariableId parameter : std::span(m_model.actions[action].parameters).subspan(given.size()))
            open.push_back(addVariable(m_model, {.name = "_", .type = m_model.variables[parameter].type}));
        return exists(open, leaf(FormulaKind::Enabled, termsOf(joined(std::move(given), open)), action));
    }

    void addCompletion(const FormulaPtr& done)
    {
        if (!completesByProperty(m_net, m_behaviour, m_cases)) {
            std::vector<FormulaPtr> ways{done};
            for (ActionId action = 0; m_cases && action < std::ssize(m_net.moves); ++action)
                ways.push_back(isEnabled(action, false));
            addInvariant("completes", m_cases ? anyOf(ways) : implication(leaf(FormulaKind::Deadlock), done));
            return;
        }
        // A property speaks of infinite runs, so one that is stuck must be able to go on.
        m_model.actions.push_back({.name = m_actionNames.take("wait"), .guard = truth(true)});
        std::vector<int> takers(m_net.places.size());
        for (const Move& move : m_net.moves) {
            for (const int place : joined(move.takes, move.clears))
                ++takers[place];
        }
        for (ActionId action = 0; action < std::ssize(m_net.moves); ++action) {
            const Move& move = m_net.moves[action];
            const bool competes =
                std::ranges::any_of(move.takes, [&](int place) { return takers[place] > 1; });
            m_model.fairness.push_back({action, competes || !move.needs.empty()});
        }
        const auto always = [](const FormulaPtr& claim) {
            return claim->kind == FormulaKind::True ? claim : build::apply(FormulaKind::Always, {claim});
        };
        const FormulaPtr ends = build::apply(FormulaKind::Eventually, {done});
        m_model.checks.push_back(
            {"completes", CheckKind::Property,
             forall(m_case,
                    allOf({always(m_fits), m_cases ? always(implication(holds(m_open), ends)) : ends}))});
    }

    void addActivityChecks()
    {
        std::map<int, std::vector<FormulaPtr>> ways;
        for (ActionId action = 0; action < std::ssize(m_net.moves); ++action) {
            if (m_net.moves[action].performs)
                ways[m_net.moves[action].node].push_back(isEnabled(action, true));
        }
        for (const auto& [node, enabled] : ways)
            m_model.checks.push_back({"can_" + m_net.names[node], CheckKind::Reachable, anyOf(enabled)});
    }

    Source& m_source;
    const Diagram& m_diagram;
    const ProcessNet& m_net;
    const Behaviour& m_behaviour;
    bool m_cases;
    Model m_model;
    Names m_actionNames;
    std::vector<VariableId> m_case; ///< Empty without cases. The printer names it anew in each declaration.
    TypeId m_tokenType = 0;
    Atom m_open;
    FormulaPtr m_fits;
};

std::string headerFor(const ProcessNet& net, const Behaviour& behaviour, bool cases)
{
    std::string header = cases ? "// A BPMN diagram, with any number of cases at once. Each case is a value, "
                                 "and has its own tokens.\n"
                               : "// One case of a BPMN diagram.\n";
    header +=
        "// to_x is a token on its way to x, in_x says that x has begun, and mail_for_x is a message.\n"
        "// Conditions, timers and events from outside are free choices. Add data and rules to the actions,\n"
        "// and keep the names, by which the Diagram view finds them.\n"
        "//   safe               No sequence flow ever has two tokens.\n";
    header += completesByProperty(net, behaviour, cases)
                  ? "//   completes          A case ends, if it does not forever pass over a "
                    "step that it can take.\n"
                  : "//   completes          No case is ever stuck before its end.\n";
    if (behaviour.cyclic && !completesByProperty(net, behaviour, cases))
        header += "//                      Each loop can be left as it is drawn. Guards that you add must "
                  "keep that so.\n";
    return header
           + "//   proper_completion  No end is reached twice.\n"
             "//   can_x              The activity x is not dead.\n";
}

} // namespace

Translation translateDiagram(Source& source, const ImportOptions& options)
{
    const Diagram diagram = readDiagram(source);
    const ProcessNet net = netOf(diagram, source);
    const Behaviour behaviour = behaviourOf(net, source.budget);
    warnOfCaveats(source, diagram, net, behaviour);
    // The net was counted only to keep it small.
    source.atoms = 0;
    Model model = DiagramTranslator(source, diagram, net, behaviour, options.cases).run();
    if (options.diagram.find_first_of("\"\r\n") != std::string::npos) {
        source.reporter.warning("diagram-path", {},
                                NESTOR_TEXT("core",
                                            "A model cannot name a file that has a quotation mark or a line "
                                            "break in its path, so this one has no Diagram view."));
    } else if (!options.diagram.empty()) {
        model.diagram = FileName{options.diagram};
    }
    return {std::move(model), headerFor(net, behaviour, options.cases)};
}

} // namespace nestor::bpmn
