#include "core/lifecycle/supposition.h"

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

} // namespace

Supposition::Supposition(const Model& model, Budget& budget)
    : m_model(model)
    , m_budget(budget)
{
}

void Supposition::assumeState(RelationId relation, Term artifact, ConstantId state)
{
    m_states[{relation, artifact}] = state;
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
    const auto [variable, question] = std::move(m_doubt);
    bool found = false;
    if (variable) {
        const Type& type = m_model.types[m_model.variables[*variable].type];
        found = std::ranges::any_of(type.constants, [&](ConstantId constant) {
            m_chosen[*variable] = Term::constant(constant);
            return search(goal);
        });
        m_chosen.erase(*variable);
    } else {
        found = std::ranges::any_of(std::initializer_list<bool>{true, false}, [&](bool answer) {
            m_answers[*question] = answer;
            return search(goal);
        });
        m_answers.erase(*question);
    }
    return found;
}

Term Supposition::resolve(Term term, const Bindings& bindings) const
{
    return withReplaced(withReplaced(term, bindings), m_chosen);
}

Truth Supposition::ask(Question question)
{
    if (const auto answer = m_answers.find(question); answer != m_answers.end())
        return truth(answer->second);
    if (!m_doubt.variable && !m_doubt.question)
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
    if (a == b || (a.isConstant() && b.isConstant()))
        return truth(a == b);
    if (!m_model.types[m_model.typeOf(a)].closed)
        return ask({"=", {std::min(a, b), std::max(a, b)}});
    // Variables go before questions: there are few of them, and they decide much.
    if (!m_doubt.variable)
        m_doubt.variable = a.isVariable() ? a.id : b.id;
    return Truth::Unknown;
}

Truth Supposition::truthOfAtom(RelationId relation, const std::vector<Term>& terms)
{
    for (const auto& [subject, state] : m_states) {
        if (subject.first == relation && resolve(subject.second) == terms[0])
            return equal(terms[1], Term::constant(state));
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
    if (type.closed) {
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
    case FormulaKind::Atom: return truthOfAtom(formula.symbol, terms);
    case FormulaKind::Equal: return equal(terms[0], terms[1]);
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
        const Query& query = m_model.queries[formula.symbol];
        Bindings arguments;
        for (size_t index = 0; index < terms.size(); ++index)
            arguments[query.parameters[index]] = terms[index];
        return truthOf(*query.body, arguments);
    }
    case FormulaKind::Active:
    case FormulaKind::Enabled:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock:
    case NESTOR_RUN_KINDS: break;
    }
    return askAbout(formula, bindings);
}

} // namespace nestor
