#pragma once

#include "core/engine/prover/too_large.h"
#include "core/model/formula.h"

#include <map>

// The prover's logic. Unlike the model's, its quantifiers range over all values of a type, active or not.

namespace nestor::prover {

using PredicateId = int;

enum class Op { Atom, Equal, Not, And, Or, Exists };

struct Node;
using Fo = std::shared_ptr<const Node>;

/// An And with no operands is true, and such an Or false.
struct Node {
    Op op = Op::And;
    PredicateId predicate = 0;
    std::vector<Term> terms;
    std::vector<VariableId> bound;
    std::vector<Fo> operands;
    std::vector<VariableId> free; ///< Sorted.
    size_t size = 1; ///< At most largestFormula.

    [[nodiscard]] bool isTrue() const { return op == Op::And && operands.empty(); }
    [[nodiscard]] bool isFalse() const { return op == Op::Or && operands.empty(); }
    [[nodiscard]] bool mentions(VariableId variable) const;
};

// These fold truth values away, and flatten what nests.

[[nodiscard]] Fo truth(bool value);
[[nodiscard]] Fo atom(PredicateId predicate, std::vector<Term> terms = {});
[[nodiscard]] Fo equal(Term left, Term right);
[[nodiscard]] Fo negation(const Fo& formula);
[[nodiscard]] Fo allOf(const std::vector<Fo>& operands);
[[nodiscard]] Fo anyOf(const std::vector<Fo>& operands);
[[nodiscard]] Fo implies(const Fo& premise, const Fo& conclusion);
/// Each variable's type must have a value.
[[nodiscard]] Fo exists(std::vector<VariableId> variables, const Fo& body);

/// The operands of an And, or else the formula alone.
[[nodiscard]] std::vector<Fo> conjunctsOf(const Fo& formula);

/// A node like this one, which has operands, over others.
[[nodiscard]] Fo withOperands(const Node& node, const std::vector<Fo>& operands);

using Substitution = std::map<VariableId, Term>;

[[nodiscard]] Term substituted(Term term, const Substitution& substitution);
/// No variable that it brings in may be bound in the formula.
[[nodiscard]] Fo substituted(const Fo& formula, const Substitution& substitution);
[[nodiscard]] Substitution binding(const std::vector<VariableId>& variables, const std::vector<Term>& terms);

/// Appends what is the same for all formulas that differ only in the names of variables, which it numbers in
/// the order in which it meets them.
void appendShape(const Node& node, std::map<VariableId, int>& numbers, std::vector<int>& shape);

} // namespace nestor::prover
