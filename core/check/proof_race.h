#pragma once

#include "core/check/inquiry.h"

namespace nestor::engine {

/// Gives the prover turns while a bounded search goes on for long. What is true for every bound is true under
/// this one, so a proof that the judge confirms ends the search.
class ProofRace {
public:
    /// The budget is that of the searches, and its heartbeat must call beat().
    ProofRace(const Forms& forms, std::string judge, const Budget& budget, std::stop_token stop);

    /// The finding of `search`, which seeks the runs that the question asks for, unless there is a proof
    /// first.
    Finding run(const Question& question, const std::function<Finding()>& search);
    void beat();

private:
    struct Proved : std::exception {};

    const Forms& m_forms;
    std::string m_judge;
    const Budget& m_budget;
    std::stop_token m_stop;
    std::optional<Effort> m_effort;
    std::optional<prover::Groundwork> m_groundwork;
    std::optional<Inquiry> m_inquiry;
    const Question* m_question = nullptr; ///< While a search goes on that a proof may yet end.
    double m_stretch = 0; ///< The seconds that the search gets before the next turn, which is at
    double m_due = 0;
};

} // namespace nestor::engine
