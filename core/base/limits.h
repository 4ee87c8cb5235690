#pragma once

#include <cstddef>

namespace nestor {

// What a model may hold at most. docs/limits.md lists these for users.

constexpr size_t maxModelBytes = size_t{16} << 20;
constexpr size_t maxTokens = 3'000'000;
constexpr size_t maxNameBytes = 1000;
/// Levels of a formula, with its queries expanded. Every later stage may recurse this deep.
constexpr size_t maxNesting = 500;
/// Levels of `if`, `else if` and `for`.
constexpr size_t maxBlockDepth = 100;
/// Columns of a relation, and terms of a `distinct`.
constexpr size_t maxArity = 64;
/// In one list: parameters, an action's fresh and input variables, or those of a quantifier or a `for`.
constexpr size_t maxVariables = 256;
/// Atoms and operators of a formula, with its queries expanded.
constexpr size_t maxFormulaSize = 1'000'000;
/// What a model has but does not spell out: the columns of all `R/n`, or the arguments of all bare `enabled`
/// and `fires`.
constexpr size_t maxImpliedItems = 1'000'000;
/// Numbers in one range, and in all the ranges of a model.
constexpr size_t maxRangeSize = 1001;
constexpr size_t maxNumbers = 100'000;
/// Either way from 0: of a number that is written, and of any that a term could come to.
constexpr int maxLiteral = 1'000'000'000;
constexpr long long maxMagnitude = 1'000'000'000'000'000'000;
/// The ways to give values to the fields and variables of one comparison, or of one stored term.
constexpr size_t maxCombinations = 1'100'000;
/// Of one field, in one action: each pair of them is compared.
constexpr size_t maxSettings = 200;
/// What a `count` is compared with.
constexpr int maxCounted = 200;
/// Of one type in a catalogue, besides its declared constants.
constexpr int maxCatalogueValues = 26;
/// Files that one model includes, and how deep they may include each other.
constexpr size_t maxIncludes = 200;
constexpr size_t maxIncludeDepth = 30;
/// Errors that are reported, and as many warnings and hints.
constexpr size_t maxDiagnostics = 1000;

} // namespace nestor
