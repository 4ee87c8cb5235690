#pragma once

#include "core/syntax/token_stream.h"

namespace nestor::syntax {

/// Reads formulas, and the lists of terms and variables that declarations share with them.
class FormulaParser {
public:
    explicit FormulaParser(TokenStream& tokens)
        : m_tokens(tokens)
    {
    }

    /// A formula that is no part of another.
    Expression wholeFormula();
    /// At something that would continue a formula or a list but for a missing operator or comma.
    [[nodiscard]] bool atUnjoinedItem() const;
    /// What follows the `(t, ...)` that starts there, if one does.
    [[nodiscard]] std::optional<TokenKind> kindAfterTermList(size_t ahead) const;
    /// `R(t, ...)` or `p`.
    Expression application();
    /// `x, y: Type, ...`, at least one.
    std::vector<Binding> variables();
    /// A type's name, or `set`.
    Identifier typeName();

private:
    Expression formula() { return nested(0); }
    Expression nested(int loosest);
    Expression infix(int loosest);
    Expression operand();
    Expression quantifier();
    Expression primary();
    Expression comparison();
    void readArguments(Expression& node);
    bool enterLevel();
    void mendPrefixHabit();
    void mendInfixHabit();
    void refuseForeignInfix();
    [[nodiscard]] bool atComparison() const;
    [[nodiscard]] bool atTermList(size_t ahead) const { return kindAfterTermList(ahead).has_value(); }

    TokenStream& m_tokens;
    size_t m_depth = 0;
};

} // namespace nestor::syntax
