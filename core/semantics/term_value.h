#pragma once

#include "core/model/model.h"
#include "core/model/trace.h"

#include <variant>

namespace nestor {

/// What a term comes to: `none`, a number, which need not lie in any range, or any other value.
using TermValue = std::variant<std::monostate, int64_t, Value>;

[[nodiscard]] TermValue termValueOf(const Model& model, Value value);

/// As a fact or a step holds it in a place of this type. Unset for `none`, and for a number out of range.
[[nodiscard]] std::optional<Value> storedAs(const Model& model, TypeId type, const TermValue& value);

[[nodiscard]] inline bool isNone(const TermValue& value)
{
    return std::holds_alternative<std::monostate>(value);
}

} // namespace nestor
