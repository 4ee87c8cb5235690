#pragma once

#include "core/model/model.h"

// What can be told of an action's stores from their form alone. Each answer errs on the side of "may".

namespace nestor {

[[nodiscard]] bool mayBeNone(const Model& model, const Term& term);
[[nodiscard]] bool mayLeaveRange(const Model& model, const Term& term, TypeId type);
[[nodiscard]] bool isFresh(const Action& action, const Term& term);

/// The variables for whose values one step applies the effect again and again.
[[nodiscard]] std::vector<VariableId> loopVariables(const Action& action, const Effect& effect);

/// A setting or a removal: the effect that holds it, and whose fields it concerns.
struct Write {
    const Effect* effect = nullptr;
    std::optional<Term> owner;
};

/// Whether one step may apply both to the same owner.
[[nodiscard]] bool mayMeet(const Action& action, const Write& one, const Write& other);

struct PlacedSetting {
    const Effect* effect = nullptr;
    const Setting* setting = nullptr;
};

/// The pairs of settings that may give one field two values. A setting in a loop may be paired with itself.
[[nodiscard]] std::vector<std::pair<PlacedSetting, PlacedSetting>> rivalSettings(const Action& action);

/// The first store that may not fit.
[[nodiscard]] std::optional<SourceRange> doubtfulStore(const Model& model, const Action& action);

/// Whether some action changes each relation.
[[nodiscard]] std::vector<bool> changedRelations(const Model& model);

} // namespace nestor
