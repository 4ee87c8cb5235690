#include "core/model/arithmetic.h"

#include "core/base/limits.h"
#include "core/model/data.h"

#include <algorithm>

namespace nestor {
namespace {

using Kind = Term::Kind;

int64_t cutOff(Kind kind, int64_t left, int64_t right)
{
    const bool negative = kind == Kind::Product ? (left < 0) != (right < 0) : left < 0;
    return calculated(kind, left, right).value_or(negative ? -maxMagnitude : maxMagnitude);
}

void collectUnknowns(const Term& term, std::vector<Term>& unknowns)
{
    if (isArithmetic(term)) {
        for (const Term& operand : term.operands())
            collectUnknowns(operand, unknowns);
    } else if ((term.isVariable() || term.parts) && std::ranges::count(unknowns, term) == 0) {
        unknowns.push_back(term);
    }
}

/// By how much the term grows with the count. Unset if that depends on an unknown.
std::optional<int64_t> factorOf(const Model& model, const Term& count, const Term& term)
{
    if (!isArithmetic(term))
        return term == count ? 1 : 0;
    const std::vector<Term>& sides = term.operands();
    const std::optional<int64_t> left = factorOf(model, count, sides[0]);
    const std::optional<int64_t> right = factorOf(model, count, sides[1]);
    if (!left || !right)
        return std::nullopt;
    if (term.kind != Kind::Product || (*left == 0 && *right == 0))
        return calculated(term.kind, *left, *right);
    const std::optional<int64_t> other = fixedNumber(model, sides[*left == 0 ? 0 : 1]);
    return other ? calculated(Kind::Product, *left + *right, *other) : std::nullopt;
}

} // namespace

bool isArithmetic(const Term& term)
{
    return term.kind == Kind::Sum || term.kind == Kind::Difference || term.kind == Kind::Product;
}

bool isNumeric(const Model& model, const Term& term)
{
    switch (term.kind) {
    case Kind::Variable:
        if (model.variables[term.id].sort != Sort::Data)
            return false;
        [[fallthrough]];
    case Kind::Constant:
    case Kind::Field: return model.types[model.typeOf(term)].numbers.has_value();
    case Kind::Any:
    case Kind::None: return false;
    case Kind::Number:
    case Kind::Parameter:
    case Kind::Sum:
    case Kind::Difference:
    case Kind::Product:
    case Kind::Count: break;
    }
    return true;
}

bool isOrdered(Comparison comparison, int64_t left, int64_t right)
{
    switch (comparison) {
    case Comparison::Less: return left < right;
    case Comparison::LessOrEqual: return left <= right;
    case Comparison::Greater: return left > right;
    case Comparison::GreaterOrEqual: break;
    }
    return left >= right;
}

std::optional<int64_t> calculated(Term::Kind kind, int64_t left, int64_t right)
{
    if (kind == Kind::Product && right != 0 && std::abs(left) > maxMagnitude / std::abs(right))
        return std::nullopt;
    const int64_t result = kind == Kind::Product ? left * right
                           : kind == Kind::Sum   ? left + right
                                                 : left - right;
    return std::abs(result) <= maxMagnitude ? std::optional(result) : std::nullopt;
}

std::optional<int64_t> fixedNumber(const Model& model, const Term& term)
{
    if (term.kind == Kind::Number || term.kind == Kind::Parameter)
        return term.kind == Kind::Number ? term.id : model.parameters[term.id].value;
    if (!isArithmetic(term))
        return term.isConstant() ? numberOf(model, term.id) : std::nullopt;
    const std::optional<int64_t> left = fixedNumber(model, term.operands()[0]);
    const std::optional<int64_t> right = left ? fixedNumber(model, term.operands()[1]) : std::nullopt;
    return left && right ? calculated(term.kind, *left, *right) : std::nullopt;
}

Interval intervalOf(const Model& model, const Term& term)
{
    if (isArithmetic(term)) {
        const Interval left = intervalOf(model, term.operands()[0]);
        const Interval right = intervalOf(model, term.operands()[1]);
        const auto [least, most] = std::minmax(
            {cutOff(term.kind, left.least, right.least), cutOff(term.kind, left.least, right.most),
             cutOff(term.kind, left.most, right.least), cutOff(term.kind, left.most, right.most)});
        return {least, most};
    }
    if (const std::optional<int64_t> number = fixedNumber(model, term))
        return {*number, *number};
    if (term.kind == Kind::None)
        return {};
    if (term.kind != Kind::Count)
        return model.types[model.typeOf(term)].numbers.value();
    int64_t most = 1;
    for (const VariableId variable : term.parts->counted->variables) {
        const Type& type = model.types[model.variables[variable].type];
        most = std::min<int64_t>(most * (type.closed ? std::ssize(type.constants) : maxLiteral), maxLiteral);
    }
    return {0, most};
}

std::vector<Term> unknownsOf(std::span<const Term> terms)
{
    std::vector<Term> unknowns;
    for (const Term& term : terms)
        collectUnknowns(term, unknowns);
    return unknowns;
}

Term withUnknowns(const Term& term, std::span<const Term> unknowns, std::span<const Term> values)
{
    if (isArithmetic(term)) {
        return Term::compound(term.kind, {withUnknowns(term.operands()[0], unknowns, values),
                                          withUnknowns(term.operands()[1], unknowns, values)});
    }
    const auto found = std::ranges::find(unknowns, term);
    return found == unknowns.end() ? term : values[found - unknowns.begin()];
}

std::optional<int64_t> ceilingOf(const Model& model, const Term& count, const Term& left, const Term& right)
{
    const Term difference = Term::compound(Kind::Difference, {left, right});
    const std::optional<int64_t> factor = factorOf(model, count, difference);
    if (factor.value_or(0) == 0)
        return factor;
    const Term zero = Term::number(0);
    const Interval rest = intervalOf(model, withUnknowns(difference, {&count, 1}, {&zero, 1}));
    const int64_t toMakeUp = *factor > 0 ? -rest.least : rest.most;
    return std::min(toMakeUp < 0 ? 0 : toMakeUp / std::abs(*factor) + 1, intervalOf(model, count).most);
}

std::optional<size_t> solvedSide(const Term& left, const Term& right)
{
    const auto isSolved = [](const Term& side, const Term& other) {
        return (side.isVariable() || side.kind == Kind::Field)
               && std::ranges::count(unknownsOf({&other, 1}), side) == 0;
    };
    if (isSolved(right, left))
        return 1;
    return isSolved(left, right) ? std::optional<size_t>(0) : std::nullopt;
}

size_t combinationsOf(const Model& model, std::span<const Term> unknowns)
{
    size_t ways = 1;
    for (const Term& unknown : unknowns) {
        if (unknown.kind != Kind::Count)
            ways = std::min(ways * model.types[model.typeOf(unknown)].constants.size(), maxCombinations + 1);
    }
    return ways;
}

} // namespace nestor
