#include "core/engine/prover/induction_engine.h"

#include "core/engine/prover/ages.h"
#include "core/engine/prover/conclusion.h"
#include "core/engine/prover/induction.h"
#include "core/engine/prover/naming.h"
#include "core/engine/prover/orders.h"
#include "core/engine/prover/paths.h"
#include "core/engine/prover/smt.h"
#include "core/model/build.h"

#include <algorithm>
#include <array>

namespace nestor::prover {
namespace {

constexpr std::array<Reach, 3> reaches{{{24, Role::View}, {34, Role::GuardView}, {48, Role::JoinView}}};
constexpr engine::Work forGrowth = 60 * engine::millisecond;
constexpr int stepsOfFirstWalk = 192;
constexpr int mostStepsOfWalk = 1536;
constexpr size_t gatesToStartWith = 10'000;
/// Ranks cost the search many bits, so they take turns with more rounds.
constexpr std::array<Rounds, 13> stages{
    {{0}, {1}, {2}, {2, true}, {4}, {4, true}, {7}, {7, true}, {12}, {12, true}, {20}, {32}, {64}}};
constexpr size_t mostGuessesKept = 300;
constexpr int mostCounted = 24;

} // namespace

engine::Finding InductionEngine::find(const engine::Question& question)
{
    engine::Finding finding;
    Effort& effort = m_groundwork.effort();
    effort.within(effort.left(), [&] {
        while (!m_tooLarge && m_stage < stages.size()) {
            try {
                if (attempt(question, finding))
                    return;
            } catch (const TooLarge&) {
                m_tooLarge = --m_leastSlots == 0;
                m_mostCounted = std::min(m_mostCounted, m_leastSlots);
                m_slots.clear();
            }
        }
    });
    if (m_tooLarge)
        finding.obstacle = {Obstacle::Kind::TooLarge};
    return finding;
}

bool InductionEngine::attempt(const engine::Question& question, engine::Finding& finding)
{
    Effort& effort = m_groundwork.effort();
    const auto* runs = std::get_if<engine::RunQuery>(&question);
    Problem problem = m_groundwork.problemOf(runs && !m_assumes ? engine::RunQuery{runs->refuted} : question,
                                             stages[m_stage]);
    Slots slots = slotsFor(problem, m_leastSlots, m_mostCounted);
    for (TypeId type = 0; type < std::ssize(slots); ++type) {
        int& asked = m_slots[sortOf(problem.system, type)];
        asked = slots[type] = std::max(slots[type], asked);
    }
    Instance instance(problem.system, slots, effort);
    if (m_attempts == 0 && m_leastSlots > 2 && instance.circuit().size() > gatesToStartWith)
        throw TooLarge();
    Samples samples(instance);
    Walker walker(samples, m_attempts++);
    m_hasAges = !problem.system.ages.stored.empty();
    if (!walker.hasStart()) {
        // Either the judge agrees that there is no catalogue, or it shows how many values one takes.
        m_proof = {{truth(true)}};
        finding = {.argument = argumentFor(question, problem)};
        return true;
    }
    const std::array goal{instance.ground(problem.goal)};
    const int steps = std::min(stepsOfFirstWalk << std::min(m_failures + m_cutShort, 8), mostStepsOfWalk);
    for (int step = 0; step < steps && samples.findWith(goal, step) == noSample; step += 16)
        walker.walk(16);

    std::optional<Path> path;
    const SampleId walkedTo = samples.findWith(goal);
    if (walkedTo != noSample) {
        path = samples.pathTo(walkedTo);
    } else {
        Induction induction(problem.system, samples, walker, problem.goal);
        suggestTo(induction, question, problem);
        Induction::End end = Induction::End::GaveUp;
        // A little is held back, to say where the search stands if it is cut short.
        const bool finished = effort.within(effort.left() / 10 * 9, [&] {
            for (size_t index = 0; index < reaches.size() && end == Induction::End::GaveUp; ++index)
                end = induction.run({reaches[index].cost, reaches[index].lastRole, m_chains});
        });
        m_guesses = induction.guesses();
        if (end == Induction::End::Inductive) {
            m_proof = induction.proof();
            if (!survivesGrowth(problem, slots)) {
                // Rounds that only the slots limit would make the instance grow for ever.
                if (m_stage > 0 && ++m_failures % 2 == 0)
                    askMore(*runs);
                else
                    grow({});
                return false;
            }
            m_orders = ordersIn(samples);
            m_proofChains = std::ranges::any_of(
                m_proof, [&](const Lemma& lemma) { return problem.system.chains(*lemma.violation, false); });
            finding = {.argument = argumentFor(question, problem)};
            return true;
        }
        if (end == Induction::End::GaveUp) {
            if (const auto step = runs ? std::nullopt : induction.stuckStep())
                finding.stuck = stuckStepOf(instance, step->first, step->second);
            if (!finished) {
                if (++m_cutShort % 2 == 0 && runs && m_stage > 0)
                    askMore(*runs);
                return true;
            }
            // Lemmas may be out of reach for so few rounds, and simple for more.
            m_chains = m_chains || m_failures % 4 == 3;
            if (++m_failures % 2 == 0 && runs)
                askMore(*runs);
            return false;
        }
        path = induction.path();
    }
    engine::Finding found = findingFrom(m_groundwork, question, problem, instance, std::move(*path), 1);
    found.byWalking = walkedTo != noSample;
    if (found.trace || (!finding.prefix && (m_assumes || !runs->assumes())))
        finding = std::move(found);
    if (!finding.trace)
        askMore(*runs);
    return finding.trace.has_value();
}

void InductionEngine::suggestTo(Induction& induction, const engine::Question& question,
                                Problem& problem) const
{
    System& system = problem.system;
    for (const RelationId order : m_usesOrders ? m_orders : std::vector<RelationId>()) {
        for (const Pattern& flaw : flawsOfOrder(system, order))
            induction.insist({occurrenceOf(flaw, system), flaw});
    }
    std::vector<Lemma> lemmas = m_groundwork.lemmasFor(question, system);
    const auto addPatterns = [&](std::span<const Pattern> patterns) {
        for (const Pattern& pattern : patterns) {
            if (std::ranges::count(lemmas, std::optional(pattern), &Lemma::pattern) == 0)
                lemmas.push_back({occurrenceOf(pattern, system), pattern});
        }
    };
    for (const Fo& violation : problem.implied)
        lemmas.push_back({violation});
    for (PredicateId id = 0; id < std::ssize(system.predicates); ++id)
        addPatterns(keysOf(system, id));
    addPatterns(std::span(m_guesses).first(std::min(m_guesses.size(), mostGuessesKept)));
    for (const Lemma& lemma : lemmas) {
        if (m_chains || lemma.goesWithoutSaying || !system.chains(*lemma.violation, false))
            induction.suggest(lemma);
    }
}

bool InductionEngine::survivesGrowth(const Problem& problem, Slots slots) const
{
    for (int& count : slots)
        ++count;
    bool survives = true;
    try {
        m_groundwork.effort().within(std::min(forGrowth, m_groundwork.effort().left() / 2), [&] {
            Instance larger(problem.system, slots, m_groundwork.effort());
            survives = areInductive(larger, build::joined(m_proof, {{problem.goal}}));
        });
    } catch (const TooLarge&) {
        return true;
    }
    return survives;
}

engine::Argument InductionEngine::argumentFor(const engine::Question& question, Problem& problem) const
{
    System& system = problem.system;
    const bool plain = std::holds_alternative<engine::ReachQuery>(question);
    engine::Argument argument{.usesAssumptions = m_assumes};
    std::vector<SmtLemma> lemmas{
        {problem.goal, plain ? "The check." : "The monitor never sees a counterexample through."}};
    for (const Lemma& lemma : m_proof) {
        if (lemma.goesWithoutSaying) {
            const SmtLemma guarantee{lemma.violation, "What the declaration of a field guarantees."};
            lemmas.push_back(guarantee);
            continue;
        }
        if (plain)
            argument.lemmas.push_back(formulaOf(lemma, system));
        lemmas.push_back(
            {lemma.violation,
             plain ? m_groundwork.forms().wording(system.vocabulary, *argument.lemmas.back()) : "A lemma."});
    }
    std::vector<Fo> axioms = endsOfAges(system, problem.goal, m_usesOrders);
    for (const RelationId order : m_usesOrders ? m_orders : std::vector<RelationId>())
        axioms.push_back(endsOfOrder(system, order));
    argument.certificate.parts.push_back(
        inductionConditions(system,
                            plain ? "The lemmas are inductive."
                                  : "The lemmas are inductive, in the model with a monitor of the property.",
                            lemmas, axioms));
    argument.vocabulary = std::make_shared<const Model>(std::move(system.vocabulary));
    return argument;
}

void InductionEngine::askMore(const engine::RunQuery& query)
{
    const bool wasAssuming = std::exchange(m_assumes, query.assumes());
    if (wasAssuming == m_assumes || query.assumed.empty())
        ++m_stage;
    m_failures = 0;
    // The monitor's predicates are numbered anew.
    std::erase_if(m_guesses, [&](const Pattern& pattern) { return !m_groundwork.isShared(pattern); });
}

void InductionEngine::hear(const engine::Objection& objection)
{
    const bool undecided = objection.universe.empty();
    if (undecided && (!m_orders.empty() || m_hasAges)) {
        // The ends of an order may be what the judge lacked, or what led it astray.
        m_usesOrders = !m_usesOrders;
        if (m_usesOrders)
            return;
    }
    if (undecided && m_chains && m_proofChains)
        m_chains = false;
    else
        grow(objection.universe);
}

/// The instance was too small. It grows where the judge's model is larger, or else everywhere.
void InductionEngine::grow(const std::map<std::string, size_t>& universe)
{
    m_mostCounted = mostCounted;
    bool grown = false;
    for (auto& [sort, slots] : m_slots) {
        const auto size = universe.find(sort);
        if (size != universe.end() && std::cmp_greater(size->second, slots)) {
            ++slots;
            grown = true;
        }
    }
    for (auto& [sort, slots] : m_slots)
        slots += grown ? 0 : 1;
}

} // namespace nestor::prover
