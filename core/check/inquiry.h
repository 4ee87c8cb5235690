#pragma once

#include "core/check/judge.h"
#include "core/check/proof.h"
#include "core/engine/prover/hunt.h"
#include "core/engine/prover/induction_engine.h"

namespace nestor::engine {

/// One question, put in turn to the engines that need no bound. What it holds has been confirmed.
class Inquiry {
public:
    Inquiry(prover::Groundwork& groundwork, Question question, const std::string& judge);

    /// Each spends about this much, unless there is an answer sooner. They throw Interrupted at a limit.
    void prove(Work allowance);
    void hunt(Work allowance);
    /// As prove(), but it only says whether it has found lemmas, and asks no judge.
    [[nodiscard]] bool seemsProvable(Work allowance);

    [[nodiscard]] bool isAnswered() const { return m_method.has_value(); }
    [[nodiscard]] std::optional<ProofMethod> method() const { return m_method; }
    /// A trace or an argument. Until there is one, what has got in the way.
    [[nodiscard]] const Finding& finding() const { return m_finding; }
    [[nodiscard]] bool isOnlyReplayed() const { return m_onlyReplayed; }
    /// Whether there are lemmas, but no judge to confirm them.
    [[nodiscard]] bool lacksJudge() const;

private:
    /// Returns the argument, which is yet to be judged.
    std::optional<Argument> ask(Engine& engine, ProofMethod method, Work allowance);
    void submit(Argument argument, Work patience);
    /// Also takes the argument for the answer, or notes what got in the way.
    Ruling rulingOn(const Argument& argument, Work patience);

    prover::Groundwork& m_groundwork;
    Question m_question;
    const std::string& m_judge;
    prover::InductionEngine m_induction;
    prover::RandomWalks m_walks;
    prover::Unrolling m_unrolling;
    std::optional<Argument> m_doubted; ///< The first on which the judge could not say. Each turn asks again.
    int m_undecided = 0; ///< How often the judge could not say.
    Finding m_finding;
    bool m_onlyReplayed = false;
    std::optional<ProofMethod> m_method;
};

} // namespace nestor::engine
