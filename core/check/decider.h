#pragma once

#include "core/check/reachability.h"
#include "core/check/result.h"

#include <map>
#include <mutex>

namespace nestor {
class Database;
}

namespace nestor::engine {

/// Answers about a model that do not depend on the check, kept for all the checks of one call. Thread-safe.
class SharedFindings {
public:
    enum class Question { Blocked, Stuck, DeadEnd, Stopped };
    using Key = std::tuple<Question, int, std::vector<ActionId>>;

    std::optional<Trace> answer(const Key& key, const std::function<std::optional<Trace>()>& search);

private:
    std::mutex m_mutex;
    std::map<Key, std::optional<Trace>> m_answers;
};

/// Decides checks at one bound, and has the plain semantics confirm every trace.
class Decider {
public:
    /// `states` grows as the searches go. Throws Interrupted at a limit.
    Decider(const Model& model, int bound, Budget& budget, SpareCores& cores, SharedFindings& findings,
            size_t& states);

    /// All of the result but its time.
    CheckResult decide(CheckId check);
    /// A shortest run to a step of one of these actions that only the bound forbids.
    std::optional<BlockedRun> blockedRun(const std::vector<ActionId>& actions);

private:
    void decideQuery(const Check& check, CheckResult& result);
    void decideProperty(const Check& check, CheckResult& result);
    void settleExactness(CheckResult& result);
    void findRunsLeftOut(Coverage& coverage, bool exact);
    std::optional<Trace> shared(SharedFindings::Question question, const std::vector<ActionId>& actions,
                                const std::function<Target()>& target);
    BlockedRun withBlockedStep(Trace trace, const std::vector<ActionId>& actions);
    Database replayed(const Trace& trace);
    [[nodiscard]] std::vector<ActionId> allActions() const;

    const Model& m_model;
    int m_bound;
    Budget& m_budget;
    SpareCores& m_cores;
    SharedFindings& m_findings;
    size_t& m_states;
    Logic m_logic;
};

} // namespace nestor::engine
