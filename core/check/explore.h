#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"

#include <functional>

namespace nestor {

struct ExploreOptions {
    std::optional<int> bound; ///< Unset: the model's own.
    std::optional<size_t> depth;
    unsigned threads = 0; ///< At most this many; 0 is the machine's cores.
    Limits limits;
    int catalogue = 2; ///< As in CheckOptions. The databases of each catalogue are counted apart.
};

struct Exploration {
    size_t configurations = 0;
    bool complete = false; ///< No database was left unexpanded.
    std::optional<StopReason> stopReason;
    std::string stopDetail;
    std::optional<int> catalogue; ///< As in CheckResult.
};

/// Counts the reachable whole databases, up to renamings that keep the recency order. `progress` gets the
/// count so far, possibly on another thread than the caller's. At a limit the result is incomplete; nothing
/// is thrown.
[[nodiscard]] Exploration explore(const Model& model, const ExploreOptions& options,
                                  const std::stop_token& stop = {},
                                  const std::function<void(size_t)>& progress = {});

} // namespace nestor
