#pragma once

#include "core/check/inquiry.h"
#include "core/check/prover.h"
#include "core/engine/bounded/bounded_engine.h"
#include "core/model/build.h"

namespace nestor::engine {

/// What the searches for the checks of one model share.
struct ProofContext {
    ProofContext(const Model& model, Effort& effort, const ProofOptions& options)
        : groundwork(model, effort, options.seeksShorterTraces)
        , judge(options.judge)
        , tracesOnly(options.effort == ProofEffort::TracesOnly)
    {
    }

    prover::Groundwork groundwork;
    std::string judge;
    bool tracesOnly;
    SharedFindings findings;
    /// Set once a dead end has been sought: with a trace, or `exhausted`, or neither.
    std::optional<Finding> deadEnd;
    const FormulaPtr anything = build::truth(true); ///< The goal that asks for any catalogue.
};

/// Makes the verdict of one check with no bound, from all the engines, a turn at a time.
class ProofSearch {
public:
    ProofSearch(ProofContext& context, CheckId check);

    /// Spends about this much. Throws Interrupted at a limit.
    void takeTurn(Work allowance);
    /// Whether more turns would change nothing.
    [[nodiscard]] bool isOver() const;
    /// As it stands, without its time and stop reason.
    [[nodiscard]] ProofResult result() const;

private:
    void conclude();
    void seekRun(Work allowance);
    void seekLasso();
    void searchBounded(Work allowance);
    bool underBound(Work allowance, const std::function<void(Budget&)>& search);
    void acceptProof(bool hasRun);
    [[nodiscard]] Finding glanceAt(const Question& question);
    [[nodiscard]] bool isDecided() const { return m_result.verdict != Verdict::Unknown; }

    ProofContext& m_context;
    const Forms& m_forms;
    const Model& m_model; ///< The plain form.
    Effort& m_effort;
    Question m_question;
    Inquiry m_inquiry;
    /// For a check that has no trace: whether any run meets the assumptions, or any catalogue the
    /// constraints.
    std::optional<Inquiry> m_anyRun;
    bool m_hasRun = false; ///< Of a property, an infinite one that meets the assumptions.
    bool m_seemsProved = false; ///< Only when traces alone are wanted.
    int m_bound = 0; ///< The next one to search under.
    Work m_spent = 0;
    ProofResult m_result;
};

} // namespace nestor::engine
