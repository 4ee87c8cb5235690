#pragma once

#include "core/typing/environment.h"

namespace nestor {

/// Turns written formulas and facts into typed ones. A part with an error becomes True.
class FormulaTyper {
public:
    explicit FormulaTyper(Environment& environment)
        : m_environment(environment)
    {
    }

    /// A formula about one database. Where `enabled` and `deadlock` may stand is checked later.
    FormulaPtr query(const syntax::Expression& expression);
    FormulaPtr property(const syntax::Expression& expression);

    /// A fact of `init`, `del`, `add` or `set`. Each `_` becomes a variable and is added to `wildcards`.
    std::optional<Atom> fact(const syntax::Expression& expression, std::vector<VariableId>& wildcards);

    /// The relation or query that a fact names.
    std::optional<Symbol> headOf(const syntax::Expression& expression, Environment::Place place);

    /// Any term but `_`.
    Term term(const syntax::WrittenTerm& written);
    /// That the subject, which is the expression's first term, is one of its terms from `first` on.
    FormulaPtr isAmong(const Term& subject, const syntax::Expression& expression, size_t first);
    /// The field of the entity, or else an error.
    std::optional<RelationId> fieldOf(TypeId entity, const syntax::Identifier& name);
    /// The value of a field or a `var`. It reports one that can never fit.
    Term valueFor(RelationId field, const syntax::WrittenTerm& written);

    /// The atoms that calculate or order, for the checks that must wait until all types are known.
    [[nodiscard]] const std::vector<FormulaPtr>& dataAtoms() const { return m_dataAtoms; }

private:
    using Expression = syntax::Expression;

    Term spoiledTerm(SourceRange range);
    Term path(const syntax::WrittenTerm& written);
    std::optional<Term> enumConstant(const syntax::WrittenTerm& written);
    std::optional<TypeId> ownerType(const Term& owner, const syntax::WrittenTerm& path,
                                    const std::vector<RelationId>& candidates);
    Term arithmetic(const syntax::WrittenTerm& written);
    Term count(const Expression& counted);
    void requireInRange(const Term& value, const syntax::WrittenTerm& written, TypeId type);
    FormulaPtr atom(FormulaKind kind, std::vector<Term> terms, SourceRange range, int symbol = 0);
    FormulaPtr membership(const Expression& expression);
    FormulaPtr setMembership(const Expression& expression);

    FormulaPtr convert(const Expression& expression);
    FormulaPtr connective(const Expression& expression);
    FormulaPtr quantifier(const Expression& expression);
    FormulaPtr at(const Expression& expression);
    FormulaPtr equality(const Expression& expression);
    FormulaPtr distinct(const Expression& expression);
    FormulaPtr order(const Expression& expression);
    FormulaPtr application(const Expression& expression);
    FormulaPtr builtIn(const Expression& expression, FormulaKind kind, size_t arity, Typing::Kind sort);
    FormulaPtr instance(const Expression& expression);
    FormulaPtr positionOrder(const Formula& comparison);
    FormulaPtr withSorts(const FormulaPtr& formula);
    void warnOfSlips(const Expression& expression, const std::vector<VariableId>& variables);

    std::vector<Term> arguments(const Expression& expression, std::vector<VariableId>& wildcards);
    bool matchSignature(const Expression& expression, Symbol symbol, const std::vector<Term>& terms);
    bool matchArity(const Expression& expression, size_t arity);
    /// Reports a comparison such as `p = q`, of two propositions.
    bool refuseComparedFormulas(const Expression& expression);
    bool allowTemporal(const syntax::Identifier& word);

    Environment& m_environment;
    bool m_inProperty = false;
    bool m_refusedTemporal = false; ///< One error does for a whole formula.
    std::set<std::pair<std::string_view, size_t>>
        m_wrongArities; ///< Reported once: the declaration may be wrong.
    size_t m_distinctPairs = 0;
    std::vector<FormulaPtr> m_dataAtoms;
    std::vector<std::pair<Term, SourceRange>> m_ordered; ///< What `<` compares in this property.
};

/// A node without terms.
[[nodiscard]] FormulaPtr combine(FormulaKind kind, std::vector<FormulaPtr> operands, SourceRange range);
[[nodiscard]] FormulaPtr negatedIf(bool negate, FormulaPtr formula);
/// What stands for a part with an error.
[[nodiscard]] FormulaPtr placeholder(const syntax::Expression& expression);

} // namespace nestor
