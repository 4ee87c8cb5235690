#pragma once

#include "core/model/model.h"

#include <span>

// What can be told of a term of numbers without a database.

namespace nestor {

[[nodiscard]] bool isArithmetic(const Term& term);
[[nodiscard]] bool isNumeric(const Model& model, const Term& term);
[[nodiscard]] bool isOrdered(Comparison comparison, int64_t left, int64_t right);

/// A Sum, Difference or Product of two numbers. Unset past maxMagnitude.
[[nodiscard]] std::optional<int64_t> calculated(Term::Kind kind, int64_t left, int64_t right);
/// The number that the term is in every database, if it has only numbers and parameters in it.
[[nodiscard]] std::optional<int64_t> fixedNumber(const Model& model, const Term& term);
/// What a numeric term can come to, cut off at maxMagnitude. A count of open types goes up to maxLiteral.
[[nodiscard]] Interval intervalOf(const Model& model, const Term& term);

/// The different variables, fields and counts that the terms calculate with, in the order of first use.
[[nodiscard]] std::vector<Term> unknownsOf(std::span<const Term> terms);
/// The term with `values[i]` in place of `unknowns[i]`.
[[nodiscard]] Term withUnknowns(const Term& term, std::span<const Term> unknowns,
                                std::span<const Term> values);

/// From which value of `count` on the comparison of the two sides no longer depends on it, whatever the other
/// unknowns are. Unset if the count is multiplied by an unknown.
[[nodiscard]] std::optional<int64_t> ceilingOf(const Model& model, const Term& count, const Term& left,
                                               const Term& right);

/// The side of an equation that the other determines: a variable or field that does not occur there.
[[nodiscard]] std::optional<size_t> solvedSide(const Term& left, const Term& right);
/// How many ways there are to give values to the unknowns that are no counts, up to maxCombinations + 1.
[[nodiscard]] size_t combinationsOf(const Model& model, std::span<const Term> unknowns);

} // namespace nestor
