#pragma once

#include "core/model/model.h"

#include <string>

namespace nestor {

[[nodiscard]] std::string printTerm(const Model& model, const Term& term);

/// The formula on one line, in the syntax of a `.dms` file. Free variables keep their names.
[[nodiscard]] std::string printFormula(const Model& model, const Formula& formula);

/// The text of a `.dms` file that loads as an equivalent model. Variables may have any names, even equal or
/// empty ones: they are renamed where needed. All other names must be valid, and unique in their namespace.
[[nodiscard]] std::string printModel(const Model& model);

/// A name that the language accepts and that resembles `wish`: "pick_up" for "pick-up", "next_" for "next".
[[nodiscard]] std::string validName(std::string_view wish);

/// `invariant`, `reachable` or `property`.
[[nodiscard]] const char* keywordOf(CheckKind kind);

/// The type that need not be written for a variable: `Value`, if some column or constant has it.
[[nodiscard]] std::optional<TypeId> defaultType(const Model& model);

} // namespace nestor
