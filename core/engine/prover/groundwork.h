#pragma once

#include "core/engine/prover/instance.h"
#include "core/engine/prover/lemma.h"
#include "core/engine/prover/monitor.h"

namespace nestor::prover {

/// What the questions about one model share: its system, and the lemmas that are known or hinted at.
class Groundwork {
public:
    /// The model and the effort must outlive it.
    Groundwork(const Model& model, Effort& effort, bool seeksShorterPaths = true)
        : m_model(model)
        , m_effort(effort)
        , m_seeksShorterPaths(seeksShorterPaths)
    {
    }

    [[nodiscard]] const Model& model() const { return m_model; }
    [[nodiscard]] Effort& effort() const { return m_effort; }
    [[nodiscard]] bool seeksShorterPaths() const { return m_seeksShorterPaths; }

    /// `rounds` is for a RunQuery. Throws TooLarge.
    [[nodiscard]] Problem problemOf(const engine::Question& question, Rounds rounds);
    /// The model's invariants, and the lemmas of earlier proofs.
    [[nodiscard]] std::vector<Lemma> lemmasFor(const engine::Question& question, System& system) const;
    /// Whether the pattern means the same in every problem.
    [[nodiscard]] bool isShared(const Pattern& pattern) const;
    void learn(const engine::Question& question, const std::vector<Lemma>& proof);

private:
    const Translation& translation();

    const Model& m_model;
    Effort& m_effort;
    bool m_seeksShorterPaths;
    std::optional<Translation> m_translation;
    size_t m_sharedPredicates = 0;
    std::vector<Lemma> m_hints;
    std::vector<Lemma> m_learned; ///< Each has only its pattern.
};

/// For each type that grows, at least `least` slots, and enough for the values of one step or of the goal.
[[nodiscard]] Slots slotsFor(const Problem& problem, int least);

} // namespace nestor::prover
