#pragma once

#include "core/base/message.h"
#include "core/check/survey.h"
#include "core/lifecycle/written.h"
#include "core/semantics/database.h"

#include <map>

namespace nestor {

struct LifecycleState {
    ConstantId constant = 0;
    bool initial = false; ///< An artifact enters the lifecycle here, or is here in the initial database.
    bool final = false; ///< An artifact can be here, and no edge leaves.
};

struct LifecycleEdge {
    StateChange change;
    std::optional<bool> fires; ///< Unset if the search was cut short before it saw the edge fire.
};

struct LifecycleDiagram {
    std::vector<LifecycleState> states;
    std::vector<LifecycleEdge> edges; ///< By action.
    std::vector<LifecycleEdge> stays; ///< As in WrittenLifecycles.
};

/// The diagrams of the paper's Appendix C. With a `stopReason`, edges that fire may be missing.
struct Lifecycles {
    int bound = 0;
    std::vector<LifecycleDiagram> diagrams; ///< One for each of the model's lifecycles.
    std::vector<LifecycleLink> links;
    std::optional<StopReason> stopReason;
    std::string stopDetail;
    std::map<StateChange, Idleness> idle; ///< For each edge and stay that is known not to fire.
    std::optional<int> catalogue; ///< As in CheckResult.
};

/// The edges that the actions write, with no search: it is unknown of each whether it fires. Nothing is
/// thrown.
[[nodiscard]] Lifecycles sketchLifecycles(const Model& model, int bound, const Limits& limits = {},
                                          const std::stop_token& stop = {});

/// Those edges and every state change that some run makes under the bound. Nothing is thrown.
[[nodiscard]] Lifecycles deriveLifecycles(const Model& model, int bound, const Limits& limits = {},
                                          const std::stop_token& stop = {});
/// The same with the catalogues of up to this many values a type, in place of the usual number.
[[nodiscard]] Lifecycles deriveLifecycles(const Model& model, int bound, const Limits& limits,
                                          const std::stop_token& stop, int catalogue);

/// Tries to find out of each idle edge whether it can never fire, or which bound lets it. That is a fixed
/// amount of work, a second or two at the most. Nothing is thrown.
void explainIdleEdges(const Model& model, Lifecycles& lifecycles, const Limits& limits = {},
                      const std::stop_token& stop = {});

/// "never fires at bound 2, but can at bound 3", or "never fires, whatever the bound".
[[nodiscard]] Message idleEdgeText(const Idleness& idleness);

/// The edges that a step takes, each with the artifact that takes it.
[[nodiscard]] std::vector<std::pair<StateChange, Value>> movesOf(const Model& model, ActionId action,
                                                                 const Change& change);

} // namespace nestor
