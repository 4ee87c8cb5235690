#include "core/engine/prover/lemma_pool.h"

#include "core/base/sorted.h"

namespace nestor::prover {

LemmaPool::LemmaPool(Instance& instance)
    : m_instance(instance)
    , m_solver(instance)
{
    m_solver.require(instance.isState());
}

LemmaId LemmaPool::add(Lemma lemma)
{
    std::vector<Wires> cases = m_instance.cases(lemma.violation, When::Now);
    for (Wires& cube : cases)
        sortUniquely(cube);
    sortUniquely(cases);
    m_entries.push_back({std::move(lemma), std::move(cases)});
    return m_entries.size() - 1;
}

SampleId LemmaPool::breakingSample(LemmaId id, Samples& samples)
{
    Entry& entry = m_entries[id];
    SampleId found = noSample;
    for (size_t index = 0; index < entry.cases.size() && entry.blocksSeen < samples.blocks().size();
         ++index) {
        const SampleId sample = samples.findWith(entry.cases[index], entry.blocksSeen);
        found = sample == noSample ? found : sample;
        if (found != noSample && samples.isReal(found))
            break;
    }
    if (found == noSample)
        entry.blocksSeen = samples.blocks().size();
    return found;
}

Wire LemmaPool::anyCase(const std::vector<Wires>& cases)
{
    Wires wires;
    for (const Wires& cube : cases)
        wires.push_back(m_instance.circuit().all(cube));
    return m_instance.circuit().any(std::move(wires));
}

Wire LemmaPool::brokenAfter(LemmaId id)
{
    Entry& entry = m_entries[id];
    if (!entry.brokenAfter)
        entry.brokenAfter = anyCase(m_instance.cases(entry.lemma.violation, When::Next, true));
    return *entry.brokenAfter;
}

bool LemmaPool::isBrokenInitially(LemmaId id)
{
    if (m_initially.empty())
        m_initially = m_solver.initially();
    std::vector<SatLiteral> assumptions = m_initially;
    assumptions.push_back(
        m_solver.literal(anyCase(m_instance.cases(m_entries[id].lemma.violation, When::Now, true))));
    return m_solver.solve(assumptions);
}

std::vector<SatLiteral> LemmaPool::assumptionsFor(LemmaId id, std::span<const LemmaId> assumed)
{
    std::vector<SatLiteral> assumptions{m_solver.literal(m_instance.canMove()),
                                        m_solver.literal(brokenAfter(id))};
    for (const LemmaId each : assumed) {
        Entry& entry = m_entries[each];
        if (entry.assumed == 0) {
            const SatLiteral guard = m_solver.newLiteral();
            for (const Wires& cube : entry.cases) {
                absl::InlinedVector<SatLiteral, 8> clause{-guard};
                for (const Wire wire : cube)
                    clause.push_back(-m_solver.literal(wire));
                m_solver.addClause(clause);
            }
            entry.assumed = guard;
        }
        assumptions.push_back(entry.assumed);
    }
    return assumptions;
}

bool LemmaPool::canBreak(LemmaId id, std::span<const LemmaId> assumed)
{
    return m_solver.solve(assumptionsFor(id, assumed));
}

bool LemmaPool::canBreakFrom(LemmaId id, const std::vector<bool>& state)
{
    std::vector<SatLiteral> assumptions;
    assumptions.reserve(state.size() + 2);
    for (size_t bit = 0; bit < state.size(); ++bit)
        assumptions.push_back(m_solver.literal(signedAs(m_instance.state()[bit].now, state[bit])));
    assumptions.push_back(m_solver.literal(m_instance.canMove()));
    assumptions.push_back(
        m_solver.literal(anyCase(m_instance.cases(m_entries[id].lemma.violation, When::Next))));
    return m_solver.solve(assumptions);
}

std::pair<std::vector<bool>, Move> LemmaPool::leastBreakingStep(LemmaId id, std::span<const LemmaId> assumed)
{
    for (;;) {
        std::pair step(state(), move());
        std::vector<SatLiteral> assumptions = assumptionsFor(id, assumed);
        std::vector<SatLiteral> oneFewer;
        for (size_t bit = 0; bit < step.first.size(); ++bit)
            (step.first[bit] ? oneFewer : assumptions)
                .push_back(-m_solver.literal(m_instance.state()[bit].now));
        if (oneFewer.empty() || !m_solver.solve(assumptions, oneFewer))
            return step;
    }
}

std::vector<bool> LemmaPool::state()
{
    std::vector<bool> values;
    for (const Instance::StateBit& bit : m_instance.state())
        values.push_back(m_solver.valueOf(bit.now));
    return values;
}

std::vector<LemmaId> LemmaPool::core(std::span<const LemmaId> assumed)
{
    std::vector<LemmaId> needed(assumed.begin(), assumed.end());
    std::erase_if(needed, [&](LemmaId id) { return !m_solver.needed(m_entries[id].assumed); });
    return needed;
}

} // namespace nestor::prover
