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

struct Expression;

/// A term. Unless it is a name, its text is all that is written for it.
struct WrittenTerm : Identifier {
    /// Name (also `_`), Number, Dot, Plus, Minus (of one operand or two), Star, or Exists for a count.
    TokenKind kind = TokenKind::Name;
    std::vector<WrittenTerm> operands;
    Identifier field; ///< After the Dot.
    std::vector<Expression> counted; ///< The one quantifier of a count.

    [[nodiscard]] bool isName() const { return kind == TokenKind::Name; }
};

/// A name, or a range with all that is written for it as its text.
struct WrittenType : Identifier {
    std::vector<WrittenTerm> bounds; ///< The two of a range.
    std::optional<SourceRange> optional; ///< Where its `?` stands.
};

struct FieldValue {
    Identifier field;
    WrittenTerm value;
};

/// A variable, column, field or constant, with its type if one is written.
struct Binding {
    Identifier name;
    WrittenType type;
    std::optional<std::vector<FieldValue>> fields; ///< The braces after a `fresh` variable or a constant.
};

/// A formula or a fact, as written.
struct Expression {
    /// The operator. Name is `head(terms)`, and Invalid stands where a formula could not be read. Among the
    /// facts of a clause, Equal is `terms[0] = terms[1]`, with any further terms as the old values that it
    /// asks for; and Dot is the one path in `terms`.
    TokenKind kind = TokenKind::Invalid;
    bool hasArguments = false; ///< The terms are in parentheses, even if there are none; or a set in braces.
    bool parenthesised = false;
    Identifier head; ///< The relation, query or action; else the operator as it is spelled.
    Identifier field; ///< Of a fact written `head.field(terms)`.
    std::vector<WrittenTerm> terms;
    std::vector<Binding> variables;
    std::vector<Expression> operands;
    SourceRange range;
};

struct TypeDeclaration {
    Identifier name;
    bool closed = false;
    bool entity = false;
    bool given = false;
    bool broken = false; ///< Some of its fields may be lost.
    std::vector<Binding> fields;
    std::optional<WrittenType> numbers; ///< Of `type Name = 0..5`.
};

/// A `var` or a `param`.
struct ValueDeclaration {
    Binding binding;
    std::optional<WrittenTerm> value;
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
    bool given = false;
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
    std::vector<Clause> otherwise; ///< After `else`; an `else if` is the one clause here.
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

/// A step of a scenario, or an `expect`.
struct WrittenLine {
    bool expects = false;
    Expression expression; ///< The formula, or the action with its arguments.
    std::optional<std::vector<Identifier>> fresh; ///< After `->`.
    std::vector<WrittenTerm> inputs;
    SourceRange range;
};

struct WrittenScenario {
    std::vector<Binding> givenValues;
    std::vector<Expression> givenFacts;
    std::vector<WrittenLine> lines;
};

/// A check, a constraint or an assumption.
struct FormulaDeclaration {
    TokenKind keyword = TokenKind::Invariant;
    Identifier name;
    bool expectFail = false;
    std::vector<FairAction> fairness;
    Expression formula;
    WrittenScenario scenario;
};

struct LifecycleDeclaration {
    Identifier name; ///< Missing in `lifecycle E.f`.
    Identifier relation;
    Identifier field;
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
    SourceRange boundRange;
    std::vector<ValueDeclaration> vars;
    std::vector<ValueDeclaration> parameters;
    std::optional<Identifier> diagram; ///< Without its quotes.
    std::optional<SourceRange> expectedMisfit; ///< The name in `expect fail in_range`.
    bool lacksFile = false; ///< An `include` failed, so any name may have been declared there.

    std::vector<Extent> declarations; ///< In the order of the text, as are the clauses.
    std::vector<Extent> clauses;
    /// The words in the stretches that could not be read: they may have been declared there.
    std::unordered_set<std::string> doubtedNames;
    std::deque<std::string> composedNames; ///< Holds the names that the text spells in another normal form.
};

} // namespace nestor::syntax
