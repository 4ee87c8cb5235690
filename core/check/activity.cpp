#include "core/check/activity.h"

#include "core/base/supervision.h"
#include "core/check/decider.h"
#include "core/engine/bounded/property/run_automaton.h"
#include "core/engine/bounded/pushdown/head_graph.h"
#include "core/engine/bounded/search/search.h"
#include "core/model/data.h"

namespace nestor {
namespace {

using namespace engine;

/// The states of each artifact.
using States = std::map<Place, std::set<ConstantId>>;

/// With the artifacts where they are after the deaths. Those that die are told apart by a slot past the last.
States statesIn(System& system, HeadId head, RelationId relation, const Slots& deaths)
{
    States states;
    for (const Args& fact : system.facts(head, relation)) {
        const Place place = Place(fact[0]).afterStep(deaths);
        states[place.isGone() ? Place(Arg::slot(maxSlots + fact[0].index())) : place].insert(
            static_cast<ConstantId>(fact[1].index()));
    }
    return states;
}

std::vector<std::optional<ConstantId>> onlyIn(const std::set<ConstantId>& states,
                                              const std::set<ConstantId>& others)
{
    std::vector<std::optional<ConstantId>> result;
    std::ranges::copy_if(states, std::back_inserter(result),
                         [&](ConstantId state) { return !others.contains(state); });
    if (result.empty())
        result.emplace_back();
    return result;
}

void noteStateChanges(System& system, HeadId head, const System::Step& step, Activity& activity)
{
    const std::vector<Lifecycle>& lifecycles = system.logic().model.lifecycles;
    for (size_t lifecycle = 0; lifecycle < lifecycles.size(); ++lifecycle) {
        States before = statesIn(system, head, lifecycles[lifecycle].relation, step.deaths);
        States after = statesIn(system, step.target, lifecycles[lifecycle].relation, {});
        for (const auto& [artifact, states] : after)
            before.try_emplace(artifact);
        for (const auto& [artifact, states] : before) {
            if (states == after[artifact])
                continue;
            for (const std::optional<ConstantId> from : onlyIn(states, after[artifact])) {
                for (const std::optional<ConstantId> to : onlyIn(after[artifact], states))
                    activity.stateChanges.insert({lifecycle, step.firing->action, from, to});
            }
        }
    }
}

/// Returns whether another start could show more.
bool noteSteps(Logic& logic, Activity& activity)
{
    const Model& model = logic.model;
    Budget& budget = logic.budget;
    System system(logic, activity.bound);
    SpareCores cores(1);
    HeadGraph graph(system, cores);
    size_t silent = std::ranges::count(activity.actions, false, &ActionActivity::fires);
    const auto knowsAll = [&](HeadId head) {
        for (const System::Step& step : system.steps(head, false)) {
            budget.poll();
            silent -= std::exchange(activity.actions[step.firing->action].fires, true) ? 0 : 1;
            noteStateChanges(system, head, step, activity);
        }
        return silent == 0 && model.lifecycles.empty();
    };
    size_t states = 0;
    return !findPath(graph, knowsAll, budget, states);
}

void explainSilence(const Forms& forms, Budget& budget, Activity& activity)
{
    SharedFindings findings;
    size_t states = 0;
    SpareCores cores(1);
    Decider decider(forms, {activity.bound}, budget, cores, findings, states);
    for (ActionId id = 0; id < std::ssize(activity.actions); ++id) {
        ActionActivity& action = activity.actions[id];
        if (!action.fires)
            action.blocked = decider.blockedRun({id});
        if (action.blocked) {
            const std::set values(action.blocked->step.arguments.begin(),
                                  action.blocked->step.arguments.end());
            action.valuesAtOnce =
                static_cast<int>(std::ranges::count_if(values, std::not_fn(&Value::isConstant)));
        }
    }
}

} // namespace

Activity findActivity(const Model& model, int bound, const Limits& limits, const std::stop_token& stop)
{
    return findActivity(model, bound, limits, stop, Extent().catalogue);
}

Activity findActivity(const Model& model, int bound, const Limits& limits, const std::stop_token& stop,
                      int catalogue)
{
    const auto find = [model, catalogue](Activity& activity, Budget& budget) {
        const Extent extent{activity.bound, catalogue};
        if (hasCatalogue(model))
            activity.catalogue = extent.catalogue;
        const Forms forms(model, budget);
        Starts(forms, extent.catalogue, budget).forEach([&](Logic& logic, const Catalogue&) {
            return noteSteps(logic, activity);
        });
        explainSilence(forms, budget, activity);
    };
    return attemptSupervised(Activity{bound, std::vector<ActionActivity>(model.actions.size())}, limits, stop,
                             find);
}

} // namespace nestor
