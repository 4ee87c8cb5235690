#pragma once

#include "core/check/activity.h"

namespace nestor {

/// One step makes both changes, to two artifacts. The one that the action names first is the `cause`.
struct LifecycleLink {
    StateChange cause;
    StateChange consequence;

    auto operator<=>(const LifecycleLink&) const = default;
};

/// What the text of the actions says of the lifecycles, whether or not any run does it.
struct WrittenLifecycles {
    std::set<StateChange> changes;
    /// With `from` equal to `to`: the action needs an artifact in just that state, and leaves it there.
    std::set<StateChange> stays;
    std::set<LifecycleLink> links;
};

/// Adds what one action says. It takes an artifact to have one state at a time, a deletion of a state to find
/// it there, and different variables to name different artifacts. Throws Interrupted at a limit.
void readLifecycles(const Model& model, ActionId action, Budget& budget, WrittenLifecycles& written);

} // namespace nestor
