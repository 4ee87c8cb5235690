#include "core/base/attempt.h"
#include "core/check/checker.h"
#include "core/engine/forms.h"
#include "core/lifecycle/lifecycles.h"
#include "core/model/build.h"
#include "core/semantics/replay.h"

#include <algorithm>

// As a survey does for actions: the next bounds are searched for a moment, and the prover gets what is left.

namespace nestor {
namespace {

constexpr uint64_t pollsPerSearch = 4'000'000;
constexpr int furtherBounds = 4;

bool isStay(const StateChange& edge)
{
    return edge.from == edge.to;
}

/// A query on a plain form that is true wherever a step takes the edge. It may be true elsewhere too.
class EdgeQuery {
public:
    EdgeQuery(Model& model, const StateChange& edge)
        : m_model(model)
        , m_edge(edge)
        , m_action(model.actions[edge.action])
        , m_relation(model.lifecycles[edge.lifecycle].relation)
    {
    }

    FormulaPtr formula()
    {
        // In a bulk step one answer may delete and another add.
        const FormulaPtr change = isStay(m_edge) || m_action.bulk ? build::truth(true) : changeOfState();
        return build::exists(m_action.parameters, build::allOf({m_action.guard, change}));
    }

private:
    FormulaPtr changeOfState()
    {
        if (!m_edge.from)
            return written(&Effect::additions, std::nullopt, *m_edge.to);
        const VariableId variable = build::addVariable(
            m_model, {.name = "artifact", .type = m_model.relations[m_relation].columns[0].type});
        const Term artifact = Term::variable(variable);
        const auto isIn = [&](ConstantId state) {
            return build::holds({m_relation, {artifact, Term::constant(state)}});
        };
        std::vector<FormulaPtr> parts{isIn(*m_edge.from),
                                      written(&Effect::deletions, artifact, *m_edge.from)};
        if (m_edge.to)
            parts.insert(parts.end(), {build::negation(isIn(*m_edge.to)),
                                       written(&Effect::additions, artifact, *m_edge.to)});
        return build::exists({variable}, build::allOf(parts));
    }

    /// Some effect deletes, or adds, that state of the artifact. A new variable may be anything.
    [[nodiscard]] FormulaPtr written(std::vector<Atom> Effect::* facts, const std::optional<Term>& artifact,
                                     ConstantId state) const
    {
        const auto isNew = [&](VariableId id) {
            return std::ranges::count(m_action.newVariables, id, &NewVariable::variable) > 0;
        };
        const auto mayBe = [&](Term term, std::optional<Term> wanted) {
            return !wanted || (term.isVariable() && isNew(term.id)) ? build::truth(true)
                                                                    : build::equality(term, *wanted);
        };
        std::vector<FormulaPtr> cases;
        for (const Effect& effect : m_action.effects) {
            const FormulaPtr condition = std::ranges::any_of(freeVariables(*effect.condition), isNew)
                                             ? build::truth(true)
                                             : effect.condition;
            for (const Atom& fact : effect.*facts) {
                if (fact.relation == m_relation)
                    cases.push_back(build::exists(
                        effect.variables, build::allOf({condition, mayBe(fact.terms[0], artifact),
                                                        mayBe(fact.terms[1], Term::constant(state))})));
            }
        }
        return build::anyOf(cases);
    }

    Model& m_model;
    StateChange m_edge;
    const Action& m_action;
    RelationId m_relation;
};

class EdgeExplainer {
public:
    EdgeExplainer(const Model& model, Lifecycles& lifecycles, const Limits& limits, std::stop_token stop)
        : m_model(model)
        , m_lifecycles(lifecycles)
        , m_whole(limits)
        , m_stop(std::move(stop))
    {
    }

    void run()
    {
        const int first = m_lifecycles.bound;
        for (int bound = first; bound <= std::min(first + furtherBounds, maxBound) && !openEdges().empty();
             ++bound) {
            if (bound > first && !searchAt(bound))
                break;
            if (!openEdges().empty() && isExact(bound)) {
                for (const StateChange& edge : openEdges())
                    m_lifecycles.idle[edge].bound.reset();
            }
        }
        prove();
    }

private:
    [[nodiscard]] std::vector<StateChange> openEdges() const
    {
        std::vector<StateChange> edges;
        for (const auto& [edge, idleness] : m_lifecycles.idle) {
            if (idleness.bound && !idleness.letBy)
                edges.push_back(edge);
        }
        return edges;
    }

    [[nodiscard]] Limits briefLimits() const
    {
        Limits limits = m_whole.rest();
        limits.polls = std::min(pollsPerSearch, limits.polls.value_or(pollsPerSearch));
        return limits;
    }

    /// Whether the search was finished.
    bool searchAt(int bound)
    {
        const Activity activity = findActivity(m_model, bound, briefLimits(), m_stop);
        for (const StateChange& edge : openEdges()) {
            if (isStay(edge) ? activity.actions[edge.action].fires : activity.stateChanges.contains(edge))
                m_lifecycles.idle[edge].letBy = bound;
        }
        return !activity.stopReason;
    }

    [[nodiscard]] bool isExact(int bound) const
    {
        Model probed = m_model;
        probed.checks = {{.name = "probe", .formula = build::truth(true)}};
        return runChecks(probed, {0}, {.bound = bound, .threads = 1, .limits = briefLimits()}, m_stop)[0]
            .exact;
    }

    void prove()
    {
        const std::vector<StateChange> edges = openEdges();
        Budget budget(m_whole.rest(), m_stop);
        Model probed = engine::Forms(m_model, budget).plain();
        std::vector<CheckId> probes;
        for (const StateChange& edge : edges) {
            probes.push_back(static_cast<CheckId>(probed.checks.size()));
            const FormulaPtr goal = EdgeQuery(probed, edge).formula();
            probed.checks.push_back({"probe" + std::to_string(probes.back()), CheckKind::Reachable, goal});
        }
        const std::vector<ProofResult> proofs =
            proveChecks(probed, probes, {.limits = m_whole.rest(), .effort = ProofEffort::Brief}, m_stop);
        for (size_t index = 0; index < edges.size(); ++index) {
            if (proofs[index].verdict == Verdict::Fail)
                m_lifecycles.idle[edges[index]] = {};
            else if (proofs[index].trace)
                takeAfter(*proofs[index].trace, edges[index]);
        }
    }

    /// Notes the bound of the trace with a step that takes the edge, if there is such a step.
    void takeAfter(const Trace& trace, const StateChange& edge)
    {
        Budget budget(briefLimits(), m_stop);
        std::optional<int>& least = m_lifecycles.idle[edge].letBy;
        forEachStep(m_model, replayToEnd(m_model, trace, budget).database, edge.action, std::nullopt, budget,
                    [&](Transition&& step) {
                        const int needs = std::max(step.needs, trace.bound.value_or(0));
                        if (isStay(edge)
                            || std::ranges::any_of(movesOf(m_model, edge.action, step.change),
                                                   [&](const auto& move) { return move.first == edge; }))
                            least = std::min(least.value_or(needs), needs);
                        return least != trace.bound;
                    });
        if (least && least <= m_lifecycles.bound && m_lifecycles.idle[edge].catalogue)
            markAsFiring(edge);
    }

    /// It takes a larger catalogue than was searched, but no larger bound.
    void markAsFiring(const StateChange& change)
    {
        m_lifecycles.idle.erase(change);
        LifecycleDiagram& diagram = m_lifecycles.diagrams[change.lifecycle];
        for (LifecycleEdge& edge : isStay(change) ? diagram.stays : diagram.edges)
            edge.fires = edge.change == change ? true : edge.fires;
    }

    const Model& m_model;
    Lifecycles& m_lifecycles;
    const Budget m_whole;
    std::stop_token m_stop;
};

} // namespace

void explainIdleEdges(const Model& model, Lifecycles& lifecycles, const Limits& limits,
                      const std::stop_token& stop)
{
    CheckResult ignored;
    attempt(ignored, [&] { EdgeExplainer(model, lifecycles, limits, stop).run(); });
}

Message idleEdgeText(const Idleness& idleness)
{
    if (!idleness.bound)
        return {NESTOR_TEXT("core", "never fires, whatever the bound")};
    if (idleness.catalogue) {
        return {idleness.letBy ? NESTOR_TEXT("core", "never fires at bound %1 and catalogue size %3, "
                                                     "but can at bound %2")
                               : NESTOR_TEXT("core", "never fires at bound %1 and catalogue size %3"),
                {std::to_string(*idleness.bound), std::to_string(idleness.letBy.value_or(0)),
                 std::to_string(*idleness.catalogue)}};
    }
    return {idleness.letBy ? NESTOR_TEXT("core", "never fires at bound %1, but can at bound %2")
                           : NESTOR_TEXT("core", "never fires at bound %1"),
            {std::to_string(*idleness.bound), std::to_string(idleness.letBy.value_or(0))}};
}

} // namespace nestor
