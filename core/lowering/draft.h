#pragma once

#include "core/base/budget.h"
#include "core/model/build.h"
#include "core/model/effect_forms.h"
#include "core/syntax/reporter.h"

#include <absl/container/flat_hash_map.h>

#include <map>

namespace nestor::lowering {

// What lowering may make at most. docs/lowering.md lists these for users.
constexpr size_t maxActions = 20'000;
constexpr size_t maxRelations = 50'000;
constexpr size_t maxFormulaParts = 3'000'000; ///< Made by all passes together, kept or not.

/// Thrown when a model cannot be lowered.
struct TooLarge : std::exception {
    explicit TooLarge(Message why)
        : message(std::move(why))
    {
    }

    Message message;
};

/// Flat, since it is copied at every quantifier.
using Substitution = absl::flat_hash_map<VariableId, Term>;

[[nodiscard]] std::vector<Term> substituted(std::vector<Term> terms, const Substitution& substitution);
[[nodiscard]] Substitution substitutionOf(const std::vector<VariableId>& variables,
                                          const std::vector<Term>& terms);
[[nodiscard]] std::vector<VariableId> newVariablesOf(const Action& action);
/// In the columns, constants and variables; `model.types` is left to the caller.
void renumberTypes(Model& model, const std::vector<TypeId>& renumbered);

/// A model while the passes change it, with what they share.
class Draft {
public:
    Draft(Model original, Budget& workBudget);

    RelationId addRelation(std::string_view wish, const std::vector<TypeId>& columns = {});
    QueryId addQuery(std::string_view wish, std::vector<VariableId> parameters, FormulaPtr body);
    /// New variables like the given ones, which `substitution` then maps to them.
    std::vector<VariableId> copiesOf(const std::vector<VariableId>& variables, Substitution& substitution);
    [[nodiscard]] std::vector<TypeId> typesOf(const std::vector<VariableId>& variables) const;

    /// Whether the type can have values other than its constants.
    [[nodiscard]] bool grows(TypeId type) const { return m_grows[type]; }
    /// No column, and no variable that is in use, may be of such a type.
    void dropTypesThatDoNotGrow();
    /// Every tuple of constants of these types, with Term() for any other value of a type that grows.
    [[nodiscard]] std::vector<std::vector<Term>> patternsOf(const std::vector<TypeId>& types);

    /// These throw TooLarge past a limit, and poll the budget.
    void countFormulaPart();
    void checkActionCount(size_t count) const;

    Model model;
    Budget& budget;
    build::Names relationNames; ///< With the queries.
    build::Names actionNames;
    build::Names checkNames; ///< With the constraints and assumptions.
    SourceRange place; ///< The declaration at hand, for an error to point at.
    Reporter reporter;
    int extraBound = 0;

private:
    std::vector<bool> m_grows;
    size_t m_formulaParts = 0;
};

} // namespace nestor::lowering
