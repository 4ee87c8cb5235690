#include "core/model/formula.h"

#include "core/base/sorted.h"
#include "core/model/kinds.h"
#include "core/model/walk.h"

#include <algorithm>

namespace nestor {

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
