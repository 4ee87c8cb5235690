#include "core/semantics/term_value.h"

#include "core/model/data.h"

namespace nestor {

TermValue termValueOf(const Model& model, Value value)
{
    if (!value.isConstant())
        return value;
    if (const std::optional<int64_t> number = numberOf(model, value.constantId()))
        return *number;
    return model.constants[value.constantId()].kind == Constant::Kind::None ? TermValue() : value;
}

std::optional<Value> storedAs(const Model& model, TypeId type, const TermValue& value)
{
    if (const auto* number = std::get_if<int64_t>(&value)) {
        const std::optional<ConstantId> constant = constantFor(model, type, *number);
        return constant ? std::optional(Value::constant(*constant)) : std::nullopt;
    }
    return isNone(value) ? std::nullopt : std::optional(std::get<Value>(value));
}

} // namespace nestor
