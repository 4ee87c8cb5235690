#include "core/typing/formula_typer.h"

#include "core/model/walk.h"

#include <utility>

namespace nestor {
namespace {

using syntax::Identifier;
using syntax::TokenKind;
using Kind = Typing::Kind;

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

/// Why `init`, `add`, `del` and `set` cannot list a fact of the relation, or null.
const char* refusalOfFact(const Relation& relation)
{
    if (relation.given)
        return NESTOR_TEXT("core", "'%1' is 'given': the catalogue says what it holds, and nothing changes "
                                   "that. To rule out catalogues, write a 'constraint'.");
    switch (relation.kind) {
    case Relation::Kind::Entity:
        return NESTOR_TEXT("core", "'%1' is an entity. Make one with 'fresh x: %1 { ... }' or "
                                   "'const c: %1 { ... }', and remove one with 'del x'.");
    case Relation::Kind::Field:
        return NESTOR_TEXT("core", "'%1' is a field. Change it with 'set x.%2 = ...'.");
    case Relation::Kind::Var: return NESTOR_TEXT("core", "'%1' is a 'var'. Change it with 'set %1 = ...'.");
    case Relation::Kind::Plain: break;
    }
    return nullptr;
}

} // namespace

FormulaPtr combine(FormulaKind kind, std::vector<FormulaPtr> operands, SourceRange range)
{
    return makeFormula({.kind = kind, .operands = std::move(operands), .range = range});
}

FormulaPtr negatedIf(bool negate, FormulaPtr formula)
{
    const SourceRange range = formula->range;
    return negate ? combine(FormulaKind::Not, {std::move(formula)}, range) : std::move(formula);
}

FormulaPtr placeholder(const syntax::Expression& expression)
{
    return combine(FormulaKind::True, {}, expression.range);
}

FormulaPtr FormulaTyper::atom(FormulaKind kind, std::vector<Term> terms, SourceRange range, int symbol)
{
    FormulaPtr formula =
        makeFormula({.kind = kind, .terms = std::move(terms), .symbol = symbol, .range = range});
    if (kind == FormulaKind::Compare || kind == FormulaKind::Older
        || std::ranges::any_of(formula->terms, [](const Term& each) { return each.parts != nullptr; }))
        m_dataAtoms.push_back(formula);
    return formula;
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
    for (const auto& [ordered, use] : std::exchange(m_ordered, {})) {
        if (kindOf(ordered) == Kind::Open || kindOf(ordered) == Kind::Set)
            m_environment.inference().require(ordered, use, {Kind::Position});
    }
    return rewritten(*formula, [&](Formula node) {
        if (node.kind == FormulaKind::Compare && kindOf(node.terms[0]) == Kind::Position)
            return positionOrder(node);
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
    case TokenKind::In:
    case TokenKind::NotIn:
        return expression.hasArguments ? membership(expression) : setMembership(expression);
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
    if (expression.kind != TokenKind::Exists || expression.head.text == "count"
        || body.kind != TokenKind::Implies || body.parenthesised)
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
    const syntax::WrittenTerm& name = expression.terms.front();
    const Term position = term(name);
    m_environment.inference().require(position, name.range, {Kind::Position});
    return makeFormula({.kind = FormulaKind::At,
                        .operands = {std::move(operand)},
                        .terms = {position},
                        .range = expression.range});
}

std::vector<Term> FormulaTyper::arguments(const Expression& expression, std::vector<VariableId>& wildcards)
{
    std::vector<Term> terms;
    terms.reserve(expression.terms.size());
    for (const syntax::WrittenTerm& name : expression.terms) {
        if (!name.isWildcard())
            terms.push_back(term(name));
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
    if (expression.field.isMissing() && m_environment.isBroken(symbol.kind, expression.head.text))
        return false;
    const Model& model = m_environment.model();
    Inference& inference = m_environment.inference();
    if (symbol.kind == SymbolKind::Relation) {
        const std::vector<Column>& columns = model.relations[symbol.id].columns;
        if (!matchArity(expression, columns.size()))
            return false;
        for (size_t i = 0; i < terms.size(); ++i) {
            inference.require(terms[i], expression.terms[i].range, Typing::data(columns[i].type, {}));
            if (terms[i].kind == Term::Kind::Number)
                requireInRange(terms[i], expression.terms[i], columns[i].type);
        }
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
        if (symbol.kind == SymbolKind::Action && expression.terms[i].isWildcard())
            m_environment.model().variables[terms[i].id].optional = model.variables[parameters[i]].optional;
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
    return existsAround(std::move(wildcards), atom(kind, std::move(terms), expression.range));
}

FormulaPtr FormulaTyper::application(const Expression& expression)
{
    // These words are not reserved: a relation or query with the same name and arity hides them.
    const std::string_view name = expression.head.text;
    const auto isBuiltIn = [&](std::string_view word, size_t arity) {
        if (name != word || !expression.field.isMissing())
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
    if (isBuiltIn("older", 2) && !m_environment.find(SymbolKind::Relation, name))
        return builtIn(expression, FormulaKind::Older, 2, Kind::SomeData);

    const std::optional<Symbol> symbol =
        headOf(expression, m_inProperty ? Environment::Place::Property : Environment::Place::Query);
    // The argument of a mistaken `G(p)` is no term.
    if (!symbol && expression.terms.size() == 1
        && m_environment.find(SymbolKind::Relation, expression.terms[0].text))
        return placeholder(expression);
    std::vector<VariableId> wildcards;
    std::vector<Term> terms = arguments(expression, wildcards);
    if (symbol && symbol->kind == SymbolKind::Relation && !expression.hasArguments
        && m_environment.model().relations[symbol->id].kind == Relation::Kind::Var) {
        m_environment.reporter().error(
            "lone-term", expression.range,
            NESTOR_TEXT("core", "'%1' is a value, not a formula. Compare it, as in '%1 = ...'."), name);
        return placeholder(expression);
    }
    if (!symbol || !matchSignature(expression, *symbol, terms))
        return placeholder(expression);
    const FormulaKind kind = symbol->kind == SymbolKind::Query ? FormulaKind::Call : FormulaKind::Atom;
    return existsAround(std::move(wildcards), atom(kind, std::move(terms), expression.range, symbol->id));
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
        std::vector<Variable>& variables = m_environment.model().variables;
        variables.back().optional = variables[parameter.id].optional;
    }
    return existsAround(std::move(wildcards), atom(fires ? FormulaKind::Fires : FormulaKind::Enabled,
                                                   std::move(terms), expression.range, action->id));
}

std::optional<Atom> FormulaTyper::fact(const Expression& expression, std::vector<VariableId>& wildcards)
{
    const std::optional<Symbol> symbol = headOf(expression, Environment::Place::Other);
    std::vector<Term> terms = arguments(expression, wildcards);
    if (symbol && symbol->kind == SymbolKind::Query) {
        m_environment.reporter().error("query-as-fact", expression.head.range,
                                       NESTOR_TEXT("core", "'%1' is a query. Only a relation holds facts."),
                                       expression.head.text);
        return std::nullopt;
    }
    if (!symbol)
        return std::nullopt;
    const Relation& relation = m_environment.model().relations[symbol->id];
    if (const char* refusal = refusalOfFact(relation)) {
        m_environment.reporter().error(relation.given ? "write-to-given" : "field-as-fact", expression.range,
                                       refusal, relation.name,
                                       relation.columns.empty() ? "" : relation.columns.back().name);
        return std::nullopt;
    }
    if (!matchSignature(expression, *symbol, terms))
        return std::nullopt;
    for (size_t i = 0; i < terms.size(); ++i) {
        if (terms[i].kind != Term::Kind::Number)
            requireInRange(terms[i], expression.terms[i], relation.columns[i].type);
    }
    return Atom{symbol->id, std::move(terms), expression.range};
}

} // namespace nestor
