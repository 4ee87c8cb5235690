#include "core/engine/bounded/residual/permanence.h"

#include "core/model/effect_forms.h"

#include <algorithm>
#include <set>

// A column *holds on* to its values if whatever deletes a fact of it adds another with the same value there.
// A value stays active if it is born into such a column.

namespace nestor::engine {
namespace {

/// As far as their form shows.
bool implies(const FormulaPtr& premise, const FormulaPtr& conclusion)
{
    if (premise == conclusion || conclusion->kind == FormulaKind::True)
        return true;
    if (conclusion->kind == FormulaKind::And)
        return std::ranges::all_of(conclusion->operands,
                                   [&](const FormulaPtr& each) { return implies(premise, each); });
    return premise->kind == FormulaKind::And
           && std::ranges::any_of(premise->operands,
                                  [&](const FormulaPtr& each) { return implies(each, conclusion); });
}

bool isReplaced(const Action& action, const Effect& deleting, const Atom& deleted, size_t column)
{
    return deleted.terms[column].isConstant()
           || std::ranges::any_of(action.effects, [&](const Effect& adding) {
                  const auto isShared = [&](VariableId variable) {
                      return std::ranges::count(deleting.variables, variable) > 0;
                  };
                  const auto replaces = [&](const Atom& added) {
                      return added.relation == deleted.relation
                             && added.terms[column] == deleted.terms[column];
                  };
                  return std::ranges::any_of(adding.additions, replaces)
                         && std::ranges::all_of(adding.variables, isShared)
                         && implies(deleting.condition, adding.condition);
              });
}

using Columns = std::set<std::pair<RelationId, size_t>>;

Columns columnsThatLetGo(const Model& model)
{
    Columns columns;
    for (const Action& action : model.actions) {
        for (const Effect& effect : action.effects) {
            for (const Atom& fact : effect.deletions) {
                for (size_t column = 0; column < fact.terms.size(); ++column) {
                    if (!columns.contains({fact.relation, column})
                        && !isReplaced(action, effect, fact, column))
                        columns.emplace(fact.relation, column);
                }
            }
        }
    }
    return columns;
}

bool isHeld(const Action& action, VariableId variable, const Columns& lettingGo)
{
    for (const Effect& effect : action.effects) {
        for (const Atom& fact : effect.additions) {
            for (size_t column = 0; isUnconditional(effect) && column < fact.terms.size(); ++column) {
                if (fact.terms[column] == Term::variable(variable)
                    && !lettingGo.contains({fact.relation, column}))
                    return true;
            }
        }
    }
    return false;
}

} // namespace

std::vector<bool> typesThatStayActive(const Model& model)
{
    const Columns lettingGo = columnsThatLetGo(model);
    std::vector<bool> stays(model.types.size(), true);
    for (const Action& action : model.actions) {
        for (const NewVariable& created : action.newVariables) {
            const TypeId type = model.variables[created.variable].type;
            stays[type] =
                model.types[type].closed || (stays[type] && isHeld(action, created.variable, lettingGo));
        }
    }
    return stays;
}

} // namespace nestor::engine
