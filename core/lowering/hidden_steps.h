#pragma once

#include "core/lowering/draft.h"

#include <functional>

namespace nestor::lowering {

/// The property, read only at the positions where `visible` holds. Position 0 must be one of them, and every
/// infinite run must have infinitely many.
[[nodiscard]] FormulaPtr readOnlyWhere(Draft& draft, const Formula& property, const FormulaPtr& visible);

/// Turns the chosen fairness declarations into assumptions over `enabled` and `fires`, for a pass after
/// which no action has the same instances, or is enabled at the same positions.
///
/// Fairness for one property alone cannot become a premise of it, which would pass where it was vacuous. So
/// the assumption applies to the runs that take a new action, which fires at most once and is hidden from the
/// checks, and the property is put under fairness to that action.
void spellOutFairness(Draft& draft, const std::function<bool(const Fairness&)>& chosen);

} // namespace nestor::lowering
