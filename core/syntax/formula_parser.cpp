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
        at.terms.push_back({m_tokens.expectName()});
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

std::vector<Binding> FormulaParser::variables(bool creates)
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
        const TokenKind typeStart = m_tokens.kind(1);
        const bool rangeFollows = typeStart == Number || typeStart == Minus;
        const bool formulaFollows = (typeStart != Name && startsFormula(typeStart)) || afterType == LeftParen
                                    || isComparison(afterType);
        if ((rangeFollows || !formulaFollows) && m_tokens.accept(Colon))
            binding.type = type();
        if (creates && m_tokens.kind() == LeftBrace) {
            if (binding.type.isMissing())
                m_tokens.failExpecting(NESTOR_TEXT("core", "Name the entity before '%1', as in "
                                                           "'fresh x: Order { ... }'."));
            binding.fields = fieldValues();
        }
        if (list.size() == maxVariables) {
            m_tokens.fail("limit-variables", binding.name.range,
                          sentence(NESTOR_TEXT("core", "This list has more than the limit of %1 parameters "
                                                       "or variables."),
                                   maxVariables));
            break;
        }
        list.push_back(std::move(binding));
    } while (m_tokens.acceptComma());
    return list;
}

Expression FormulaParser::primary()
{
    if (atComparison())
        return comparison();
    if (m_tokens.kind() == LeftParen) {
        const SourceRange opening = m_tokens.take().range;
        Expression node = formula();
        m_tokens.close(RightParen, opening);
        node.parenthesised = true;
        return node;
    }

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
    if (atLoneTerm()) {
        const WrittenTerm value = term();
        if (m_tokens.kind() == LeftParen)
            m_tokens.failExpecting(
                NESTOR_TEXT("core", "A field takes no arguments, so no '%1' can follow it."));
        m_tokens.fail("lone-term", value.range,
                      sentence(NESTOR_TEXT("core", "'%1' is a value, not a formula. Compare it, as in "
                                                   "'%1 = ...'."),
                               value.text));
        return {.range = value.range};
    }
    if (!m_tokens.atName() || (isInfix(kind) && !m_tokens.atMisusedWord())) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected a formula, but found '%1'."));
        return {.range = m_tokens.since(UINT32_MAX)};
    }
    return application();
}

bool FormulaParser::atFieldFact() const
{
    return m_tokens.kind() == Name && m_tokens.kind(1) == Dot && m_tokens.peek(2).word
           && m_tokens.kind(3) == LeftParen;
}

bool FormulaParser::atLoneTerm() const
{
    if (m_tokens.kind() == Number || m_tokens.kind() == Minus)
        return true;
    if (m_tokens.atWord("count") && m_tokens.kind(1) == LeftParen) // `count(x.f)` may be a fact.
        return m_tokens.kind(3) == Colon || (m_tokens.kind(3) == Dot && m_tokens.kind(5) == LeftParen);
    return m_tokens.kind() == Name && (m_tokens.kind(1) == Dot || isArithmetic(m_tokens.kind(1)))
           && !atFieldFact();
}

bool FormulaParser::atComparison() const
{
    // In `not -1 < x`, the word is no term.
    if (m_tokens.kind() != Name && m_tokens.kind(1) == Minus && m_tokens.peek().word)
        return false;
    const std::optional<size_t> end = endOfTerm(0);
    if (!end)
        return false;
    if (isComparison(m_tokens.kind(*end)))
        return true;
    if (m_tokens.peek().isReservedWord())
        return false;
    const size_t in = *end + (m_tokens.kind(*end) == Not ? 1 : 0);
    return (m_tokens.atWord("in", in)
            && (m_tokens.kind(in + 1) == Name || m_tokens.kind(in + 1) == LeftBrace
                || (m_tokens.kind(in + 1) == Number && m_tokens.kind(in + 2) == DotDot)))
           || m_tokens.spelling(*end) == "<>";
}

Expression FormulaParser::comparison()
{
    const uint32_t begin = m_tokens.peek().range.begin;
    WrittenTerm left = term();
    if (m_tokens.kind() == Eventually)
        m_tokens.reinterpret(NotEqual);
    const bool negated = m_tokens.accept(Not);
    if (m_tokens.kind() == Name)
        m_tokens.assume(negated ? NotIn : In);
    Expression node = startNode(m_tokens);
    node.terms.push_back(std::move(left));
    if ((m_tokens.kind() == True || m_tokens.kind() == False) && !m_tokens.atMisusedWord()) {
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "'%1' is no value. A fact is a formula by itself: write 'p' or 'not p'."));
    }
    node.hasArguments = (node.kind == In || node.kind == NotIn) && m_tokens.kind() == LeftBrace;
    if (node.hasArguments)
        readSet(node);
    else
        node.terms.push_back(term());
    if ((node.kind == In || node.kind == NotIn) && m_tokens.kind() == DotDot)
        m_tokens.failExpecting(NESTOR_TEXT(
            "core", "'in' takes no range with '%1'. Write 'n in {0, 1}', or '0 <= n and n <= 1'."));
    if (comparisonOf(node.kind) && comparisonOf(m_tokens.kind()))
        m_tokens.failExpecting(NESTOR_TEXT("core", "Comparisons do not chain. Write 'a %1 b and b %1 c'."));
    node.range = m_tokens.since(begin);
    if (!isComparison(node.kind))
        node.kind = Invalid;
    return node;
}

Expression FormulaParser::application()
{
    const bool ofField = atFieldFact();
    Expression node{.kind = Name, .head = m_tokens.expectName()};
    node.range = node.head.range;
    if (ofField && m_tokens.accept(Dot))
        node.field = m_tokens.take();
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
        node.terms.push_back(term());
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
        m_tokens.fail(
            "nested-term", node.terms.back().range,
            sentence(NESTOR_TEXT("core", "An argument must be a value or '_', and a fact is none.")));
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
    const auto isTerm = [&] { return !m_tokens.peek(ahead).isReservedWord() && endOfTerm(ahead); };
    for (++ahead; isTerm(); ++ahead) {
        ahead = endOfTerm(ahead).value();
        if (m_tokens.kind(ahead) != Comma)
            break;
    }
    return m_tokens.kind(ahead) == RightParen ? std::optional(m_tokens.kind(ahead + 1)) : std::nullopt;
}

/// `G p` and `NOT (p or q)`. `G(p)` may be a fact, and is left to name resolution.
void FormulaParser::mendPrefixHabit()
{
    if (m_tokens.kind() != Name || !startsFormula(m_tokens.kind(1)) || m_tokens.kind(1) == Minus
        || m_nameMayFollow)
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
    } else if (m_tokens.atWord("else")) {
        m_tokens.failExpecting(NESTOR_TEXT("core", "'%1' can follow only the closing '}' of an 'if'."));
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
    if (m_nameMayFollow && m_tokens.kind() == Name)
        return;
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
    return startsFormula(m_tokens.kind()) && m_tokens.intendedKeyword(Entity, If) == Name
           && !(m_tokens.peek().startsLine && m_tokens.kind() == Name && m_tokens.kind(1) == Name);
}

Expression FormulaParser::formulaBeforeName()
{
    m_nameMayFollow = true;
    Expression whole = formula();
    m_nameMayFollow = false;
    return whole;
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
