#include "core/engine/bounded/property/plan.h"

#include "core/base/ensure.h"
#include "core/model/kinds.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor::engine {
namespace {

using Kind = Plan::Kind;

PlanPtr finished(Plan plan)
{
    plan.followsValues =
        plan.kind == Kind::SomeValue
        || std::ranges::any_of(plan.operands, [](const PlanPtr& each) { return each->followsValues; });
    return std::make_shared<const Plan>(std::move(plan));
}

PlanPtr word(WordFormula formula)
{
    return finished({.word = formula});
}

PlanPtr somePosition(int mark, const std::vector<PlanPtr>& conjuncts)
{
    return finished({.kind = Kind::SomeMarking,
                     .operands = {Planner::junction(Kind::All, conjuncts)},
                     .proposition = mark});
}

} // namespace

PlanPtr Planner::negation(const PlanPtr& plan)
{
    m_logic.budget.poll();
    switch (plan->kind) {
    case Kind::Word: return word(WordFormulas::negation(plan->word));
    case Kind::Not: return plan->operands[0];
    case Kind::SomeValue:
    case Kind::SomeMarking: return finished({.kind = Kind::Not, .operands = {plan}});
    case Kind::All:
    case Kind::Any: break;
    }
    std::vector<PlanPtr> operands;
    std::ranges::transform(plan->operands, std::back_inserter(operands),
                           [&](const PlanPtr& operand) { return negation(operand); });
    return junction(plan->kind == Kind::All ? Kind::Any : Kind::All, operands);
}

PlanPtr Planner::junction(Kind kind, const std::vector<PlanPtr>& operands)
{
    Plan plan{.kind = kind};
    for (const PlanPtr& operand : operands) {
        if (operand->kind == kind)
            plan.operands.insert(plan.operands.end(), operand->operands.begin(), operand->operands.end());
        else
            plan.operands.push_back(operand);
    }
    return plan.operands.size() == 1 ? plan.operands[0] : finished(std::move(plan));
}

WordFormula Planner::wordOf(const Plan& plan)
{
    m_logic.budget.poll();
    std::vector<WordFormula> operands;
    operands.reserve(plan.operands.size());
    for (const PlanPtr& operand : plan.operands)
        operands.push_back(wordOf(*operand));
    switch (plan.kind) {
    case Kind::All: return m_words.conjunction(operands);
    case Kind::Any: return m_words.disjunction(std::move(operands));
    case Kind::Not: return WordFormulas::negation(operands[0]);
    case Kind::SomeMarking: return m_words.exists(plan.marking, plan.proposition, operands[0]);
    case Kind::Word: return plan.word;
    case Kind::SomeValue: break;
    }
    throw std::logic_error("a word formula cannot follow values");
}

PlanPtr Planner::plan(const Formula& formula, const std::vector<VariableId>& parameters)
{
    Scope scope{.followed = parameters};
    for (const VariableId parameter : parameters)
        scope.data.declare(parameter);
    return build(formula, scope, std::nullopt);
}

PlanPtr Planner::read(WordFormula formula, Position position)
{
    return word(position ? m_words.at(*position, formula) : formula);
}

bool Planner::followsValues(const Formula& formula) const
{
    const auto isData = [&](VariableId variable) {
        return m_logic.model.variables[variable].sort == Sort::Data;
    };
    return !formula.plain
           && (std::ranges::any_of(formula.variables, isData)
               || std::ranges::any_of(formula.operands,
                                      [&](const FormulaPtr& each) { return followsValues(*each); }));
}

PlanPtr Planner::build(const Formula& formula, const Scope& scope, Position position)
{
    m_logic.budget.poll();
    if (formula.plain)
        return read(query(m_logic.compiler.compile(formula, scope.data), nameOf(formula)), position);
    const auto operand = [&](size_t index) { return build(*formula.operands[index], scope, position); };
    const auto mark = [&](size_t index) { return scope.marks.at(formula.terms[index].id); };
    switch (formula.kind) {
    case FormulaKind::Not: return negation(operand(0));
    case FormulaKind::And:
    case FormulaKind::Or: {
        std::vector<PlanPtr> operands;
        operands.reserve(formula.operands.size());
        for (size_t index = 0; index < formula.operands.size(); ++index)
            operands.push_back(operand(index));
        return junction(formula.kind == FormulaKind::And ? Kind::All : Kind::Any, operands);
    }
    case FormulaKind::Implies: return junction(Kind::Any, {negation(operand(0)), operand(1)});
    case FormulaKind::Iff: {
        const std::vector<PlanPtr> sides{operand(0), operand(1)};
        if (!sides[0]->followsValues && !sides[1]->followsValues)
            return word(m_words.iff(wordOf(*sides[0]), wordOf(*sides[1])));
        return junction(Kind::Any, {junction(Kind::All, sides), negation(junction(Kind::Any, sides))});
    }
    case FormulaKind::Exists: return quantify(formula, 0, scope, position);
    case FormulaKind::Forall: return negation(quantify(formula, 0, scope, position));
    case FormulaKind::Fires: return read(fires(formula, scope), position);
    case FormulaKind::At: return atPosition(formula, scope);
    case FormulaKind::Before: return word(m_words.before(mark(0), mark(1)));
    case FormulaKind::SamePosition: return word(m_words.samePosition(mark(0), mark(1)));
    case FormulaKind::Successor: return word(m_words.successor(mark(0), mark(1)));
    case FormulaKind::First: return word(m_words.first(mark(0)));
    case FormulaKind::In: return word(m_words.in(mark(0), mark(1)));
    case NESTOR_TEMPORAL_KINDS:
        return followsValues(formula) ? expandTemporal(formula, scope, position)
                                      : read(temporalWord(formula, scope), position);
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Atom:
    case FormulaKind::Call:
    case FormulaKind::Equal:
    case FormulaKind::Active:
    case FormulaKind::Enabled:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock: break;
    }
    throw std::logic_error("an atom of a query is not plain");
}

/// The quantifier's variables from `index` on; a Forall is planned as its negation.
PlanPtr Planner::quantify(const Formula& formula, size_t index, const Scope& scope, Position position)
{
    if (index == formula.variables.size()) {
        const PlanPtr body = build(*formula.operands[0], scope, position);
        return formula.kind == FormulaKind::Forall ? negation(body) : body;
    }
    const Variable& variable = m_logic.model.variables[formula.variables[index]];
    if (variable.sort == Sort::Data)
        return quantifyValue(formula, index, scope, position);
    Scope inner = scope;
    const int mark = inner.marks[formula.variables[index]] = newMark(variable.name);
    return finished({.kind = Kind::SomeMarking,
                     .operands = {quantify(formula, index + 1, inner, position)},
                     .variable = formula.variables[index],
                     .marking = variable.sort == Sort::Set ? Marking::Set : Marking::Position,
                     .proposition = mark});
}

/// Two values that are both out of sight cannot be compared. So a variable that is compared with an outer one
/// is split into the case that it is that one, and the case that it differs from all such.
PlanPtr Planner::quantifyValue(const Formula& formula, size_t index, const Scope& scope, Position position)
{
    const VariableId variable = formula.variables[index];
    Scope inner = scope;
    const uint32_t depth = inner.data.declare(variable).index();
    inner.followed.push_back(variable);
    Plan apart{.kind = Kind::SomeValue,
               .operands = {quantify(formula, index + 1, inner, position)},
               .variable = variable,
               .type = m_logic.model.variables[variable].type};
    for (uint32_t outer = 0; outer < depth; ++outer) {
        if (m_compared.erase({outer, depth}) != 0)
            apart.apartFrom.push_back(outer);
    }

    std::vector<PlanPtr> cases;
    for (const uint32_t outer : apart.apartFrom) {
        inner = scope;
        inner.data.values[variable] = Arg::free(outer);
        cases.push_back(finished({.kind = Kind::SomeValue,
                                  .operands = {quantify(formula, index + 1, inner, position)},
                                  .variable = variable,
                                  .sameAs = scope.followed[outer]}));
    }
    cases.push_back(finished(std::move(apart)));
    return junction(Kind::Any, cases);
}

PlanPtr Planner::atPosition(const Formula& formula, const Scope& scope)
{
    const Formula& operand = *formula.operands[0];
    const int position = scope.marks.at(formula.terms[0].id);
    if (!operand.plain)
        return build(operand, scope, position);
    // A query is false where a value that it names is not active (the paper's Appendix B).
    std::string name = nameOf(operand);
    const Residual bare = m_logic.compiler.compile(operand, scope.data);
    Residual guarded = bare;
    for (const VariableId variable : freeVariables(operand)) {
        const Residual next = m_logic.compiler.whileActive(guarded, m_logic.model.variables[variable].type,
                                                           scope.data.values.at(variable));
        if (std::exchange(guarded, next) != next)
            name = fmt::format("active({}) and ({})", m_logic.model.variables[variable].name, name);
    }
    return read(query(guarded, name), position);
}

WordFormula Planner::temporalWord(const Formula& formula, const Scope& scope)
{
    const WordFormula first = wordOf(*build(*formula.operands[0], scope, std::nullopt));
    const WordFormula second =
        formula.operands.size() < 2 ? first : wordOf(*build(*formula.operands[1], scope, std::nullopt));
    switch (formula.kind) {
    case FormulaKind::Always: return m_words.always(first);
    case FormulaKind::Eventually: return m_words.eventually(first);
    case FormulaKind::Next: return m_words.next(first);
    case FormulaKind::Previously: return m_words.previously(first);
    case FormulaKind::Once: return m_words.once(first);
    case FormulaKind::Historically: return m_words.historically(first);
    case FormulaKind::Until: return m_words.until(first, second);
    case FormulaKind::Unless: return m_words.unless(first, second);
    case FormulaKind::Releases: return m_words.releases(first, second);
    case FormulaKind::Since: return m_words.since(first, second);
    case FormulaKind::Fires:
    case FormulaKind::At:
    case NESTOR_QUERY_KINDS:
    case NESTOR_POSITION_KINDS: break;
    }
    throw std::logic_error("the formula is not temporal");
}

/// A temporal operator above a run-wide quantifier becomes quantifiers over positions.
PlanPtr Planner::expandTemporal(const Formula& formula, const Scope& scope, Position position)
{
    const PlanAt first = [&](Position at) { return build(*formula.operands[0], scope, at); };
    const PlanAt second = [&](Position at) { return build(*formula.operands[1], scope, at); };
    const PlanAt notFirst = [&](Position at) { return negation(first(at)); };
    const PlanAt notSecond = [&](Position at) { return negation(second(at)); };
    const PlanAt neither = [&](Position at) { return junction(Kind::All, {notFirst(at), notSecond(at)}); };
    switch (formula.kind) {
    case FormulaKind::Always: return negation(until(true, nullptr, notFirst, position));
    case FormulaKind::Eventually: return until(true, nullptr, first, position);
    case FormulaKind::Next: return neighbour(true, first, position);
    case FormulaKind::Previously: return neighbour(false, first, position);
    case FormulaKind::Once: return until(false, nullptr, first, position);
    case FormulaKind::Historically: return negation(until(false, nullptr, notFirst, position));
    case FormulaKind::Until: return until(true, first, second, position);
    case FormulaKind::Unless: return negation(until(true, notSecond, neither, position));
    case FormulaKind::Releases: return negation(until(true, notFirst, notSecond, position));
    case FormulaKind::Since: return until(false, first, second, position);
    case FormulaKind::Fires:
    case FormulaKind::At:
    case NESTOR_QUERY_KINDS:
    case NESTOR_POSITION_KINDS: break;
    }
    throw std::logic_error("the formula is not temporal");
}

PlanPtr Planner::neighbour(bool forwards, const PlanAt& operand, Position position)
{
    if (!forwards && !position)
        return word(WordFormulas::falsity);
    const int mark = newMark("");
    WordFormula adjacent = m_words.next(m_words.proposition(mark));
    if (position)
        adjacent = forwards ? m_words.successor(*position, mark) : m_words.successor(mark, *position);
    const PlanPtr body = operand(mark);
    if (body->kind != Kind::Not)
        return somePosition(mark, {word(adjacent), body});
    // There is one neighbour, so it can join the operand's universal quantifier and save a complement.
    const WordFormula exists =
        forwards ? WordFormulas::truth : WordFormulas::negation(m_words.first(*position));
    return junction(Kind::All,
                    {word(exists), negation(somePosition(mark, {word(adjacent), negation(body)}))});
}

/// `until` forwards, `since` backwards. No `meanwhile` is true.
PlanPtr Planner::until(bool forwards, const PlanAt& meanwhile, const PlanAt& goal, Position position)
{
    const int end = newMark("");
    std::vector<PlanPtr> conjuncts{word(inOrder(forwards, position, end)), goal(end)};
    if (meanwhile) {
        const int between = newMark("");
        const WordFormula beforeEnd = forwards ? m_words.before(between, end) : m_words.before(end, between);
        conjuncts.push_back(negation(somePosition(between, {word(inOrder(forwards, position, between)),
                                                            word(beforeEnd), negation(meanwhile(between))})));
    }
    return somePosition(end, conjuncts);
}

/// `to` is `from`, or lies beyond it in the given direction.
WordFormula Planner::inOrder(bool forwards, Position from, int to)
{
    if (!from)
        return forwards ? WordFormulas::truth : m_words.first(to);
    return WordFormulas::negation(forwards ? m_words.before(to, *from) : m_words.before(*from, to));
}

std::string Planner::nameOf(const Formula& formula) const
{
    return m_forms ? m_forms->wording(m_logic.model, formula) : std::string();
}

int Planner::newMark(std::string name)
{
    m_propositions.push_back({.name = std::move(name)});
    return static_cast<int>(m_propositions.size()) - 1;
}

WordFormula Planner::query(Residual query, const std::string& name)
{
    if (query.node() == 0)
        return WordFormulas::constant(query.isTrue());
    absl::flat_hash_set<uint32_t> seen;
    noteComparisons(query, seen);
    if (!m_queries.contains(query)) {
        const WordFormula proposition = m_words.proposition(static_cast<int>(m_propositions.size()));
        m_propositions.push_back({.kind = Proposition::Kind::Query, .query = query, .name = name});
        m_queries[query] = proposition;
        m_queries[!query] = WordFormulas::negation(proposition);
    }
    return m_queries[query];
}

void Planner::noteComparisons(Residual query, absl::flat_hash_set<uint32_t>& seen)
{
    if (!m_logic.residuals.hasFrees(query) || !seen.insert(query.node()).second)
        return;
    const ResidualNode& node = m_logic.residuals[query];
    if (node.kind == ResidualNode::Kind::Equal && node.args[0].is(Arg::Kind::Free)
        && node.args[1].is(Arg::Kind::Free))
        m_compared.emplace(node.args[0].index(), node.args[1].index());
    for (const Residual operand : node.operands)
        noteComparisons(operand, seen);
}

WordFormula Planner::fires(const Formula& formula, const Scope& scope)
{
    const Action& action = m_logic.model.actions[formula.symbol];
    const std::string name = nameOf(formula);
    std::vector<std::optional<Arg>> arguments;
    arguments.reserve(formula.terms.size());
    for (const Term& term : formula.terms)
        arguments.push_back(term.kind == Term::Kind::Any ? std::nullopt : std::optional(scope.data[term]));

    // A bulk step has no arguments: it has every answer of its guard.
    WordFormula answer = WordFormulas::truth;
    if (action.bulk && std::ranges::any_of(arguments, &std::optional<Arg>::has_value)) {
        QueryCompiler::Scope inner = scope.data;
        std::vector<VariableId> open;
        Args values;
        for (size_t index = 0; index < arguments.size(); ++index) {
            values.push_back(arguments[index] ? *arguments[index] : inner.declare(action.parameters[index]));
            if (!arguments[index])
                open.push_back(action.parameters[index]);
        }
        const Residual guard = m_logic.compiler.answers(formula.symbol, values, inner.nextFree);
        answer = query(m_logic.compiler.some(open, inner, guard), "guard of " + name);
    }
    if (action.bulk)
        arguments.clear();

    const auto [entry, added] = m_firings.try_emplace({formula.symbol, arguments});
    if (added) {
        entry->second = m_words.proposition(static_cast<int>(m_propositions.size()));
        m_propositions.push_back({Proposition::Kind::Fires,
                                  {},
                                  formula.symbol,
                                  arguments,
                                  action.bulk ? "fires " + action.name : name});
    }
    return m_words.conjunction({entry->second, answer});
}

} // namespace nestor::engine
