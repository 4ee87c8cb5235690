#pragma once

#include "core/syntax/token.h"

#include <deque>
#include <optional>
#include <string>
#include <unordered_set>

namespace nestor::syntax {

/// A name in normal form C. It is empty where none is written.
struct Identifier {
    std::string_view text;
    SourceRange range;

    [[nodiscard]] bool isMissing() const { return text.empty(); }
    [[nodiscard]] bool isWildcard() const { return text == "_"; }
};

/// A variable, column or constant, with its type if one is written.
struct Binding {
    Identifier name;
    Identifier type;
};

/// A formula or a fact, as written.
struct Expression {
    /// The operator. Name is `head(terms)`, and Invalid stands where a formula could not be read.
    TokenKind kind = TokenKind::Invalid;
    bool hasArguments = false; ///< The terms are in parentheses, even if there are none.
    bool parenthesised = false;
    Identifier head; ///< The relation, query or action; else the operator as it is spelled.
    std::vector<Identifier> terms;
    std::vector<Binding> variables;
    std::vector<Expression> operands;
    SourceRange range;
};

struct TypeDeclaration {
    Identifier name;
    bool closed = false;
};

struct ConstantDeclaration {
    Binding binding;
    std::optional<size_t> enumeration; ///< The index of the enum that lists it, in Tree::types.
};

/// The name and the columns or parameters of a relation, query or action.
struct Signature {
    Identifier name;
    std::vector<Binding> parameters;
    bool broken = false; ///< An error cut the list short, so uses must not be held against it.
};

struct QueryDeclaration {
    Signature signature;
    Expression body;
};

struct Clause {
    TokenKind keyword = TokenKind::When;
    bool overlapping = false;
    std::vector<Binding> variables;
    Expression condition;
    std::vector<Expression> facts;
    std::vector<Clause> body; ///< Of a `for` or an `if`.
    SourceRange range;
};

struct ActionDeclaration {
    Signature signature;
    bool bulk = false;
    bool broken = false; ///< Some of its clauses may be lost.
    std::vector<Clause> clauses;
    SourceRange range;
};

struct FairAction {
    Identifier action;
    bool strong = false;
};

/// A check, a constraint or an assumption.
struct FormulaDeclaration {
    TokenKind keyword = TokenKind::Invariant;
    Identifier name;
    bool expectFail = false;
    std::vector<FairAction> fairness;
    Expression formula;
};

struct LifecycleDeclaration {
    Identifier name;
    Identifier relation;
};

/// Where a declaration or a clause stands, from its first word to its last token.
struct Extent {
    TokenKind keyword = TokenKind::End; ///< Never Bulk or Expect, but the keyword after them.
    SourceRange range;
};

/// All that could be read of a text, errors or not. It refers to that text, which must outlive it.
struct Tree {
    Tree() = default;
    Tree(Tree&&) = default; // A copy would refer to the original's `composedNames`.
    Tree& operator=(Tree&&) = default;

    std::vector<TypeDeclaration> types;
    std::vector<ConstantDeclaration> constants;
    std::vector<Signature> relations;
    std::vector<QueryDeclaration> queries;
    std::vector<Expression> initialFacts;
    std::vector<ActionDeclaration> actions;
    std::vector<FormulaDeclaration> formulas;
    std::vector<FairAction> fairness;
    std::vector<LifecycleDeclaration> lifecycles;
    std::optional<int> bound;

    std::vector<Extent> declarations; ///< In the order of the text, as are the clauses.
    std::vector<Extent> clauses;
    /// The words in the stretches that could not be read: they may have been declared there.
    std::unordered_set<std::string> doubtedNames;
    std::deque<std::string> composedNames; ///< Holds the names that the text spells in another normal form.
};

} // namespace nestor::syntax
