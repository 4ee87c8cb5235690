#pragma once

#include "core/model/model.h"

// Questions about a model's numbers, entities and catalogues.

namespace nestor {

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

/// Whether a step can give the variable a value that did not exist.
[[nodiscard]] bool mayBeNew(const Model& model, const NewVariable& variable);

} // namespace nestor
