#pragma once

#include "app/layout/protocol.h"

namespace nestor::layout {

/// Lays a graph out with Graphviz, which is not thread-safe and may end the process. Throws
/// std::runtime_error if Graphviz fails or loses an edge; its own messages go to standard error.
[[nodiscard]] Placement place(const Graph& graph);

} // namespace nestor::layout
