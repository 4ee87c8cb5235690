#pragma once

#include "core/semantics/steps.h"

#include <deque>

namespace nestor {

/// The infinite run of a lasso, unrolled on demand, with a proof that it ends up repeating itself.
///
/// From `start` on, the step `period` places later is the same step with the same changes, except that the
/// values which the loop creates are shifted by `created` numbers. So each such value has the history of
/// the one born a period earlier, and after `lifespan` periods it is dead or buried for good.
class PeriodicRun {
public:
    /// Thrown if the lasso is no run, shows no period, or would have to be unrolled too far.
    struct CannotTell : std::exception {};

    struct Rhythm {
        size_t start = 0;
        size_t period = 0; ///< In steps: some passes of the loop.
        int created = 0; ///< New values in a period.
        size_t lifespan = 1; ///< In periods.
        bool grows = false; ///< Some of those values stay on the stack.
        bool chained = false; ///< Facts link them from each period to the next.
    };

    struct Birth {
        Value value;
        TypeId type = 0;
        size_t step = 0; ///< The index of the step that creates it.
    };

    /// The model and the budget must outlive the run. It throws CannotTell, as may the other members.
    PeriodicRun(const Model& model, Trace lasso, Budget& budget);

    [[nodiscard]] const Rhythm& rhythm() const { return m_rhythm; }
    [[nodiscard]] const Database& database(size_t position);
    [[nodiscard]] const Transition& transition(size_t position); ///< The step that leaves the position.

    /// The run's values in the order of creation. Unset past the last one.
    [[nodiscard]] std::optional<Birth> birth(size_t index) const;
    /// The step that creates the value, if that is at `start` or later.
    [[nodiscard]] std::optional<size_t> periodicBirthOf(Value value) const;

    /// In periods, how far a query of this quantifier depth can see; run_horizon.cpp says what for.
    [[nodiscard]] size_t transient(int depth) const;

private:
    void unrollTo(size_t position);
    bool tryRhythm(size_t origin, size_t start, size_t period, int depth);
    bool repeats(size_t periods);
    void measure();

    const Model& m_model;
    Trace m_lasso;
    Budget& m_budget;
    Database m_initial;
    std::deque<Transition> m_transitions;
    std::vector<Birth> m_births;
    size_t m_weight = 0; ///< Roughly, the values in all the databases held.
    Rhythm m_rhythm;
    Value m_oldestShifted; ///< Older values are the same in every period.
    size_t m_firstPeriodic = 0; ///< The index in m_births of the first value born at `start` or later.
};

} // namespace nestor
