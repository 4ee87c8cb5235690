#include "core/plain/conditions.h"

#include "core/base/limits.h"
#include "core/model/arithmetic.h"
#include "core/model/data.h"

#include <array>

// The part of Conditions that compares numbers. All ranges are finite, so a comparison is the set of values
// of its unknowns that make it true: a few cases, or else a rigid table, which costs the engines no state.

namespace nestor::plain {

using namespace build;

namespace {

constexpr size_t mostCases = 8;

/// The constants of an enum are numbered in the order declared.
int64_t rankOf(const Model& model, ConstantId constant)
{
    return numberOf(model, constant).value_or(constant);
}

/// Of a term whose variables index `values`.
int64_t rankOf(const Model& model, const Term& term, const std::vector<ConstantId>& values)
{
    if (term.isVariable() || term.isConstant())
        return rankOf(model, term.isVariable() ? values[term.id] : term.id);
    const std::optional<int64_t> number =
        isArithmetic(term) ? calculated(term.kind, rankOf(model, term.operands()[0], values),
                                        rankOf(model, term.operands()[1], values))
                           : fixedNumber(model, term);
    if (!number)
        throw Interrupted(StopReason::SizeLimit, "a number grew too large");
    return *number;
}

} // namespace

std::vector<Conditions::Row> Conditions::solutions(std::optional<Comparison> comparison, const Term& left,
                                                   const Term& right, const std::vector<Term>& unknowns)
{
    std::vector<Term> indices;
    indices.reserve(unknowns.size());
    for (int index = 0; index < std::ssize(unknowns); ++index)
        indices.push_back(Term::variable(index));
    const std::array sides{withUnknowns(left, unknowns, indices), withUnknowns(right, unknowns, indices)};
    const std::optional<size_t> solved =
        comparison || !isNumeric(m_model, left) ? std::nullopt : solvedSide(left, right);
    std::vector<Term> tried = unknowns;
    const Term* solution = solved ? &sides[*solved] : nullptr;
    if (solution)
        tried.erase(tried.begin() + solution->id);
    const size_t ways = combinationsOf(m_model, tried);
    if (ways > maxCombinations)
        throw Interrupted(StopReason::SizeLimit, "the numbers of a comparison combine in too many ways");

    std::vector<Row> rows;
    Row row(unknowns.size());
    for (size_t way = 0; way < ways; ++way) {
        m_budget.poll();
        for (size_t index = 0, rest = way; index < unknowns.size(); ++index) {
            if (solution && indices[index] == *solution)
                continue;
            const std::vector<ConstantId>& values = m_model.types[m_model.typeOf(unknowns[index])].constants;
            row[index] = values[rest % values.size()];
            rest /= values.size();
        }
        if (solution) {
            const int index = solution->id;
            const std::optional<ConstantId> value =
                constantFor(m_model, m_model.typeOf(unknowns[index]),
                            rankOf(m_model, sides[solution == &sides[0] ? 1 : 0], row));
            row[index] = value.value_or(0);
            if (value)
                rows.push_back(row);
            continue;
        }
        const int64_t first = rankOf(m_model, sides[0], row);
        const int64_t second = rankOf(m_model, sides[1], row);
        if (comparison ? isOrdered(*comparison, first, second) : first == second)
            rows.push_back(row);
    }
    return rows;
}

/// Null if that takes too many cases.
FormulaPtr Conditions::isAmong(const Term& unknown, const std::vector<Row>& rows)
{
    const std::vector<ConstantId> all = m_model.types[m_model.typeOf(unknown)].constants;
    const bool byExclusion = rows.size() == all.size() || rows.size() > mostCases;
    if (byExclusion && all.size() - rows.size() > mostCases / 2)
        return nullptr;
    const auto casesOf = [&](const Term& subject) {
        std::vector<FormulaPtr> cases;
        for (const ConstantId value : all) {
            if ((std::ranges::count(rows, Row{value}) != 0) != byExclusion)
                cases.push_back(is(subject, Term::constant(value)));
        }
        return byExclusion ? allOf({isDefined(subject), negation(anyOf(cases))}) : anyOf(cases);
    };
    if (unknown.operands().empty())
        return casesOf(unknown);
    return withValue(unknown.operands()[0], [&](const Term& owner) {
        return casesOf(Term::compound(unknown.kind, {owner}, unknown.id));
    });
}

FormulaPtr Conditions::calculation(std::optional<Comparison> comparison, const Term& left, const Term& right)
{
    if (holdsNone(left) || holdsNone(right))
        return truth(false);
    const std::vector<Term> unknowns = unknownsOf(std::array{left, right});
    if (const auto count = std::ranges::find(unknowns, Term::Kind::Count, &Term::kind);
        count != unknowns.end())
        return byCount(comparison, left, right, *count);
    const std::vector<Row> rows = solutions(comparison, left, right, unknowns);
    if (rows.empty() || unknowns.empty())
        return truth(!rows.empty());
    if (FormulaPtr cases = unknowns.size() == 1 ? isAmong(unknowns[0], rows) : nullptr)
        return cases;

    const auto [table, isNew] = m_tables.try_emplace(rows);
    if (isNew) {
        std::vector<TypeId> columns;
        PlainForm::Meaning meaning;
        for (const Term& unknown : unknowns) {
            columns.push_back(m_model.typeOf(unknown));
            meaning.parameters.push_back(newVariable(columns.back(), "n"));
        }
        const std::vector<Term> parameters = termsOf(meaning.parameters);
        meaning.formula =
            leaf(comparison ? FormulaKind::Compare : FormulaKind::Equal,
                 {withUnknowns(left, unknowns, parameters), withUnknowns(right, unknowns, parameters)},
                 comparison ? static_cast<int>(*comparison) : 0);
        table->second = newRelation("Table", columns, std::move(meaning));
        for (const Row& row : rows) {
            m_budget.poll();
            Atom& fact = m_model.initialFacts.emplace_back(Atom{table->second});
            std::ranges::transform(row, std::back_inserter(fact.terms), Term::constant);
        }
    }
    const Arguments cells = cellsOf(table->second, unknowns);
    return exists(cells.variables,
                  allOf({cells.condition, leaf(FormulaKind::Atom, cells.terms, table->second)}));
}

/// One case for each stretch of counts that leave the same question about the other unknowns.
FormulaPtr Conditions::byCount(std::optional<Comparison> comparison, const Term& left, const Term& right,
                               const Term& count)
{
    const int64_t ceiling = ceilingOf(m_model, count, left, right).value_or(maxLiteral);
    if (ceiling > maxCounted + 1)
        throw Interrupted(StopReason::SizeLimit, "a count is compared with too large a number");
    const std::vector<VariableId>& variables = count.parts->counted->variables;
    const FormulaPtr body = withoutNone(variables, translate(*count.parts->counted->operands[0]));
    const auto atLeast = [&](int least) {
        if (least == 0 || least > ceiling)
            return truth(least == 0);
        if (least == 1)
            return exists(variables, body);
        return makeFormula(
            {.kind = FormulaKind::AtLeast, .operands = {body}, .variables = variables, .symbol = least});
    };
    std::vector<FormulaPtr> rests;
    for (int number = 0; number <= ceiling; ++number) {
        const Term value = Term::number(number);
        rests.push_back(calculation(comparison, withUnknowns(left, {&count, 1}, {&value, 1}),
                                    withUnknowns(right, {&count, 1}, {&value, 1})));
    }
    std::vector<FormulaPtr> cases;
    for (int first = 0, end = 0; first <= ceiling; first = end) {
        for (end = first + 1; end <= ceiling && rests[first]->kind == FormulaKind::True
                              && rests[end]->kind == FormulaKind::True;)
            ++end;
        cases.push_back(allOf({atLeast(first), negation(atLeast(end)), rests[first]}));
    }
    return anyOf(cases);
}

} // namespace nestor::plain
