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

private:
    using Expression = syntax::Expression;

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
    FormulaPtr withSorts(const FormulaPtr& formula);
    void warnOfSlips(const Expression& expression, const std::vector<VariableId>& variables);

    Term namedTerm(const syntax::Identifier& name);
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
};

/// A node without terms.
[[nodiscard]] FormulaPtr combine(FormulaKind kind, std::vector<FormulaPtr> operands, SourceRange range);

} // namespace nestor
