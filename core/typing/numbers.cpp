#include "core/typing/numbers.h"

#include "core/base/limits.h"
#include "core/model/arithmetic.h"
#include "core/model/build.h"
#include "core/typing/environment.h"

#include <fmt/core.h>

#include <charconv>
#include <utility>

namespace nestor {

using syntax::TokenKind;

Term::Kind arithmeticOf(TokenKind sign)
{
    return sign == TokenKind::Plus    ? Term::Kind::Sum
           : sign == TokenKind::Minus ? Term::Kind::Difference
                                      : Term::Kind::Product;
}

Numbers::Numbers(Environment& environment)
    : m_environment(environment)
{
    const std::vector<Type>& types = environment.model().types;
    for (TypeId type = 0; type < std::ssize(types); ++type) {
        if (const std::optional<Interval>& numbers = types[type].numbers)
            m_ranges.emplace(*numbers, type);
    }
}

void Numbers::declareParameters(const std::vector<syntax::ValueDeclaration>& declarations,
                                const std::map<std::string, int>& overrides)
{
    std::vector<Parameter>& parameters = m_environment.model().parameters;
    m_declarations = &declarations;
    m_states.resize(declarations.size());
    for (const syntax::ValueDeclaration& declaration : declarations) {
        const syntax::Identifier& name = declaration.binding.name;
        m_environment.declare({SymbolKind::Parameter, static_cast<int>(parameters.size())}, name);
        Parameter& parameter =
            parameters.emplace_back(Parameter{.name = std::string(name.text), .range = name.range});
        if (const auto given = overrides.find(parameter.name); given != overrides.end()) {
            parameter.value = given->second;
            parameter.overridden = true;
        }
    }
    for (int id = 0; id < std::ssize(parameters); ++id)
        valueOf(id, parameters[id].range, 0);
}

bool Numbers::isSpoiled(int parameter) const
{
    return parameter < std::ssize(m_states) && m_states[parameter] == State::Spoiled;
}

std::optional<int> Numbers::valueOf(int parameter, SourceRange use, size_t depth)
{
    Parameter& declared = m_environment.model().parameters[parameter];
    const State state = parameter < std::ssize(m_states) ? m_states[parameter] : State::Done;
    if (state == State::Open || (state == State::New && depth > maxNesting)) {
        m_environment.reporter().error("recursive-parameter", use,
                                       NESTOR_TEXT("core",
                                                   "The value of '%1' depends on itself, or on a chain "
                                                   "of more than %2 others."),
                                       declared.name, maxNesting);
        return std::nullopt;
    }
    if (state == State::New) {
        m_states[parameter] = State::Open;
        const std::optional<syntax::WrittenTerm>& written = (*m_declarations)[parameter].value;
        const std::optional<int> own = written ? fixed(*written, depth + 1) : std::nullopt;
        declared.overridden = declared.overridden && own != declared.value;
        if (!declared.overridden)
            declared.value = own.value_or(0);
        m_states[parameter] = own ? State::Done : State::Spoiled;
    }
    return isSpoiled(parameter) ? std::nullopt : std::optional(declared.value);
}

std::optional<int> Numbers::literal(const syntax::Identifier& digits)
{
    int number = 0;
    const auto parsed = std::from_chars(digits.text.data(), digits.text.data() + digits.text.size(), number);
    if (parsed.ec == std::errc() && number <= maxLiteral && digits.text.size() < maxNameBytes)
        return number;
    m_environment.reporter().error("limit-number", digits.range,
                                   NESTOR_TEXT("core", "This number is past the limit of %1."), maxLiteral);
    return std::nullopt;
}

std::optional<int> Numbers::fixed(const syntax::WrittenTerm& term, size_t depth)
{
    if (term.kind == TokenKind::Number)
        return literal(term);
    if (syntax::isArithmetic(term.kind)) {
        const std::optional<int> left = term.operands.size() == 1 ? 0 : fixed(term.operands[0], depth + 1);
        const std::optional<int> right = fixed(term.operands.back(), depth + 1);
        if (!left || !right)
            return std::nullopt;
        const int64_t result = calculated(arithmeticOf(term.kind), *left, *right).value_or(maxMagnitude);
        if (std::abs(result) <= maxLiteral)
            return static_cast<int>(result);
        m_environment.reporter().error("limit-number", term.range,
                                       NESTOR_TEXT("core", "This number is past the limit of %1."),
                                       maxLiteral);
        return std::nullopt;
    }
    const std::optional<Symbol> symbol = m_environment.find(SymbolKind::Constant, term.text);
    if (symbol && symbol->kind == SymbolKind::Parameter) {
        m_environment.record(term.range, *symbol);
        return valueOf(symbol->id, term.range, depth);
    }
    if (!term.isMissing() && !m_environment.mayBeLost(term.text)) {
        m_environment.reporter().error("not-a-parameter", term.range,
                                       NESTOR_TEXT("core", "'%1' is no 'param'. Here only numbers can stand, "
                                                           "and names declared as in 'param Seats = 2'."),
                                       term.text);
    }
    return std::nullopt;
}

std::optional<Interval> Numbers::interval(const syntax::WrittenType& range)
{
    if (range.bounds.empty())
        return std::nullopt;
    const std::optional<int> least = fixed(range.bounds[0], 0);
    const std::optional<int> most = fixed(range.bounds[1], 0);
    return least && most ? std::optional(Interval{*least, *most}) : std::nullopt;
}

bool Numbers::isAllowed(Interval interval, SourceRange place)
{
    Reporter& reporter = m_environment.reporter();
    const int64_t size = interval.most - interval.least + 1;
    if (size <= 0) {
        reporter.error("empty-range", place,
                       NESTOR_TEXT("core", "The range %1..%2 has no numbers. Write the least one first."),
                       interval.least, interval.most);
    } else if (std::cmp_greater(size, maxRangeSize)) {
        reporter.error("limit-range", place,
                       NESTOR_TEXT("core",
                                   "The range %1..%2 has more than the limit of %3 numbers. Count in a "
                                   "larger unit: a few numbers usually show all that many would."),
                       interval.least, interval.most, maxRangeSize);
    } else if (m_count + size > maxNumbers) {
        reporter.error("limit-range", place,
                       NESTOR_TEXT("core", "The ranges have more than the limit of %1 numbers in all."),
                       maxNumbers);
    } else {
        return true;
    }
    return false;
}

bool Numbers::fill(TypeId type, Interval interval, SourceRange place)
{
    if (!isAllowed(interval, place))
        return false;
    Model& model = m_environment.model();
    model.types[type].closed = true;
    model.types[type].numbers = interval;
    for (int64_t number = interval.least; number <= interval.most; ++number, ++m_count)
        model.constants[build::addConstant(model, std::to_string(number), type)].kind =
            Constant::Kind::Number;
    m_ranges.emplace(interval, type);
    return true;
}

TypeId Numbers::rangeType(Interval interval, SourceRange place)
{
    if (const auto known = m_ranges.find(interval); known != m_ranges.end())
        return known->second;
    if (!isAllowed(interval, place))
        return unknownType;
    std::vector<Type>& types = m_environment.model().types;
    types.push_back({fmt::format("{}..{}", interval.least, interval.most)});
    const auto type = static_cast<TypeId>(types.size() - 1);
    return fill(type, interval, place) ? type : unknownType;
}

} // namespace nestor
