#pragma once

#include "core/engine/bounded/residual/logic.h"
#include "core/engine/bounded/slice.h"
#include "core/engine/forms.h"

namespace nestor::engine {

/// The runs that a bounded search covers.
struct Extent {
    int bound = 0;
    int catalogue = 2; ///< The most values of each catalogue type.

    auto operator<=>(const Extent&) const = default;
};

/// A plain form with a catalogue written into it: its values are constants, and its facts initial ones.
[[nodiscard]] Model withCatalogue(const Model& plain, const Catalogue& catalogue);

/// The models with one initial database that a model stands for: itself, or one for each small catalogue.
class Starts {
public:
    /// The forms and the budget must outlive it.
    Starts(const Forms& forms, int catalogue, Budget& budget);
    /// Reduced for a search with this interest.
    Starts(const Forms& forms, int catalogue, Budget& budget, Reductions reductions,
           const Interest& interest);

    /// Visits them until `visit` returns false, and returns false if it did. The smallest catalogue comes
    /// first.
    bool forEach(const std::function<bool(Logic&, const Catalogue&)>& visit);
    /// Whether there are larger catalogues, which they leave out.
    [[nodiscard]] bool areSome() const;
    [[nodiscard]] bool areNone();

private:
    const Forms& m_forms;
    int m_catalogue;
    Budget& m_budget;
    Reductions m_reductions;
    std::optional<Model> m_slice;
};

} // namespace nestor::engine
