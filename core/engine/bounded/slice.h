#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"

namespace nestor::engine {

/// What a search asks of the runs of a plain form.
struct Interest {
    std::vector<const Formula*> formulas;
    bool inEveryStep = false; ///< It matters which steps there are, also those that change nothing it reads.
};

/// The model less the relations that cannot bear on the interest, and with no step of an action that changes
/// only those. All ids stay. Each of its runs is one of the model, and each run of the model is one of its
/// own, once the steps of those actions are left out. Unset if there is nothing to leave out.
[[nodiscard]] std::optional<Model> sliced(const Model& model, const Interest& interest, Budget& budget);

} // namespace nestor::engine
