#pragma once

#include "core/engine/prover/diagram.h"
#include "core/engine/prover/lemma_pool.h"
#include "core/engine/prover/walker.h"

namespace nestor::prover {

/// Seeks lemmas that make a goal inductive on one instance.
///
/// All lemmas that no sample breaks are assumed, and only those that the goal's proof needs are examined. A
/// step that breaks one leads to a guess: the simplest pattern in the state before it that no sample has.
/// If a sample is like that state, the step is tried there; this is how false guesses fall, and how runs
/// are found that no walk came upon. If neither works the lemma is given up, and the state after the step
/// becomes a supposed sample so that nothing like it is guessed again.
class Induction {
public:
    enum class End { Inductive, Reached, GaveUp };

    /// The goal is what must be unreachable.
    Induction(System& system, Samples& samples, Walker& walker, const Fo& goal);

    void suggest(const Lemma& lemma);
    /// The lemma is to be part of the proof, needed or not, unless it falls.
    void insist(const Lemma& lemma);
    /// After GaveUp it may be run again, with a greater reach.
    End run(Reach reach);

    /// After Inductive: the lemmas without the goal. None can go, but for those insisted on.
    [[nodiscard]] std::vector<Lemma> proof();
    /// After Reached.
    [[nodiscard]] Path path() const { return m_samples.pathTo(m_goalSample); }
    /// The guesses that stand.
    [[nodiscard]] std::vector<Pattern> guesses() const;
    /// A step into the goal, from a least state that meets the proved lemmas and as many others as it can.
    [[nodiscard]] std::optional<std::pair<std::vector<bool>, Move>> stuckStep();

private:
    struct Standing {
        SampleId brokenBy = noSample;
        bool holdsInitially = false;
        std::optional<std::vector<LemmaId>> support; ///< With these before a step, it holds after.
    };
    static constexpr LemmaId goalId = 0;

    /// The goal, its support, their support and so on.
    [[nodiscard]] std::vector<LemmaId> needed() const;
    [[nodiscard]] bool stands(LemmaId id) const { return m_standings[id].brokenBy == noSample; }
    void examine(LemmaId id, const std::vector<LemmaId>& needed, Reach reach);
    void keepSupport(LemmaId id, std::vector<LemmaId> core, const std::vector<LemmaId>& needed);
    void answerStep(LemmaId id, Reach reach);
    bool takeFromSample(LemmaId id, const Diagram& diagram);
    void addSample(const std::vector<bool>& state, bool real, Samples::Origin origin);
    void dropBroken();

    System& m_system;
    Samples& m_samples;
    Walker& m_walker;
    LemmaPool m_pool;
    std::vector<Standing> m_standings;
    std::vector<LemmaId> m_insisted;
    SampleId m_goalSample = noSample;
    bool m_lacksGuarantee = false; ///< So a state that meets the lemmas may be no database.
};

/// Whether the lemmas hold at first and every step of the instance keeps them.
[[nodiscard]] bool areInductive(Instance& instance, const std::vector<Lemma>& lemmas);

} // namespace nestor::prover
