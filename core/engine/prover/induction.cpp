#include "core/engine/prover/induction.h"

#include "core/engine/prover/guess.h"

#include <algorithm>

namespace nestor::prover {
namespace {

constexpr size_t mostCasesOfSuggestion = 30'000;
constexpr int stepsFromNewSample = 6;

bool has(const std::vector<LemmaId>& lemmas, LemmaId id)
{
    return std::ranges::find(lemmas, id) != lemmas.end();
}

} // namespace

Induction::Induction(System& system, Samples& samples, Walker& walker, const Fo& goal)
    : m_system(system)
    , m_samples(samples)
    , m_walker(walker)
    , m_pool(samples.instance())
    , m_standings(1)
{
    m_pool.add({goal});
}

void Induction::suggest(const Lemma& lemma)
{
    if (m_samples.instance().tupleCount(lemma.violation->bound) > mostCasesOfSuggestion) {
        m_lacksGuarantee = m_lacksGuarantee || lemma.goesWithoutSaying;
        return;
    }
    const LemmaId id = m_pool.add(lemma);
    m_standings.emplace_back();
    m_standings[id].brokenBy = m_pool.breakingSample(id, m_samples);
}

void Induction::insist(const Lemma& lemma)
{
    const LemmaId id = m_pool.size();
    suggest(lemma);
    if (id < m_pool.size())
        m_insisted.push_back(id);
}

Induction::End Induction::run(Reach reach)
{
    m_samples.forgetSupposed();
    for (Standing& standing : m_standings) {
        if (standing.brokenBy != noSample && !m_samples.isReal(standing.brokenBy))
            standing = {};
    }
    for (dropBroken(); stands(goalId);) {
        const std::vector<LemmaId> lemmas = needed();
        const auto open = std::ranges::find_if(lemmas, [&](LemmaId id) { return !m_standings[id].support; });
        if (open == lemmas.end())
            return End::Inductive;
        examine(*open, lemmas, reach);
    }
    m_goalSample = m_standings[goalId].brokenBy;
    return m_samples.isReal(m_goalSample) ? End::Reached : End::GaveUp;
}

std::vector<LemmaId> Induction::needed() const
{
    std::vector<LemmaId> lemmas{goalId};
    std::ranges::copy_if(m_insisted, std::back_inserter(lemmas), [&](LemmaId id) { return stands(id); });
    std::vector<bool> listed(m_standings.size());
    for (const LemmaId id : lemmas)
        listed[id] = true;
    for (size_t index = 0; index < lemmas.size(); ++index) {
        if (!m_standings[lemmas[index]].support)
            continue;
        for (const LemmaId id : *m_standings[lemmas[index]].support) {
            if (!listed[id])
                listed[lemmas.emplace_back(id)] = true;
        }
    }
    return lemmas;
}

void Induction::examine(LemmaId id, const std::vector<LemmaId>& needed, Reach reach)
{
    // If there is one initial state, it is a sample.
    if (!m_standings[id].holdsInitially && m_system.hasManyStarts() && m_pool.isBrokenInitially(id)) {
        addSample(m_pool.state(), true, {});
        return;
    }
    m_standings[id].holdsInitially = true;

    // A core leans towards the earlier assumptions.
    std::vector<LemmaId> assumed = needed;
    for (const bool trusted : {true, false}) {
        for (LemmaId each = 0; each < m_pool.size(); ++each) {
            if (stands(each) && (m_pool[each].proved || m_standings[each].support) == trusted
                && !has(needed, each))
                assumed.push_back(each);
        }
    }
    if (m_pool.canBreak(id, assumed))
        answerStep(id, reach);
    else
        keepSupport(id, m_pool.core(assumed), needed);
}

/// Each new lemma in the support is more to prove, and may be false. So it stays only if it must.
void Induction::keepSupport(LemmaId id, std::vector<LemmaId> core, const std::vector<LemmaId>& needed)
{
    for (auto doubted = std::vector(core.rbegin(), core.rend()); const LemmaId candidate : doubted) {
        if (has(needed, candidate) || !has(core, candidate))
            continue;
        std::vector<LemmaId> rest = needed;
        std::ranges::copy_if(core, std::back_inserter(rest),
                             [&](LemmaId each) { return each != candidate && !has(needed, each); });
        if (!m_pool.canBreak(id, rest))
            core = m_pool.core(rest);
    }
    m_standings[id].support = std::move(core);
}

void Induction::answerStep(LemmaId id, Reach reach)
{
    Instance& instance = m_samples.instance();
    BreakingStep step(instance, m_pool.state(), m_pool.move(), m_pool.brokenAfter(id));
    const Diagram near = step.diagram(false, reach);
    if (takeFromSample(id, near))
        return;
    std::optional<Pattern> guess;
    const auto tryGuessing = [&](const Diagram& diagram) {
        instance.effort().within(reach.cost * engine::millisecond,
                                 [&] { guess = guessLemma(diagram, m_samples, reach.cost); });
    };
    tryGuessing(near);
    if (!guess) {
        const Diagram whole = step.diagram(true, reach);
        if (whole.variables.size() > near.variables.size())
            tryGuessing(whole);
    }
    if (guess) {
        m_pool.add({occurrenceOf(*guess, m_system), guess});
        m_standings.emplace_back();
    } else {
        addSample(step.nextState(), false, {});
    }
}

bool Induction::takeFromSample(LemmaId id, const Diagram& diagram)
{
    const std::optional<Matcher::Match> match =
        Matcher(m_samples).find(diagram.patternOf(diagram.causes(), m_system));
    if (!match)
        return false;
    const auto real = std::ranges::find_if(
        match->samples, [&](const auto& entry) { return m_samples.blocks()[entry.first].real; });
    const auto [block, lanes] = real == match->samples.end() ? match->samples.front() : *real;
    const SampleId sample = static_cast<SampleId>(block) * laneCount + std::countr_zero(lanes);
    const std::vector<bool> state = m_samples.stateOf(sample);
    if (!m_pool.canBreakFrom(id, state))
        return false;
    const Move move = m_pool.move();
    addSample(BreakingStep(m_samples.instance(), state, move, wireTrue).nextState(), m_samples.isReal(sample),
              {sample, move});
    return true;
}

/// A reachable state that the walks missed has neighbours that they missed too.
void Induction::addSample(const std::vector<bool>& state, bool real, Samples::Origin origin)
{
    const SampleId sample = m_samples.appendOne(state, real, std::move(origin));
    if (real) {
        m_walker.restartAt(sample);
        m_walker.walk(stepsFromNewSample);
    }
    dropBroken();
}

void Induction::dropBroken()
{
    for (LemmaId id = 0; id < m_standings.size(); ++id) {
        if (stands(id))
            m_standings[id].brokenBy = m_pool.breakingSample(id, m_samples);
    }
    for (LemmaId id = 0; id < m_standings.size(); ++id) {
        std::optional<std::vector<LemmaId>>& support = m_standings[id].support;
        if (support
            && (!stands(id) || !std::ranges::all_of(*support, [&](LemmaId each) { return stands(each); })))
            support.reset();
    }
}

std::vector<Lemma> Induction::proof()
{
    std::vector<LemmaId> lemmas = needed();
    for (auto doubted = std::vector(lemmas.rbegin(), lemmas.rend() - 1); const LemmaId candidate : doubted) {
        std::vector<LemmaId> rest = lemmas;
        if (has(m_insisted, candidate) || std::erase(rest, candidate) == 0)
            continue;
        const bool spare = std::ranges::all_of(rest, [&](LemmaId id) {
            if (!has(*m_standings[id].support, candidate))
                return true;
            if (m_pool.canBreak(id, rest))
                return false;
            m_standings[id].support = m_pool.core(rest);
            return true;
        });
        if (spare)
            lemmas = needed();
    }
    std::vector<Lemma> proof;
    for (const LemmaId id : std::span(lemmas).subspan(1))
        proof.push_back(m_pool[id]);
    return proof;
}

std::vector<Pattern> Induction::guesses() const
{
    std::vector<Pattern> patterns;
    for (LemmaId id = 0; id < m_standings.size(); ++id) {
        if (stands(id) && m_pool[id].pattern)
            patterns.push_back(*m_pool[id].pattern);
    }
    return patterns;
}

std::optional<std::pair<std::vector<bool>, Move>> Induction::stuckStep()
{
    std::vector<LemmaId> assumed{goalId};
    for (LemmaId id = 1; id < m_standings.size(); ++id) {
        if (m_pool[id].proved)
            assumed.push_back(id);
    }
    if (m_lacksGuarantee || !m_pool.canBreak(goalId, assumed))
        return std::nullopt;
    for (LemmaId id = 1; id < m_standings.size(); ++id) {
        if (m_pool[id].proved || !stands(id))
            continue;
        assumed.push_back(id);
        if (!m_pool.canBreak(goalId, assumed))
            assumed.pop_back();
    }
    std::ignore = m_pool.canBreak(goalId, assumed);
    return m_pool.leastBreakingStep(goalId, assumed);
}

bool areInductive(Instance& instance, const std::vector<Lemma>& lemmas)
{
    LemmaPool pool(instance);
    std::vector<LemmaId> all;
    all.reserve(lemmas.size());
    for (const Lemma& lemma : lemmas)
        all.push_back(pool.add(lemma));
    return std::ranges::none_of(
        all, [&](LemmaId id) { return pool.canBreak(id, all) || pool.isBrokenInitially(id); });
}

} // namespace nestor::prover
