#include "core/model/build.h"
#include "core/model/walk.h"
#include "core/plain/plain_form.h"

namespace nestor {
namespace {

FormulaPtr isSet(const Term& path)
{
    return build::negation(build::leaf(FormulaKind::Equal, {path, Term::none()}));
}

/// Whether the formula is false, by its form alone, where the variable is `none`.
bool needsValue(const Formula& formula, VariableId variable)
{
    const auto names = [&](const Term& term) { return occursIn(variable, term); };
    if (formula.kind == FormulaKind::Equal) {
        const auto isNeverNone = [&](const Term& term) {
            return term.isConstant() || term.kind == Term::Kind::Number;
        };
        return std::ranges::any_of(formula.terms, names) && std::ranges::any_of(formula.terms, isNeverNone);
    }
    return (formula.kind == FormulaKind::Atom || formula.kind == FormulaKind::Compare)
           && std::ranges::any_of(formula.terms, [&](const Term& term) {
                  return term.kind != Term::Kind::Count && names(term);
              });
}

/// Takes out each variable that a premise only gives a path's value: `exists c. o.customer = c and Rich(c)`
/// becomes `Rich(o.customer)`. `conclusion` is null under an Exists.
void inlinePaths(std::vector<VariableId>& variables, FormulaPtr& premise, FormulaPtr& conclusion)
{
    std::vector<FormulaPtr> parts =
        premise->kind == FormulaKind::And ? premise->operands : std::vector{premise};
    for (size_t index = 0; index < parts.size(); ++index) {
        const FormulaPtr part = parts[index];
        if (part->kind != FormulaKind::Equal || part->terms[0].kind != Term::Kind::Field
            || !part->terms[1].isVariable() || occursIn(part->terms[1].id, part->terms[0]))
            continue;
        const VariableId variable = part->terms[1].id;
        // Two paths are also equal if both are `none`, so a join of two keeps its variable.
        const auto joins = [&](const FormulaPtr& other) {
            return other != part && other->kind == FormulaKind::Equal && other->terms[1] == part->terms[1];
        };
        if (std::ranges::any_of(parts, joins) || std::erase(variables, variable) == 0)
            continue;
        const bool implied = std::ranges::any_of(
            parts, [&](const FormulaPtr& other) { return other != part && needsValue(*other, variable); });
        parts[index] = implied ? build::truth(true) : isSet(part->terms[0]);
        const std::map<VariableId, Term> path{{variable, part->terms[0]}};
        for (FormulaPtr& other : parts)
            other = withReplaced(*other, path);
        if (conclusion)
            conclusion = withReplaced(*conclusion, path);
    }
    premise = build::allOf(parts);
}

FormulaPtr withPaths(Formula node)
{
    const FormulaPtr body = node.operands[0];
    FormulaPtr conclusion;
    FormulaPtr premise = body;
    if (node.kind == FormulaKind::Forall) {
        if (body->kind != FormulaKind::Implies && body->kind != FormulaKind::Not)
            return makeFormula(std::move(node));
        premise = body->operands[0];
        conclusion = body->kind == FormulaKind::Not ? build::truth(false) : body->operands[1];
    }
    const size_t before = node.variables.size();
    inlinePaths(node.variables, premise, conclusion);
    if (node.variables.size() == before)
        return makeFormula(std::move(node));
    return build::quantified(node.kind, node.variables,
                             conclusion ? build::implication(premise, conclusion) : premise);
}

} // namespace

FormulaPtr inUsersWords(const PlainForm& form, const Model& vocabulary, const Formula& formula)
{
    return rewritten(formula, [&](Formula node) {
        if (node.kind == FormulaKind::Not)
            return build::negation(node.operands[0]);
        if (node.plain && (node.kind == FormulaKind::Exists || node.kind == FormulaKind::Forall))
            return withPaths(std::move(node));
        if (node.kind != FormulaKind::Atom)
            return makeFormula(std::move(node));
        if (const auto added = form.added.find(node.symbol); added != form.added.end()) {
            std::map<VariableId, Term> arguments;
            for (size_t index = 0; index < node.terms.size(); ++index)
                arguments[added->second.parameters[index]] = node.terms[index];
            return withReplaced(*added->second.formula, arguments);
        }
        const Relation::Kind kind = vocabulary.relations[node.symbol].kind;
        if (kind != Relation::Kind::Field && kind != Relation::Kind::Var)
            return makeFormula(std::move(node));
        const Term value = node.terms.back();
        // No fact holds the constant that stands for `none`.
        if (value.isConstant() && std::ranges::count(form.nones, value.id) != 0)
            return build::truth(false);
        node.terms.pop_back();
        return build::leaf(FormulaKind::Equal,
                           {Term::compound(Term::Kind::Field, node.terms, node.symbol), value});
    });
}

} // namespace nestor
