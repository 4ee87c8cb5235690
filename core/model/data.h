#pragma once

#include "core/model/model.h"

#include <functional>

// Questions about a model's numbers, entities and catalogues.

namespace nestor {

/// The check that a model gets if some step might store what does not fit.
constexpr std::string_view misfitCheckName = "in_range";

/// The number that a constant of a range stands for.
[[nodiscard]] std::optional<int64_t> numberOf(const Model& model, ConstantId constant);
/// The constant of the range that stands for the number, if it has one.
[[nodiscard]] std::optional<ConstantId> constantFor(const Model& model, TypeId type, int64_t number);

/// The constant of the type that is written so: a name, a number, `none`, or a catalogue's `Car#a`.
[[nodiscard]] std::optional<ConstantId> findConstant(const Model& model, TypeId type, std::string_view name);
/// The name, with its enum's before it where another constant has the same: `Stage.open`.
[[nodiscard]] std::string qualifiedName(const Model& model, ConstantId constant);

[[nodiscard]] std::optional<RelationId> findField(const Model& model, TypeId entity, std::string_view name);

[[nodiscard]] inline bool isCatalogueType(const Type& type)
{
    return !type.pool.empty();
}

/// Whether anything is `given`.
[[nodiscard]] bool hasCatalogue(const Model& model);

/// Visits the body of each query, each guard and condition, and each constraint, assumption and check.
void forEachFormula(const Model& model, const std::function<void(const Formula&)>& visit);

/// Whether `older` occurs anywhere.
[[nodiscard]] bool comparesAges(const Model& model);

/// Whether a step can give the variable a value that did not exist.
[[nodiscard]] bool mayBeNew(const Model& model, const NewVariable& variable);

} // namespace nestor
