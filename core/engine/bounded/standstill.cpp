#include "core/engine/bounded/standstill.h"

#include "core/base/combinations.h"

#include <algorithm>

namespace nestor::engine {
namespace {

constexpr size_t mostInstances = 16;

bool mayWrite(Logic& logic, const Action& action, std::vector<Atom> Effect::* list, const ArgFact& fact)
{
    for (const Effect& effect : action.effects) {
        for (const Atom& written : effect.*list) {
            if (written.relation != fact.relation)
                continue;
            QueryCompiler::Scope scope;
            for (const VariableId parameter : action.parameters)
                scope.declare(parameter);
            for (const NewVariable& created : action.newVariables)
                scope.declare(created.variable);
            const QueryCompiler::Block block = logic.compiler.block(action, effect, scope);
            Residual writes =
                logic.residuals.all({logic.compiler.compile(*action.guard, block.scope), block.condition});
            for (size_t column = 0; column < fact.args.size(); ++column) {
                const Arg value = block.scope[written.terms[column]];
                if (!value.isValue())
                    writes = logic.residuals.assign(writes, value, fact.args[column]);
                else if (value != fact.args[column])
                    writes = Residual::truth(false);
            }
            if (!writes.isFalse())
                return true;
        }
    }
    return false;
}

/// It is a fact or the lack of one, true at first, that no action can undo.
bool holdsForGood(Logic& logic, Residual query)
{
    const ResidualNode& node = logic.residuals[query];
    if (node.kind != ResidualNode::Kind::Relation)
        return false;
    const ArgFact fact{node.symbol, node.args};
    return logic.signature.isInitial(fact) != query.negated()
           && std::ranges::none_of(logic.model.actions, [&](const Action& action) {
                  return mayWrite(logic, action, query.negated() ? &Effect::additions : &Effect::deletions,
                                  fact);
              });
}

bool isAlwaysEnabled(Logic& logic, ActionId id)
{
    const Model& model = logic.model;
    const Action& action = model.actions[id];
    const auto grows = [&](VariableId variable) {
        return logic.signature.grows(model.variables[variable].type);
    };
    // What the constraints leave an input may be out of reach.
    const auto mayReachBack = [&](const NewVariable& created) {
        return created.input && grows(created.variable) && !model.constraints.empty();
    };
    if (action.bulk || std::ranges::any_of(action.newVariables, mayReachBack)
        || std::ranges::any_of(action.effects, [&](const Effect& effect) {
               return std::ranges::any_of(effect.variables, grows);
           }))
        return false;
    std::vector<std::vector<Arg>> options;
    for (const VariableId parameter : action.parameters) {
        std::ranges::transform(model.types[model.variables[parameter].type].constants,
                               std::back_inserter(options.emplace_back()), Arg::constant);
        if (options.back().empty())
            return false;
    }
    for (size_t number = 0; number < mostInstances; ++number) {
        const std::optional<std::vector<Arg>> arguments = combinationNumbered(number, options);
        if (!arguments)
            break;
        const Residual enabled = logic.compiler.enabled(id, Args(arguments->begin(), arguments->end()), 0);
        if (std::ranges::all_of(logic.residuals.conjuncts(enabled),
                                [&](Residual part) { return holdsForGood(logic, part); }))
            return true;
    }
    return false;
}

} // namespace

bool alwaysHasStep(Logic& logic)
{
    for (ActionId action = 0; action < std::ssize(logic.model.actions); ++action) {
        if (isAlwaysEnabled(logic, action))
            return true;
    }
    return false;
}

} // namespace nestor::engine
