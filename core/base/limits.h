#pragma once

#include <cstddef>

namespace nestor {

// What a model may hold at most. docs/limits.md lists these for users.

constexpr size_t maxModelBytes = size_t{16} << 20;
constexpr size_t maxTokens = 3'000'000;
constexpr size_t maxNameBytes = 1000;
/// Levels of a formula, with its queries expanded. Every later stage may recurse this deep.
constexpr size_t maxNesting = 500;
/// Columns of a relation, and terms of a `distinct`.
constexpr size_t maxArity = 64;
/// In one list: parameters, an action's fresh and input variables, or those of a quantifier or a `for`.
constexpr size_t maxVariables = 256;
/// Atoms and operators of a formula, with its queries expanded.
constexpr size_t maxFormulaSize = 1'000'000;
/// What a model has but does not spell out: the columns of all `R/n`, or the arguments of all bare `enabled`
/// and `fires`.
constexpr size_t maxImpliedItems = 1'000'000;
/// Errors that are reported, and as many warnings and hints.
constexpr size_t maxDiagnostics = 1000;

} // namespace nestor
