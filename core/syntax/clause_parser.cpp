#include "core/syntax/clause_parser.h"

#include "core/base/limits.h"

namespace nestor::syntax {

using enum TokenKind;

std::vector<Clause> ClauseParser::block(bool effectsOnly)
{
    std::vector<Clause> clauses;
    const SourceRange opening = m_tokens.peek().range;
    m_tokens.expect(LeftBrace);
    if (m_tokens.failed())
        return clauses;
    m_tokens.recover(TokenStream::Level::Clause);
    while (m_tokens.kind() != RightBrace && m_tokens.kind() != End
           && !(opensDeclaration(m_tokens.kind()) && m_tokens.atOpener())) {
        m_tokens.mendKeyword(effectsOnly ? Del : Fresh, If);
        if (!opensClause(m_tokens.kind()))
            failAtStrayClause(effectsOnly);
        else if (effectsOnly && !isBetween(m_tokens.kind(), Del, If))
            skipNestedClause();
        else
            clauses.push_back(clause());
        m_skipped = m_tokens.recover(TokenStream::Level::Clause) || m_skipped;
    }
    // The brace may be among what was skipped, or its absence the cause of that error.
    if (m_skipped && m_tokens.kind() != RightBrace)
        m_tokens.giveUp();
    m_tokens.close(RightBrace, opening);
    return clauses;
}

void ClauseParser::failAtStrayClause(bool effectsOnly)
{
    m_tokens.resumeUnit();
    if (m_skipped && m_tokens.kind() == LeftBrace) // It is the body of a 'for' or an 'if' that was lost.
        m_tokens.giveUp();
    else if (m_tokens.atWord("else"))
        m_tokens.failExpecting(NESTOR_TEXT("core", "'%1' can follow only the closing '}' of an 'if'."));
    else if (m_tokens.kind() == Forall && !effectsOnly)
        m_tokens.failExpecting(NESTOR_TEXT("core", "'%1' starts no clause. Write 'when' before a guard, or "
                                                   "'for x when ... { ... }' to change many facts."));
    else if (effectsOnly)
        m_tokens.failExpecting(NESTOR_TEXT(
            "core", "Expected 'del', 'add', 'set', 'if', 'for' or the closing '}', but found '%1'."));
    else
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected a clause such as 'when', 'del' or 'add', or "
                                                   "the closing '}', but found '%1'."));
}

void ClauseParser::skipNestedClause()
{
    const Identifier keyword = m_tokens.take();
    m_tokens.fail("nested-clause", keyword.range,
                  sentence(NESTOR_TEXT("core", "'%1' cannot stand inside 'for' or 'if', which hold only "
                                               "'del', 'add', 'set' and other blocks."),
                           keyword.text));
}

Clause ClauseParser::clause()
{
    Clause result{m_tokens.kind()};
    const uint32_t begin = m_tokens.take().range.begin;
    const size_t extent = m_extents.size();
    m_extents.push_back({result.keyword});
    switch (result.keyword) {
    case Fresh:
        result.overlapping = m_tokens.atName(1) && m_tokens.acceptWord("overlapping");
        [[fallthrough]];
    case Input:
        result.variables = m_formulas.variables(result.keyword == Fresh);
        if (m_tokens.kind() == Name && !m_tokens.peek().startsLine && m_formulas.atUnjoinedItem())
            m_tokens.expect(Comma);
        break;
    case When:
        result.condition = m_formulas.wholeFormula();
        m_tokens.accept(Comma);
        break;
    case For:
        result.variables = m_formulas.variables();
        if (m_tokens.kind() == If || m_tokens.atWord("where"))
            m_tokens.reinterpret(When);
        if (!m_tokens.accept(When))
            m_tokens.failExpecting(
                NESTOR_TEXT("core", "Expected 'when' before '%1', as in 'for x when R(x) { ... }'."));
        [[fallthrough]];
    case If:
        result.condition = m_formulas.wholeFormula();
        if (++m_depth > maxBlockDepth) {
            m_tokens.fail("limit-nesting", m_tokens.since(begin),
                          sentence(NESTOR_TEXT("core", "This block is nested deeper than the limit of %1 "
                                                       "levels, where each 'else if' is one."),
                                   maxBlockDepth));
        }
        result.body = block(true);
        if (result.keyword == If && m_tokens.acceptWord("else"))
            readElse(result);
        --m_depth;
        break;
    default: result.facts = facts(result.keyword);
    }
    result.range = m_extents[extent].range = m_tokens.since(begin);
    return result;
}

void ClauseParser::readElse(Clause& conditional)
{
    if (m_tokens.kind() == If)
        conditional.otherwise.push_back(clause());
    else
        conditional.otherwise = block(true);
}

void ClauseParser::readOldValues(Expression& setting)
{
    if (m_depth > 0) {
        m_tokens.fail(
            "nested-clause", m_tokens.since(setting.terms[0].range.begin),
            sentence(NESTOR_TEXT("core", "The old value in '%1: old -> new' is part of the guard, so it "
                                         "cannot stand inside 'for' or 'if'. Write '%1 = new'."),
                     setting.terms[0].text));
    }
    if (m_tokens.kind() == LeftBrace)
        m_formulas.readSet(setting);
    else
        setting.terms.push_back(m_formulas.term());
    if (!m_tokens.accept(Implies)) {
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "Expected '->' before '%1'. Write 'set %2: old -> new', or 'set %2 = new'."),
            setting.terms[0].text);
    }
}

Expression ClauseParser::fact(TokenKind keyword)
{
    const bool atPath = m_tokens.kind() == Name && m_tokens.kind(1) == Dot && !m_formulas.atFieldFact();
    const bool assigns =
        m_tokens.kind(1) == Equal || m_tokens.kind(1) == Colon || isArithmetic(m_tokens.kind(1));
    if (!atPath && !(keyword == Set && assigns && m_tokens.kind(2) != True && m_tokens.kind(2) != False))
        return m_formulas.application();
    Expression node{.kind = keyword == Del ? Dot : Equal, .terms = {m_formulas.term()}};
    const WrittenTerm target = node.terms.front();
    if (keyword == Add || (keyword == Del && m_tokens.kind() == Equal)) {
        m_tokens.fail("syntax", target.range,
                      sentence(NESTOR_TEXT("core", "A field is changed with 'set', as in 'set %1 = ...'."),
                               target.text));
    } else if (keyword == Set) {
        if (isArithmetic(m_tokens.kind()))
            m_tokens.failExpecting(NESTOR_TEXT("core", "There is no '%1='. Write 'set %2 = %2 %1 ...'."),
                                   target.text);
        if (m_tokens.accept(Colon))
            readOldValues(node);
        else
            m_tokens.expect(Equal);
        node.terms.insert(node.terms.begin() + 1, m_formulas.term());
    }
    node.range = m_tokens.since(target.range.begin);
    return m_tokens.failed() ? Expression{.kind = Name, .range = node.range} : node;
}

std::vector<Expression> ClauseParser::facts(TokenKind keyword)
{
    std::vector<Expression> list;
    do {
        if (m_tokens.kind() == Not)
            m_tokens.failExpecting(NESTOR_TEXT("core", "A fact takes no '%1'. Remove it with 'del'."));
        list.push_back(fact(keyword));
        if (m_tokens.kind() == And)
            m_tokens.reinterpret(Comma);
    } while (m_tokens.acceptComma());
    if (m_tokens.kind() == Equal)
        m_tokens.failExpecting(NESTOR_TEXT("core",
                                           "A fact takes no '%1'. Write 'set R(x, v)' to give it a new "
                                           "last argument, and 'add' or 'del' to make it true or false."));
    if (m_tokens.kind() == Or)
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "An effect cannot choose with '%1'. Write an action for each choice."));
    if (m_tokens.kind() == Name && m_formulas.atUnjoinedItem())
        m_tokens.expect(Comma);
    return list;
}

} // namespace nestor::syntax
