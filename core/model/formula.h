#pragma once

#include "core/base/source_range.h"
#include "core/model/ids.h"

#include <memory>
#include <vector>

namespace nestor {

/// Code that gives a term a meaning switches over `kind`. What is no variable need not be a constant.
struct Term {
    enum class Kind {
        Variable,
        Constant,
        Any, ///< The `_` of `fires`. Every other `_` has become a variable.
    };

    Kind kind = Kind::Any;
    int id = 0;

    static Term variable(VariableId id) { return {Kind::Variable, id}; }
    static Term constant(ConstantId id) { return {Kind::Constant, id}; }
    [[nodiscard]] bool isVariable() const { return kind == Kind::Variable; }
    [[nodiscard]] bool isConstant() const { return kind == Kind::Constant; }
    auto operator<=>(const Term&) const = default;
};

/// The order means nothing.
enum class FormulaKind {
    True,
    False,
    Atom, ///< Relation `symbol` holds of `terms`.
    Call, ///< Query `symbol` holds of `terms`.
    Equal, ///< Two data terms. `!=` and `distinct` are written with Not and And.
    Active, ///< One data term.
    Enabled, ///< Action `symbol` with a term per parameter; a bare name or `_` is under an Exists.
    Deadlock,
    Not,
    And, ///< Any number of operands, as for Or.
    Or,
    Implies,
    Iff,
    Exists, ///< Binds `variables`, of any sorts, in the one operand; as does Forall.
    Forall,

    // Only in properties and assumptions.
    Fires, ///< Action `symbol` with a term per parameter; a bare name has Any for each.
    At, ///< The operand at the position variable `terms[0]`.
    Before, ///< `terms[0] < terms[1]`. The other orders are written with Not and by swapping.
    SamePosition,
    Successor, ///< `terms[1]` is the position after `terms[0]`.
    First,
    In, ///< The position `terms[0]` is in the set `terms[1]`.
    Always,
    Eventually,
    Next,
    Previously,
    Once,
    Historically,
    Until,
    Unless,
    Releases,
    Since,
};

struct Formula;
using FormulaPtr = std::shared_ptr<const Formula>;

/// A typed query or property. Immutable, so that models can share it across threads.
struct Formula {
    FormulaKind kind = FormulaKind::True;
    std::vector<FormulaPtr> operands;
    std::vector<Term> terms;
    std::vector<VariableId> variables;
    int symbol = 0;
    /// Speaks of one database: no temporal operator, position, `@` or `fires` occurs in it. A plain
    /// quantifier ranges over the values active now; any other is run-wide.
    bool plain = true;
    SourceRange range;
};

/// Finishes a node by working out `plain`. A quantifier that binds a position or a set comes with `plain`
/// already false, since sorts are known to the model alone.
[[nodiscard]] FormulaPtr makeFormula(Formula node);

/// Sorted, and of all sorts.
[[nodiscard]] std::vector<VariableId> freeVariables(const Formula& formula);

} // namespace nestor
