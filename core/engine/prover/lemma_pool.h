#pragma once

#include "core/engine/prover/lemma.h"
#include "core/engine/prover/sat_solver.h"

#include <deque>

namespace nestor::prover {

using LemmaId = size_t;

/// Lemmas in a SAT solver, where any of them can be assumed before a step, or broken after it.
class LemmaPool {
public:
    explicit LemmaPool(Instance& instance);

    LemmaId add(Lemma lemma);
    [[nodiscard]] size_t size() const { return m_entries.size(); }
    [[nodiscard]] const Lemma& operator[](LemmaId id) const { return m_entries[id].lemma; }

    /// A sample that breaks the lemma, among those added since it last had none.
    SampleId breakingSample(LemmaId id, Samples& samples);

    // After a yes, the solver has the state and the move.
    [[nodiscard]] bool isBrokenInitially(LemmaId id);
    [[nodiscard]] bool canBreak(LemmaId id, std::span<const LemmaId> assumed);
    [[nodiscard]] bool canBreakFrom(LemmaId id, const std::vector<bool>& state);
    /// After a yes of canBreak(): finds such a step again and again, each time from fewer facts.
    std::pair<std::vector<bool>, Move> leastBreakingStep(LemmaId id, std::span<const LemmaId> assumed);

    [[nodiscard]] std::vector<bool> state();
    [[nodiscard]] Move move() { return m_solver.moveAt(0); }
    /// After a no of canBreak(): those of the assumed lemmas that were enough.
    [[nodiscard]] std::vector<LemmaId> core(std::span<const LemmaId> assumed);
    /// True when the step breaks the lemma. It is so for one of any steps that differ by a renaming of slots.
    [[nodiscard]] Wire brokenAfter(LemmaId id);

private:
    struct Entry {
        Lemma lemma;
        std::vector<Wires> cases; ///< Of its violation.
        size_t blocksSeen = 0;
        SatLiteral assumed = 0; ///< Made on demand, as is the next.
        std::optional<Wire> brokenAfter;
    };

    Wire anyCase(const std::vector<Wires>& cases);
    std::vector<SatLiteral> assumptionsFor(LemmaId id, std::span<const LemmaId> assumed);

    Instance& m_instance;
    SatSolver m_solver;
    std::deque<Entry> m_entries;
    std::vector<SatLiteral> m_initially;
};

} // namespace nestor::prover
