#pragma once

#include "core/semantics/evaluate.h"

namespace nestor {

/// A formula with the truth that is wanted of it.
struct Goal {
    const Formula* formula = nullptr;
    bool wanted = true;
};

/// The operands of Not, And, Or or Implies, each with the truth that works towards the goal.
[[nodiscard]] std::vector<Goal> subgoals(Goal goal);

/// Whether a goal needs all its subgoals; else one is enough.
[[nodiscard]] bool needsAllSubgoals(Goal goal);

/// Whether the goal is a true `exists` or a false `forall`.
[[nodiscard]] bool isExistential(Goal goal);

/// Sorted values; unset stands for all.
using Candidates = std::optional<std::vector<Value>>;

[[nodiscard]] Candidates intersection(Candidates left, Candidates right);

/// A superset of the values of `variable` that can meet the plain goal, whatever the other variables that
/// lack a value get. It is read off the atoms and equalities, and only spares a search hopeless tries.
/// The assignment is as before on return.
[[nodiscard]] Candidates candidates(const Model& model, const Database& database, Goal goal,
                                    VariableId variable, Assignment& assignment, Budget& budget);

} // namespace nestor
