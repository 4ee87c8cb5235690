#pragma once

#include "core/engine/bounded/reachability.h"
#include "core/engine/bounded/starts.h"

#include <map>
#include <mutex>

namespace nestor::engine {

/// Answers about a model that do not depend on the check, kept for all the checks of one call. Thread-safe.
class SharedFindings {
public:
    enum class Topic { Blocked, Stuck, DeadEnd, Stopped };
    using Key = std::tuple<Topic, Extent, std::vector<ActionId>>;

    std::optional<Trace> answer(const Key& key, const std::function<std::optional<Trace>()>& search);

private:
    std::mutex m_mutex;
    std::map<Key, std::optional<Trace>> m_answers;
};

/// Searches all the runs under one bound, from all the small catalogues, so it answers every question about a
/// plain form. Its finite traces are shortest.
class BoundedEngine final : public Engine {
public:
    /// `states` grows as the searches go.
    BoundedEngine(const Forms& forms, Extent extent, Budget& budget, SpareCores& cores,
                  SharedFindings& findings, size_t& states, Reductions reductions = {});

    Finding find(const Question& question) override;
    /// No catalogue within the extent meets the constraints.
    [[nodiscard]] bool hasNoStart() const { return Starts(m_forms, m_extent.catalogue, m_budget).areNone(); }

    // Runs to the places where the bound matters, which no formula of the language can ask for.

    /// To a step of one of these actions that only the bound forbids.
    std::optional<Trace> runToBlockedStep(const std::vector<ActionId>& actions);
    std::optional<Trace> runToStandstill(); ///< To a database with no step under the bound.
    std::optional<Trace> runToDeadEnd(); ///< To one that would have none with no bound either.
    std::optional<Trace> runToStop(); ///< To one that would have some.

private:
    using Aim = std::function<Target(Logic&)>;

    /// Unless it is to tell whether the bound matters, it makes no search for what is plainly false.
    Reached shortestRun(const Interest& interest, const Aim& aim, bool tellsExactness);
    std::optional<Trace> shared(SharedFindings::Topic topic, const std::vector<ActionId>& actions,
                                const Aim& aim);

    const Forms& m_forms;
    Extent m_extent;
    Budget& m_budget;
    SpareCores& m_cores;
    SharedFindings& m_findings;
    size_t& m_states;
    Reductions m_reductions;
};

} // namespace nestor::engine
