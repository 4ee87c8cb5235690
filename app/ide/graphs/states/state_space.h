#pragma once

#include "app/ide/run/run_data.h"

#include <map>

namespace nestor {

/// The part of a model's configurations that the user has unfolded. Databases that differ only by a renaming
/// that keeps the recency order are one state. A value: a job changes its own copy.
class StateSpace {
public:
    static constexpr size_t mostStates = 150;
    static constexpr size_t mostStepsOfOneState = 60;

    struct State {
        Database database; ///< As the run to it leaves it.
        size_t parent = 0;
        Step step; ///< From the parent.
        bool isExpanded = false;
        bool isCut = false; ///< It has more steps than are shown.
        bool isBlocked = false; ///< It has a step that only the bound forbids.
    };

    /// The initial state alone, which is state 0.
    StateSpace(SnapshotPtr snapshot, std::optional<int> bound, const Catalogue& catalogue);

    [[nodiscard]] const SnapshotPtr& snapshot() const { return m_snapshot; }
    [[nodiscard]] std::optional<int> bound() const { return m_bound; }
    [[nodiscard]] const Catalogue& catalogue() const { return m_states.front().database.catalogue(); }
    [[nodiscard]] const std::vector<State>& states() const { return m_states; }
    /// By source and target, the steps between them, with the values of the source.
    [[nodiscard]] const std::map<std::pair<size_t, size_t>, std::vector<Step>>& edges() const
    {
        return m_edges;
    }
    [[nodiscard]] std::optional<size_t> find(const Database& database) const;
    /// The run by which the state was first reached.
    [[nodiscard]] Trace traceTo(size_t state) const;

    // Both stop at the limits above, and throw Interrupted.

    /// Adds the state's successors.
    void expand(size_t state, Budget& budget);
    /// Adds the steps of a run of this model and bound, up to the position.
    void follow(const RunData& run, size_t position, Budget& budget);

private:
    /// Returns the target, unless it is new and there is no room for it.
    std::optional<size_t> add(size_t source, Transition transition);

    SnapshotPtr m_snapshot;
    std::optional<int> m_bound;
    std::vector<State> m_states;
    std::map<std::vector<int>, size_t> m_byForm;
    std::map<std::pair<size_t, size_t>, std::vector<Step>> m_edges;
};

} // namespace nestor
