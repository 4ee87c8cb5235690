#include "core/runs/watching.h"

#include "core/semantics/lasso.h"
#include "core/semantics/next_steps.h"

#include <algorithm>
#include <random>

namespace nestor {
namespace {

constexpr size_t mostRandomSteps = 20'000;
constexpr size_t longestRandomRun = 2000;
constexpr size_t firstLength = 10;
constexpr size_t triesOfOneLength = 20;

const char* outcomeOfProperty(const Model& model, const Check& check, const Trace& trace, bool repeats,
                              Budget& budget)
{
    if (!repeats)
        return NESTOR_TEXT("core", "This is no longer known to be an infinite run, so it does not break %1.");
    LassoEvaluator evaluator(model, trace, budget);
    const std::optional<bool> truth = evaluator.holds(check.formula);
    if (truth == true)
        return NESTOR_TEXT("core", "This run no longer breaks %1. Check the model to know about the others.");
    const std::optional<bool> counts = evaluator.meetsAssumptions(check);
    if (counts == false)
        return NESTOR_TEXT("core", "The assumptions or fairness now leave this run out of %1.");
    return truth && counts ? NESTOR_TEXT("core", "%1 is still broken on this run.")
                           : NESTOR_TEXT("core", "Whether this run still breaks %1 could not be worked out.");
}

} // namespace

bool settles(const Model& model, CheckId check, const Database& database, Budget& budget)
{
    const CheckKind kind = model.checks[check].kind;
    return (kind == CheckKind::Invariant || kind == CheckKind::Reachable)
           && holds(model, database, *model.checks[check].formula, {}, budget)
                  == (kind == CheckKind::Reachable);
}

std::vector<CheckId> brokenInvariants(const Model& model, const Database& database, Budget& budget)
{
    std::vector<CheckId> broken;
    for (CheckId id = 0; id < std::ssize(model.checks); ++id) {
        if (model.checks[id].kind == CheckKind::Invariant && settles(model, id, database, budget))
            broken.push_back(id);
    }
    return broken;
}

std::optional<std::vector<Transition>> randomStepsUntil(const Model& model, const Database& database,
                                                        std::optional<int> bound, unsigned seed,
                                                        const std::function<bool(const Database&)>& isWanted,
                                                        Budget& budget)
{
    std::mt19937 random(seed);
    for (size_t spent = 0, tries = 0; spent < mostRandomSteps; ++tries) {
        const size_t length =
            std::min(firstLength << std::min<size_t>(tries / triesOfOneLength, 8), longestRandomRun);
        std::vector<Transition> steps =
            randomSteps(model, database, bound, static_cast<int>(length), random(), budget);
        const auto found = std::ranges::find_if(steps, isWanted, &Transition::target);
        if (found != steps.end()) {
            steps.erase(found + 1, steps.end());
            return steps;
        }
        if (steps.empty())
            break;
        spent += steps.size();
    }
    return std::nullopt;
}

Message outcomeOf(const Model& model, CheckId check, const Trace& trace, const Replay& run, bool repeats,
                  Budget& budget)
{
    const Check& declared = model.checks[check];
    if (declared.kind == CheckKind::Property)
        return {outcomeOfProperty(model, declared, trace, repeats, budget), {declared.name}};
    const bool reaches = declared.kind == CheckKind::Reachable;
    const bool starts = !run.refusal || run.refusal->kind != Refusal::Kind::Catalogue;
    for (size_t position = 0; starts && position < run.databases.size(); ++position) {
        if (settles(model, check, run.databases[position], budget))
            return {reaches ? NESTOR_TEXT("core", "%1 is still reached, at step %2.")
                            : NESTOR_TEXT("core", "%1 is still broken, at step %2."),
                    {declared.name, std::to_string(position)}};
    }
    return {reaches ? NESTOR_TEXT("core", "This run no longer reaches %1.")
                    : NESTOR_TEXT("core",
                                  "This run no longer breaks %1. Check the model to know about the others."),
            {declared.name}};
}

} // namespace nestor
