#include "core/plain/copies.h"

#include "core/model/build.h"
#include "core/model/walk.h"
#include "core/plain/plain_form.h"

namespace nestor {
namespace plain {
namespace {

/// Queries that pass sums of their parameters on can double a term at each call.
constexpr size_t largestTerm = 10'000;

} // namespace

std::vector<VariableId> copiesOf(Model& model, const std::vector<VariableId>& variables,
                                 Replacements& replacements)
{
    std::vector<VariableId> copies;
    for (const VariableId variable : variables) {
        copies.push_back(build::addVariable(model, model.variables[variable]));
        replacements[variable] = Term::variable(copies.back());
    }
    return copies;
}

Term copyOf(Model& model, const Term& term, const Replacements& replacements, Budget& budget)
{
    if (!term.parts)
        return withReplaced(term, replacements);
    if (term.kind == Term::Kind::Count)
        return Term::count(copyOf(model, *term.parts->counted, replacements, budget));
    std::vector<Term> operands;
    for (const Term& operand : term.operands())
        operands.push_back(copyOf(model, operand, replacements, budget));
    Term copy = Term::compound(term.kind, std::move(operands), term.id);
    size_t size = 0;
    forEachSubterm(copy, [&](const Term&) { ++size; });
    if (size > largestTerm)
        throw Interrupted(StopReason::SizeLimit, "a term grows too large once its queries are written out");
    return copy;
}

FormulaPtr copyOf(Model& model, const Formula& formula, Replacements replacements, Budget& budget)
{
    budget.poll();
    Formula node = formula;
    node.variables = copiesOf(model, formula.variables, replacements);
    for (Term& term : node.terms)
        term = copyOf(model, term, replacements, budget);
    for (FormulaPtr& operand : node.operands)
        operand = copyOf(model, *operand, replacements, budget);
    return makeFormula(std::move(node));
}

} // namespace plain

FormulaPtr spelledOut(Model& model, const Formula& atLeast, Budget& budget)
{
    std::vector<std::vector<VariableId>> answers;
    std::vector<FormulaPtr> conditions;
    for (int index = 0; index < atLeast.symbol; ++index) {
        plain::Replacements replacements;
        const std::vector<VariableId> answer = plain::copiesOf(model, atLeast.variables, replacements);
        std::vector<FormulaPtr> parts{plain::copyOf(model, *atLeast.operands[0], replacements, budget)};
        for (const std::vector<VariableId>& earlier : answers) {
            std::vector<FormulaPtr> same;
            same.reserve(answer.size());
            for (size_t column = 0; column < answer.size(); ++column)
                same.push_back(
                    build::equality(Term::variable(answer[column]), Term::variable(earlier[column])));
            parts.push_back(build::negation(build::allOf(same)));
        }
        answers.push_back(answer);
        conditions.push_back(build::allOf(parts));
    }
    FormulaPtr rest = build::truth(true);
    for (size_t index = answers.size(); index-- > 0;)
        rest = build::exists(answers[index], build::allOf({conditions[index], rest}));
    return rest;
}

} // namespace nestor
