#include "core/semantics/run_evaluator.h"

#include "core/base/ensure.h"
#include "core/model/kinds.h"
#include "core/semantics/evaluate.h"

#include <algorithm>

// Each operator is evaluated by its definition, up to the horizons that run_horizon.cpp argues for.

namespace nestor {
namespace {

constexpr size_t longestSetCycle = 4; ///< In periods.
constexpr size_t spareSetTries = 200; ///< Beyond those of walking down to one whole set.

} // namespace

struct RunEvaluator::SetSearch {
    Node& quantifier;
    size_t position;
    const Slots& slots;
    size_t length; ///< Of the longest prefix.
    size_t tries;
};

RunEvaluator::RunEvaluator(const Model& model, PeriodicRun& run, Budget& budget, size_t effort)
    : m_model(model)
    , m_run(run)
    , m_budget(budget)
    , m_effort(effort)
    , m_depths(model)
{
}

std::optional<bool> RunEvaluator::holds(const FormulaPtr& formula, size_t position,
                                        const std::vector<Choice>& choices)
{
    if (!m_nodes.contains({formula.get(), 0}))
        m_roots.push_back(formula);
    Slots slots;
    for (const Choice& choice : choices)
        slots.push_back({choice.variable, choice.value.value_or(Value()), choice.position.value_or(0)});
    Node& node = *nodeOf(*formula);
    for (const VariableId variable : node.free) {
        if (m_model.variables[variable].sort == Sort::Set
            || std::ranges::count(slots, variable, &Slot::variable) == 0)
            return std::nullopt;
    }
    m_spent = 0;
    const Truth truth = evaluate(node, position, slots);
    return truth == Truth::Unknown ? std::nullopt : std::optional(truth == Truth::Yes);
}

const RunEvaluator::Slot& RunEvaluator::slotOf(VariableId variable, const Slots& slots)
{
    const auto slot = std::ranges::find(slots, variable, &Slot::variable);
    ensure(slot != slots.end(), "a variable has no value");
    return *slot;
}

RunEvaluator::Truth RunEvaluator::evaluate(Node& node, size_t position, const Slots& outer)
{
    m_budget.poll();
    if (++m_spent > m_effort)
        throw PeriodicRun::CannotTell();
    Slots slots;
    for (const VariableId variable : node.free)
        slots.push_back(slotOf(variable, outer));
    if (node.timeless)
        position = 0;
    if (node.firstOrder)
        shorten(node, position, slots);
    const Formula& formula = *node.formula;
    const bool isCostly = formula.plain || !formula.variables.empty() || isTemporal(formula.kind);
    if (!isCostly)
        return compute(node, position, slots);
    if (const auto known = node.known.find(std::pair(position, slots)); known != node.known.end())
        return known->second;
    const Truth truth = compute(node, position, slots);
    node.known.emplace(std::pair(position, std::move(slots)), truth);
    return truth;
}

RunEvaluator::Truth RunEvaluator::compute(Node& node, size_t position, const Slots& slots)
{
    if (node.operands.empty())
        return atom(*node.formula, position, slots);
    switch (node.formula->kind) {
    case FormulaKind::Exists: return someWitness(node, position, slots);
    case FormulaKind::Forall: return negated(someWitness(node, position, slots));
    case FormulaKind::At: return at(node, slots);
    case FormulaKind::Next: return evaluate(*node.operands[0], position + 1, slots);
    case FormulaKind::Previously:
        return position == 0 ? Truth::No : evaluate(*node.operands[0], position - 1, slots);
    case FormulaKind::Always:
    case FormulaKind::Eventually:
    case FormulaKind::Once:
    case FormulaKind::Historically:
    case FormulaKind::Until:
    case FormulaKind::Unless:
    case FormulaKind::Releases:
    case FormulaKind::Since: return scan(node, position, slots);
    case FormulaKind::Not:
    case FormulaKind::And:
    case FormulaKind::Or:
    case FormulaKind::Implies:
    case FormulaKind::Iff: return connective(node, position, slots);
    case FormulaKind::True:
    case FormulaKind::False:
    case FormulaKind::Atom:
    case FormulaKind::Call:
    case FormulaKind::Equal:
    case FormulaKind::Active:
    case FormulaKind::Enabled:
    case NESTOR_DATA_KINDS:
    case FormulaKind::Deadlock:
    case FormulaKind::Fires:
    case NESTOR_POSITION_KINDS: break;
    }
    throw std::logic_error("an atom has operands");
}

RunEvaluator::Truth RunEvaluator::atom(const Formula& formula, size_t position, const Slots& slots)
{
    const auto index = [&](size_t term) { return slotOf(formula.terms[term].id, slots).index; };
    switch (formula.kind) {
    case FormulaKind::Before: return truthOf(index(0) < index(1));
    case FormulaKind::SamePosition: return truthOf(index(0) == index(1));
    case FormulaKind::Successor: return truthOf(index(0) + 1 == index(1));
    case FormulaKind::First: return truthOf(index(0) == 0);
    case FormulaKind::In: {
        const PositionSet& set = m_sets[index(1)];
        const size_t prefix = set.members.size() - set.cycle;
        return set.members[index(0) < prefix ? index(0) : prefix + (index(0) - prefix) % set.cycle];
    }
    case FormulaKind::Fires:
    case FormulaKind::At:
    case NESTOR_QUERY_KINDS:
    case NESTOR_TEMPORAL_KINDS: break;
    }
    Assignment assignment;
    for (const Slot& slot : slots)
        assignment.push_back({slot.variable, slot.value});
    if (formula.plain)
        return truthOf(nestor::holds(m_model, m_run.database(position), formula, assignment, m_budget));
    const Transition& taken = m_run.transition(position);
    const auto matches = [&](const Tuple& instance) {
        return std::ranges::equal(formula.terms, instance, [&](const Term& term, Value value) {
            return term.kind == Term::Kind::Any
                   || evaluateTerm(m_model, m_run.database(position), term, assignment, m_budget)
                          == termValueOf(m_model, value);
        });
    };
    return truthOf(taken.step.action == formula.symbol && std::ranges::any_of(taken.instances, matches));
}

RunEvaluator::Truth RunEvaluator::connective(Node& node, size_t position, const Slots& slots)
{
    const FormulaKind kind = node.formula->kind;
    Truth truth = evaluate(*node.operands[0], position, slots);
    if (kind == FormulaKind::Not || kind == FormulaKind::Implies)
        truth = negated(truth);
    for (Node* operand : std::span(node.operands).subspan(1)) {
        if (kind != FormulaKind::Iff && truth == truthOf(kind != FormulaKind::And))
            break;
        const Truth next = evaluate(*operand, position, slots);
        if (kind == FormulaKind::Iff)
            truth = std::min(std::max(negated(truth), next), std::max(truth, negated(next)));
        else
            truth = kind == FormulaKind::And ? std::min(truth, next) : std::max(truth, next);
    }
    return truth;
}

RunEvaluator::Truth RunEvaluator::at(Node& node, const Slots& slots)
{
    Node& operand = *node.operands[0];
    const size_t position = slotOf(node.formula->terms[0].id, slots).index;
    const auto isAbsent = [&](VariableId variable) {
        return !m_run.database(position).isActive(slotOf(variable, slots).value);
    };
    if (operand.formula->plain && std::ranges::any_of(operand.free, isAbsent))
        return Truth::No;
    return evaluate(operand, position, slots);
}

/// Each of these operators is `goal or (hold and the same one position further)`, forwards or backwards; it
/// is weak if it is true when that goes on to the end of time.
RunEvaluator::Truth RunEvaluator::scan(Node& node, size_t position, const Slots& slots)
{
    using enum FormulaKind;
    const FormulaKind kind = node.formula->kind;
    const bool past = looksBack(kind);
    const bool universal = kind == Always || kind == Historically;
    const auto holdAndGoal = [&](size_t place) -> std::pair<Truth, Truth> {
        const Truth last = evaluate(*node.operands.back(), place, slots);
        if (node.operands.size() == 1)
            return universal ? std::pair(last, Truth::No) : std::pair(Truth::Yes, last);
        const Truth first = evaluate(*node.operands.front(), place, slots);
        return kind == Releases ? std::pair(last, std::min(first, last)) : std::pair(first, last);
    };

    const Repetition repetition = repetitionOf(slots);
    const size_t steady = std::max(position, repetition.lastAnchor + node.transient * repetition.period);
    const size_t length = past ? position + 1 : steady + repetition.period - position;
    const auto placeOf = [&](size_t step) { return past ? position - step : position + step; };
    std::vector<std::pair<Truth, Truth>> seen;
    std::optional<Truth> beyond;
    while (!beyond && seen.size() < length) {
        const size_t place = placeOf(seen.size());
        if (const auto known = node.known.find(std::pair(place, slots)); known != node.known.end()) {
            beyond = known->second;
            break;
        }
        const auto [hold, goal] = seen.emplace_back(holdAndGoal(place));
        if (goal == Truth::Yes || hold == Truth::No)
            beyond = goal;
    }

    const bool weak = universal || kind == Unless || kind == Releases;
    Truth truth = beyond.value_or(past || node.firstOrder ? truthOf(weak) : Truth::Unknown);
    for (size_t step = seen.size(); step-- > 0;) {
        truth = std::max(seen[step].second, std::min(seen[step].first, truth));
        if (placeOf(step) <= steady) // Later places have not seen a whole period.
            node.known.emplace(std::pair(placeOf(step), slots), truth);
    }
    return truth;
}

/// Whether the slot makes the body of an `exists` true, or that of a `forall` false.
RunEvaluator::Truth RunEvaluator::witnesses(Node& quantifier, size_t position, Slots slots, const Slot& slot)
{
    slots.push_back(slot);
    const Truth truth = evaluate(*quantifier.operands[0], position, slots);
    return quantifier.formula->kind == FormulaKind::Exists ? truth : negated(truth);
}

RunEvaluator::Truth RunEvaluator::someWitness(Node& node, size_t position, const Slots& slots)
{
    const Variable& variable = m_model.variables[node.bound];
    const Repetition repetition = repetitionOf(slots);
    const size_t last = std::max(position, repetition.lastAnchor);
    const size_t lifespan = m_run.rhythm().lifespan;
    if (variable.sort == Sort::Set) {
        const size_t length = last + (lifespan + 1 + longestSetCycle) * repetition.period;
        SetSearch search{node, position, slots, length, 2 * length + spareSetTries};
        return someSetExtending(search, {});
    }
    const size_t transient = node.firstOrder ? node.operands[0]->transient : lifespan;
    const size_t horizon = last + (2 * transient + 2) * repetition.period;
    Truth found = Truth::No;
    const auto consider = [&](Value value, size_t index) {
        if (found != Truth::Yes)
            found = std::max(found, witnesses(node, position, slots, {node.bound, value, index}));
    };
    bool endless = variable.sort == Sort::Position;
    if (variable.sort == Sort::Position) {
        for (size_t index = 0; index < horizon && found != Truth::Yes; ++index)
            consider({}, index);
    } else {
        for (const Value constant : m_run.database(0).activeValues(m_model, variable.type))
            consider(constant, 0);
        for (size_t index = 0; found != Truth::Yes; ++index) {
            const std::optional<PeriodicRun::Birth> birth = m_run.birth(index);
            if (!birth || birth->step >= (endless ? horizon : m_run.rhythm().start + m_run.rhythm().period))
                break;
            if (birth->type == variable.type) {
                endless = birth->step >= m_run.rhythm().start;
                consider(birth->value, 0);
            }
        }
    }
    return endless && !node.firstOrder ? std::max(found, Truth::Unknown) : found;
}

/// Decides the members one by one and leaves the rest unknown, which settles all sets with this prefix or
/// none. At the full length it tries repeating the last few periods.
RunEvaluator::Truth RunEvaluator::someSetExtending(SetSearch& search, std::vector<Truth> prefix)
{
    const auto attempt = [&](PositionSet set) {
        if (search.tries == 0)
            return Truth::Unknown;
        --search.tries;
        m_sets.push_back(std::move(set));
        return witnesses(search.quantifier, search.position, search.slots,
                         {search.quantifier.bound, {}, m_sets.size() - 1});
    };
    if (prefix.size() == search.length) {
        for (size_t periods = 1; periods <= longestSetCycle; ++periods) {
            if (attempt({prefix, periods * m_run.rhythm().period}) == Truth::Yes)
                return Truth::Yes;
        }
        return Truth::Unknown;
    }
    prefix.push_back(Truth::Unknown);
    if (const Truth truth = attempt({prefix}); truth != Truth::Unknown || search.tries == 0)
        return truth;
    prefix.back() = Truth::No;
    const Truth without = someSetExtending(search, prefix);
    prefix.back() = Truth::Yes;
    return without == Truth::Yes ? without : std::max(without, someSetExtending(search, std::move(prefix)));
}

} // namespace nestor
