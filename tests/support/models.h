#pragma once

#include "core/model/model.h"

#include <string_view>

namespace nestor::test {

/// Loads the text of a model. Throws, with the rendered errors, if there are any.
Model modelOf(std::string_view text);

/// Loads a file of tests/models, such as "booking.dms".
Model sharedModel(std::string_view fileName);

} // namespace nestor::test
