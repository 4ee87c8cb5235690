#pragma once

#include "core/semantics/steps.h"

namespace nestor {

/// Why no run starts from the catalogue: a value or fact that is not the model's, a given entity that lacks a
/// field or has two values in one, or a broken constraint. Its kind is Refusal::Kind::Catalogue.
[[nodiscard]] std::optional<Refusal> refusalOf(const Model& model, const Catalogue& catalogue,
                                               Budget& budget);

/// A catalogue with up to `most` values a type that the model allows, or none if a fixed number of draws
/// finds none. One seed gives one catalogue, on every machine.
[[nodiscard]] std::optional<Catalogue> randomCatalogue(const Model& model, int most, unsigned seed,
                                                       Budget& budget);

} // namespace nestor
