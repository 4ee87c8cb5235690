#include "core/syntax/formula_parser.h"

#include "core/base/limits.h"
#include "core/syntax/habits.h"

namespace nestor::syntax {
namespace {

using enum TokenKind;

/// How tightly an infix operator binds; -1 for any other token.
int levelOf(TokenKind kind)
{
    return isInfix(kind) ? lexemeOf(kind).level : -1;
}

Expression startNode(TokenStream& tokens)
{
    Expression node{.kind = tokens.kind()};
    node.head = tokens.take();
    node.range = node.head.range;
    return node;
}

} // namespace

bool FormulaParser::enterLevel()
{
    if (++m_depth <= maxNesting)
        return true;
    m_tokens.fail("limit-nesting", m_tokens.peek().range,
                  sentence(NESTOR_TEXT("core", "This formula is nested deeper than the nesting limit of %1 "
                                               "levels."),
                           maxNesting));
    return false;
}

/// Every recursion passes through here.
Expression FormulaParser::nested(int loosest)
{
    const size_t depth = m_depth;
    Expression node = enterLevel() ? infix(loosest) : Expression{};
    m_depth = depth;
    return node;
}

/// Precedence climbing. A chain of `and` or of `or` is one flat node; the others group to the right.
Expression FormulaParser::infix(int loosest)
{
    const uint32_t begin = m_tokens.peek().range.begin;
    Expression left = operand();
    for (mendInfixHabit(); levelOf(m_tokens.kind()) >= loosest;) {
        Expression node = startNode(m_tokens);
        const bool flat = node.kind == And || node.kind == Or;
        node.operands.push_back(std::move(left));
        do {
            node.operands.push_back(flat ? infix(levelOf(node.kind) + 1) : nested(levelOf(node.kind)));
        } while (flat && m_tokens.accept(node.kind));
        node.range = m_tokens.since(begin);
        left = std::move(node);
    }
    return left;
}

Expression FormulaParser::operand()
{
    mendPrefixHabit();
    const uint32_t begin = m_tokens.peek().range.begin;
    // A word that was misused as a name is still the operator where an operand follows.
    const bool operandFollows =
        startsFormula(m_tokens.kind(1)) && !(m_tokens.kind(1) == LeftParen && atTermList(1));
    const bool isOperator = (!m_tokens.atMisusedWord() || operandFollows) && !atComparison();
    if (isOperator && isQuantifier(m_tokens.kind()))
        return quantifier();
    if (isOperator && isPrefix(m_tokens.kind())) {
        Expression node = startNode(m_tokens);
        node.operands.push_back(nested(prefixLevel));
        node.range = m_tokens.since(begin);
        return node;
    }

    Expression node = primary();
    const size_t depth = m_depth;
    while (m_tokens.kind() == At && enterLevel()) {
        Expression at = startNode(m_tokens);
        at.terms.push_back(m_tokens.expectName());
        at.operands.push_back(std::move(node));
        at.range = m_tokens.since(begin);
        node = std::move(at);
    }
    m_depth = depth;
    return node;
}

Expression FormulaParser::quantifier()
{
    Expression node = startNode(m_tokens);
    node.variables = variables();
    if (m_tokens.kind() == Colon || (m_tokens.kind() == Or && m_tokens.spelling() == "|"))
        m_tokens.reinterpret(Dot);
    if (!m_tokens.accept(Dot)) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected ',' or '.' before '%1', as in '%2 x, y. ...'."),
                               spellingOf(node.kind));
    }
    node.operands.push_back(formula());
    node.range = m_tokens.since(node.range.begin);
    return node;
}

std::vector<Binding> FormulaParser::variables()
{
    std::vector<Binding> list;
    do {
        Binding binding{m_tokens.expectName()};
        if (binding.name.isMissing())
            break;
        if ((m_tokens.atWord("in") || m_tokens.kind() == In) && m_tokens.kind(1) == Name)
            m_tokens.reinterpret(Colon);
        if (m_tokens.spelling() == "::" && m_tokens.kind(1) == Name
            && (m_tokens.kind(2) == Dot || m_tokens.kind(2) == Comma || m_tokens.kind(2) == RightParen))
            m_tokens.reinterpret(Colon);
        // In `forall x: R(x)` the colon is meant as the dot.
        const TokenKind afterType = m_tokens.kind(2);
        const bool formulaFollows = (m_tokens.kind(1) != Name && startsFormula(m_tokens.kind(1)))
                                    || afterType == LeftParen || isComparison(afterType);
        if (!formulaFollows && m_tokens.accept(Colon))
            binding.type = typeName();
        if (list.size() == maxVariables) {
            m_tokens.fail("limit-variables", binding.name.range,
                          sentence(NESTOR_TEXT("core", "This list has more than the limit of %1 parameters "
                                                       "or variables."),
                                   maxVariables));
            break;
        }
        list.push_back(binding);
    } while (m_tokens.acceptComma());
    return list;
}

Identifier FormulaParser::typeName()
{
    return m_tokens.kind() == Set ? m_tokens.take() : m_tokens.expectName();
}

Expression FormulaParser::primary()
{
    if (m_tokens.kind() == LeftParen) {
        const SourceRange opening = m_tokens.take().range;
        Expression node = formula();
        m_tokens.close(RightParen, opening);
        node.parenthesised = true;
        return node;
    }
    if (atComparison())
        return comparison();

    const TokenKind kind = m_tokens.kind();
    if (kind == True || kind == False)
        return startNode(m_tokens);
    if ((kind == Distinct || kind == Active) && m_tokens.kind(1) == LeftParen && !m_tokens.atMisusedWord()) {
        Expression node = startNode(m_tokens);
        readArguments(node);
        return node;
    }
    const bool enabled = m_tokens.atWord("enabled");
    if ((enabled || m_tokens.atWord("fires")) && m_tokens.atName(1)
        && (!isInfix(m_tokens.kind(1)) || m_tokens.atMisusedWord(1) || !startsFormula(m_tokens.kind(2)))) {
        const uint32_t begin = m_tokens.take().range.begin;
        Expression node = application();
        node.kind = enabled ? Enabled : Fires;
        node.range.begin = begin;
        return node;
    }
    if (kind == If && !m_tokens.peek().startsLine && m_tokens.atOpener())
        m_tokens.failExpecting(NESTOR_TEXT("core", "A formula has no '%1'. Write 'A -> B'."));
    if (!m_tokens.atName() || (isInfix(kind) && !m_tokens.atMisusedWord())) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected a formula, but found '%1'."));
        return {.range = m_tokens.since(UINT32_MAX)};
    }
    Expression node = application();
    if (m_tokens.kind() == Dot && m_tokens.kind(1) == Name && !node.hasArguments) {
        m_tokens.fail(
            "field", m_tokens.peek().range,
            sentence(NESTOR_TEXT("core", "Values have no fields. Write a fact such as '%1(%2, ...)'."),
                     m_tokens.spelling(1), node.head.text));
        node.kind = Invalid;
    }
    return node;
}

bool FormulaParser::atComparison() const
{
    if (!m_tokens.atName() && m_tokens.kind() != Wildcard && m_tokens.kind() != Number)
        return false;
    if (isComparison(m_tokens.kind(1)))
        return true;
    if (m_tokens.kind() != Name)
        return false;
    const size_t in = m_tokens.kind(1) == Not ? 2 : 1;
    return (m_tokens.atWord("in", in) && m_tokens.kind(in + 1) == Name) || m_tokens.spelling(1) == "<>";
}

Expression FormulaParser::comparison()
{
    const Identifier left = m_tokens.expectTerm();
    if (m_tokens.kind() == Eventually)
        m_tokens.reinterpret(NotEqual);
    const bool negated = m_tokens.accept(Not);
    if (m_tokens.kind() == Name)
        m_tokens.assume(negated ? NotIn : In);
    Expression node = startNode(m_tokens);
    if ((m_tokens.kind() == True || m_tokens.kind() == False) && !m_tokens.atMisusedWord()) {
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "'%1' is no value. A fact is a formula by itself: write 'p' or 'not p'."));
    }
    node.terms = {left, m_tokens.expectTerm()};
    node.range = m_tokens.since(left.range.begin);
    if (!isComparison(node.kind))
        node.kind = Invalid;
    return node;
}

Expression FormulaParser::application()
{
    Expression node{.kind = Name, .head = m_tokens.expectName()};
    node.range = node.head.range;
    if (m_tokens.kind() == LeftParen)
        readArguments(node);
    return node;
}

void FormulaParser::readArguments(Expression& node)
{
    const SourceRange opening = m_tokens.take().range;
    for (bool more = m_tokens.kind() != RightParen; more; more = m_tokens.acceptComma()) {
        if (m_tokens.kind() == Not && m_tokens.kind(1) == Name)
            break;
        node.terms.push_back(m_tokens.expectTerm());
    }
    const TokenKind next = m_tokens.kind();
    if ((isInfix(next) || next == Not) && m_tokens.kind(1) == Name
        && (m_tokens.kind(2) == RightParen || m_tokens.kind(2) == Comma)) {
        m_tokens.failExpecting(NESTOR_TEXT("core",
                                           "An argument is one value, so it takes no '%1'. Write a whole "
                                           "fact for each value."));
    } else if (isComparison(next) || next == Colon) {
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "Expected ',' or ')' before '%1'. Arguments have no names or types: "
                                "they go in the order of the declaration."));
    } else if (next == LeftParen) {
        m_tokens.fail("nested-term", node.terms.back().range,
                      sentence(NESTOR_TEXT("core", "An argument must be a variable, a constant or '_'.")));
        node.terms.pop_back();
    } else if (m_tokens.kind() == Name) {
        m_tokens.expect(Comma);
    }
    m_tokens.close(RightParen, opening);
    node.hasArguments = true;
    node.range = m_tokens.since(node.range.begin);
}

std::optional<TokenKind> FormulaParser::kindAfterTermList(size_t ahead) const
{
    const auto isTerm = [&] { return m_tokens.kind(ahead) == Name || m_tokens.kind(ahead) == Wildcard; };
    for (++ahead; isTerm(); ++ahead) {
        if (m_tokens.kind(++ahead) != Comma)
            break;
    }
    return m_tokens.kind(ahead) == RightParen ? std::optional(m_tokens.kind(ahead + 1)) : std::nullopt;
}

/// `G p` and `NOT (p or q)`. `G(p)` may be a fact, and is left to name resolution.
void FormulaParser::mendPrefixHabit()
{
    if (m_tokens.kind() != Name || !startsFormula(m_tokens.kind(1)))
        return;
    if (m_tokens.kind(1) == LeftParen ? atTermList(1) : m_tokens.spelling(1) != "<>" && atComparison())
        return;
    const TokenKind meant = habitualMeaning(m_tokens.spelling());
    if (isPrefix(meant) || isQuantifier(meant))
        m_tokens.reinterpret(meant);
}

/// What other languages have after an operand, and no one word can mend.
void FormulaParser::refuseForeignInfix()
{
    if (m_tokens.kind() == Equal || m_tokens.kind() == NotEqual) {
        m_tokens.failExpecting(NESTOR_TEXT("core",
                                           "'%1' compares two values, and a formula is none. Make the value "
                                           "an argument, as in 'R(x, v)', or compare formulas with '<->'."));
    } else if (m_tokens.atWord("leadsto") || m_tokens.atWord("leads")) {
        m_tokens.failExpecting(leadsToAdvice());
    } else if (m_tokens.atWord("xor")) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "There is no '%1'. Write 'not (A <-> B)'."));
    } else if (m_tokens.atWord("in") && m_tokens.kind(1) == LeftBrace) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "There are no sets of values. Write 'x = a or x = b'."));
    } else if (m_tokens.atWord("under") && (m_tokens.atWord("weak", 1) || m_tokens.atWord("strong", 1))) {
        m_tokens.failExpecting(NESTOR_TEXT(
            "core", "'%1' belongs before the colon of a property, as in 'property name under weak a: ...'."));
    } else if (m_tokens.atWord("then")) {
        m_tokens.failExpecting(NESTOR_TEXT(
            "core", "There is no '%1'. Effects follow a 'when' directly, and an 'if' in braces."));
    }
}

void FormulaParser::mendInfixHabit()
{
    refuseForeignInfix();
    if (m_tokens.kind() != Name || !startsFormula(m_tokens.kind(1)))
        return;
    // In `p R(x)` an `and` is missing; `R` is not meant as `releases`.
    if (m_tokens.spelling().size() == 1 && m_tokens.kind(1) == LeftParen && atTermList(1))
        return;
    if (const TokenKind meant = habitualMeaning(m_tokens.spelling()); isInfix(meant))
        m_tokens.reinterpret(meant);
}

bool FormulaParser::atUnjoinedItem() const
{
    return startsFormula(m_tokens.kind()) && m_tokens.intendedKeyword(Type, If) == Name
           && !(m_tokens.peek().startsLine && m_tokens.kind() == Name && m_tokens.kind(1) == Name);
}

Expression FormulaParser::wholeFormula()
{
    Expression whole = formula();
    if (m_tokens.kind() == Comma && !m_tokens.atOpener(1) && startsFormula(m_tokens.kind(1)))
        m_tokens.failExpecting(NESTOR_TEXT("core", "Write 'and' instead of '%1' to join conditions."));
    else if (m_tokens.kind() == RightParen)
        m_tokens.failExpecting(NESTOR_TEXT("core", "This '%1' closes nothing."));
    else if (atUnjoinedItem())
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected an operator such as 'and' before '%1'."));
    return whole;
}

} // namespace nestor::syntax
