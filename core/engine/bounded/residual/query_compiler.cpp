#include "core/engine/bounded/residual/query_compiler.h"

#include "core/base/ensure.h"
#include "core/model/kinds.h"

#include <algorithm>

// The model's quantifiers range over active values, but those of a residual over the whole window. The two
// differ only for a type whose values are kept, and there activity is spelled out unless the body implies it.
// Calls, `enabled` and `deadlock` are unfolded, so no residual mentions them.

namespace nestor::engine {

Args QueryCompiler::Scope::operator[](const std::vector<Term>& terms) const
{
    Args args;
    for (const Term& term : terms)
        args.push_back((*this)[term]);
    return args;
}

QueryCompiler::QueryCompiler(Residuals& residuals)
    : m_residuals(residuals)
    , m_model(residuals.signature().model())
{
}

Residual QueryCompiler::compile(const Formula& formula, const Scope& scope)
{
    return read(formula, scope, m_now);
}

Residual QueryCompiler::read(const Formula& formula, const Scope& scope, Reading& reading)
{
    const auto operand = [&](size_t index) { return read(*formula.operands[index], scope, reading); };
    const auto operands = [&] {
        std::vector<Residual> results;
        results.reserve(formula.operands.size());
        for (size_t index = 0; index < formula.operands.size(); ++index)
            results.push_back(operand(index));
        return results;
    };
    Args args = scope[formula.terms];
    switch (formula.kind) {
    case FormulaKind::True: return Residual::truth(true);
    case FormulaKind::False: return Residual::truth(false);
    case FormulaKind::Atom:
        return reading.ahead ? atomAfter({formula.symbol, std::move(args)}, *reading.ahead, scope.nextFree)
                             : m_residuals.relation(formula.symbol, std::move(args));
    case FormulaKind::Call: return readCall(formula, scope, reading);
    case FormulaKind::Equal: return m_residuals.equal(args[0], args[1]);
    case FormulaKind::Active: return readActive(formula.terms[0], scope, reading);
    case FormulaKind::Older: {
        const int types = m_residuals.signature().pairOf(m_model.typeOf(formula.terms[0]),
                                                         m_model.typeOf(formula.terms[1]));
        return m_residuals.all({m_residuals.older(types, args[0], args[1]),
                                readActive(formula.terms[0], scope, reading),
                                readActive(formula.terms[1], scope, reading)});
    }
    case FormulaKind::AtLeast: return readAtLeast(formula, scope, reading);
    case FormulaKind::Enabled: return enabled(formula.symbol, args, scope.nextFree);
    case FormulaKind::Deadlock: return deadlock();
    case FormulaKind::Not: return !operand(0);
    case FormulaKind::And: return m_residuals.all(operands());
    case FormulaKind::Or: return m_residuals.any(operands());
    case FormulaKind::Implies: return m_residuals.any({!operand(0), operand(1)});
    case FormulaKind::Iff: {
        const std::vector<Residual> sides = operands();
        return m_residuals.any({m_residuals.all(sides), !m_residuals.any(sides)});
    }
    case FormulaKind::Exists: return readExists(formula, scope, reading);
    case FormulaKind::Forall: return !readExists(formula, scope, reading);
    case NESTOR_NOTATION_KINDS:
    case NESTOR_RUN_KINDS: break;
    }
    throw std::logic_error("a query is not plain");
}

Residual QueryCompiler::readActive(const Term& term, const Scope& scope, const Reading& reading)
{
    const TypeId type = m_model.typeOf(term);
    return reading.ahead ? activeAfter(type, scope[term], *reading.ahead, scope.nextFree)
                         : m_residuals.active(type, scope[term]);
}

Residual QueryCompiler::readCall(const Formula& formula, const Scope& scope, Reading& reading)
{
    const std::pair key(formula.symbol, scope[formula.terms]);
    if (const auto known = reading.calls.find(key); known != reading.calls.end())
        return known->second;
    const Query& query = m_model.queries[formula.symbol];
    Scope inner{.nextFree = scope.nextFree};
    for (size_t index = 0; index < query.parameters.size(); ++index)
        inner.values[query.parameters[index]] = key.second[index];
    const Residual result = read(*query.body, inner, reading);
    reading.calls.emplace(key, result);
    return result;
}

/// A Forall is read as its negation.
Residual QueryCompiler::readExists(const Formula& formula, Scope scope, Reading& reading)
{
    for (const VariableId variable : formula.variables)
        scope.declare(variable);
    const Residual body =
        read(*formula.operands[0], scope, reading).negatedIf(formula.kind == FormulaKind::Forall);
    return reading.ahead ? someAfter(formula, scope, body, *reading.ahead)
                         : some(formula.variables, scope, body);
}

Residual QueryCompiler::readAtLeast(const Formula& formula, Scope scope, Reading& reading)
{
    for (const VariableId variable : formula.variables)
        scope.declare(variable);
    Residual body = read(*formula.operands[0], scope, reading);
    if (!reading.ahead) {
        body = among(formula.variables, scope, body);
        for (auto variable = formula.variables.rbegin(); variable != formula.variables.rend(); ++variable)
            body = tally(*variable, scope, body);
        return m_residuals.atLeast(formula.symbol, {body});
    }
    const Residual bodyNow = compile(*formula.operands[0], scope);
    for (const VariableId variable : formula.variables) {
        if (!impliesActive(bodyNow, scope.values.at(variable)))
            body = m_residuals.all({body, readActive(Term::variable(variable), scope, reading)});
    }
    std::vector<Residual> terms;
    addTermsAfter(formula.variables, scope, body, *reading.ahead, terms);
    return m_residuals.atLeast(formula.symbol, std::move(terms));
}

Residual QueryCompiler::tally(VariableId variable, const Scope& scope, Residual body)
{
    return m_residuals.tally(typeOf(variable),
                             m_residuals.assign(body, scope.values.at(variable), Arg::bound(0)));
}

/// Whether the query's form alone puts the variable in a fact.
bool QueryCompiler::impliesActive(Residual query, Arg variable) const
{
    m_residuals.budget().poll();
    const ResidualNode& node = m_residuals[query];
    if (query.isFalse())
        return true;
    if (!m_residuals.mentions(query, variable))
        return false;
    if (query.negated()) {
        return node.kind == ResidualNode::Kind::And
               && std::ranges::all_of(node.operands,
                                      [&](Residual operand) { return impliesActive(!operand, variable); });
    }
    if (node.kind == ResidualNode::Kind::Relation)
        return std::ranges::count(node.args, variable) != 0;
    const auto implies = [&](Residual operand) { return impliesActive(operand, variable); };
    return node.kind == ResidualNode::Kind::AtLeast ? std::ranges::all_of(node.operands, implies)
                                                    : std::ranges::any_of(node.operands, implies);
}

Residual QueryCompiler::whileActive(Residual body, TypeId type, Arg value)
{
    const bool implied = !value.isValue() && impliesActive(body, value);
    return implied ? body : m_residuals.all({body, m_residuals.active(type, value)});
}

Residual QueryCompiler::among(const std::vector<VariableId>& variables, const Scope& scope, Residual body)
{
    for (const VariableId variable : variables) {
        if (m_model.types[typeOf(variable)].kept)
            body = whileActive(body, typeOf(variable), scope.values.at(variable));
    }
    return body;
}

Residual QueryCompiler::some(const std::vector<VariableId>& variables, const Scope& scope, Residual body)
{
    body = among(variables, scope, body);
    for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable)
        body = m_residuals.bind(typeOf(*variable), scope.values.at(*variable), body);
    return body;
}

} // namespace nestor::engine
