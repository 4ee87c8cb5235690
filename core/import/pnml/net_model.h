#pragma once

#include "core/import/common/options.h"
#include "core/import/pnml/token_encoding.h"

namespace nestor::importing {

/// The first source is a PNML net; the others are contest LTL files.
[[nodiscard]] Translation translateNet(const std::vector<Source*>& sources, const ImportOptions& options);

/// That the marking lets the transition fire, whatever the bound and the capacity.
[[nodiscard]] FormulaPtr isFireable(const NetTransition& transition, TokenEncoding& encoding);

/// The formulas of a Model Checking Contest's LTL file, in its order.
[[nodiscard]] std::vector<FormulaPtr> readContestLtl(Source& source, const Net& net, TokenEncoding& encoding);

} // namespace nestor::importing
