#pragma once

#include "core/typing/inference.h"

// What can be checked of numbers, orders and stores only once types are known.

namespace nestor {

/// Once types are known: no fresh variable is of an enum or a catalogue, the types of inputs are marked as
/// kept, and each type of an optional variable gets its `none`.
void checkNewVariableTypes(Model& model, Reporter& reporter);

// The rest are for a model with no errors.

/// That `<` and `older` compare what has such an order.
void checkOrders(const Model& model, const std::vector<FormulaPtr>& atoms, Reporter& reporter);
/// That no range which was only inferred cuts off a sum or a count that its variable equals.
void checkInferredRanges(const Model& model, const std::vector<FormulaPtr>& atoms, const Inference& inference,
                         Reporter& reporter);
/// The orders too, and that the engines can take each count and calculation.
void checkDataAtoms(const Model& model, const std::vector<FormulaPtr>& atoms, Reporter& reporter);
/// What the effects store, and what `fresh` and `del` are applied to.
void checkStores(const Model& model, Reporter& reporter);

/// Adds the check `in_range` if a store might not fit, or if the text expects it to fail.
void addMisfitCheck(Model& model, std::optional<SourceRange> expected, Reporter& reporter);

} // namespace nestor
