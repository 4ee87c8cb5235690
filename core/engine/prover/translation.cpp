#include "core/engine/prover/translation.h"

#include "core/base/ensure.h"
#include "core/engine/prover/ages.h"
#include "core/engine/prover/guarantees.h"
#include "core/engine/prover/regression.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/model/kinds.h"

#include <algorithm>
#include <utility>

namespace nestor::prover {

using build::termsOf;

Translation::Translation(const Model& model, Effort& effort, const std::vector<ConstantId>& nones)
    : m_model(model)
    , m_effort(effort)
    , m_system{model, std::vector<bool>(model.types.size())}
{
    for (const Action& action : model.actions) {
        for (const NewVariable& created : action.newVariables) {
            const TypeId type = m_system.typeOf(created.variable);
            m_system.grows[type] = !model.types[type].closed;
        }
    }
    for (TypeId type = 0; type < std::ssize(model.types); ++type)
        m_system.grows[type] = m_system.grows[type] || isCatalogueType(model.types[type]);
    for (const ConstantId none : nones)
        m_system.nones[model.constants[none].type] = none;
    addRelations();
    addActivity();
    if (hasCatalogue(model))
        m_system.given = isCatalogue(m_system, m_counters);
    addAges(m_system);
    std::vector<Fo> constraints;
    constraints.reserve(model.constraints.size());
    for (const NamedFormula& constraint : model.constraints)
        constraints.push_back(plain(*constraint.formula));
    m_system.constraint = allOf(constraints);
    for (ActionId action = 0; action < std::ssize(model.actions); ++action)
        addRule(action);
}

/// A relation that no action changes is defined by its initial facts, and needs no lemmas.
void Translation::addRelations()
{
    std::vector<bool> changes(m_model.relations.size());
    for (const Action& action : m_model.actions) {
        for (const Effect& effect : action.effects) {
            for (const Atom& fact : build::joined(effect.deletions, effect.additions))
                changes[fact.relation] = true;
        }
    }
    std::vector<std::vector<const Atom*>> initial(m_model.relations.size());
    for (const Atom& fact : m_model.initialFacts)
        initial[fact.relation].push_back(&fact);
    for (RelationId id = 0; id < std::ssize(m_model.relations); ++id) {
        Predicate relation{.name = m_model.relations[id].name,
                           .kind = changes[id] || m_model.relations[id].given ? Predicate::Kind::Stored
                                                                              : Predicate::Kind::Defined,
                           .role = Role::Fact,
                           .spelling = {{FormulaKind::Atom, id}},
                           .startsFree = m_model.relations[id].given};
        for (const Column& column : m_model.relations[id].columns)
            relation.parameters.push_back(m_system.newVariable(column.type));
        std::vector<Fo> facts;
        for (const Atom* fact : initial[id]) {
            m_effort.spend(engine::microsecond);
            std::vector<Fo> cells;
            cells.reserve(fact->terms.size());
            for (size_t column = 0; column < fact->terms.size(); ++column)
                cells.push_back(equal(Term::variable(relation.parameters[column]), fact->terms[column]));
            facts.push_back(allOf(cells));
        }
        relation.body = anyOf(facts);
        m_system.add(std::move(relation));
    }
}

void Translation::addActivity()
{
    for (TypeId type = 0; type < std::ssize(m_model.types); ++type) {
        const Term value = Term::variable(m_system.newVariable(type));
        std::vector<Fo> places;
        for (const ConstantId constant : m_model.types[type].constants)
            places.push_back(equal(value, Term::constant(constant)));
        const bool isPicked = isCatalogueType(m_model.types[type]);
        if (isPicked) {
            m_system.members[type] = m_system.add({.name = "catalogue of " + m_model.types[type].name,
                                                   .kind = Predicate::Kind::Stored,
                                                   .parameters = {m_system.newVariable(type)},
                                                   .body = truth(false),
                                                   .startsFree = true});
            places.push_back(atom(m_system.members[type], {value}));
        }
        for (RelationId id = 0; m_system.grows[type] && !isPicked && id < std::ssize(m_model.relations);
             ++id) {
            const Predicate& relation = m_system.predicates[id];
            const bool hasFacts = std::ranges::none_of(relation.parameters, [&](VariableId each) {
                return m_system.isEmpty(m_system.typeOf(each));
            });
            for (size_t column = 0; hasFacts && column < relation.parameters.size(); ++column) {
                if (relation.kind != Predicate::Kind::Stored
                    || m_system.typeOf(relation.parameters[column]) != type)
                    continue;
                m_effort.spend(engine::microsecond);
                const std::vector<VariableId> others = m_system.copiesOf(relation.parameters);
                std::vector<Term> terms = termsOf(others);
                terms[column] = value;
                places.push_back(exists(others, atom(id, terms)));
            }
        }
        m_system.active.push_back(m_system.add({.name = "active " + m_model.types[type].name,
                                                .role = isPicked ? Role::View : Role::Hidden,
                                                .parameters = {value.id},
                                                .body = anyOf(places),
                                                .spelling = {{FormulaKind::Active}}}));
    }
    m_system.taken = m_system.active;
}

void Translation::addRule(ActionId id)
{
    const Action& action = m_model.actions[id];
    const Fo answer = answerOf(id);
    Rule rule{id, action.bulk ? std::vector<VariableId>() : action.parameters, action.newVariables,
              action.bulk ? exists(action.parameters, answer) : answer};
    const auto hasNoValue = [&](VariableId variable) { return m_system.isEmpty(m_system.typeOf(variable)); };
    if (rule.guard->isFalse() || std::ranges::any_of(rule.variables(), hasNoValue))
        return;

    std::map<RelationId, std::pair<std::vector<Fo>, std::vector<Fo>>> changes;
    for (const Effect& effect : action.effects) {
        m_knownActive = build::joined(action.parameters, effect.variables);
        const Fo body = plain(*effect.condition);
        m_knownActive = action.parameters;
        const Fo condition = allOf({action.bulk ? answer : truth(true), withActive(effect.variables, body)});
        for (const Atom& fact : effect.additions)
            changes[fact.relation].first.push_back(touched(action, effect, condition, fact));
        for (const Atom& fact : effect.deletions)
            changes[fact.relation].second.push_back(touched(action, effect, condition, fact));
    }
    m_knownActive.clear();
    for (const auto& [relation, change] : changes)
        rule.updates.push_back({relation, anyOf(change.first), anyOf(change.second)});
    addBirths(m_system, rule);
    m_system.rules.push_back(std::move(rule));
}

/// Says of the relation's parameters that they are this fact for some answer of the effect. A variable that
/// is a column is read off that column, and so needs no quantifier.
Fo Translation::touched(const Action& action, const Effect& effect, const Fo& condition, const Atom& fact)
{
    m_effort.spend(engine::microsecond);
    const std::vector<VariableId> bound =
        action.bulk ? build::joined(action.parameters, effect.variables) : effect.variables;
    Substitution columns;
    std::vector<Fo> parts;
    for (size_t index = 0; index < fact.terms.size(); ++index) {
        const Term column = Term::variable(m_system.predicates[fact.relation].parameters[index]);
        const Term term = fact.terms[index];
        if (!term.isVariable() || std::ranges::count(bound, term.id) == 0 || columns.contains(term.id))
            parts.push_back(equal(column, substituted(term, columns)));
        if (term.isVariable())
            columns.emplace(term.id, column);
    }
    parts.push_back(exists(bound, substituted(condition, columns)));
    return allOf(parts);
}

Fo Translation::answerOf(ActionId action)
{
    const std::vector<VariableId>& parameters = m_model.actions[action].parameters;
    const std::vector<VariableId> outer = std::exchange(m_knownActive, parameters);
    const Fo guard = plain(*m_model.actions[action].guard);
    m_knownActive.clear();
    Fo answer = withActive(parameters, guard);
    m_knownActive = outer;
    return answer;
}

Fo Translation::plain(const Formula& formula)
{
    m_effort.spend(engine::microsecond);
    const auto operands = [&] {
        std::vector<Fo> all;
        all.reserve(formula.operands.size());
        for (const FormulaPtr& operand : formula.operands)
            all.push_back(plain(*operand));
        return all;
    };
    using enum FormulaKind;
    switch (formula.kind) {
    case True: return truth(true);
    case False: return truth(false);
    case Atom: return atom(formula.symbol, formula.terms);
    case Call: return atom(query(formula.symbol), formula.terms);
    case Equal: return equal(formula.terms[0], formula.terms[1]);
    case Active: return m_system.isActive(formula.terms[0]);
    case Enabled: return atom(enabled(formula.symbol), formula.terms);
    case Deadlock: return atom(deadlock());
    case Not: return negation(operands()[0]);
    case And: return allOf(operands());
    case Or: return anyOf(operands());
    case Implies: {
        const std::vector<Fo> sides = operands();
        return implies(sides[0], sides[1]);
    }
    case Iff: {
        const std::vector<Fo> sides = operands();
        return allOf({implies(sides[0], sides[1]), implies(sides[1], sides[0])});
    }
    case Exists:
    case Forall: return quantified(formula);
    case Older: return older(formula.terms);
    case AtLeast: return atLeast(formula);
    case NESTOR_NOTATION_KINDS:
    case NESTOR_RUN_KINDS: break;
    }
    throw std::logic_error("a formula about runs is translated as a plain one");
}

Fo Translation::quantified(const Formula& formula)
{
    const std::vector<VariableId> outer = m_knownActive;
    m_knownActive = build::joined(outer, formula.variables);
    const Fo body = plain(*formula.operands[0]);
    m_knownActive = outer;
    return formula.kind == FormulaKind::Exists ? someActive(formula.variables, body)
                                               : negation(someActive(formula.variables, negation(body)));
}

Fo Translation::atLeast(const Formula& formula)
{
    const std::vector<VariableId> outer = std::exchange(m_knownActive, formula.variables);
    const Fo body = plain(*formula.operands[0]);
    m_knownActive.clear();
    const Fo counted = withActive(formula.variables, body);
    m_knownActive = outer;
    m_effort.spend(engine::microsecond * formula.symbol * formula.symbol);
    return m_counters.atLeast(m_system, formula.symbol, formula.variables, counted, Role::View);
}

Fo Translation::older(const std::vector<Term>& terms)
{
    std::vector<Fo> parts{
        atom(m_system.ages.precedes.at({m_model.typeOf(terms[0]), m_model.typeOf(terms[1])}), terms)};
    for (const Term& term : terms) {
        if (term.isVariable() && std::ranges::count(m_knownActive, term.id) == 0)
            parts.push_back(m_system.isActive(term));
    }
    return allOf(parts);
}

std::vector<Fo> Translation::flawsOfData()
{
    std::vector<Fo> flaws;
    for (RelationId id = 0; id < std::ssize(m_model.relations); ++id) {
        const Predicate relation = m_system.predicates[id];
        if (relation.startsFree || relation.kind != Predicate::Kind::Stored)
            continue;
        m_effort.spend(5 * engine::microsecond);
        flaws = build::joined(std::move(flaws), flawsOfField(m_system, m_counters, id));
        if (std::ranges::any_of(relation.parameters,
                                [&](VariableId each) { return m_system.isEmpty(m_system.typeOf(each)); }))
            continue;
        for (const VariableId column : relation.parameters) {
            if (const auto none = m_system.nones.find(m_system.typeOf(column)); none != m_system.nones.end())
                flaws.push_back(
                    exists(relation.parameters, substituted(atom(id, termsOf(relation.parameters)),
                                                            {{column, Term::constant(none->second)}})));
        }
    }
    return flaws;
}

Fo Translation::someActive(const std::vector<VariableId>& variables, const Fo& body)
{
    return exists(variables, withActive(variables, body));
}

/// Activity is said only where the body does not show it, since it brings quantifiers of its own.
Fo Translation::withActive(const std::vector<VariableId>& variables, const Fo& body)
{
    std::vector<Fo> parts{body};
    for (const VariableId variable : variables) {
        if (m_system.isEmpty(m_system.typeOf(variable))
            || !m_system.showsActive(*body, true, variable, m_knownActive))
            parts.push_back(m_system.isActive(Term::variable(variable)));
    }
    return allOf(parts);
}

PredicateId Translation::query(QueryId query)
{
    if (const auto known = m_queries.find(query); known != m_queries.end())
        return known->second;
    const Query& declared = m_model.queries[query];
    const std::vector<VariableId> outer = std::exchange(m_knownActive, {});
    const Fo body = plain(*declared.body);
    m_knownActive = outer;
    return m_queries[query] = m_system.add({.name = declared.name,
                                            .parameters = declared.parameters,
                                            .body = body,
                                            .spelling = {{FormulaKind::Call, query}}});
}

PredicateId Translation::enabled(ActionId action)
{
    if (const auto known = m_enabled.find(action); known != m_enabled.end())
        return known->second;
    const Action& declared = m_model.actions[action];
    const auto rule = std::ranges::find(m_system.rules, action, &Rule::action);
    Fo body = rule == m_system.rules.end()
                  ? truth(false)
                  : allOf({answerOf(action), keepsConstraints(m_system, *rule, m_effort)});
    for (const NewVariable& created : declared.newVariables) {
        if (m_system.members.contains(m_system.typeOf(created.variable)))
            body = allOf({body, someActive(m_system.copiesOf({created.variable}), truth(true))});
    }
    return m_enabled[action] = m_system.add({.name = "enabled " + declared.name,
                                             .parameters = declared.parameters,
                                             .body = body,
                                             .spelling = {{FormulaKind::Enabled, action}}});
}

PredicateId Translation::deadlock()
{
    if (m_deadlock)
        return *m_deadlock;
    std::vector<Fo> instances;
    for (const Rule& rule : m_system.rules) {
        const std::vector<VariableId> arguments = m_system.copiesOf(m_model.actions[rule.action].parameters);
        instances.push_back(exists(arguments, atom(enabled(rule.action), termsOf(arguments))));
    }
    m_deadlock = m_system.add(
        {.name = "deadlock", .body = negation(anyOf(instances)), .spelling = {{FormulaKind::Deadlock}}});
    return *m_deadlock;
}

/// A bulk step fires every answer of its guard.
PredicateId Translation::fires(ActionId action)
{
    if (const auto known = m_fires.find(action); known != m_fires.end())
        return known->second;
    const Action& declared = m_model.actions[action];
    const std::vector<VariableId> arguments = m_system.copiesOf(declared.parameters);
    std::vector<Fo> same;
    same.reserve(arguments.size());
    for (size_t index = 0; index < arguments.size(); ++index)
        same.push_back(equal(Term::variable(arguments[index]), Term::variable(declared.parameters[index])));
    const Fo body = declared.bulk
                        ? substituted(answerOf(action), binding(declared.parameters, termsOf(arguments)))
                        : allOf(same);
    return m_fires[action] = m_system.add({.name = "fires " + declared.name,
                                           .kind = Predicate::Kind::Firing,
                                           .parameters = arguments,
                                           .body = body,
                                           .action = action});
}

} // namespace nestor::prover
