#include "core/engine/bounded/pushdown/rules.h"

// Whatever a step asks of the database may also concern frozen values, so it must be kept up to date at each
// freeze. This file lists those queries in one vector. Elimination maps that vector element by element, so an
// index means the same query in every summary.

namespace nestor::engine {
namespace {

std::vector<ArgFact> factsOf(const std::vector<Atom>& atoms, const QueryCompiler::Scope& scope)
{
    std::vector<ArgFact> facts;
    facts.reserve(atoms.size());
    for (const Atom& atom : atoms)
        facts.push_back({atom.relation, scope[atom.terms]});
    return facts;
}

Rule ruleOf(ActionId id, QueryCompiler& compiler, std::vector<Residual>& queries)
{
    const Model& model = compiler.residuals().signature().model();
    const Action& action = model.actions[id];
    Rule rule{.action = id, .firstQuery = static_cast<uint32_t>(queries.size())};

    QueryCompiler::Scope scope;
    for (const VariableId parameter : action.parameters) {
        scope.declare(parameter);
        rule.parameterTypes.push_back(model.variables[parameter].type);
    }
    const Residual guard = compiler.compile(*action.guard, scope);
    if (action.bulk) {
        queries.push_back(compiler.some(action.parameters, scope, guard));
        scope = {};
        rule.parameterTypes.clear();
    } else {
        queries.push_back(compiler.among(action.parameters, scope, guard));
    }

    std::vector<TypeId> types = rule.parameterTypes;
    for (const NewVariable& created : action.newVariables) {
        scope.declare(created.variable);
        types.push_back(model.variables[created.variable].type);
    }
    queries.push_back(compiler.reachesFrozen(action, scope));

    for (const Effect& effect : action.effects) {
        if (effect.deletions.empty() && effect.additions.empty())
            continue;
        const QueryCompiler::Block block = compiler.block(action, effect, scope);
        RuleEffect& compiled =
            rule.effects.emplace_back(std::nullopt, types, factsOf(effect.deletions, block.scope),
                                      factsOf(effect.additions, block.scope));
        for (const VariableId variable : block.variables)
            compiled.types.push_back(model.variables[variable].type);
        if (!block.variables.empty() || !block.condition.isTrue()) {
            compiled.condition = queries.size() - rule.firstQuery;
            queries.push_back(block.condition);
        }
    }
    rule.queryCount = queries.size() - rule.firstQuery;
    return rule;
}

} // namespace

Rules::Rules(QueryCompiler& compiler)
{
    const Model& model = compiler.residuals().signature().model();
    std::vector<Residual> conjuncts;
    conjuncts.reserve(model.constraints.size());
    for (const NamedFormula& constraint : model.constraints)
        conjuncts.push_back(compiler.compile(*constraint.formula));
    queries.push_back(compiler.residuals().all(std::move(conjuncts)));
    for (ActionId action = 0; action < std::ssize(model.actions); ++action)
        rules.push_back(ruleOf(action, compiler, queries));
}

} // namespace nestor::engine
