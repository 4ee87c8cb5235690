#pragma once

#include "core/model/model.h"

#include <cstdint>

namespace nestor::test {

struct RandomPropertyOptions {
    int depth = 3; ///< Of temporal operators and connectives; quantifiers come on top.
    int dataVariables = 2; ///< The most run-wide ones that nest; they alternate freely.
    int positionVariables = 2; ///< With 0 there is no `@` either.
    bool past = true;
    bool actions = true; ///< `fires`, `enabled` and `deadlock`.
};

/// A closed, well-typed formula in parentheses, to stand after `property name:`.
std::string randomPropertyText(const Model& model, uint64_t seed, const RandomPropertyOptions& options = {});

/// The text of an equivalent property that has position quantifiers in place of all temporal operators.
std::string expandedIntoPositions(const Model& model, const Formula& property);

} // namespace nestor::test
