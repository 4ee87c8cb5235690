#pragma once

#include "core/model/model.h"

#include <unordered_map>
#include <unordered_set>

// For code that makes models. The connectives fold `true` and `false` away.

namespace nestor::build {

[[nodiscard]] FormulaPtr truth(bool value);
[[nodiscard]] FormulaPtr leaf(FormulaKind kind, std::vector<Term> terms = {}, int symbol = 0);
[[nodiscard]] FormulaPtr holds(const Atom& fact);
[[nodiscard]] FormulaPtr equality(Term left, Term right);
/// An operator as it is, with nothing folded.
[[nodiscard]] FormulaPtr apply(FormulaKind kind, std::vector<FormulaPtr> operands);

[[nodiscard]] FormulaPtr negation(const FormulaPtr& operand);
[[nodiscard]] FormulaPtr allOf(const std::vector<FormulaPtr>& operands);
[[nodiscard]] FormulaPtr anyOf(const std::vector<FormulaPtr>& operands);
[[nodiscard]] FormulaPtr implication(const FormulaPtr& premise, const FormulaPtr& conclusion);
[[nodiscard]] FormulaPtr equivalence(const FormulaPtr& left, const FormulaPtr& right);

/// Exists or Forall. A body that is plain makes the quantifier plain, so it may bind positions or sets only
/// around one that is not.
[[nodiscard]] FormulaPtr quantified(FormulaKind kind, std::vector<VariableId> variables, FormulaPtr body);
[[nodiscard]] FormulaPtr exists(std::vector<VariableId> variables, FormulaPtr body);
[[nodiscard]] FormulaPtr forall(std::vector<VariableId> variables, FormulaPtr body);

[[nodiscard]] std::vector<Term> termsOf(const std::vector<VariableId>& variables);
[[nodiscard]] Effect unconditional(std::vector<Atom> deletions, std::vector<Atom> additions);

VariableId addVariable(Model& model, Variable variable);
ConstantId addConstant(Model& model, std::string name, TypeId type);
/// With unnamed columns.
RelationId addRelation(Model& model, std::string name, const std::vector<TypeId>& columns = {});

template <class Item>
[[nodiscard]] std::vector<Item> joined(std::vector<Item> first, const std::vector<Item>& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The names in use in one of a model's namespaces.
class Names {
public:
    template <class Declaration>
    void reserve(const std::vector<Declaration>& declarations)
    {
        for (const Declaration& declaration : declarations)
            m_taken.insert(declaration.name);
    }

    /// A valid name that resembles `wish` and that was not in use.
    std::string take(std::string_view wish);

private:
    std::unordered_set<std::string> m_taken;
    std::unordered_map<std::string, int> m_repeats;
};

} // namespace nestor::build
