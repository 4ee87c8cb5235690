#pragma once

#include "core/model/model.h"

#include <string_view>

namespace nestor::test {

/// Loads the text of a model. Throws, with the rendered errors, if there are any.
Model modelOf(std::string_view text);

/// Loads a file of tests/models, such as "booking.dms".
Model sharedModel(std::string_view fileName);

/// The text of every model in tests/models, then of some random ones with properties.
std::vector<std::string> assortedModelTexts(int randomOnes);

/// A formula in prefix notation, such as `(And p (Not (R v0)))`. Variables are numbered in the order of their
/// binding and nested And and Or are flattened, so equal texts mean the same formula. A star marks a
/// quantifier that is not plain.
std::string structureOf(const Model& model, const Formula& formula);

/// The same for a whole model, with the types of all variables; ids and ranges are left out.
std::string structureOf(const Model& model);

} // namespace nestor::test
