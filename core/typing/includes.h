#pragma once

#include "core/syntax/reporter.h"
#include "core/syntax/sources.h"
#include "core/typing/load_options.h"

namespace nestor {

/// Reads all that the text includes, each file once. What it cannot read, it reports at the name.
[[nodiscard]] syntax::Sources gatherSources(std::string_view utf8, const LoadOptions& options,
                                            Reporter& reporter);

} // namespace nestor
