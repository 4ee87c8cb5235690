#pragma once

#include "core/engine/prover/system.h"

namespace nestor::prover {

/// Gives the system the predicates for `older`, if its model has any, and says that age is an order.
void addAges(System& system);

/// Gives the rule what its births do to the ages.
void addBirths(const System& system, Rule& rule);

/// "If there are such values, one of them is the oldest and one the newest", for the sets that the system and
/// the goal search by age. That is true of every database, but not of every first-order structure. The sets
/// that depend on other values are hard on the judge, and come only `withParameters`.
[[nodiscard]] std::vector<Fo> endsOfAges(System& system, const Fo& goal, bool withParameters);

} // namespace nestor::prover
