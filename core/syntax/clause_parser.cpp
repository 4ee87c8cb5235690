#include "core/syntax/clause_parser.h"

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
        m_tokens.mendKeyword(effectsOnly ? Del : Fresh, effectsOnly ? Set : If);
        if (!opensClause(m_tokens.kind()))
            failAtStrayClause(effectsOnly);
        else if (effectsOnly && !isBetween(m_tokens.kind(), Del, Set))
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
        m_tokens.failExpecting(NESTOR_TEXT("core", "There is no '%1'. Write a second 'if' with 'not'."));
    else if (m_tokens.kind() == Forall && !effectsOnly)
        m_tokens.failExpecting(NESTOR_TEXT("core", "'%1' starts no clause. Write 'when' before a guard, or "
                                                   "'for x when ... { ... }' to change many facts."));
    else if (effectsOnly)
        m_tokens.failExpecting(
            NESTOR_TEXT("core", "Expected 'del', 'add', 'set' or the closing '}', but found '%1'."));
    else
        m_tokens.failExpecting(NESTOR_TEXT("core", "Expected a clause such as 'when', 'del' or 'add', or "
                                                   "the closing '}', but found '%1'."));
}

void ClauseParser::skipNestedClause()
{
    const bool loop = m_tokens.kind() == For;
    const Identifier keyword = m_tokens.take();
    if (loop) {
        m_formulas.variables();
        m_tokens.accept(When);
    }
    m_tokens.fail("nested-clause", keyword.range,
                  sentence(NESTOR_TEXT("core", "'%1' cannot stand inside 'for' or 'if', which hold only "
                                               "'del', 'add' and 'set'."),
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
        result.variables = m_formulas.variables();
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
        result.body = block(true);
        break;
    default: result.facts = facts();
    }
    result.range = m_extents[extent].range = m_tokens.since(begin);
    return result;
}

std::vector<Expression> ClauseParser::facts()
{
    std::vector<Expression> list;
    do {
        if (m_tokens.kind() == Not)
            m_tokens.failExpecting(NESTOR_TEXT("core", "A fact takes no '%1'. Remove it with 'del'."));
        list.push_back(m_formulas.application());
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
