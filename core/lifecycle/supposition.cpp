#include "core/lifecycle/supposition.h"

#include "core/model/arithmetic.h"
#include "core/model/data.h"
#include "core/model/kinds.h"
#include "core/model/print.h"
#include "core/model/walk.h"

#include <algorithm>
#include <utility>

namespace nestor {
namespace {

/// The search is exponential at worst. Past this many tries a goal counts as possible.
constexpr int mostTries = 1000;

Truth truth(bool holds)
{
    return holds ? Truth::True : Truth::False;
}

bool isValue(const Term& term)
{
    return term.isConstant() || term.kind == Term::Kind::Number || term.kind == Term::Kind::None;
}

bool isOpen(const Term& term)
{
    return term.isVariable() || term.kind == Term::Kind::Field;
}

/// Counts, and arithmetic on what is not known, are not looked into.
bool areSimple(const std::vector<Term>& terms)
{
    return std::ranges::all_of(terms, [](const Term& term) { return isValue(term) || isOpen(term); });
}

} // namespace

Supposition::Supposition(const Model& model, Budget& budget)
    : m_model(model)
    , m_budget(budget)
{
}

void Supposition::assumeState(RelationId relation, const Term& artifact, std::optional<ConstantId> state)
{
    m_states[{relation, artifact}] = state ? resolve(Term::constant(*state)) : Term::none();
}

bool Supposition::allows(const std::function<Truth()>& goal)
{
    m_triesLeft = mostTries;
    return search(goal);
}

bool Supposition::search(const std::function<Truth()>& goal)
{
    m_doubt = {};
    const Truth outcome = goal();
    if (outcome != Truth::Unknown || --m_triesLeft <= 0)
        return outcome != Truth::False;
    const auto [term, question] = std::move(m_doubt);
    bool found = false;
    if (term) {
        std::vector<Term> values;
        std::ranges::transform(m_model.types[m_model.typeOf(*term)].constants, std::back_inserter(values),
                               Term::constant);
        if (!term->isVariable() || m_model.variables[term->id].optional)
            values.push_back(Term::none());
        found = std::ranges::any_of(values, [&](const Term& value) {
            m_chosen[*term] = resolve(value);
            return search(goal);
        });
        m_chosen.erase(*term);
    } else {
        found = std::ranges::any_of(std::initializer_list<bool>{true, false}, [&](bool answer) {
            m_answers[*question] = answer;
            return search(goal);
        });
        m_answers.erase(*question);
    }
    return found;
}

Term Supposition::resolve(const Term& term, const Bindings& bindings) const
{
    if (term.isVariable() && bindings.contains(term.id))
        return resolve(bindings.at(term.id));
    if (term.kind == Term::Kind::Parameter)
        return Term::number(m_model.parameters[term.id].value);
    if (const std::optional<int64_t> number = term.isConstant() ? numberOf(m_model, term.id) : std::nullopt)
        return Term::number(static_cast<int>(*number));
    if (isArithmetic(term)) {
        const Term left = resolve(term.operands()[0], bindings);
        const Term right = resolve(term.operands()[1], bindings);
        if (left.kind == Term::Kind::None || right.kind == Term::Kind::None)
            return Term::none();
        const std::optional<int64_t> number =
            left.kind == Term::Kind::Number && right.kind == Term::Kind::Number
                ? calculated(term.kind, left.id, right.id)
                : std::nullopt;
        return number && std::in_range<int>(*number) ? Term::number(static_cast<int>(*number))
                                                     : Term::compound(term.kind, {left, right});
    }
    Term resolved = term;
    if (term.kind == Term::Kind::Field && !term.operands().empty()) {
        const Term owner = resolve(term.operands()[0], bindings);
        for (const auto& [subject, state] : m_states) {
            if (subject.first == term.id && resolve(subject.second) == owner)
                return state;
        }
        resolved = Term::compound(term.kind, {owner}, term.id);
    }
    const auto chosen = m_chosen.find(resolved);
    return chosen == m_chosen.end() ? resolved : chosen->second;
}

Truth Supposition::ask(Question question)
{
    if (const auto answer = m_answers.find(question); answer != m_answers.end())
        return truth(answer->second);
    if (!m_doubt.term && !m_doubt.question)
        m_doubt.question = std::move(question);
    return Truth::Unknown;
}

Truth Supposition::askAbout(const Formula& formula, const Bindings& bindings)
{
    std::vector<Term> terms;
    for (const VariableId variable : freeVariables(formula))
        terms.push_back(resolve(Term::variable(variable), bindings));
    return ask({printFormula(m_model, formula), std::move(terms)});
}

Truth Supposition::equal(Term a, Term b)
{
    m_budget.poll();
    a = resolve(a);
    b = resolve(b);
    if (a == b || (isValue(a) && isValue(b)))
        return truth(a == b);
    for (const Term& side : {a, b}) {
        for (const Term& unknown : isArithmetic(side) ? unknownsOf({&side, 1}) : std::vector<Term>()) {
            if (isOpen(unknown))
                return doubt(unknown);
        }
    }
    const Term& open = isOpen(a) ? a : b;
    const Term& other = isOpen(a) ? b : a;
    if (open.isVariable() && !m_model.variables[open.id].optional && other.kind == Term::Kind::None)
        return Truth::False;
    if (!isOpen(open) || !m_model.types[m_model.typeOf(open)].closed)
        return ask({"=", {std::min(a, b), std::max(a, b)}});
    return doubt(open);
}

/// Terms go before questions: there are few of them, and they decide much.
Truth Supposition::doubt(const Term& term)
{
    if (!m_doubt.term)
        m_doubt.term = term;
    return Truth::Unknown;
}

Truth Supposition::compare(const Formula& formula, const std::vector<Term>& terms, const Bindings& bindings)
{
    if (!areSimple(terms))
        return askAbout(formula, bindings);
    if (formula.kind == FormulaKind::Equal)
        return equal(terms[0], terms[1]);
    if (std::ranges::count(terms, Term::none()) > 0)
        return Truth::False;
    if (const auto open = std::ranges::find_if(terms, isOpen); open != terms.end())
        return doubt(*open);
    switch (static_cast<Comparison>(formula.symbol)) {
    case Comparison::Less: return truth(terms[0] < terms[1]);
    case Comparison::LessOrEqual: return truth(terms[0] <= terms[1]);
    case Comparison::Greater: return truth(terms[0] > terms[1]);
    case Comparison::GreaterOrEqual: break;
    }
    return truth(terms[0] >= terms[1]);
}

Truth Supposition::truthOfAtom(RelationId relation, const std::vector<Term>& terms)
{
    for (const auto& [subject, state] : m_states) {
        const Relation& states = m_model.relations[subject.first];
        const bool saysItExists =
            states.kind == Relation::Kind::Field && m_model.types[states.columns[0].type].entity == relation;
        if ((subject.first != relation && !saysItExists) || resolve(subject.second) != terms[0])
            continue;
        if (subject.first == relation)
            return state == Term::none() ? Truth::False : equal(terms[1], state);
        if (state != Term::none())
            return Truth::True;
    }
    return ask({m_model.relations[relation].name + '/', terms});
}

/// `bound` counts the quantifier's variables that have been dealt with.
Truth Supposition::truthOfQuantifier(const Formula& formula, Bindings bindings, size_t bound)
{
    if (bound == formula.variables.size())
        return truthOf(*formula.operands[0], bindings);
    const VariableId variable = formula.variables[bound];
    const Type& type = m_model.types[m_model.variables[variable].type];
    const bool exists = formula.kind == FormulaKind::Exists;
    Truth outcome = truth(!exists);
    if (type.closed && !m_model.variables[variable].optional) {
        for (const ConstantId constant : type.constants) {
            bindings[variable] = Term::constant(constant);
            const Truth instance = truthOfQuantifier(formula, bindings, bound + 1);
            outcome = exists ? std::max(outcome, instance) : std::min(outcome, instance);
        }
        return outcome;
    }
    // Doubts about the bound variable cannot be settled outside its quantifier.
    const Doubt outer = m_doubt;
    const Truth body = truthOfQuantifier(formula, bindings, bound + 1);
    m_doubt.question = outer.question;
    if (m_doubt.term && occursIn(variable, *m_doubt.term))
        m_doubt.term = outer.term;
    return body == outcome ? outcome : askAbout(formula, bindings);
}

Truth Supposition::truthOf(const Formula& formula, const Bindings& bindings)
{
    m_budget.poll();
    std::vector<Term> terms = formula.terms;
    for (Term& term : terms)
        term = resolve(term, bindings);
    const auto operand = [&](size_t index) { return truthOf(*formula.operands[index], bindings); };
    switch (formula.kind) {
    case FormulaKind::True: return Truth::True;
    case FormulaKind::False: return Truth::False;
    case FormulaKind::Atom:
        if (areSimple(terms))
            return truthOfAtom(formula.symbol, terms);
        break;
    case FormulaKind::Equal:
    case FormulaKind::Compare: return compare(formula, terms, bindings);
    case FormulaKind::Not: return !operand(0);
    case FormulaKind::Implies: return std::max(!operand(0), operand(1));
    case FormulaKind::Iff: {
        const Truth left = operand(0);
        const Truth right = operand(1);
        return std::max(std::min(left, right), std::min(!left, !right));
    }
    case FormulaKind::And:
    case FormulaKind::Or: {
        const Truth decisive = truth(formula.kind == FormulaKind::Or);
        Truth outcome = !decisive;
        for (size_t index = 0; index < formula.operands.size() && outcome != decisive; ++index) {
            if (const Truth part = operand(index); part != !decisive)
                outcome = part;
        }
        return outcome;
    }
    case FormulaKind::Exists:
    case FormulaKind::Forall: return truthOfQuantifier(formula, bindings, 0);
    case FormulaKind::Call: {
        if (!areSimple(terms))
            break;
        const Query& query = m_model.queries[formula.symbol];
        Bindings arguments;
        for (size_t index = 0; index < terms.size(); ++index)
            arguments[query.parameters[index]] = terms[index];
        return truthOf(*query.body, arguments);
    }
    case FormulaKind::Active:
    case FormulaKind::Enabled:
    case FormulaKind::Older:
    case FormulaKind::AtLeast:
    case FormulaKind::Misfit:
    case FormulaKind::Deadlock:
    case NESTOR_RUN_KINDS: break;
    }
    return askAbout(formula, bindings);
}

} // namespace nestor
