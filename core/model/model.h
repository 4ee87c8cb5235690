#pragma once

#include "core/model/kinds.h"

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace nestor {

// In every declaration below, `range` is where its name is written.

/// The whole numbers from `least` to `most`.
struct Interval {
    int64_t least = 0;
    int64_t most = 0;

    [[nodiscard]] bool contains(int64_t number) const { return least <= number && number <= most; }
    auto operator<=>(const Interval&) const = default;
};

struct Type {
    std::string name; ///< `0..5` for a range that has no other.
    bool closed = false; ///< An enum or a range: it has no values but its constants.
    /// An open type with an `input` somewhere: its values keep their recency after leaving the database.
    bool kept = false;
    std::vector<ConstantId> constants; ///< In the order of their ids.
    SourceRange range;
    std::optional<Interval> numbers; ///< Of a range. It has a constant for each, from the least up.
    std::optional<RelationId> entity; ///< Of an entity: the relation that says which values exist.
    std::vector<RelationId> fields; ///< Of an entity, as declared.
    /// What a step gives a variable of this type that is `none`. Set only if some variable may be.
    std::optional<ConstantId> none;
    /// Of a catalogue type, and empty for any other: the constants that a catalogue may pick as its values.
    std::vector<ConstantId> pool;
};

struct Constant {
    /// Only the first two are among Type::constants, and active in every database.
    enum class Kind { Declared, Number, None, Catalogue };

    std::string name; ///< Unique within its type.
    TypeId type = 0;
    SourceRange range;
    Kind kind = Kind::Declared;
};

/// A `param`.
struct Parameter {
    std::string name;
    int value = 0;
    bool overridden = false; ///< The value is not the one that the text gives.
    SourceRange range;
};

struct Column {
    std::string name; ///< Empty in `R/2`.
    TypeId type = 0;
};

struct Relation {
    enum class Kind {
        Plain,
        Entity, ///< `E(x)`: x exists.
        Field, ///< `E.f(x, v)`, at most one for each x, which exists. Its second column is named `f`.
        Var, ///< One column, and at most one fact.
    };

    std::string name;
    std::vector<Column> columns;
    SourceRange range;
    Kind kind = Kind::Plain;
    bool optional = false; ///< A field or a `var` that may be `none`.
    bool given = false; ///< No action changes it, and the catalogue says what it holds.
};

enum class Sort { Data, Position, Set };

/// Each binding in the text has its own variable, so none is ever shadowed.
struct Variable {
    std::string name; ///< "_" for one that the text does not name.
    Sort sort = Sort::Data;
    TypeId type = 0; ///< For Sort::Data.
    SourceRange range;
    bool optional = false; ///< A parameter, an input or a `_` of `enabled` that may also be `none`.
};

struct Query {
    std::string name;
    std::vector<VariableId> parameters;
    FormulaPtr body; ///< Plain, and not recursive.
    SourceRange range;
};

/// A fact to delete or add.
struct Atom {
    RelationId relation = 0;
    std::vector<Term> terms;
    SourceRange range;
};

/// `set owner.field = value`, or a field between the braces of a `fresh`.
struct Setting {
    RelationId field = 0;
    std::optional<Term> owner; ///< Unset for a `var`.
    Term value;
    SourceRange range;
};

/// `del x`.
struct Removal {
    Term entity;
    SourceRange range;
};

/// Deletions and additions for every answer of a condition in the database before the step. Plain `del`
/// and `add` have no variables and the condition True; an `if` has no variables. Each `del R(t, _)`, and
/// so each `set`, is one more effect `for x when R(t, x) { del R(t, x) }`, joined to the variables and
/// condition of the block around it. That block stays even if empty, as its answers must be within reach.
/// A condition or deletion never names a fresh variable, and names an input only through a `set`; but in a
/// plain form, a condition may name either. A nested block has the variables and conditions of all around it.
struct Effect {
    std::vector<VariableId> variables;
    FormulaPtr condition;
    std::vector<Atom> deletions;
    std::vector<Atom> additions;
    SourceRange range;
    std::vector<Setting> settings; ///< A plain form has none of these two.
    std::vector<Removal> removals;
};

/// A fresh or input variable. Each occurs in an unconditional addition or setting. That may yet do nothing,
/// and a new value that a step puts in no fact is never born.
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

enum class CheckKind { Invariant, Reachable, Property, Scenario };

struct Scenario;

struct Check {
    std::string name;
    CheckKind kind = CheckKind::Invariant;
    FormulaPtr formula;
    bool expectFail = false;
    std::vector<Fairness> fairness; ///< Its `under` list.
    SourceRange range;
    bool implicit = false; ///< `in_range`, which no text declares. Its range is a store that might not fit.
    std::shared_ptr<const Scenario> scenario;
};

struct Lifecycle {
    std::string name;
    RelationId relation = 0;
    SourceRange range;
};

/// A file that `include` has read. Its ranges lie past those of the model's own text, from `offset` on.
struct IncludedFile {
    std::string path; ///< Relative to the folder of the model, unless it was written as an absolute one.
    std::string text;
    uint32_t offset = 0;
};

/// A file that a declaration names, as it is written there.
struct FileName {
    std::string path;
    SourceRange range;
};

/// A well-typed database-manipulating system with its checks. A value: copy it to change it.
struct Model {
    std::vector<Type> types; ///< Has `Value` only if something is of that type.
    std::vector<Constant> constants;
    std::vector<Relation> relations;
    std::vector<Variable> variables;
    std::vector<Query> queries;
    std::vector<Atom> initialFacts; ///< Over constants. With no `given`, they meet the constraints.
    std::vector<Action> actions;
    std::vector<NamedFormula> constraints;
    std::vector<NamedFormula> assumptions;
    std::vector<Fairness> fairness;
    std::vector<Check> checks;
    std::vector<Lifecycle> lifecycles;
    int bound = 2;
    std::vector<Parameter> parameters;
    std::vector<std::shared_ptr<const IncludedFile>> included; ///< By offset.
    std::optional<FileName> diagram;

    /// Of a variable, a constant or a field. Other terms have none.
    [[nodiscard]] TypeId typeOf(const Term& term) const
    {
        switch (term.kind) {
        case Term::Kind::Variable: return variables[term.id].type;
        case Term::Kind::Constant: return constants[term.id].type;
        case Term::Kind::Field: return relations[term.id].columns.back().type;
        case Term::Kind::Any:
        case Term::Kind::None:
        case Term::Kind::Number:
        case Term::Kind::Parameter:
        case Term::Kind::Sum:
        case Term::Kind::Difference:
        case Term::Kind::Product:
        case Term::Kind::Count: break;
        }
        throw std::logic_error("this term has no type");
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
