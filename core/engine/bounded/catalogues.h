#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"
#include "core/model/trace.h"

#include <functional>

namespace nestor::engine {

struct TooManyCatalogues : Interrupted {
    TooManyCatalogues()
        : Interrupted(StopReason::SizeLimit, "there are too many catalogues of this size to search them all")
    {
    }
};

/// Visits the catalogues of up to `most` values a type that the model allows, until `visit` returns false.
/// Returns false if it did. Those with fewer values come first, and then those with fewer facts. Of those
/// that differ by a renaming of values it visits one, unless the type is among `ordered`.
///
/// Throws TooManyCatalogues, but only after it has visited the smallest.
bool forEachCatalogue(const Model& model, int most, const std::vector<TypeId>& ordered, Budget& budget,
                      const std::function<bool(const Catalogue&)>& visit);

} // namespace nestor::engine
