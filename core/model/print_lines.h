#pragma once

#include "core/model/model.h"

// What the printers of a model's declarations share.

namespace nestor::lines {

/// A line of its own, broken before `and`, `or` or `->`, or after a comma between facts, where it grows long.
[[nodiscard]] std::string wrapped(size_t indent, std::string_view text);
void appendItem(std::string& list, const std::string& item);
/// Empty if the list is.
[[nodiscard]] std::string clauseLine(size_t indent, std::string_view keyword, const std::string& list);
/// ` { list }`
[[nodiscard]] std::string braced(const std::string& list);

/// The declarations of parameters, types, constants, relations and lifecycles.
[[nodiscard]] std::string printSchema(const Model& model);

} // namespace nestor::lines
