#include "core/engine/prover/groundwork.h"

#include "core/engine/prover/views.h"
#include "core/model/build.h"

#include <algorithm>
#include <set>

namespace nestor::prover {
namespace {

constexpr size_t mostHints = 60;
constexpr size_t mostLearned = 200;

bool isAbout(const Lemma& hint, const engine::Question& question)
{
    const auto* query = std::get_if<engine::ReachQuery>(&question);
    return query != nullptr && !query->wanted && query->goal == hint.written.get();
}

std::set<RelationId> relationsOf(const Action& action, VariableId variable)
{
    std::set<RelationId> relations;
    for (const Effect& effect : action.effects) {
        for (const Atom& fact : effect.additions) {
            if (std::ranges::count(fact.terms, Term::variable(variable)) > 0)
                relations.insert(fact.relation);
        }
    }
    return relations;
}

void countVariables(const System& system, const Node& formula, Slots& counts)
{
    for (const VariableId variable : formula.bound)
        ++counts[system.typeOf(variable)];
    if (formula.op == Op::Exists || formula.op == Op::And) {
        for (const Fo& operand : formula.operands)
            countVariables(system, *operand, counts);
    }
}

} // namespace

const Translation& Groundwork::translation()
{
    if (m_translation)
        return *m_translation;
    Translation made(m_model, m_effort, m_forms.nones());
    std::vector<Lemma> hints;
    for (const Check& check : m_model.checks) {
        if (check.kind == CheckKind::Invariant && !check.expectFail && !check.implicit
            && hints.size() < mostHints)
            hints.push_back({.violation = negation(made.plain(*check.formula)), .written = check.formula});
    }
    Views views(made.system(), m_effort);
    views.addOfModel();
    for (const Lemma& hint : hints)
        views.addFrom(hint.violation);
    std::vector<Lemma> guarantees;
    for (const Fo& flaw : made.flawsOfData())
        guarantees.push_back({.violation = flaw, .proved = true, .goesWithoutSaying = true});
    m_guarantees = std::move(guarantees);
    m_hints = std::move(hints);
    m_sharedPredicates = made.system().predicates.size();
    return m_translation.emplace(std::move(made));
}

Problem Groundwork::problemOf(const engine::Question& question, Rounds rounds)
{
    Translation own = translation();
    m_effort.spend(20 * engine::microsecond + 100 * std::ssize(own.system().vocabulary.variables));
    if (const auto* runs = std::get_if<engine::RunQuery>(&question))
        return monitored(std::move(own), *runs, rounds);
    const auto& query = std::get<engine::ReachQuery>(question);
    const Fo formula = own.plain(*query.goal);
    Views(own.system(), m_effort).addFrom(formula);
    return {std::move(own.system()), query.wanted ? formula : negation(formula)};
}

std::vector<Lemma> Groundwork::lemmasFor(const engine::Question& question, System& system) const
{
    std::vector<Lemma> lemmas = m_learned;
    for (Lemma& lemma : lemmas)
        lemma.violation = occurrenceOf(*lemma.pattern, system);
    std::ranges::copy_if(m_hints, std::back_inserter(lemmas),
                         [&](const Lemma& hint) { return !isAbout(hint, question); });
    return build::joined(m_guarantees, lemmas);
}

bool Groundwork::isShared(const Pattern& pattern) const
{
    return std::ranges::all_of(pattern.literals, [&](const Literal& literal) {
        const auto id = static_cast<size_t>(literal.predicate);
        return id < m_sharedPredicates && m_translation->system().predicates[id].role != Role::Hidden;
    });
}

/// A monitor cuts runs off, so what holds beside one is only a good guess elsewhere.
void Groundwork::learn(const engine::Question& question, const std::vector<Lemma>& proof)
{
    const bool proved = std::holds_alternative<engine::ReachQuery>(question);
    for (Lemma& hint : m_hints) {
        const bool used = std::ranges::count(proof, hint.written, &Lemma::written) > 0;
        hint.proved = hint.proved || (proved && (used || isAbout(hint, question)));
    }
    for (const Lemma& lemma : proof) {
        if (!lemma.pattern || !isShared(*lemma.pattern))
            continue;
        if (const auto known = std::ranges::find(m_learned, lemma.pattern, &Lemma::pattern);
            known != m_learned.end())
            known->proved = known->proved || proved;
        else if (m_learned.size() < mostLearned)
            m_learned.push_back({.pattern = lemma.pattern, .proved = proved});
    }
}

Slots slotsFor(const Problem& problem, int least, int mostCounted)
{
    const System& system = problem.system;
    Slots slots(system.grows.size(), least);
    const auto makeRoom = [&](const std::vector<VariableId>& variables, const Fo& formula) {
        Slots counts(slots.size());
        for (const VariableId variable : variables)
            ++counts[system.typeOf(variable)];
        countVariables(system, *formula, counts);
        std::ranges::transform(slots, counts, slots.begin(),
                               [](int one, int other) { return std::max(one, other); });
    };
    makeRoom(system.followed, problem.goal);
    // Values that are born into different relations are most often of different kinds.
    std::vector<std::set<std::set<RelationId>>> kinds(slots.size());
    for (const Rule& rule : system.rules) {
        makeRoom(rule.variables(), truth(true));
        for (const NewVariable& created : rule.newVariables) {
            if (!created.input)
                kinds[system.typeOf(created.variable)].insert(
                    relationsOf(system.vocabulary.actions[rule.action], created.variable));
        }
    }
    for (size_t type = 0; type < slots.size(); ++type)
        slots[type] =
            std::max(slots[type], least + std::min(static_cast<int>(kinds[type].size()) - 1, least));

    std::vector<Fo> read{problem.goal, system.constraint, system.monitor.guard};
    for (const Rule& rule : system.rules) {
        read.push_back(rule.guard);
        for (const Update& update : rule.updates)
            read.insert(read.end(), {update.added, update.removed});
    }
    const std::vector<int> thresholds = thresholdsIn(system, read);
    for (size_t type = 0; type < slots.size(); ++type)
        slots[type] = std::max(slots[type], std::min(thresholds[type] + 1, mostCounted));
    return slots;
}

} // namespace nestor::prover
