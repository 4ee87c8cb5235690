#pragma once

#include "core/check/result.h"
#include "core/engine/bounded/bounded_engine.h"

namespace nestor::engine {

class ProofRace;

/// Makes verdicts at one bound: it asks the bounded engine, has each trace confirmed, and works out whether a
/// verdict is exact and what a pass leaves out.
class Decider {
public:
    /// `states` grows as the searches go. Throws Interrupted at a limit.
    Decider(const Forms& forms, Extent extent, Budget& budget, SpareCores& cores, SharedFindings& findings,
            size_t& states, Reductions reductions = {}, ProofRace* race = nullptr);

    /// All of the result but its time. `decided` sees it as soon as it has a verdict, if more must be sought.
    CheckResult decide(CheckId check, const std::function<void(const CheckResult&)>& decided = {});
    /// A shortest run to a step of one of these actions that only the bound forbids.
    std::optional<BlockedRun> blockedRun(const std::vector<ActionId>& actions);

private:
    Finding find(const Question& question);
    std::optional<Trace> runToDeadEnd();
    void decideQuery(const ReachQuery& query, CheckResult& result);
    void decideProperty(const RunQuery& query, CheckResult& result);
    /// Finds what a verdict with no trace leaves out.
    void addNotes(const Question& question, CheckResult& result);
    void findStarvedRun(const RunQuery& query, CheckResult& result);
    /// Whether the finding has a trace, which then decides the check.
    bool takeTrace(const Question& question, Finding& finding, CheckResult& result);
    void findRunsLeftOut(Coverage& coverage, bool exact);
    BlockedRun withBlockedStep(Trace trace, const std::vector<ActionId>& actions);
    [[nodiscard]] std::vector<ActionId> allActions() const;

    const Forms& m_forms;
    const Model& m_model; ///< As it is written.
    Extent m_extent;
    Budget& m_budget;
    size_t& m_states;
    BoundedEngine m_engine;
    ProofRace* m_race;
};

} // namespace nestor::engine
