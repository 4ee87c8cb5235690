#include "core/semantics/periodic_run.h"

#include "core/model/data.h"
#include "core/semantics/quantifier_depth.h"
#include "core/semantics/replay.h"

#include <algorithm>
#include <utility>

namespace nestor {
namespace {

constexpr size_t longestPeriodInPasses = 4096;
constexpr size_t heaviestUnrolling = 8'000'000;
constexpr size_t weightOfAStep = 40;
constexpr size_t heavyStep = 4096;
constexpr int deepestChainedQuery = 24;

/// All the values of a step and of its changes, with the relations in between to tell facts apart.
Tuple footprint(const Transition& transition)
{
    Tuple values = transition.step.newValues;
    for (const Tuple& instance : transition.instances)
        values.insert(values.end(), instance.begin(), instance.end());
    for (const std::vector<Fact>* facts : {&transition.change.removed, &transition.change.added}) {
        values.emplace_back();
        for (const Fact& fact : *facts) {
            values.push_back(Value::constant(fact.relation));
            values.insert(values.end(), fact.values.begin(), fact.values.end());
        }
    }
    return values;
}

} // namespace

PeriodicRun::PeriodicRun(const Model& model, Trace lasso, Budget& budget)
    : m_model(model)
    , m_lasso(std::move(lasso))
    , m_budget(budget)
    , m_initial(model, m_lasso.catalogue)
{
    const size_t loop = m_lasso.loop.value_or(m_lasso.steps.size());
    if (loop >= m_lasso.steps.size())
        throw CannotTell();
    const size_t pass = m_lasso.steps.size() - loop;
    QuantifierDepth depths(model);
    int depth = 0;
    for (const Step& step : std::span(m_lasso.steps).subspan(loop))
        depth = std::max(depth, depths.ofFiring(model.actions[step.action]));

    // Guesses that leave ever more passes for the run to settle, for values to live, and for the period.
    for (size_t passes = 1; passes <= longestPeriodInPasses; passes += (passes + 1) / 2) {
        for (size_t period = 1; period <= passes; ++period) {
            if (tryRhythm(loop + passes * pass, loop + 2 * passes * pass, period * pass, depth))
                return;
        }
    }
    throw CannotTell();
}

// A run that has repeated itself for longer than its guards, conditions and constraints can see gets the
// same answers from them in the next period, and so repeats forever. If it grows, an old value that it keeps
// touching leaves the window within `bound` periods.
bool PeriodicRun::tryRhythm(size_t origin, size_t start, size_t period, int depth)
{
    m_oldestShifted = Value::fresh(database(origin).nextNumber());
    m_rhythm = {start, period, database(start + period).nextNumber() - database(start).nextNumber()};
    if (!repeats(1))
        return false;
    const auto firstBorn = [&](size_t step) {
        return std::ranges::lower_bound(m_births, step, {}, &Birth::step);
    };
    if (firstBorn(start + period) - firstBorn(start) != m_rhythm.created)
        throw CannotTell(); // A new value that was never born has left a gap in the numbers.
    measure();
    m_firstPeriodic = firstBorn(start) - m_births.begin();
    return repeats(transient(depth) + 2 + (m_rhythm.grows ? m_lasso.bound.value_or(0) : 0));
}

bool PeriodicRun::repeats(size_t periods)
{
    for (size_t position = m_rhythm.start; position < m_rhythm.start + periods * m_rhythm.period;
         ++position) {
        m_budget.poll();
        Tuple shifted = footprint(transition(position));
        for (Value& value : shifted) {
            if (value >= m_oldestShifted)
                value = Value::fresh(value.number() + m_rhythm.created);
        }
        if (shifted != footprint(transition(position + m_rhythm.period)))
            return false;
    }
    return true;
}

void PeriodicRun::measure()
{
    // For each place among the values of a period, whether a fact links a value before it to one after.
    std::vector<bool> bridged(m_rhythm.created);
    for (size_t position = m_rhythm.start; position < m_rhythm.start + m_rhythm.period; ++position) {
        for (const Value value : footprint(transition(position))) {
            const auto born = std::ranges::lower_bound(m_births, value, {}, &Birth::value);
            if (value < m_oldestShifted || born == m_births.end() || born->step > position)
                continue;
            const size_t age = position - born->step;
            m_rhythm.lifespan = std::max(m_rhythm.lifespan, age / m_rhythm.period + 1);
        }
        for (const Fact& fact : transition(position).change.added) {
            Tuple linked = fact.values;
            std::erase_if(linked, [&](Value value) { return value < m_oldestShifted; });
            if (linked.empty() || bridged.empty())
                continue;
            const auto [oldest, newest] = std::ranges::minmax(linked);
            for (int number = oldest.number(); number < newest.number(); ++number)
                bridged[number % m_rhythm.created] = true;
        }
    }
    const size_t settled = m_rhythm.start + (m_rhythm.lifespan + 1) * m_rhythm.period;
    m_rhythm.grows = database(settled + m_rhythm.period).stack().size() > database(settled).stack().size();
    m_rhythm.chained = m_rhythm.grows && (std::ranges::count(bridged, false) == 0 || comparesAges(m_model));
}

// Without quantifiers, or without growth, only values born within a lifespan matter. A growing database is a
// row of equal blocks, one per period. If no fact links the blocks, a query can count as many of them as it
// has quantifiers. If they form a chain, each quantifier can double the distance that it measures.
size_t PeriodicRun::transient(int depth) const
{
    if (!m_rhythm.grows || depth == 0)
        return m_rhythm.lifespan;
    if (!m_rhythm.chained)
        return m_rhythm.lifespan + 1 + depth;
    if (depth > deepestChainedQuery)
        throw CannotTell();
    return (m_rhythm.lifespan + 1) << depth;
}

const Database& PeriodicRun::database(size_t position)
{
    return position == 0 ? m_initial : transition(position - 1).target;
}

const Transition& PeriodicRun::transition(size_t position)
{
    unrollTo(position + 1);
    return m_transitions[position];
}

void PeriodicRun::unrollTo(size_t position)
{
    const std::vector<Step>& steps = m_lasso.steps;
    for (size_t index = m_transitions.size(); index < position; ++index) {
        if (m_weight > heaviestUnrolling)
            throw CannotTell();
        const Database& source = database(index);
        const size_t loop = *m_lasso.loop;
        const size_t original = index < loop ? index : loop + (index - loop) % (steps.size() - loop);
        Outcome outcome = index == original ? fire(m_model, source, steps[index], m_lasso.bound, m_budget)
                                            : fireAgain(m_model, database(original), steps[original], source,
                                                        m_lasso.bound, m_budget);
        auto* fired = std::get_if<Transition>(&outcome);
        if (!fired)
            throw CannotTell();
        const std::vector<StackEntry>& stack = fired->target.stack();
        const auto firstNew =
            std::ranges::lower_bound(stack, Value::fresh(source.nextNumber()), {}, &StackEntry::value);
        for (const StackEntry& entry : std::span(firstNew, stack.end()))
            m_births.push_back({entry.value, entry.type, index});
        size_t weight = stack.size() + weightOfAStep;
        for (RelationId relation = 0; std::cmp_less(relation, m_model.relations.size()); ++relation) {
            if (const Table& table = fired->target.table(relation); &table != &source.table(relation))
                weight += table.size();
        }
        if (weight > heavyStep)
            m_budget.inspect();
        m_weight += weight;
        m_transitions.push_back(std::move(*fired));
    }
}

std::optional<PeriodicRun::Birth> PeriodicRun::birth(size_t index) const
{
    if (index < m_firstPeriodic)
        return m_births[index];
    if (m_rhythm.created == 0)
        return std::nullopt;
    const size_t periods = (index - m_firstPeriodic) / m_rhythm.created;
    const Birth& first = m_births[index - periods * m_rhythm.created];
    return Birth{Value::fresh(first.value.number() + static_cast<int>(periods) * m_rhythm.created),
                 first.type, first.step + periods * m_rhythm.period};
}

std::optional<size_t> PeriodicRun::periodicBirthOf(Value value) const
{
    if (m_rhythm.created == 0 || value < m_births[m_firstPeriodic].value)
        return std::nullopt;
    return birth(m_firstPeriodic + value.number() - m_births[m_firstPeriodic].value.number())->step;
}

} // namespace nestor
