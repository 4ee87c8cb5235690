#include "core/typing/formula_typer.h"

#include "core/base/limits.h"
#include "core/model/walk.h"

#include <utility>

namespace nestor {
namespace {

using syntax::Identifier;
using syntax::TokenKind;
using Kind = Typing::Kind;

FormulaPtr leaf(FormulaKind kind, std::vector<Term> terms, SourceRange range, int symbol = 0)
{
    return makeFormula({.kind = kind, .terms = std::move(terms), .symbol = symbol, .range = range});
}

FormulaPtr placeholder(const syntax::Expression& expression)
{
    return leaf(FormulaKind::True, {}, expression.range);
}

FormulaPtr negatedIf(bool negate, FormulaPtr formula)
{
    const SourceRange range = formula->range;
    return negate ? combine(FormulaKind::Not, {std::move(formula)}, range) : std::move(formula);
}

FormulaPtr existsAround(std::vector<VariableId> wildcards, FormulaPtr atom)
{
    if (wildcards.empty())
        return atom;
    const SourceRange range = atom->range;
    return makeFormula({.kind = FormulaKind::Exists,
                        .operands = {std::move(atom)},
                        .variables = std::move(wildcards),
                        .range = range});
}

size_t arityOf(const Model& model, Symbol symbol)
{
    return symbol.kind == SymbolKind::Query ? model.queries[symbol.id].parameters.size()
                                            : model.relations[symbol.id].columns.size();
}

} // namespace

FormulaPtr combine(FormulaKind kind, std::vector<FormulaPtr> operands, SourceRange range)
{
    return makeFormula({.kind = kind, .operands = std::move(operands), .range = range});
}

FormulaPtr FormulaTyper::query(const Expression& expression)
{
    m_inProperty = false;
    m_refusedTemporal = false;
    return convert(expression);
}

FormulaPtr FormulaTyper::property(const Expression& expression)
{
    m_inProperty = true;
    return withSorts(convert(expression));
}

/// Sorts are known only once the whole property is read: in `x = y and p@y`, both are positions.
FormulaPtr FormulaTyper::withSorts(const FormulaPtr& formula)
{
    const auto kindOf = [&](const Term& term) { return m_environment.inference().typingOf(term).kind; };
    return rewritten(*formula, [&](Formula node) {
        for (const VariableId variable : node.variables) {
            const Kind kind = kindOf(Term::variable(variable));
            node.plain = node.plain && kind != Kind::Position && kind != Kind::Set;
        }
        if (node.kind == FormulaKind::Equal && kindOf(node.terms[0]) == Kind::Position) {
            node.kind = FormulaKind::SamePosition;
        } else if (node.kind == FormulaKind::Equal && kindOf(node.terms[0]) == Kind::Set) {
            m_environment.reporter().error("set-equality", node.range,
                                           NESTOR_TEXT("core", "Sets cannot be compared. Write "
                                                               "'forall x. x in A <-> x in B' instead."));
        }
        return makeFormula(std::move(node));
    });
}

FormulaPtr FormulaTyper::convert(const Expression& expression)
{
    if (refuseComparedFormulas(expression))
        return placeholder(expression);
    switch (expression.kind) {
    case TokenKind::Name: return application(expression);
    case TokenKind::Forall:
    case TokenKind::Exists: return quantifier(expression);
    case TokenKind::At: return at(expression);
    case TokenKind::Equal:
    case TokenKind::NotEqual: return equality(expression);
    case TokenKind::Distinct: return distinct(expression);
    case TokenKind::Active: return builtIn(expression, FormulaKind::Active, 1, Kind::SomeData);
    case TokenKind::Enabled:
    case TokenKind::Fires: return instance(expression);
    default: return syntax::isComparison(expression.kind) ? order(expression) : connective(expression);
    }
}

bool FormulaTyper::refuseComparedFormulas(const Expression& expression)
{
    const auto isFormula = [&](const Identifier& name) {
        return !m_environment.isTerm(name.text) && m_environment.find(SymbolKind::Relation, name.text);
    };
    if (!syntax::isComparison(expression.kind) || !std::ranges::all_of(expression.terms, isFormula))
        return false;
    m_environment.reporter().withdrawSpellings(expression.range);
    m_environment.reporter().error(
        "formulas-compared", expression.head.range,
        NESTOR_TEXT("core", "'%1' compares values, not formulas. Write '<->' or '->'."),
        expression.head.text);
    return true;
}

bool FormulaTyper::allowTemporal(const Identifier& word)
{
    if (!m_inProperty)
        m_environment.reporter().withdrawSpellings(word.range);
    if (!m_inProperty && !std::exchange(m_refusedTemporal, true)) {
        m_environment.reporter().error("only-in-property", word.range,
                                       NESTOR_TEXT("core", "'%1' speaks of a whole run, so it can stand only "
                                                           "in a 'property' or an 'assume'."),
                                       word.text);
    }
    return m_inProperty;
}

FormulaPtr FormulaTyper::connective(const Expression& expression)
{
    if (syntax::isTemporal(expression.kind))
        allowTemporal(expression.head);
    const size_t errors = m_environment.reporter().errorCount();
    std::vector<FormulaPtr> operands;
    operands.reserve(expression.operands.size());
    for (const Expression& operand : expression.operands)
        operands.push_back(convert(operand));
    // In `x = a | b`, 'or' is no cure.
    if (expression.kind == TokenKind::Or && m_environment.reporter().errorCount() > errors
        && m_environment.find(SymbolKind::Constant, expression.operands.back().head.text))
        m_environment.reporter().withdrawSpellings(expression.head.range);
    // What the parser could not read has been reported, and counts as true.
    const FormulaKind kind = syntax::lexemeOf(expression.kind).meaning.value_or(FormulaKind::True);
    return combine(kind, std::move(operands), expression.range);
}

FormulaPtr FormulaTyper::quantifier(const Expression& expression)
{
    Formula node{.kind = expression.kind == TokenKind::Forall ? FormulaKind::Forall : FormulaKind::Exists,
                 .variables = m_environment.declareVariables(expression.variables, m_inProperty),
                 .range = expression.range};
    m_environment.requireDistinctNames(node.variables);
    m_environment.enterScope(node.variables);
    node.operands = {convert(expression.operands.front())};
    m_environment.leaveScope(node.variables);
    if (m_environment.reporter().errorCount() == 0)
        warnOfSlips(expression, node.variables);
    return makeFormula(std::move(node));
}

void FormulaTyper::warnOfSlips(const Expression& expression, const std::vector<VariableId>& variables)
{
    const Expression& body = expression.operands.front();
    if (expression.kind != TokenKind::Exists || body.kind != TokenKind::Implies || body.parenthesised)
        return;
    const auto usedInConclusion = [&](VariableId variable) {
        return m_environment.lastUse(variable).value_or(SourceRange{}) > body.head.range;
    };
    if (std::ranges::none_of(variables, usedInConclusion)) {
        m_environment.reporter().warning(
            "exists-over-implication", body.head.range,
            NESTOR_TEXT("core", "The 'exists' reaches past this '->', so any value that fails the premise "
                                "makes it true. Write '(exists ...) -> ...' to end it earlier."));
    }
}

FormulaPtr FormulaTyper::at(const Expression& expression)
{
    FormulaPtr operand = convert(expression.operands.front());
    if (!allowTemporal(expression.head))
        return operand;
    const Identifier& name = expression.terms.front();
    const Term position = namedTerm(name);
    m_environment.inference().require(position, name.range, {Kind::Position});
    return makeFormula({.kind = FormulaKind::At,
                        .operands = {std::move(operand)},
                        .terms = {position},
                        .range = expression.range});
}

Term FormulaTyper::namedTerm(const Identifier& name)
{
    if (!name.isWildcard())
        return m_environment.resolveTerm(name);
    m_environment.reporter().error("misplaced-wildcard", name.range,
                                   NESTOR_TEXT("core", "'_' cannot be compared. Give the variable a name."));
    return Term::variable(m_environment.unnamedVariable(name.range, {Kind::Spoiled}));
}

FormulaPtr FormulaTyper::equality(const Expression& expression)
{
    const Term left = namedTerm(expression.terms[0]);
    const Term right = namedTerm(expression.terms[1]);
    m_environment.inference().unify(right, expression.terms[1].range, left, expression.terms[0].range);
    return negatedIf(expression.kind == TokenKind::NotEqual,
                     leaf(FormulaKind::Equal, {left, right}, expression.range));
}

FormulaPtr FormulaTyper::distinct(const Expression& expression)
{
    const size_t count = expression.terms.size();
    if (count == 0) {
        matchArity(expression, 2);
        return placeholder(expression);
    }
    m_distinctPairs += count > maxArity ? 0 : count * (count - 1) / 2;
    if (count > maxArity || m_distinctPairs > maxFormulaSize) {
        m_environment.reporter().error("limit-arity", expression.head.range,
                                       NESTOR_TEXT("core", "'distinct' has a limit of %1 terms, and of %2 "
                                                           "pairs of terms in a whole model."),
                                       maxArity, maxFormulaSize);
        return placeholder(expression);
    }
    std::vector<Term> terms;
    for (const Identifier& name : expression.terms) {
        terms.push_back(namedTerm(name));
        m_environment.inference().unify(terms.back(), name.range, terms[0], expression.terms[0].range);
    }
    // Not True: under `@` it matters which values a query names.
    if (count == 1)
        return leaf(FormulaKind::Equal, {terms[0], terms[0]}, expression.range);
    std::vector<FormulaPtr> pairs;
    for (size_t i = 0; i < count; ++i) {
        for (size_t j = i + 1; j < count; ++j)
            pairs.push_back(
                negatedIf(true, leaf(FormulaKind::Equal, {terms[i], terms[j]}, expression.range)));
    }
    return count == 2 ? pairs.front() : combine(FormulaKind::And, std::move(pairs), expression.range);
}

FormulaPtr FormulaTyper::order(const Expression& expression)
{
    const TokenKind kind = expression.kind;
    const bool membership = kind == TokenKind::In || kind == TokenKind::NotIn;
    std::vector<Term> terms{namedTerm(expression.terms[0]), namedTerm(expression.terms[1])};
    if (!m_inProperty) {
        m_environment.reporter().error("only-in-property", expression.head.range,
                                       NESTOR_TEXT("core",
                                                   "'%1' is for the positions of a run, in a 'property' "
                                                   "or an 'assume'. Values compare with '=' and '!='."),
                                       expression.head.text);
        return placeholder(expression);
    }
    m_environment.inference().require(terms[0], expression.terms[0].range, {Kind::Position});
    m_environment.inference().require(terms[1], expression.terms[1].range,
                                      {membership ? Kind::Set : Kind::Position});
    if (kind == TokenKind::Greater || kind == TokenKind::LessEqual)
        std::swap(terms[0], terms[1]);
    return negatedIf(
        kind == TokenKind::LessEqual || kind == TokenKind::GreaterEqual || kind == TokenKind::NotIn,
        leaf(membership ? FormulaKind::In : FormulaKind::Before, std::move(terms), expression.range));
}

std::vector<Term> FormulaTyper::arguments(const Expression& expression, std::vector<VariableId>& wildcards)
{
    std::vector<Term> terms;
    terms.reserve(expression.terms.size());
    for (const Identifier& name : expression.terms) {
        if (!name.isWildcard())
            terms.push_back(m_environment.resolveTerm(name));
        else if (expression.kind == TokenKind::Fires)
            terms.emplace_back();
        else
            terms.push_back(
                Term::variable(wildcards.emplace_back(m_environment.unnamedVariable(name.range))));
    }
    return terms;
}

bool FormulaTyper::matchArity(const Expression& expression, size_t arity)
{
    if (expression.terms.size() != arity && !m_environment.reporter().isInDoubt(expression.range)
        && m_wrongArities.emplace(expression.head.text, expression.terms.size()).second) {
        m_environment.reporter().error("arity", expression.range,
                                       arity == 1 ? NESTOR_TEXT("core", "'%1' takes %2 argument, not %3.")
                                                  : NESTOR_TEXT("core", "'%1' takes %2 arguments, not %3."),
                                       expression.head.text, arity, expression.terms.size());
    }
    return expression.terms.size() == arity;
}

bool FormulaTyper::matchSignature(const Expression& expression, Symbol symbol, const std::vector<Term>& terms)
{
    if (m_environment.isBroken(symbol.kind, expression.head.text))
        return false;
    const Model& model = m_environment.model();
    Inference& inference = m_environment.inference();
    if (symbol.kind == SymbolKind::Relation) {
        const std::vector<Column>& columns = model.relations[symbol.id].columns;
        if (!matchArity(expression, columns.size()))
            return false;
        for (size_t i = 0; i < terms.size(); ++i)
            inference.require(terms[i], expression.terms[i].range, Typing::data(columns[i].type, {}));
        return true;
    }
    const std::vector<VariableId>& parameters = symbol.kind == SymbolKind::Query
                                                    ? model.queries[symbol.id].parameters
                                                    : model.actions[symbol.id].parameters;
    if (!matchArity(expression, parameters.size()))
        return false;
    for (size_t i = 0; i < terms.size(); ++i) {
        if (terms[i].kind == Term::Kind::Any)
            continue;
        const SourceRange use = expression.terms[i].range;
        inference.unify(terms[i], use, Term::variable(parameters[i]), use);
    }
    return true;
}

FormulaPtr FormulaTyper::builtIn(const Expression& expression, FormulaKind kind, size_t arity, Kind sort)
{
    std::vector<VariableId> wildcards;
    std::vector<Term> terms = arguments(expression, wildcards);
    if ((sort == Kind::Position && !allowTemporal(expression.head)) || !matchArity(expression, arity))
        return placeholder(expression);
    for (size_t i = 0; i < arity; ++i)
        m_environment.inference().require(terms[i], expression.terms[i].range, {sort});
    return existsAround(std::move(wildcards), leaf(kind, std::move(terms), expression.range));
}

FormulaPtr FormulaTyper::application(const Expression& expression)
{
    // These words are not reserved: a relation or query with the same name and arity hides them.
    const std::string_view name = expression.head.text;
    const auto isBuiltIn = [&](std::string_view word, size_t arity) {
        if (name != word)
            return false;
        const std::optional<Symbol> symbol = m_environment.find(SymbolKind::Relation, name);
        return !symbol
               || (expression.terms.size() == arity && arityOf(m_environment.model(), *symbol) != arity
                   && (m_inProperty || arity == 0));
    };
    if (isBuiltIn("deadlock", 0))
        return builtIn(expression, FormulaKind::Deadlock, 0, Kind::Open);
    if (isBuiltIn("first", 1))
        return builtIn(expression, FormulaKind::First, 1, Kind::Position);
    if (isBuiltIn("succ", 2))
        return builtIn(expression, FormulaKind::Successor, 2, Kind::Position);

    const std::optional<Symbol> symbol =
        m_environment.resolve(SymbolKind::Relation, expression.head,
                              m_inProperty ? Environment::Place::Property : Environment::Place::Query);
    // The argument of a mistaken `G(p)` is no term.
    if (!symbol && expression.terms.size() == 1
        && m_environment.find(SymbolKind::Relation, expression.terms[0].text))
        return placeholder(expression);
    std::vector<VariableId> wildcards;
    std::vector<Term> terms = arguments(expression, wildcards);
    if (!symbol || !matchSignature(expression, *symbol, terms))
        return placeholder(expression);
    const FormulaKind kind = symbol->kind == SymbolKind::Query ? FormulaKind::Call : FormulaKind::Atom;
    return existsAround(std::move(wildcards), leaf(kind, std::move(terms), expression.range, symbol->id));
}

FormulaPtr FormulaTyper::instance(const Expression& expression)
{
    const bool fires = expression.kind == TokenKind::Fires;
    if (fires)
        allowTemporal({syntax::spellingOf(expression.kind), expression.range});
    const std::optional<Symbol> action = m_environment.resolve(SymbolKind::Action, expression.head);
    std::vector<VariableId> wildcards;
    std::vector<Term> terms = arguments(expression, wildcards);
    if (!action || (expression.hasArguments && !matchSignature(expression, *action, terms)))
        return placeholder(expression);

    const std::vector<VariableId>& parameters = m_environment.model().actions[action->id].parameters;
    if (!m_environment.allowImplied(parameters.size() - terms.size(), expression.range))
        return placeholder(expression);
    while (terms.size() < parameters.size()) {
        const Term parameter = Term::variable(parameters[terms.size()]);
        terms.emplace_back();
        if (fires)
            continue;
        terms.back() =
            Term::variable(wildcards.emplace_back(m_environment.unnamedVariable(expression.range)));
        m_environment.inference().unify(terms.back(), expression.range, parameter, expression.range);
    }
    return existsAround(std::move(wildcards), leaf(fires ? FormulaKind::Fires : FormulaKind::Enabled,
                                                   std::move(terms), expression.range, action->id));
}

std::optional<Atom> FormulaTyper::fact(const Expression& expression, std::vector<VariableId>& wildcards)
{
    const std::optional<Symbol> symbol = m_environment.resolve(SymbolKind::Relation, expression.head);
    std::vector<Term> terms = arguments(expression, wildcards);
    if (symbol && symbol->kind == SymbolKind::Query) {
        m_environment.reporter().error("query-as-fact", expression.head.range,
                                       NESTOR_TEXT("core", "'%1' is a query. Only a relation holds facts."),
                                       expression.head.text);
        return std::nullopt;
    }
    if (!symbol || !matchSignature(expression, *symbol, terms))
        return std::nullopt;
    return Atom{symbol->id, std::move(terms), expression.range};
}

} // namespace nestor
