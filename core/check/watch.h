#pragma once

#include "core/check/result.h"
#include "core/engine/bounded/starts.h"
#include "core/model/model.h"

namespace nestor::engine {

/// Something that may happen on a run.
struct Event {
    std::optional<ActionId> action; ///< This action fires, or else:
    CheckId probe = 0; ///< this `reachable` is met, or this `property` is broken, whatever the fairness.
    /// It is sought only while others are, or for the first `glance` states, and a run to it is wanted.
    bool incidental = false;
};

struct Sightings {
    std::vector<std::optional<bool>> happens; ///< For each event; unset if the search was not finished.
    std::vector<std::optional<Trace>> runs; ///< For each incidental event that happens.
    bool sawAllRuns = false; ///< The extent is known to leave out no run.
    std::optional<StopReason> stopReason;
    std::string stopDetail;
};

/// Which of the events happen under the bound. One search serves all but the properties, and ends as soon as
/// it has seen them. Nothing is thrown.
[[nodiscard]] Sightings watch(const std::shared_ptr<const Model>& model, Extent extent,
                              const std::vector<Event>& events, size_t glance, const Limits& limits,
                              const std::stop_token& stop);

} // namespace nestor::engine
