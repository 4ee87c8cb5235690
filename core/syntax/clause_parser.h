#pragma once

#include "core/syntax/formula_parser.h"

namespace nestor::syntax {

/// Reads the body of one action. After an error it goes on at the next clause.
class ClauseParser {
public:
    ClauseParser(TokenStream& tokens, std::vector<Extent>& extents)
        : m_tokens(tokens)
        , m_formulas(tokens)
        , m_extents(extents)
    {
    }

    /// `{ clause clause ... }`
    std::vector<Clause> body() { return block(false); }
    /// Whether an error made it pass over some tokens.
    [[nodiscard]] bool skipped() const { return m_skipped; }

private:
    std::vector<Clause> block(bool effectsOnly);
    Clause clause();
    void readElse(Clause& conditional);
    std::vector<Expression> facts(TokenKind keyword);
    void readOldValues(Expression& setting);
    Expression fact(TokenKind keyword);
    void failAtStrayClause(bool effectsOnly);
    void skipNestedClause();

    TokenStream& m_tokens;
    FormulaParser m_formulas;
    std::vector<Extent>& m_extents;
    size_t m_depth = 0;
    bool m_skipped = false;
};

} // namespace nestor::syntax
