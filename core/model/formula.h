#pragma once

#include "core/base/source_range.h"
#include "core/model/ids.h"

#include <memory>
#include <vector>

namespace nestor {

struct Formula;
using FormulaPtr = std::shared_ptr<const Formula>;
struct TermParts;

/// Code that gives a term a meaning switches over `kind`. What is no variable need not be a constant.
struct Term {
    enum class Kind {
        Variable,
        Constant,
        Any, ///< The `_` of `fires`. Every other `_` has become a variable.

        // Notation, of which a plain form (core/plain) has none.
        None,
        Number, ///< `id` is the number.
        Parameter, ///< `id` indexes Model::parameters.
        Field, ///< What relation `id` holds for the one operand, or for none if it is a `var`.
        Sum, ///< Of two operands, as are the next two.
        Difference,
        Product,
        Count,
    };

    Kind kind = Kind::Any;
    int id = 0;
    std::shared_ptr<const TermParts> parts = nullptr; ///< Set from Field on.

    static Term variable(VariableId id) { return {Kind::Variable, id}; }
    static Term constant(ConstantId id) { return {Kind::Constant, id}; }
    static Term none() { return {Kind::None}; }
    static Term number(int value) { return {Kind::Number, value}; }
    static Term compound(Kind kind, std::vector<Term> operands, int id = 0);
    /// The number of answers that this Exists has for its variables.
    static Term count(FormulaPtr exists);

    [[nodiscard]] bool isVariable() const { return kind == Kind::Variable; }
    [[nodiscard]] bool isConstant() const { return kind == Kind::Constant; }
    [[nodiscard]] const std::vector<Term>& operands() const;

    /// By structure, except that two counts are equal only if they share their formula.
    std::strong_ordering operator<=>(const Term& other) const
    {
        if (kind != other.kind || id != other.id)
            return kind != other.kind ? kind <=> other.kind : id <=> other.id;
        return parts == other.parts ? std::strong_ordering::equal : compareParts(other);
    }
    bool operator==(const Term& other) const { return std::is_eq(*this <=> other); }

private:
    [[nodiscard]] std::strong_ordering compareParts(const Term& other) const;
};

struct TermParts {
    std::vector<Term> operands;
    FormulaPtr counted; ///< Of a Count: a plain Exists.
};

/// The `symbol` of FormulaKind::Compare.
enum class Comparison { Less, LessOrEqual, Greater, GreaterOrEqual };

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

    Older, ///< Both terms are active, and the first was created before the second. Their types may differ.
    /// The one operand has `symbol` or more answers for `variables`, which is at least 2. Only a plain form
    /// has it, for a `count`.
    AtLeast,

    // Notation, of which a plain form has none.
    Compare, ///< Orders two numbers, or two values of one enum. False if either is `none`.
    /// Some instance of action `symbol` meets its guard, and would store what does not fit.
    Misfit,
};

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
