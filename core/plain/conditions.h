#pragma once

#include "core/model/build.h"
#include "core/plain/plain_form.h"

#include <functional>
#include <span>

namespace nestor::plain {

/// Translates formulas. A path or a calculation becomes a quantifier over its value, with a condition that
/// no value meets if the term is `none`.
///
/// While it is at work, the `none` of a type is not yet among that type's constants.
class Conditions {
public:
    /// Terms that are variables or constants, with what must hold of the new variables among them.
    struct Arguments {
        std::vector<VariableId> variables;
        std::vector<Term> terms;
        FormulaPtr condition = build::truth(true);
    };

    /// Calls are unfolded from `original`; variables and tables are added to `model`.
    Conditions(const Model& original, Model& model, PlainForm& form, Budget& budget);

    FormulaPtr translate(const Formula& formula);
    /// The same, but once for a formula that others share.
    FormulaPtr shared(const FormulaPtr& formula);
    /// What a Misfit of this action stands for.
    void setMisfit(ActionId action, FormulaPtr formula) { m_misfits[action] = std::move(formula); }

    /// `body`, and no variable that is not optional is `none`.
    FormulaPtr withoutNone(const std::vector<VariableId>& variables, const FormulaPtr& body);
    /// The term is not `none`, and is `value`: a variable or a constant.
    FormulaPtr is(const Term& term, const Term& value);
    FormulaPtr isDefined(const Term& term);
    FormulaPtr equal(const Term& left, const Term& right);
    /// Both sides are defined, and so ordered; with no comparison, equal.
    FormulaPtr calculation(std::optional<Comparison> comparison, const Term& left, const Term& right);

    /// Adds the term as one of this type. An optional variable is passed on as it is.
    void pass(Arguments& arguments, const Term& term, TypeId type);
    /// For the columns of a relation.
    Arguments cellsOf(RelationId relation, const std::vector<Term>& terms);
    VariableId newVariable(TypeId type, std::string name);
    RelationId newRelation(std::string_view name, const std::vector<TypeId>& columns,
                           PlainForm::Meaning meaning);

private:
    using Row = std::vector<ConstantId>;

    FormulaPtr atom(const Formula& formula);
    FormulaPtr call(const Formula& formula);
    FormulaPtr instance(const Formula& formula);
    FormulaPtr quantifier(const Formula& formula);
    FormulaPtr at(const Formula& formula);
    [[nodiscard]] bool isSimple(const Term& term, TypeId type) const;
    /// The term's own type is that of the value that `use` gets.
    FormulaPtr withValue(const Term& term, const std::function<FormulaPtr(const Term&)>& use);

    FormulaPtr byCount(std::optional<Comparison> comparison, const Term& left, const Term& right,
                       const Term& count);
    std::vector<Row> solutions(std::optional<Comparison> comparison, const Term& left, const Term& right,
                               const std::vector<Term>& unknowns);
    FormulaPtr isAmong(const Term& unknown, const std::vector<Row>& rows);

    const Model& m_original;
    Model& m_model;
    PlainForm& m_form;
    Budget& m_budget;
    build::Names m_names;
    std::map<const Formula*, FormulaPtr> m_shared; ///< The original keeps the keys alive.
    std::map<ActionId, FormulaPtr> m_misfits;
    std::map<std::vector<Row>, RelationId> m_tables;
};

/// A query's argument can bring `none` into a path or a sum.
[[nodiscard]] bool holdsNone(const Term& term);

/// Whether the formula, by its form alone, implies some atom that passes the test with this term.
[[nodiscard]] bool impliesFact(const Model& model, const Formula& formula, const Term& term,
                               const std::function<bool(const Formula& atom, const Term& term)>& test);

} // namespace nestor::plain
