#pragma once

#include "core/base/diagnostic.h"
#include "core/nested/logic/formulas.h"

#include <variant>

namespace nestor {

/// Reads the syntax of docs/nested-words.md, and stops at the first error.
[[nodiscard]] std::variant<NestedProblem, Diagnostic> readNestedProblem(std::string_view text);

/// Reads one or more letters of the alphabet, such as `push a dot pop b`.
[[nodiscard]] std::variant<VisibleWord, Diagnostic>
readVisibleWord(const std::vector<VisibleLetter>& alphabet, std::string_view text);

} // namespace nestor
