#pragma once

#include "core/import/bpmn/process_net.h"
#include "core/import/common/token_game.h"

namespace nestor::bpmn {

/// What one case of a diagram can do, with no data. Guards that are added later only take runs away.
struct Behaviour {
    std::vector<bool> crowded; ///< For each place: it may have several tokens.
    /// The most tokens in all the crowded places at once. Unset if no limit was found.
    std::optional<int> mostTokens;
    bool certain = true; ///< False if there were too many states, so that other places may be crowded too.
    bool cyclic = false; ///< A run might go on forever.
    bool trapless = true; ///< It is known that every run can still stop, whether done or stuck.
    std::vector<int> queued; ///< The nodes at which an instance can wait for the last one to end.
};

[[nodiscard]] Behaviour behaviourOf(const ProcessNet& net, Budget& budget);

/// True only if a dead marking can be reached from every marking. The census must have kept its graph.
[[nodiscard]] bool canAlwaysStop(const importing::TokenGame& game, const importing::Census& census,
                                 Budget& budget);

/// Says where the model is not quite the process.
void warnOfCaveats(importing::Source& source, const Diagram& diagram, const ProcessNet& net,
                   const Behaviour& behaviour);

} // namespace nestor::bpmn
