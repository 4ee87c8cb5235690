#pragma once

#include "core/syntax/tree.h"
#include "core/typing/analysis.h"

namespace nestor {

class Environment;

/// The parameters and the ranges of a model.
class Numbers {
public:
    explicit Numbers(Environment& environment);

    /// Declares them all, and works out their values.
    void declareParameters(const std::vector<syntax::ValueDeclaration>& declarations,
                           const std::map<std::string, int>& overrides);
    /// Whether an error hides the parameter's value.
    [[nodiscard]] bool isSpoiled(int parameter) const;

    /// These report why there is none.
    std::optional<int> literal(const syntax::Identifier& digits);
    std::optional<Interval> interval(const syntax::WrittenType& range);

    /// Makes a declared type a range. False past a limit, which it reports at `place`.
    bool fill(TypeId type, Interval interval, SourceRange place);
    /// The first type with these numbers, made if need be. `unknownType` past a limit.
    TypeId rangeType(Interval interval, SourceRange place);

private:
    enum class State { New, Open, Done, Spoiled };

    /// Of numbers and parameters.
    std::optional<int> fixed(const syntax::WrittenTerm& term, size_t depth);
    std::optional<int> valueOf(int parameter, SourceRange use, size_t depth);
    bool isAllowed(Interval interval, SourceRange place);

    Environment& m_environment;
    const std::vector<syntax::ValueDeclaration>* m_declarations = nullptr;
    std::vector<State> m_states;
    std::map<Interval, TypeId> m_ranges;
    size_t m_count = 0;
};

/// Sum, Difference or Product.
[[nodiscard]] Term::Kind arithmeticOf(syntax::TokenKind sign);

} // namespace nestor
