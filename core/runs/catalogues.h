#pragma once

#include "core/semantics/catalogue.h"

// Ways to edit a catalogue. Each keeps it sorted; whether the model allows it is for refusalOf() to say.

namespace nestor {

/// What a column of the type may hold: its constants, then the catalogue's values.
[[nodiscard]] std::vector<Value> valuesOf(const Model& model, const Catalogue& catalogue, TypeId type);

/// Adds the next value of the type's pool, as one that exists if the type is a given entity. Returns false
/// if the pool has no more.
bool addValue(const Model& model, Catalogue& catalogue, TypeId type);
/// With all the facts that hold it.
void removeValue(const Model& model, Catalogue& catalogue, Value value);

/// Adds the first fact of the relation that is not there yet. Returns false if there is none.
bool addSomeFact(const Model& model, Catalogue& catalogue, RelationId relation);
void addFact(Catalogue& catalogue, Fact fact);
void setField(Catalogue& catalogue, RelationId field, Value owner, std::optional<Value> value);

/// Gives each field that must have a value, and has none, the first that there is. It drops the
/// fields of what does not exist.
void complete(const Model& model, Catalogue& catalogue);

/// One to start a simulation with: drawn at random, and with a value of each type if some draws give that.
/// It is empty if none is found that the model allows.
[[nodiscard]] Catalogue someCatalogue(const Model& model, int most, unsigned seed, Budget& budget);

} // namespace nestor
