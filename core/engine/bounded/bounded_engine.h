#pragma once

#include "core/engine/bounded/reachability.h"
#include "core/engine/engine.h"

#include <map>
#include <mutex>

namespace nestor::engine {

/// Answers about a model that do not depend on the check, kept for all the checks of one call. Thread-safe.
class SharedFindings {
public:
    enum class Topic { Blocked, Stuck, DeadEnd, Stopped };
    using Key = std::tuple<Topic, int, std::vector<ActionId>>;

    std::optional<Trace> answer(const Key& key, const std::function<std::optional<Trace>()>& search);

private:
    std::mutex m_mutex;
    std::map<Key, std::optional<Trace>> m_answers;
};

/// Searches all the runs under one bound, so it answers every question. Its finite traces are shortest.
class BoundedEngine final : public Engine {
public:
    /// `states` grows as the searches go.
    BoundedEngine(const Model& model, int bound, Budget& budget, SpareCores& cores, SharedFindings& findings,
                  size_t& states);

    Finding find(const Question& question) override;

    // Runs to the places where the bound matters, which no formula of the language can ask for.

    /// To a step of one of these actions that only the bound forbids.
    std::optional<Trace> runToBlockedStep(const std::vector<ActionId>& actions);
    std::optional<Trace> runToStandstill(); ///< To a database with no step under the bound.
    std::optional<Trace> runToDeadEnd(); ///< To one that would have none with no bound either.
    std::optional<Trace> runToStop(); ///< To one that would have some.

private:
    std::optional<Trace> shared(SharedFindings::Topic topic, const std::vector<ActionId>& actions,
                                const std::function<Target()>& target);

    int m_bound;
    SpareCores& m_cores;
    SharedFindings& m_findings;
    size_t& m_states;
    Logic m_logic;
};

} // namespace nestor::engine
