#include "app/ide/graphs/states/state_space.h"

#include "core/semantics/canonical_form.h"

#include <algorithm>

namespace nestor {

StateSpace::StateSpace(SnapshotPtr snapshot, std::optional<int> bound, const Catalogue& catalogue)
    : m_snapshot(std::move(snapshot))
    , m_bound(bound)
    , m_states{{Database(*m_snapshot->model, catalogue)}}
    , m_byForm{{canonicalForm(m_states[0].database), 0}}
{
}

std::optional<size_t> StateSpace::find(const Database& database) const
{
    const auto found = m_byForm.find(canonicalForm(database));
    return found == m_byForm.end() ? std::nullopt : std::optional(found->second);
}

Trace StateSpace::traceTo(size_t state) const
{
    Trace trace{.bound = m_bound, .catalogue = catalogue()};
    for (; state != 0; state = m_states[state].parent)
        trace.steps.push_back(m_states[state].step);
    std::ranges::reverse(trace.steps);
    return trace;
}

std::optional<size_t> StateSpace::add(size_t source, Transition transition)
{
    std::optional<size_t> target = find(transition.target);
    if (!target && m_states.size() == mostStates)
        return {};
    if (!target) {
        target = m_states.size();
        m_byForm.emplace(canonicalForm(transition.target), *target);
        m_states.push_back({std::move(transition.target), source, transition.step});
    }
    std::vector<Step>& steps = m_edges[{source, *target}];
    if (std::ranges::count(steps, transition.step) == 0)
        steps.push_back(std::move(transition.step));
    return target;
}

void StateSpace::expand(size_t state, Budget& budget)
{
    const Model& model = *m_snapshot->model;
    const Database database = m_states[state].database;
    size_t count = 0;
    bool isWhole = true;
    for (ActionId action = 0; action < std::ssize(model.actions) && isWhole; ++action) {
        isWhole = forEachStep(model, database, action, m_bound, budget, [&](Transition&& transition) {
            return ++count <= mostStepsOfOneState && add(state, std::move(transition));
        });
    }
    m_states[state].isExpanded = true;
    m_states[state].isCut = !isWhole;
    m_states[state].isBlocked = m_bound && leastBlockedStep(model, database, *m_bound, budget);
}

void StateSpace::follow(const RunData& run, size_t position, Budget& budget)
{
    std::optional<size_t> state = 0;
    for (size_t index = 0; index < position && state; ++index) {
        Outcome outcome = fireAgain(run.model(), run.replay.databases[index], run.replay.steps[index],
                                    m_states[*state].database, m_bound, budget);
        auto* transition = std::get_if<Transition>(&outcome);
        state = transition ? add(*state, std::move(*transition)) : std::nullopt;
    }
}

} // namespace nestor
