#include "core/runs/variation.h"

#include "core/check/checker.h"
#include "core/check/loop.h"
#include "core/model/build.h"
#include "core/runs/watching.h"
#include "core/semantics/lasso.h"

#include <algorithm>
#include <map>
#include <set>

// The engine is asked about a changed model, whose ids are those of the original. What it finds there is only
// a suggestion, until it has been confirmed on the original.

namespace nestor {
namespace {

constexpr double secondsWithoutAnAction = 3;
constexpr double secondsForAnyOther = 30;

std::vector<ActionId> actionsOf(const Trace& trace)
{
    std::vector<ActionId> actions;
    std::ranges::transform(trace.steps, std::back_inserter(actions), &Step::action);
    return actions;
}

/// A proposition for each node of the tree of the known sequences says that the run so far has followed it.
/// That of a sequence's end stays, so that more steps after a known trace do not pass for a new one.
Model leavingKnownPaths(Model model, CheckId check, const std::vector<Trace>& known)
{
    struct Node {
        Atom proposition;
        std::map<ActionId, size_t> children;
        bool isEnd = false;
    };
    std::vector<Node> nodes;
    const auto addNode = [&] {
        nodes.push_back({{build::addRelation(model, "path " + std::to_string(nodes.size()))}});
    };
    addNode();
    for (const Trace& trace : known) {
        size_t at = 0;
        for (const Step& step : trace.steps) {
            at = nodes[at].children.emplace(step.action, nodes.size()).first->second;
            if (at == nodes.size())
                addNode();
        }
        nodes[at].isEnd = true;
    }

    std::vector<FormulaPtr> followed;
    model.initialFacts.push_back(nodes.front().proposition);
    for (const Node& node : nodes) {
        followed.push_back(build::holds(node.proposition));
        for (ActionId action = 0; action < std::ssize(model.actions) && !node.isEnd; ++action) {
            Effect effect{.condition = followed.back(), .deletions = {node.proposition}};
            if (const auto child = node.children.find(action); child != node.children.end())
                effect.additions = {nodes[child->second].proposition};
            model.actions[action].effects.push_back(std::move(effect));
        }
    }
    Check& changed = model.checks[check];
    FormulaPtr isKnown = build::anyOf(followed);
    if (changed.kind == CheckKind::Property)
        isKnown = build::apply(FormulaKind::Always, {isKnown});
    changed.formula = changed.kind == CheckKind::Reachable
                          ? build::allOf({changed.formula, build::negation(isKnown)})
                          : build::anyOf({changed.formula, isKnown});
    return model;
}

bool isTraceOf(const Model& model, CheckId check, const Trace& trace, Budget& budget)
{
    if (trace.loop)
        return closeLoop(model, trace, budget).closed
               && LassoEvaluator(model, trace, budget).refutes(model.checks[check]) == true;
    const ReplayEnd end = replayToEnd(model, trace, budget);
    return !end.refusal && settles(model, check, end.database, budget);
}

} // namespace

std::optional<Variation> anotherTrace(const Model& model, CheckId check, const std::vector<Trace>& known,
                                      int catalogue, const Limits& limits, const std::stop_token& stop)
{
    Budget budget(limits, stop);
    std::set<std::vector<ActionId>> seen;
    std::ranges::transform(known, std::inserter(seen, seen.end()), actionsOf);
    const auto search = [&](const Model& changed, double seconds) -> std::optional<Variation> {
        CheckOptions options{
            .bound = known.back().bound, .limits = limits, .moreFollows = true, .catalogue = catalogue};
        options.limits.seconds = seconds;
        CheckResult result = std::move(runChecks(changed, {check}, options, stop).front());
        budget.inspect();
        if (!result.trace || seen.contains(actionsOf(*result.trace))
            || !isTraceOf(model, check, *result.trace, budget))
            return std::nullopt;
        return Variation{std::move(*result.trace), std::move(result.choices)};
    };

    std::set<ActionId> tried;
    for (auto step = known.back().steps.rbegin(); step != known.back().steps.rend(); ++step) {
        if (!tried.insert(step->action).second)
            continue;
        Model changed = model;
        changed.actions[step->action].guard =
            build::allOf({model.actions[step->action].guard, build::truth(false)});
        if (std::optional<Variation> found = search(changed, secondsWithoutAnAction)) {
            found->without = step->action;
            return found;
        }
    }
    return search(leavingKnownPaths(model, check, known), secondsForAnyOther);
}

} // namespace nestor
