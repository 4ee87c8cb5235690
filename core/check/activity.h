#pragma once

#include "core/check/result.h"
#include "core/model/model.h"

#include <set>

namespace nestor {

struct ActionActivity {
    bool fires = false;
    /// For one that never fires: a shortest run to a step of it that only the bound forbids, if there is any.
    std::optional<BlockedRun> blocked;
    int valuesAtOnce = 0; ///< The distinct non-constant arguments of that step.
};

/// A step takes an artifact from one state of a lifecycle to another. Unset is outside the lifecycle.
struct StateChange {
    size_t lifecycle = 0;
    ActionId action = 0;
    std::optional<ConstantId> from;
    std::optional<ConstantId> to;

    auto operator<=>(const StateChange&) const = default;
};

/// What happens on some run under a bound. With a `stopReason`, what is listed happens, but more may.
struct Activity {
    int bound = 0;
    std::vector<ActionActivity> actions;
    /// Each state that an artifact loses with each that it gains. A step that leaves it as it was has none.
    std::set<StateChange> stateChanges;
    std::optional<StopReason> stopReason;
    std::string stopDetail;
    std::optional<int> catalogue; ///< As in CheckResult: more may happen with a larger one.
};

/// Searches all databases reachable under the bound. Nothing is thrown.
[[nodiscard]] Activity findActivity(const Model& model, int bound, const Limits& limits = {},
                                    const std::stop_token& stop = {});
/// The same with the catalogues of up to this many values a type, in place of the usual number.
[[nodiscard]] Activity findActivity(const Model& model, int bound, const Limits& limits,
                                    const std::stop_token& stop, int catalogue);

} // namespace nestor
