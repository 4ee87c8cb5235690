#pragma once

#include "core/import/common/options.h"
#include "core/import/common/source.h"

namespace nestor::importing {

[[nodiscard]] std::optional<ImportFormat> pddlFormatOf(std::string_view text);

/// The sources hold one domain and one problem between them. A plan is a witness of `reachable goal`.
[[nodiscard]] Translation translatePddl(const std::vector<Source*>& sources);

} // namespace nestor::importing
