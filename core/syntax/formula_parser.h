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
    /// The same where a name may follow it, as the next step of a scenario does.
    Expression formulaBeforeName();
    /// At something that would continue a formula or a list but for a missing operator or comma.
    [[nodiscard]] bool atUnjoinedItem() const;
    /// What follows the `(t, ...)` that starts there, if one does.
    [[nodiscard]] std::optional<TokenKind> kindAfterTermList(size_t ahead) const;
    /// `R(t, ...)` or `p`.
    Expression application();
    /// `x, y: Type, ...`, at least one. With `creates`, braces may follow a type.
    std::vector<Binding> variables(bool creates = false);
    /// A type's name, `set` or a range, and its `?`.
    WrittenType type();
    WrittenTerm term();
    /// `{ term, ... }`, which it adds to the node's terms.
    void readSet(Expression& node);
    /// `{ field: term, ... }`
    std::vector<FieldValue> fieldValues();
    /// How far ahead the term that starts there ends, if one does.
    [[nodiscard]] std::optional<size_t> endOfTerm(size_t ahead, size_t depth = 0) const;
    /// At `E.f(`.
    [[nodiscard]] bool atFieldFact() const;

private:
    Expression formula() { return nested(0); }
    Expression nested(int loosest);
    Expression infix(int loosest);
    Expression operand();
    Expression quantifier();
    Expression primary();
    Expression comparison();
    WrittenTerm arithmetic(int level, bool paths);
    WrittenTerm signedTerm(bool paths);
    WrittenTerm simpleTerm(bool paths);
    /// Gives the node its text. After a failure it is a missing name.
    [[nodiscard]] WrittenTerm finished(WrittenTerm node, uint32_t begin) const;
    void readArguments(Expression& node);
    bool enterLevel();
    void mendPrefixHabit();
    void mendInfixHabit();
    void refuseForeignInfix();
    [[nodiscard]] bool atComparison() const;
    [[nodiscard]] bool atLoneTerm() const;
    [[nodiscard]] bool atTermList(size_t ahead) const { return kindAfterTermList(ahead).has_value(); }

    TokenStream& m_tokens;
    size_t m_depth = 0;
    bool m_nameMayFollow = false;
};

} // namespace nestor::syntax
