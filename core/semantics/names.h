#pragma once

#include "core/semantics/evaluate.h"

#include <string>

namespace nestor {

/// As files have it: `#3`, or the constant's name.
[[nodiscard]] std::string valueId(const Model& model, Value value);

/// For people: `Offer#3`, `e3` when untyped, or the constant's name.
[[nodiscard]] std::string valueName(const Model& model, Value value, TypeId type);

/// The same, or a number, or `none`.
[[nodiscard]] std::string termValueName(const Model& model, const TermValue& value, TypeId type);

/// `OState(Offer#1, avail)`, `busy`, or `Order#1.stage = paid`.
[[nodiscard]] std::string factText(const Model& model, const Fact& fact);

/// `o = Offer#1, s = avail`.
[[nodiscard]] std::string assignmentText(const Model& model, const Assignment& assignment);

/// The step's parameters, then its fresh and input variables.
[[nodiscard]] Assignment assignmentOf(const Model& model, const Step& step);

/// `publish(a = agent1) fresh o = Offer#1`; inputs follow the word `input`.
[[nodiscard]] std::string stepText(const Model& model, const Step& step);

} // namespace nestor
