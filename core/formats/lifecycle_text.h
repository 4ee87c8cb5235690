#pragma once

#include "core/lifecycle/lifecycles.h"

namespace nestor {

/// The document of `nestor lifecycle --json`.
[[nodiscard]] std::string writeLifecyclesJson(const Model& model, const Lifecycles& lifecycles);

/// A graph for Graphviz, with a cluster for each lifecycle.
[[nodiscard]] std::string writeLifecyclesDot(const Model& model, const Lifecycles& lifecycles);

} // namespace nestor
