#pragma once

#include "core/engine/bounded/residual/logic.h"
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

    /// Visits them until `visit` returns false, and returns false if it did. The smallest catalogue comes
    /// first.
    bool forEach(const std::function<bool(Logic&, const Catalogue&)>& visit);
    /// Whether there are larger catalogues, which they leave out.
    [[nodiscard]] bool areSome() const { return !m_only; }
    [[nodiscard]] bool areNone();

private:
    const Forms& m_forms;
    int m_catalogue;
    Budget& m_budget;
    std::optional<Logic> m_only; ///< With nothing `given`. Its residuals then serve one search after another.
};

} // namespace nestor::engine
