#pragma once

#include "core/syntax/formula_parser.h"

namespace nestor::syntax {

/// Reads the declarations that say what a database holds, each from after its keyword, into the tree.
class DataParser {
public:
    DataParser(TokenStream& tokens, FormulaParser& formulas, Tree& tree)
        : m_tokens(tokens)
        , m_formulas(formulas)
        , m_tree(tree)
    {
    }

    void types();
    void enumeration();
    void constants();
    void relations(bool given);
    void entity(bool given);
    /// Returns the keyword after `given`.
    TokenKind given();
    void var();
    void parameters();
    void initialFacts();

    /// Where a `type` is written like an enum or an entity.
    void failAtListedValues();

private:
    template <class ReadItem>
    void bracedList(const ReadItem& readItem);
    void failAtArity(const Identifier& relation, SourceRange range);
    size_t arity(const Identifier& relation);
    void columns(Signature& relation);

    TokenStream& m_tokens;
    FormulaParser& m_formulas;
    Tree& m_tree;
    size_t m_unnamedColumns = 0;
};

} // namespace nestor::syntax
