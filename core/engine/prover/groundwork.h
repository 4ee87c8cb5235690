#pragma once

#include "core/engine/forms.h"
#include "core/engine/prover/instance.h"
#include "core/engine/prover/lemma.h"
#include "core/engine/prover/monitor.h"

namespace nestor::prover {

/// What the questions about one model share: its system, and the lemmas that are known or hinted at.
class Groundwork {
public:
    /// The model and the effort must outlive it. Throws Interrupted at a limit.
    Groundwork(const Model& model, Effort& effort, bool seeksShorterPaths = true)
        : Groundwork(engine::Forms(model, effort.budget()), effort, seeksShorterPaths)
    {
    }
    Groundwork(engine::Forms forms, Effort& effort, bool seeksShorterPaths)
        : m_forms(std::move(forms))
        , m_model(m_forms.plain())
        , m_effort(effort)
        , m_seeksShorterPaths(seeksShorterPaths)
    {
    }

    [[nodiscard]] const engine::Forms& forms() const { return m_forms; }
    /// The plain form, which questions are about.
    [[nodiscard]] const Model& model() const { return m_model; }
    [[nodiscard]] Effort& effort() const { return m_effort; }
    [[nodiscard]] bool seeksShorterPaths() const { return m_seeksShorterPaths; }

    /// `rounds` is for a RunQuery. Throws TooLarge.
    [[nodiscard]] Problem problemOf(const engine::Question& question, Rounds rounds);
    /// What the language guarantees, the model's invariants, and the lemmas of earlier proofs.
    [[nodiscard]] std::vector<Lemma> lemmasFor(const engine::Question& question, System& system) const;
    /// Whether the pattern means the same in every problem.
    [[nodiscard]] bool isShared(const Pattern& pattern) const;
    void learn(const engine::Question& question, const std::vector<Lemma>& proof);

private:
    const Translation& translation();

    engine::Forms m_forms;
    const Model& m_model;
    Effort& m_effort;
    bool m_seeksShorterPaths;
    std::optional<Translation> m_translation;
    size_t m_sharedPredicates = 0;
    std::vector<Lemma> m_hints;
    std::vector<Lemma> m_guarantees;
    std::vector<Lemma> m_learned; ///< Each has only its pattern.
};

/// For each type that grows, at least `least` slots, and enough for the values of one step or of the goal. Up
/// to `mostCounted`, there are also enough to pass each threshold.
[[nodiscard]] Slots slotsFor(const Problem& problem, int least, int mostCounted = 24);

} // namespace nestor::prover
