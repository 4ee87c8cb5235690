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

/// A quantifier of a plain form ranges over `none` too, and the user's does not. So that case is set apart.
class NoneCases {
public:
    NoneCases(const PlainForm& form, const Model& vocabulary)
        : m_form(form)
        , m_vocabulary(vocabulary)
    {
    }

    [[nodiscard]] FormulaPtr apart(const Formula& formula) const
    {
        return rewritten(formula, [&](Formula node) {
            return node.plain ? split(folded(std::move(node))) : makeFormula(std::move(node));
        });
    }

private:
    [[nodiscard]] bool isNone(const Term& term) const
    {
        return term.isConstant() && std::ranges::count(m_form.nones, term.id) != 0;
    }

    [[nodiscard]] FormulaPtr folded(Formula node) const
    {
        using enum FormulaKind;
        const std::vector<FormulaPtr>& parts = node.operands;
        const FormulaKind kind = node.kind;
        if (kind == And || kind == Or)
            return kind == And ? build::allOf(parts) : build::anyOf(parts);
        if (kind == Not || kind == Implies)
            return kind == Not ? build::negation(parts[0]) : build::implication(parts[0], parts[1]);
        if (kind == Exists || kind == Forall)
            return build::quantified(kind, node.variables, parts[0]);
        if (kind == Equal)
            return build::equality(node.terms[0], node.terms[1]);
        if ((kind == FormulaKind::Atom || kind == Active)
            && std::ranges::any_of(node.terms, [&](const Term& term) { return isNone(term); }))
            return build::truth(kind == Active);
        return makeFormula(std::move(node));
    }

    [[nodiscard]] FormulaPtr split(const FormulaPtr& quantifier, size_t from = 0) const
    {
        if (from == quantifier->variables.size())
            return quantifier;
        const VariableId variable = quantifier->variables[from];
        const auto none = std::ranges::find(m_form.nones, m_vocabulary.variables[variable].type,
                                            [&](ConstantId id) { return m_vocabulary.constants[id].type; });
        if (none == m_form.nones.end())
            return split(quantifier, from + 1);
        Formula others = *quantifier;
        others.operands = {rewritten(*quantifier->operands[0], [&](Formula node) {
            const bool asks = node.kind == FormulaKind::Equal
                              && std::ranges::count(node.terms, Term::variable(variable)) == 1
                              && std::ranges::count(node.terms, Term::constant(*none)) == 1;
            return asks ? build::truth(false) : folded(std::move(node));
        })};
        FormulaPtr first = split(makeFormula(std::move(others)), from + 1);
        if (quantifier->kind == FormulaKind::AtLeast) // What it counts is never `none`.
            return first;
        std::vector<VariableId> rest = quantifier->variables;
        std::erase(rest, variable);
        const FormulaPtr body = rewritten(
            *withReplaced(*quantifier->operands[0], std::map{std::pair(variable, Term::constant(*none))}),
            [&](Formula node) { return folded(std::move(node)); });
        FormulaPtr second = build::quantified(quantifier->kind, rest, body);
        if (second != body)
            second = split(second, from);
        return quantifier->kind == FormulaKind::Exists ? build::anyOf({first, second})
                                                       : build::allOf({first, second});
    }

    const PlainForm& m_form;
    const Model& m_vocabulary;
};

} // namespace

FormulaPtr inUsersWords(const PlainForm& form, const Model& vocabulary, const Formula& formula)
{
    const FormulaPtr apart = form.nones.empty() ? nullptr : NoneCases(form, vocabulary).apart(formula);
    return rewritten(apart ? *apart : formula, [&](Formula node) {
        for (Term& term : node.terms) {
            if (term.isConstant() && std::ranges::count(form.nones, term.id) != 0)
                term = Term::none();
        }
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
        node.terms.pop_back();
        return build::leaf(FormulaKind::Equal,
                           {Term::compound(Term::Kind::Field, node.terms, node.symbol), value});
    });
}

} // namespace nestor
