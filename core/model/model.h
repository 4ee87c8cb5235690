#pragma once

#include "core/model/formula.h"

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace nestor {

// In every declaration below, `range` is where its name is written.

struct Type {
    std::string name;
    bool closed = false; ///< An enum: it has no values but its constants.
    /// An open type with an `input` somewhere: its values keep their recency after leaving the database.
    bool kept = false;
    std::vector<ConstantId> constants; ///< In the order of their ids.
    SourceRange range;
};

struct Constant {
    std::string name;
    TypeId type = 0;
    SourceRange range;
};

struct Column {
    std::string name; ///< Empty in `R/2`.
    TypeId type = 0;
};

struct Relation {
    std::string name;
    std::vector<Column> columns;
    SourceRange range;
};

enum class Sort { Data, Position, Set };

/// Each binding in the text has its own variable, so none is ever shadowed.
struct Variable {
    std::string name; ///< "_" for one that the text does not name.
    Sort sort = Sort::Data;
    TypeId type = 0; ///< For Sort::Data.
    SourceRange range;
};

struct Query {
    std::string name;
    std::vector<VariableId> parameters;
    FormulaPtr body; ///< Plain, and not recursive.
    SourceRange range;
};

/// A fact to delete or add, over variables and constants.
struct Atom {
    RelationId relation = 0;
    std::vector<Term> terms;
    SourceRange range;
};

/// Deletions and additions for every answer of a condition in the database before the step. Plain `del`
/// and `add` have no variables and the condition True; an `if` has no variables. Each `del R(t, _)`, and
/// so each `set`, is one more effect `for x when R(t, x) { del R(t, x) }`, joined to the variables and
/// condition of the block around it. That block stays even if empty, as its answers must be within reach.
/// A condition or deletion never names a fresh variable, and names an input only through a `set`.
struct Effect {
    std::vector<VariableId> variables;
    FormulaPtr condition;
    std::vector<Atom> deletions;
    std::vector<Atom> additions;
    SourceRange range;
};

/// A fresh or input variable. Each occurs in an unconditional addition.
struct NewVariable {
    VariableId variable = 0;
    bool input = false;
    /// Those of one `fresh overlapping` clause share a number from 1 up, and may coincide if of one type.
    int overlapGroup = 0;
};

struct Action {
    std::string name;
    bool bulk = false;
    std::vector<VariableId> parameters;
    std::vector<NewVariable> newVariables; ///< The fresh ones as written, then the inputs as written.
    FormulaPtr guard; ///< All `when` clauses together; never null.
    std::vector<Effect> effects;
    SourceRange range;
};

/// A constraint or an assumption.
struct NamedFormula {
    std::string name;
    FormulaPtr formula;
    SourceRange range;
};

struct Fairness {
    ActionId action = 0;
    bool strong = false;
    SourceRange range;
};

enum class CheckKind { Invariant, Reachable, Property };

struct Check {
    std::string name;
    CheckKind kind = CheckKind::Invariant;
    FormulaPtr formula;
    bool expectFail = false;
    std::vector<Fairness> fairness; ///< Its `under` list.
    SourceRange range;
};

struct Lifecycle {
    std::string name;
    RelationId relation = 0;
    SourceRange range;
};

/// A well-typed database-manipulating system with its checks. A value: copy it to change it.
struct Model {
    std::vector<Type> types; ///< Has `Value` only if something is of that type.
    std::vector<Constant> constants;
    std::vector<Relation> relations;
    std::vector<Variable> variables;
    std::vector<Query> queries;
    std::vector<Atom> initialFacts; ///< Over constants; they meet the constraints.
    std::vector<Action> actions;
    std::vector<NamedFormula> constraints;
    std::vector<NamedFormula> assumptions;
    std::vector<Fairness> fairness;
    std::vector<Check> checks;
    std::vector<Lifecycle> lifecycles;
    int bound = 2;

    [[nodiscard]] TypeId typeOf(const Term& term) const
    {
        switch (term.kind) {
        case Term::Kind::Variable: return variables[term.id].type;
        case Term::Kind::Constant: return constants[term.id].type;
        case Term::Kind::Any: break;
        }
        throw std::logic_error("a wildcard has no type");
    }
};

/// The largest recency bound that any command takes. The least is 0, where actions reach constants only.
constexpr int maxBound = 64;

/// The id of the declaration with this name, as in `findByName(model.actions, "submit")`.
template <class Declaration>
[[nodiscard]] std::optional<int> findByName(const std::vector<Declaration>& declarations,
                                            std::string_view name)
{
    for (size_t id = 0; id < declarations.size(); ++id) {
        if (declarations[id].name == name)
            return static_cast<int>(id);
    }
    return std::nullopt;
}

} // namespace nestor
