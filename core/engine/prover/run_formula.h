#pragma once

#include "core/engine/prover/translation.h"

namespace nestor::prover {

struct RunNode;
using RunFormula = std::shared_ptr<const RunNode>;

/// A property with few connectives, in which each run-wide quantifier stands as far inside as it can. Many
/// thus reach a formula about one step, and become part of it. It means exactly what the property does.
struct RunNode {
    enum class Kind {
        Local, ///< `local`, of the state at this position and the step that leaves it.
        Not,
        And,
        Next,
        Until,
        Previously,
        Since,
        SomeValue, ///< Binds `variable` to a value that is active at some point of the run.
        SomePosition,
        At,
        Before, ///< Of `variable` and `other`, as are the next two.
        SamePosition,
        Successor,
        First,
        Opaque, ///< It speaks of a set of positions.
    };

    Kind kind = Kind::Local;
    std::vector<RunFormula> operands;
    Fo local;
    VariableId variable = 0;
    VariableId other = 0;
    const Formula* source = nullptr; ///< The quantifier that a SomeValue or an Opaque comes from.
    std::vector<VariableId> free; ///< The data variables, sorted.
    size_t size = 1; ///< At most largestFormula.

    [[nodiscard]] bool mentions(VariableId data) const;
};

[[nodiscard]] RunFormula runFormulaOf(const Formula& property, Translation& translation);

/// Whether the formula, if it has the given truth, shows the variable to be active at some point of the run.
/// It may say no where the answer is yes.
[[nodiscard]] bool showsEverActive(const System& system, const RunNode& formula, bool truth,
                                   VariableId variable);

} // namespace nestor::prover
