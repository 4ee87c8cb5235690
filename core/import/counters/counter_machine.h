#pragma once

#include "core/import/common/options.h"
#include "core/import/common/source.h"

namespace nestor::importing {

[[nodiscard]] bool isCounterMachine(std::string_view text);

/// The paper's Appendix D, for any number of counters, with `reachable halts`.
[[nodiscard]] Translation translateMachine(Source& source, CounterEncoding encoding);

} // namespace nestor::importing
