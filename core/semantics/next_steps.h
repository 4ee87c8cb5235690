#pragma once

#include "core/semantics/steps.h"

// What can and cannot happen next in a database, for people who step through a model. All throw Interrupted
// at a limit.

namespace nestor {

/// Sorted, and no more than `most`.
[[nodiscard]] std::vector<Transition> someSteps(const Model& model, const Database& database, ActionId action,
                                                std::optional<int> bound, size_t most, Budget& budget);

struct Refusals {
    std::vector<std::pair<Step, Refusal>> steps;
    bool complete = true; ///< There are no others.
    std::optional<TypeId> emptyType; ///< That of a parameter for which there is no value to try.
};

/// The steps of an action that only the bound forbids, those that need least first. It stops at one more than
/// `most`.
[[nodiscard]] Refusals blockedSteps(const Model& model, const Database& database, ActionId action, int bound,
                                    size_t most, Budget& budget);

/// Up to `most` instances over active values that no bound would let fire, from the newest values on.
[[nodiscard]] Refusals disabledSteps(const Model& model, const Database& database, ActionId action,
                                     size_t most, Budget& budget);

/// Up to `length` steps, each of a random enabled action. One seed gives one run, on every machine.
[[nodiscard]] std::vector<Transition> randomSteps(const Model& model, Database database,
                                                  std::optional<int> bound, int length, unsigned seed,
                                                  Budget& budget);

} // namespace nestor
