// The part of QueryCompiler that turns questions about steps into queries about the database before them.

#include "core/engine/bounded/residual/query_compiler.h"

#include "core/engine/forms.h"

namespace nestor::engine {

QueryCompiler::Block QueryCompiler::block(const Action& action, const Effect& effect, Scope scope)
{
    std::vector<VariableId> variables = action.bulk ? action.parameters : std::vector<VariableId>{};
    variables.insert(variables.end(), effect.variables.begin(), effect.variables.end());
    for (const VariableId variable : variables)
        scope.declare(variable);
    const Residual guard = action.bulk ? compile(*action.guard, scope) : Residual::truth(true);
    const Residual condition =
        among(variables, scope, m_residuals.all({guard, compile(*effect.condition, scope)}));
    return {std::move(variables), std::move(scope), condition};
}

Residual QueryCompiler::answers(ActionId action, const Args& arguments, uint32_t nextFree)
{
    const Action& declared = m_model.actions[action];
    Scope scope{.nextFree = nextFree};
    for (size_t index = 0; index < arguments.size(); ++index)
        scope.values[declared.parameters[index]] = arguments[index];
    Residual guard = compile(*declared.guard, scope);
    for (size_t index = 0; index < arguments.size(); ++index)
        guard = whileActive(guard, typeOf(declared.parameters[index]), arguments[index]);
    return guard;
}

Residual QueryCompiler::enabled(ActionId action, const Args& arguments, uint32_t nextFree)
{
    const Residual guard = answers(action, arguments, nextFree);
    StepAhead ahead{&m_model.actions[action], {.nextFree = nextFree}};
    for (size_t index = 0; index < arguments.size(); ++index)
        ahead.scope.values[ahead.action->parameters[index]] = arguments[index];
    return m_residuals.all({guard, someChoice(std::move(ahead), 0, nullptr)});
}

Residual QueryCompiler::anyEnabled(ActionId action)
{
    const std::vector<VariableId>& parameters = m_model.actions[action].parameters;
    Scope scope;
    Args arguments;
    for (const VariableId parameter : parameters)
        arguments.push_back(scope.declare(parameter));
    return some(parameters, scope, enabled(action, arguments, scope.nextFree));
}

Residual QueryCompiler::deadlock()
{
    std::vector<Residual> cases;
    cases.reserve(m_model.actions.size());
    for (ActionId action = 0; action < std::ssize(m_model.actions); ++action)
        cases.push_back(anyEnabled(action));
    return !m_residuals.any(std::move(cases));
}

Residual QueryCompiler::blocked(ActionId action)
{
    const Action& declared = m_model.actions[action];
    Scope scope;
    for (const VariableId parameter : declared.parameters)
        scope.declare(parameter);
    const auto outOfReach = [&](const Scope& chosen) {
        std::vector<VariableId> picked = declared.parameters;
        for (const NewVariable& created : declared.newVariables)
            picked.push_back(created.variable);
        return m_residuals.any({anyFrozen(picked, chosen), reachesFrozen(declared, chosen)});
    };
    const Residual step = someChoice({&declared, scope}, 0, outOfReach);
    return some(declared.parameters, scope, m_residuals.all({compile(*declared.guard, scope), step}));
}

Residual QueryCompiler::anyFrozen(const std::vector<VariableId>& variables, const Scope& scope)
{
    std::vector<Residual> cases;
    cases.reserve(variables.size());
    for (const VariableId variable : variables)
        cases.push_back(m_residuals.frozen(typeOf(variable), scope.values.at(variable)));
    return m_residuals.any(std::move(cases));
}

Residual QueryCompiler::reachesFrozen(const Action& action, const Scope& scope)
{
    std::vector<Residual> cases;
    const auto consider = [&](const Effect& effect) {
        const Block each = block(action, effect, scope);
        cases.push_back(some(each.variables, each.scope,
                             m_residuals.all({each.condition, anyFrozen(each.variables, each.scope)})));
    };
    if (action.bulk)
        consider({.condition = makeFormula({})});
    for (const Effect& effect : action.effects)
        consider(effect);
    return m_residuals.any(std::move(cases));
}

/// Some choice of the new variables from `index` on meets the constraints, and `also` if it is given.
Residual QueryCompiler::someChoice(StepAhead ahead, size_t index,
                                   const std::function<Residual(const Scope&)>& also)
{
    const std::vector<NewVariable>& variables = ahead.action->newVariables;
    if (index == variables.size())
        return m_residuals.all({constraintsAfter(ahead), also ? also(ahead.scope) : Residual::truth(true)});

    const NewVariable& chosen = variables[index];
    const TypeId type = typeOf(chosen.variable);
    const bool closed = m_model.types[type].closed;
    // With no constraint, a new value does whatever another choice would, except be frozen.
    const bool constrained = !m_model.constraints.empty();
    std::vector<Residual> cases;
    if (chosen.input && (closed || constrained || also)) {
        StepAhead existing = ahead;
        const Arg name = existing.scope.declare(chosen.variable);
        cases.push_back(m_residuals.bind(type, name, someChoice(std::move(existing), index + 1, also)));
    }
    for (size_t earlier = 0; (constrained || also) && earlier < index; ++earlier) {
        const bool overlaps =
            chosen.overlapGroup != 0 && variables[earlier].overlapGroup == chosen.overlapGroup;
        const Arg value = ahead.scope.values.at(variables[earlier].variable);
        if ((chosen.input || overlaps) && typeOf(variables[earlier].variable) == type
            && value == Arg::unborn(earlier)) {
            ahead.scope.values[chosen.variable] = value;
            cases.push_back(someChoice(ahead, index + 1, also));
        }
    }
    if (!closed) {
        ahead.scope.values[chosen.variable] = Arg::unborn(index);
        ahead.created.push_back({type, Arg::unborn(index), isSurelyStored(*ahead.action, chosen.variable)});
        cases.push_back(someChoice(std::move(ahead), index + 1, also));
    }
    return m_residuals.any(std::move(cases));
}

Residual QueryCompiler::constraintsAfter(const StepAhead& ahead)
{
    Reading reading{&ahead};
    std::vector<Residual> conjuncts;
    for (const NamedFormula& constraint : m_model.constraints) {
        // Every reachable database meets the constraints, so one that the step cannot affect still holds.
        const Residual after = read(*constraint.formula, {.nextFree = ahead.scope.nextFree}, reading);
        if (after != compile(*constraint.formula))
            conjuncts.push_back(after);
    }
    return m_residuals.all(std::move(conjuncts));
}

/// After a step a quantifier's range has lost the values that died, and gained the new ones. Its variables
/// are decided from the outermost, so that a case ends as soon as it is false.
Residual QueryCompiler::someAfter(const Formula& quantifier, const Scope& scope, Residual body,
                                  const StepAhead& ahead)
{
    const Residual bodyNow =
        compile(*quantifier.operands[0], scope).negatedIf(quantifier.kind == FormulaKind::Forall);
    absl::flat_hash_map<std::pair<size_t, Residual>, Residual> known;
    const std::function<Residual(size_t, Residual)> from = [&](size_t index, Residual rest) {
        if (index == quantifier.variables.size() || rest.isFalse())
            return rest;
        if (const auto result = known.find({index, rest}); result != known.end())
            return result->second;
        const TypeId type = typeOf(quantifier.variables[index]);
        const Arg name = scope.values.at(quantifier.variables[index]);
        Residual old = from(index + 1, m_residuals.substitute(rest, {.born = name}));
        // Where the body puts the variable in a fact, the dead are out anyway.
        if (!old.isFalse() && !impliesActive(bodyNow, name))
            old = m_residuals.all({old, activeAfter(type, name, ahead, scope.nextFree)});
        constexpr size_t fewConstants = 8;
        constexpr size_t fewVariables = 4;
        const bool splits = m_model.types[type].constants.size() > fewConstants
                            && quantifier.variables.size() <= fewVariables;
        std::vector<Residual> cases{bindByCases(type, name, old, splits ? 2 : 0)};
        for (const StepAhead::Created& created : ahead.created) {
            if (created.type != type)
                continue;
            const bool isActive = created.surelyBorn || impliesActive(bodyNow, name);
            const Residual born =
                isActive ? rest : m_residuals.all({rest, activeAfter(type, name, ahead, scope.nextFree)});
            cases.push_back(from(index + 1, m_residuals.assign(born, name, created.value)));
        }
        return known[{index, rest}] = m_residuals.any(std::move(cases));
    };
    return from(0, body);
}

/// After a step a fact is "one from before, or the one that is added". Neither case needs a look at every
/// constant, but their disjunction would.
Residual QueryCompiler::bindByCases(TypeId type, Arg variable, Residual body, int splits)
{
    const auto fixesVariable = [&](Residual denied) {
        return std::ranges::any_of(m_residuals.conjuncts(!denied), [&](Residual part) {
            return !part.negated() && m_residuals[part].kind == ResidualNode::Kind::Equal
                   && m_residuals.mentions(part, variable);
        });
    };
    const auto isDisjunction = [&](Residual part) {
        return part.negated() && m_residuals[part].kind == ResidualNode::Kind::And;
    };
    std::vector<Residual> parts = m_residuals.conjuncts(body);
    const auto choice = std::ranges::find_if(parts, [&](Residual part) {
        return splits > 0 && isDisjunction(part)
               && (parts.size() == 1 || std::ranges::any_of(m_residuals[part].operands, fixesVariable));
    });
    if (choice == parts.end())
        return m_residuals.bind(type, variable, body);
    std::vector<Residual> cases;
    for (const Residual denied : m_residuals[*choice].operands) {
        *choice = !denied;
        cases.push_back(
            bindByCases(type, variable, m_residuals.all(parts), splits - (parts.size() == 1 ? 0 : 1)));
    }
    return m_residuals.any(std::move(cases));
}

void QueryCompiler::addTermsAfter(std::span<const VariableId> variables, const Scope& scope, Residual body,
                                  const StepAhead& ahead, std::vector<Residual>& terms)
{
    m_residuals.budget().poll();
    if (variables.empty() || body.isFalse()) {
        terms.push_back(body);
        return;
    }
    std::vector<Residual> ofOldValues;
    addTermsAfter(variables.subspan(1), scope, body, ahead, ofOldValues);
    for (const Residual term : ofOldValues)
        terms.push_back(tally(variables[0], scope, term));
    for (const StepAhead::Created& created : ahead.created) {
        if (created.type == typeOf(variables[0]))
            addTermsAfter(variables.subspan(1), scope,
                          m_residuals.assign(body, scope.values.at(variables[0]), created.value), ahead,
                          terms);
    }
}

Residual QueryCompiler::atomAfter(const ArgFact& atom, const StepAhead& ahead, uint32_t nextFree)
{
    Scope scope = ahead.scope;
    scope.nextFree = nextFree;
    const auto listedIn = [&](std::vector<Atom> Effect::* list) {
        std::vector<Residual> cases;
        for (const Effect& effect : ahead.action->effects) {
            for (const Atom& written : effect.*list) {
                if (written.relation != atom.relation)
                    continue;
                const Block each = block(*ahead.action, effect, scope);
                std::vector<Residual> conjuncts{each.condition};
                for (size_t column = 0; column < atom.args.size(); ++column)
                    conjuncts.push_back(
                        m_residuals.equal(atom.args[column], each.scope[written.terms[column]]));
                cases.push_back(some(each.variables, each.scope, m_residuals.all(std::move(conjuncts))));
            }
        }
        return m_residuals.any(std::move(cases));
    };
    const Residual stays =
        m_residuals.all({m_residuals.relation(atom.relation, atom.args), !listedIn(&Effect::deletions)});
    return m_residuals.any({stays, listedIn(&Effect::additions)});
}

Residual QueryCompiler::activeAfter(TypeId type, Arg value, const StepAhead& ahead, uint32_t nextFree)
{
    if (value.isValue() || !m_residuals.signature().grows(type))
        return Residual::truth(true);
    std::vector<Residual> cases;
    for (const ConstantId constant : m_model.types[type].constants)
        cases.push_back(m_residuals.equal(value, Arg::constant(constant)));

    // Fills the columns from `column` on with old or new values, except the one that holds `value`.
    const std::function<Residual(ArgFact, size_t, size_t)> someFact = [&](ArgFact atom, size_t held,
                                                                          size_t column) {
        if (column == atom.args.size())
            return atomAfter(atom, ahead, nextFree + column);
        if (column == held)
            return someFact(std::move(atom), held, column + 1);
        const TypeId columnType = m_model.relations[atom.relation].columns[column].type;
        atom.args[column] = Arg::free(nextFree + column);
        std::vector<Residual> fillings{
            m_residuals.bind(columnType, atom.args[column], someFact(atom, held, column + 1))};
        for (const StepAhead::Created& created : ahead.created) {
            atom.args[column] = created.value;
            if (created.type == columnType)
                fillings.push_back(someFact(atom, held, column + 1));
        }
        return m_residuals.any(std::move(fillings));
    };
    for (RelationId relation = 0; relation < std::ssize(m_model.relations); ++relation) {
        const std::vector<Column>& columns = m_model.relations[relation].columns;
        for (size_t held = 0; held < columns.size(); ++held) {
            if (columns[held].type == type)
                cases.push_back(someFact({relation, Args(columns.size(), value)}, held, 0));
        }
    }
    return m_residuals.any(std::move(cases));
}

} // namespace nestor::engine
