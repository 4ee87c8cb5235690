#include "core/model/formula.h"

#include "core/base/sorted.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"

#include <algorithm>

namespace nestor {

Term Term::compound(Kind kind, std::vector<Term> operands, int id)
{
    return {kind, id, std::make_shared<const TermParts>(TermParts{std::move(operands)})};
}

Term Term::count(FormulaPtr exists)
{
    return {Kind::Count, 0, std::make_shared<const TermParts>(TermParts{.counted = std::move(exists)})};
}

const std::vector<Term>& Term::operands() const
{
    static const std::vector<Term> empty;
    return parts ? parts->operands : empty;
}

std::strong_ordering Term::compareParts(const Term& other) const
{
    return kind == Kind::Count ? parts->counted <=> other.parts->counted : operands() <=> other.operands();
}

FormulaPtr makeFormula(Formula node)
{
    node.plain =
        node.plain && !speaksOfRuns(node.kind)
        && std::ranges::all_of(node.operands, [](const FormulaPtr& operand) { return operand->plain; });
    return std::make_shared<const Formula>(std::move(node));
}

std::vector<VariableId> freeVariables(const Formula& formula)
{
    std::vector<VariableId> free;
    for (const Term& term : formula.terms)
        forEachVariable(term, [&](VariableId variable) { free.push_back(variable); });
    for (const FormulaPtr& operand : formula.operands) {
        const std::vector<VariableId> inner = freeVariables(*operand);
        free.insert(free.end(), inner.begin(), inner.end());
    }
    sortUniquely(free);
    for (const VariableId bound : formula.variables)
        std::erase(free, bound);
    return free;
}

} // namespace nestor
