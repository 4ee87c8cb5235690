#include "core/plain/conditions.h"

#include "core/model/arithmetic.h"
#include "core/model/data.h"
#include "core/model/stores.h"
#include "core/model/walk.h"
#include "core/plain/copies.h"

namespace nestor::plain {

using namespace build;

namespace {

bool isName(const Term& term)
{
    return term.isVariable() || term.isConstant();
}

FormulaPtr placedAt(const FormulaPtr& formula, SourceRange range)
{
    Formula node = *formula;
    node.range = range;
    return makeFormula(std::move(node));
}

} // namespace

bool holdsNone(const Term& term)
{
    bool found = false;
    forEachSubterm(term, [&](const Term& part) { found = found || part.kind == Term::Kind::None; });
    return found;
}

bool impliesFact(const Model& model, const Formula& formula, const Term& term,
                 const std::function<bool(const Formula&, const Term&)>& test)
{
    const auto implies = [&](const FormulaPtr& operand) { return impliesFact(model, *operand, term, test); };
    if (formula.kind == FormulaKind::Call) {
        const auto argument = std::ranges::find(formula.terms, term);
        const Query& query = model.queries[formula.symbol];
        return argument != formula.terms.end()
               && impliesFact(model, *query.body,
                              Term::variable(query.parameters[argument - formula.terms.begin()]), test);
    }
    if (formula.kind == FormulaKind::Or)
        return std::ranges::all_of(formula.operands, implies);
    if (formula.kind == FormulaKind::And || (formula.kind == FormulaKind::Exists && formula.plain))
        return std::ranges::any_of(formula.operands, implies);
    return formula.kind == FormulaKind::Atom && test(formula, term);
}

Conditions::Conditions(const Model& original, Model& model, PlainForm& form, Budget& budget)
    : m_original(original)
    , m_model(model)
    , m_form(form)
    , m_budget(budget)
{
    m_names.reserve(model.relations);
    m_names.reserve(model.queries);
}

VariableId Conditions::newVariable(TypeId type, std::string name)
{
    return addVariable(m_model, {.name = std::move(name), .type = type});
}

RelationId Conditions::newRelation(std::string_view name, const std::vector<TypeId>& columns,
                                   PlainForm::Meaning meaning)
{
    const RelationId relation = addRelation(m_model, m_names.take(name), columns);
    m_form.added[relation] = std::move(meaning);
    return relation;
}

FormulaPtr Conditions::shared(const FormulaPtr& formula)
{
    FormulaPtr translated = translate(*formula);
    m_shared[formula.get()] = translated;
    return translated;
}

FormulaPtr Conditions::translate(const Formula& formula)
{
    m_budget.poll();
    if (const auto known = m_shared.find(&formula); known != m_shared.end())
        return known->second;
    switch (formula.kind) {
    case FormulaKind::Atom:
    case FormulaKind::Equal:
    case FormulaKind::Active:
    case FormulaKind::Older:
    case FormulaKind::Compare: return placedAt(atom(formula), formula.range);
    case FormulaKind::Call: return placedAt(call(formula), formula.range);
    case FormulaKind::Enabled:
    case FormulaKind::Fires: return placedAt(instance(formula), formula.range);
    case FormulaKind::Misfit: return placedAt(m_misfits.at(formula.symbol), formula.range);
    case FormulaKind::Exists:
    case FormulaKind::Forall:
    case FormulaKind::AtLeast: return quantifier(formula);
    case FormulaKind::At: return at(formula);
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Deadlock:
    case FormulaKind::Not:
    case FormulaKind::And:
    case FormulaKind::Or:
    case FormulaKind::Implies:
    case FormulaKind::Iff:
    case NESTOR_POSITION_KINDS:
    case NESTOR_TEMPORAL_KINDS: break;
    }
    // Nothing is folded here: to lose a temporal operator would change the range of a quantifier above it.
    Formula node = formula;
    for (FormulaPtr& operand : node.operands)
        operand = translate(*operand);
    return makeFormula(std::move(node));
}

FormulaPtr Conditions::withoutNone(const std::vector<VariableId>& variables, const FormulaPtr& body)
{
    const auto hasTerm = [](const Formula& fact, const Term& term) {
        return std::ranges::count(fact.terms, term) != 0;
    };
    std::vector<FormulaPtr> parts;
    for (const VariableId id : variables) {
        const Variable& variable = m_model.variables[id];
        const std::optional<ConstantId> none = variable.sort == Sort::Data && !variable.optional
                                                   ? m_model.types[variable.type].none
                                                   : std::nullopt;
        if (none && !impliesFact(m_model, *body, Term::variable(id), hasTerm))
            parts.push_back(negation(equality(Term::variable(id), Term::constant(*none))));
    }
    if (parts.empty())
        return body;
    parts.push_back(body);
    return body->plain ? allOf(parts) : build::apply(FormulaKind::And, std::move(parts));
}

FormulaPtr Conditions::quantifier(const Formula& formula)
{
    Formula node = formula;
    const FormulaPtr body = translate(*formula.operands[0]);
    if (formula.kind != FormulaKind::Forall) {
        node.operands = {withoutNone(formula.variables, body)};
        return makeFormula(std::move(node));
    }
    const bool hasPremise = body->kind == FormulaKind::Implies && body->plain;
    const FormulaPtr premise = hasPremise ? body->operands[0] : truth(true);
    const FormulaPtr guarded = withoutNone(formula.variables, premise);
    node.operands = {guarded == premise ? body
                                        : build::apply(FormulaKind::Implies,
                                                       {guarded, hasPremise ? body->operands[1] : body})};
    return makeFormula(std::move(node));
}

/// A query under `@` asks that each value it names be active, also one that its translation has lost.
FormulaPtr Conditions::at(const Formula& formula)
{
    Formula node = formula;
    std::vector<FormulaPtr> parts{translate(*formula.operands[0])};
    const std::vector<VariableId> kept = freeVariables(*parts.front());
    for (const VariableId variable : freeVariables(*formula.operands[0])) {
        if (formula.operands[0]->plain && !std::ranges::binary_search(kept, variable))
            parts.push_back(leaf(FormulaKind::Active, {Term::variable(variable)}));
    }
    node.operands = {parts.size() == 1 ? parts.front() : build::apply(FormulaKind::And, parts)};
    return makeFormula(std::move(node));
}

bool Conditions::isSimple(const Term& term, TypeId type) const
{
    return isName(term) && m_model.typeOf(term) == type;
}

void Conditions::pass(Arguments& arguments, const Term& term, TypeId type)
{
    const std::optional<int64_t> number = fixedNumber(m_model, term);
    const std::optional<ConstantId> constant = number ? constantFor(m_model, type, *number) : std::nullopt;
    if (constant || isSimple(term, type)) {
        arguments.terms.push_back(constant ? Term::constant(*constant) : term);
        return;
    }
    const bool isField = term.kind == Term::Kind::Field;
    arguments.variables.push_back(
        newVariable(type, isField ? m_model.relations[term.id].columns.back().name : "n"));
    arguments.terms.push_back(Term::variable(arguments.variables.back()));
    arguments.condition = allOf({arguments.condition, is(term, arguments.terms.back())});
}

Conditions::Arguments Conditions::cellsOf(RelationId relation, const std::vector<Term>& terms)
{
    Arguments cells;
    for (size_t column = 0; column < terms.size(); ++column)
        pass(cells, terms[column], m_model.relations[relation].columns[column].type);
    return cells;
}

FormulaPtr Conditions::withValue(const Term& term, const std::function<FormulaPtr(const Term&)>& use)
{
    if (holdsNone(term))
        return truth(false);
    Arguments value;
    pass(value, term, m_model.typeOf(term));
    return exists(value.variables, allOf({value.condition, use(value.terms[0])}));
}

FormulaPtr Conditions::is(const Term& term, const Term& value)
{
    if (holdsNone(term))
        return truth(false);
    const TypeId type = m_model.typeOf(value);
    if (isSimple(term, type))
        return allOf({isDefined(term), equality(term, value)});
    if (term.kind != Term::Kind::Field || m_model.typeOf(term) != type)
        return calculation({}, term, value);
    if (term.operands().empty())
        return leaf(FormulaKind::Atom, {value}, term.id);
    return withValue(term.operands()[0],
                     [&](const Term& owner) { return leaf(FormulaKind::Atom, {owner, value}, term.id); });
}

FormulaPtr Conditions::isDefined(const Term& term)
{
    if (holdsNone(term) || !mayBeNone(m_model, term))
        return truth(!holdsNone(term));
    if (term.isVariable())
        return negation(equality(term, Term::constant(m_model.types[m_model.typeOf(term)].none.value())));
    if (isArithmetic(term))
        return allOf({isDefined(term.operands()[0]), isDefined(term.operands()[1])});
    const VariableId value = newVariable(m_model.typeOf(term), "_");
    return exists({value}, is(term, Term::variable(value)));
}

FormulaPtr Conditions::equal(const Term& left, const Term& right)
{
    if (holdsNone(left) || holdsNone(right))
        return negation(isDefined(holdsNone(left) ? right : left));
    if (left == right || (isName(left) && isSimple(right, m_model.typeOf(left))))
        return equality(left, right);
    const auto hasType = [](const Term& term) { return isName(term) || term.kind == Term::Kind::Field; };
    FormulaPtr same;
    if (!hasType(left) || !hasType(right) || m_model.typeOf(left) != m_model.typeOf(right))
        same = calculation({}, left, right);
    else if (isName(left))
        same = is(right, left);
    else
        same = withValue(right, [&](const Term& value) { return is(left, value); });
    if (!mayBeNone(m_model, left) || !mayBeNone(m_model, right))
        return same;
    return anyOf({same, allOf({negation(isDefined(left)), negation(isDefined(right))})});
}

FormulaPtr Conditions::atom(const Formula& formula)
{
    const std::vector<Term>& terms = formula.terms;
    if (formula.kind == FormulaKind::Equal)
        return equal(terms[0], terms[1]);
    if (formula.kind == FormulaKind::Compare)
        return calculation(static_cast<Comparison>(formula.symbol), terms[0], terms[1]);
    if (formula.kind == FormulaKind::Active)
        return allOf({isDefined(terms[0]), isName(terms[0]) ? makeFormula(formula) : truth(true)});
    if (formula.kind == FormulaKind::Atom) {
        const Arguments cells = cellsOf(formula.symbol, terms);
        return exists(cells.variables,
                      allOf({cells.condition, leaf(formula.kind, cells.terms, formula.symbol)}));
    }
    return withValue(terms[0], [&](const Term& first) {
        return withValue(terms[1], [&](const Term& second) {
            return allOf({isDefined(first), isDefined(second), leaf(formula.kind, {first, second})});
        });
    });
}

/// A query whose parameter cannot hold an argument is written out.
FormulaPtr Conditions::call(const Formula& formula)
{
    const Query& query = m_original.queries[formula.symbol];
    Replacements arguments;
    bool isPlain = true;
    for (size_t index = 0; index < formula.terms.size(); ++index) {
        const Term& term = arguments[query.parameters[index]] = formula.terms[index];
        isPlain = isPlain && isSimple(term, m_model.variables[query.parameters[index]].type)
                  && !mayBeNone(m_model, term);
    }
    return isPlain ? makeFormula(formula) : translate(*copyOf(m_model, *query.body, arguments, m_budget));
}

FormulaPtr Conditions::instance(const Formula& formula)
{
    Arguments arguments;
    for (const VariableId id : m_original.actions[formula.symbol].parameters) {
        const Term& term = formula.terms[arguments.terms.size()];
        const Variable& parameter = m_original.variables[id];
        if (term.kind == Term::Kind::Any) {
            arguments.terms.push_back(term);
            continue;
        }
        Arguments one;
        pass(one, term, parameter.type);
        if (parameter.optional && !one.variables.empty()) {
            const Term none = Term::constant(m_model.types[parameter.type].none.value());
            one.condition =
                anyOf({one.condition, allOf({negation(isDefined(term)), equality(one.terms[0], none)})});
        }
        arguments = {joined(arguments.variables, one.variables), joined(arguments.terms, one.terms),
                     allOf({arguments.condition, one.condition})};
    }
    FormulaPtr step = leaf(formula.kind, arguments.terms, formula.symbol);
    if (arguments.variables.empty())
        return step;
    return makeFormula({.kind = FormulaKind::Exists,
                        .operands = {build::apply(FormulaKind::And, {arguments.condition, step})},
                        .variables = arguments.variables});
}

} // namespace nestor::plain
