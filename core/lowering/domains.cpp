#include "core/lowering/domains.h"

#include "core/lowering/passes.h"
#include "core/model/kinds.h"

#include <algorithm>
#include <numeric>

namespace nestor::lowering {

using namespace build;

bool isGuarded(Draft& draft, const Formula& formula, bool truth, VariableId variable)
{
    draft.budget.poll();
    const Term term = Term::variable(variable);
    const std::vector<FormulaPtr>& operands = formula.operands;
    const auto guards = [&](const FormulaPtr& operand) {
        return isGuarded(draft, *operand, truth, variable);
    };
    const auto named = std::ranges::find(formula.terms, term);
    switch (formula.kind) {
    case FormulaKind::Atom:
    case FormulaKind::Enabled:
    case FormulaKind::Fires: return truth && named != formula.terms.end();
    case FormulaKind::Equal:
        return truth && named != formula.terms.end() && std::ranges::any_of(formula.terms, &Term::isConstant);
    case FormulaKind::Call: {
        if (named == formula.terms.end())
            return false;
        const Query& query = draft.model.queries[formula.symbol];
        return isGuarded(draft, *query.body, truth, query.parameters[named - formula.terms.begin()]);
    }
    case FormulaKind::Not: return isGuarded(draft, *operands[0], !truth, variable);
    case FormulaKind::And:
    case FormulaKind::Or:
        return truth == (formula.kind == FormulaKind::And) ? std::ranges::any_of(operands, guards)
                                                           : std::ranges::all_of(operands, guards);
    case FormulaKind::Implies: {
        const bool premise = isGuarded(draft, *operands[0], !truth, variable);
        return truth ? premise && guards(operands[1]) : premise || guards(operands[1]);
    }
    case FormulaKind::Exists:
    case FormulaKind::At:
    case FormulaKind::Previously: return truth && guards(operands[0]);
    case FormulaKind::Forall: return !truth && guards(operands[0]);
    case FormulaKind::Always:
    case FormulaKind::Eventually:
    case FormulaKind::Next:
    case FormulaKind::Once:
    case FormulaKind::Historically: return guards(operands[0]);
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Active:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock:
    case FormulaKind::Iff:
    case FormulaKind::Until:
    case FormulaKind::Unless:
    case FormulaKind::Releases:
    case FormulaKind::Since:
    case NESTOR_POSITION_KINDS: break;
    }
    return false;
}

FormulaPtr occurs(Draft& draft, TypeId type, Term term)
{
    Model& model = draft.model;
    std::vector<FormulaPtr> cases;
    for (const ConstantId constant : model.types[type].constants)
        cases.push_back(equality(term, Term::constant(constant)));
    for (RelationId relation = 0; draft.grows(type) && relation < std::ssize(model.relations); ++relation) {
        draft.budget.poll();
        const std::vector<Column>& columns = model.relations[relation].columns;
        for (const Column& own : columns) {
            if (own.type != type)
                continue;
            std::vector<VariableId> others;
            Atom fact{relation};
            for (const Column& column : columns) {
                draft.countFormulaPart();
                if (&column != &own)
                    others.push_back(addVariable(model, {.name = "_", .type = column.type}));
                fact.terms.push_back(&column == &own ? term : Term::variable(others.back()));
            }
            cases.push_back(exists(std::move(others), holds(fact)));
        }
    }
    return anyOf(cases);
}

DomainKeeper::DomainKeeper(Draft& draft, Widening widening, std::vector<bool> widenedTypes)
    : Rewriter(draft)
    , m_widening(widening)
    , m_widenedTypes(std::move(widenedTypes))
    , m_definitions(m_widenedTypes.size())
    , m_queryCount(draft.model.queries.size())
{
    for (TypeId type = 0; type < std::ssize(m_widenedTypes); ++type) {
        if (!m_widenedTypes[type])
            continue;
        const VariableId value = addVariable(draft.model, {.name = "x", .type = type});
        m_definitions[type] = {(widening == Widening::Type ? "Is" : "Active") + draft.model.types[type].name,
                               {value},
                               occurs(draft, type, Term::variable(value))};
    }
}

FormulaPtr DomainKeeper::restricted(const FormulaPtr& formula, const std::vector<VariableId>& variables)
{
    const FormulaPtr domains = inDomains(variables, *formula, true, false);
    return allOf({domains, rewrite(*formula)});
}

void DomainKeeper::restrict(Effect& effect)
{
    effect.condition = restricted(effect.condition, effect.variables);
}

void DomainKeeper::restrictQueries()
{
    for (size_t query = 0; query < m_queryCount; ++query) {
        const FormulaPtr body = m_draft.model.queries[query].body;
        FormulaPtr narrowed = restricted(body, {});
        m_draft.model.queries[query].body = std::move(narrowed);
    }
}

void DomainKeeper::restrictEverything()
{
    Model& model = m_draft.model;
    restrictQueries();
    for (Action& action : model.actions) {
        m_draft.place = action.range;
        action.guard = restricted(action.guard, action.parameters);
        for (Effect& effect : action.effects)
            restrict(effect);
    }
    for (std::vector<NamedFormula>* list : {&model.constraints, &model.assumptions}) {
        for (NamedFormula& item : *list)
            item.formula = restricted(item.formula, {});
    }
    for (Check& check : model.checks)
        check.formula = restricted(check.formula, {});
}

FormulaPtr DomainKeeper::quantifier(const Formula& formula, Substitution substitution)
{
    // Values that are active for longer are still the same ones over a whole run.
    if (!formula.plain && m_widening == Widening::Activity)
        return Rewriter::quantifier(formula, std::move(substitution));
    const bool existential = formula.kind == FormulaKind::Exists;
    std::vector<VariableId> variables = m_draft.copiesOf(formula.variables, substitution);
    const FormulaPtr body = rewrite(*formula.operands[0], substitution);
    const FormulaPtr domains = inDomains(variables, *body, existential, !formula.plain);
    return quantifiedLike(formula, std::move(variables),
                          existential ? allOf({domains, body}) : implication(domains, body));
}

FormulaPtr DomainKeeper::finish(Formula node)
{
    if (m_widening == Widening::Activity && node.kind == FormulaKind::Active && node.terms[0].isVariable()
        && m_widenedTypes[m_draft.model.typeOf(node.terms[0])])
        return inDomain(node.terms[0].id);
    if (m_widening == Widening::Activity && node.kind == FormulaKind::At && node.operands[0]->plain) {
        const Formula& query = *node.operands[0];
        node.operands[0] = allOf({inDomains(freeVariables(query), query, true, false), node.operands[0]});
    }
    return Rewriter::finish(std::move(node));
}

FormulaPtr DomainKeeper::inDomain(VariableId variable)
{
    const TypeId type = m_draft.model.variables[variable].type;
    const Query& definition = m_definitions[type];
    if (!m_declared.contains(type))
        m_declared[type] = m_draft.addQuery(definition.name, definition.parameters, definition.body);
    return leaf(FormulaKind::Call, {Term::variable(variable)}, m_declared[type]);
}

/// Leaves out the variables that `user` keeps in their domain itself, when it has this truth value.
FormulaPtr DomainKeeper::inDomains(const std::vector<VariableId>& variables, const Formula& user, bool truth,
                                   bool runWide)
{
    std::vector<FormulaPtr> conditions;
    for (const VariableId variable : variables) {
        const Variable& declared = m_draft.model.variables[variable];
        if (declared.sort != Sort::Data || !m_widenedTypes[declared.type]
            || isGuarded(m_draft, user, truth, variable))
            continue;
        const FormulaPtr now = inDomain(variable);
        conditions.push_back(runWide && m_draft.grows(declared.type)
                                 ? anyOf({build::apply(FormulaKind::Once, {now}),
                                          build::apply(FormulaKind::Eventually, {now})})
                                 : now);
    }
    return allOf(conditions);
}

void lowerTypes(Draft& draft)
{
    Model& model = draft.model;
    if (model.types.size() > 1)
        DomainKeeper(draft, DomainKeeper::Widening::Type, std::vector(model.types.size(), true))
            .restrictEverything();
    renumberTypes(model, std::vector<TypeId>(model.types.size()));
    model.types = {{.name = "Value", .constants = std::vector<ConstantId>(model.constants.size())}};
    std::iota(model.types[0].constants.begin(), model.types[0].constants.end(), 0);
    model.lifecycles.clear();
}

} // namespace nestor::lowering
