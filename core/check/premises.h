#pragma once

#include "core/model/model.h"

namespace nestor {

/// The `A` of an `A -> B` that a check claims. If it is never true, that claim holds for nothing.
struct Premise {
    FormulaPtr formula; ///< With the premises around it that speak of the same database. It may be open.
    /// A `reachable` that passes, or else a `property` that fails, just if the premise is ever true. It is a
    /// property where the premise needs more than one database, or the model has assumptions.
    Check probe;
    std::optional<size_t> within; ///< The premise in whose conclusion it stands.
    bool atStart = false; ///< It speaks of one database, and is read at position 0 only. So is its probe.
};

/// From left to right, also in the queries that the check calls. A `reachable` has none.
[[nodiscard]] std::vector<Premise> premisesOf(const Model& model, CheckId check);

/// The premises of a property that stand before all of it, and so act as its own assumptions.
[[nodiscard]] std::vector<const Formula*> premisesOnRuns(const Formula& property);

/// The actions that cannot wait forever if these are assumed: fairness that is written by hand. Sorted.
[[nodiscard]] std::vector<ActionId> actionsAwaitedBy(const Model& model,
                                                     const std::vector<const Formula*>& assumed);

} // namespace nestor
