#pragma once

#include "core/model/model.h"

namespace nestor::engine {

/// By type: the text of the actions shows that each value is in some fact from its birth on.
[[nodiscard]] std::vector<bool> typesThatStayActive(const Model& model);

} // namespace nestor::engine
