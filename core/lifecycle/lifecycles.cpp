#include "core/lifecycle/lifecycles.h"

#include "core/base/attempt.h"

#include <algorithm>
#include <map>

namespace nestor {
namespace {

std::vector<LifecycleState> statesOf(const Model& model, RelationId relation,
                                     const std::vector<LifecycleEdge>& edges)
{
    std::set<std::optional<ConstantId>> initial;
    std::set<std::optional<ConstantId>> entered;
    std::set<std::optional<ConstantId>> left;
    for (const Atom& fact : model.initialFacts) {
        if (fact.relation == relation)
            initial.insert(fact.terms[1].id);
    }
    for (const LifecycleEdge& edge : edges) {
        (edge.change.from ? entered : initial).insert(edge.change.to);
        left.insert(edge.change.from);
    }
    std::vector<LifecycleState> states;
    for (const ConstantId state : model.types[model.relations[relation].columns[1].type].constants) {
        states.push_back({state, initial.contains(state),
                          (initial.contains(state) || entered.contains(state)) && !left.contains(state)});
    }
    return states;
}

WrittenLifecycles readAll(const Model& model, Budget& budget, Lifecycles& result)
{
    WrittenLifecycles written;
    attempt(result, [&] {
        for (ActionId action = 0; action < std::ssize(model.actions); ++action)
            readLifecycles(model, action, budget, written);
    });
    return written;
}

/// `activity` is null if there was no search.
void assemble(const Model& model, WrittenLifecycles written, const Activity* activity, Lifecycles& result)
{
    const auto edgeOf = [&](const StateChange& change, bool seen) {
        const bool known = seen || (activity && !activity->stopReason);
        if (known && !seen)
            result.idle[change] = {.bound = result.bound, .catalogue = activity->catalogue};
        return LifecycleEdge{change, known ? std::optional(seen) : std::nullopt};
    };
    if (activity)
        written.changes.insert(activity->stateChanges.begin(), activity->stateChanges.end());
    result.diagrams.resize(model.lifecycles.size());
    for (const StateChange& change : written.changes) {
        result.diagrams[change.lifecycle].edges.push_back(
            edgeOf(change, activity && activity->stateChanges.contains(change)));
    }
    for (const StateChange& stay : written.stays) {
        result.diagrams[stay.lifecycle].stays.push_back(
            edgeOf(stay, activity && activity->actions[stay.action].fires));
    }
    for (size_t index = 0; index < model.lifecycles.size(); ++index) {
        LifecycleDiagram& diagram = result.diagrams[index];
        diagram.states = statesOf(model, model.lifecycles[index].relation, diagram.edges);
    }
    result.links.assign(written.links.begin(), written.links.end());
}

} // namespace

Lifecycles sketchLifecycles(const Model& model, int bound, const Limits& limits, const std::stop_token& stop)
{
    Lifecycles result{bound};
    Budget budget(limits, stop);
    assemble(model, readAll(model, budget, result), nullptr, result);
    return result;
}

Lifecycles deriveLifecycles(const Model& model, int bound, const Limits& limits, const std::stop_token& stop)
{
    return deriveLifecycles(model, bound, limits, stop, SurveyOptions().catalogue);
}

Lifecycles deriveLifecycles(const Model& model, int bound, const Limits& limits, const std::stop_token& stop,
                            int catalogue)
{
    Lifecycles result{bound};
    Budget budget(limits, stop);
    WrittenLifecycles written = readAll(model, budget, result);
    if (result.stopReason || model.lifecycles.empty()) {
        assemble(model, std::move(written), nullptr, result);
        return result;
    }
    Limits rest = limits;
    if (rest.seconds)
        rest.seconds = std::max(0.0, *rest.seconds - budget.elapsedSeconds());
    const Activity activity = findActivity(model, bound, rest, stop, catalogue);
    result.catalogue = activity.catalogue;
    result.stopReason = activity.stopReason;
    result.stopDetail = activity.stopDetail;
    assemble(model, std::move(written), &activity, result);
    return result;
}

std::vector<std::pair<StateChange, Value>> movesOf(const Model& model, ActionId action, const Change& change)
{
    using States = std::vector<std::optional<ConstantId>>;
    std::vector<std::pair<StateChange, Value>> moves;
    for (size_t lifecycle = 0; lifecycle < model.lifecycles.size(); ++lifecycle) {
        std::map<Value, std::pair<States, States>> lostAndGained;
        for (const std::vector<Fact>* facts : {&change.removed, &change.added}) {
            for (const Fact& fact : *facts) {
                if (fact.relation != model.lifecycles[lifecycle].relation)
                    continue;
                auto& [lost, gained] = lostAndGained[fact.values[0]];
                (facts == &change.removed ? lost : gained).emplace_back(fact.values[1].constantId());
            }
        }
        const States outside(1);
        for (const auto& [artifact, states] : lostAndGained) {
            for (const auto from : states.first.empty() ? outside : states.first) {
                for (const auto to : states.second.empty() ? outside : states.second)
                    moves.emplace_back(StateChange{lifecycle, action, from, to}, artifact);
            }
        }
    }
    return moves;
}

} // namespace nestor
