#include "app/cli/deciding.h"
#include "core/check/checker.h"
#include "core/check/premises.h"
#include "core/check/unbounded.h"

#include <algorithm>

namespace nestor::cli {
namespace {

/// Of a time limit, this much is kept for the question with no bound, which is often the easier one.
constexpr double keptShare = 0.15;
constexpr double mostKeptSeconds = 2;
constexpr double patience = 3; ///< In seconds. After that, the progress line points to that question.

CheckOptions checkOptionsOf(const Arguments& arguments)
{
    CheckOptions options;
    options.autoBound = arguments.text("--bound") == "auto";
    if (!options.autoBound)
        options.bound = boundOf(arguments, "auto");
    options.maxAutoBound = arguments.integer("--max-bound", 1, maxBound).value_or(options.maxAutoBound);
    options.catalogue = catalogueOf(arguments);
    options.threads = threadsOf(arguments);
    options.limits = limitsOf(arguments);
    return options;
}

void checkModel(const Arguments& arguments, const CheckOptions& options, const Console& console,
                BatchModel& job, ResultStream& stream)
{
    const Model& model = *job.checked.model;
    std::vector<CheckResult>& results = job.checked.results;
    const bool mayProve = !arguments.has("--no-prove");
    const bool goesOn = mayProve && !arguments.has("--bound");
    const Budget whole(options.limits);

    CheckObserver observer;
    observer.progress = [&](const CheckProgress& now) {
        stream.show("Checking " + model.checks[now.check].name + " at bound " + std::to_string(now.bound)
                    + ": " + counted(now.states, "state")
                    + (goesOn && whole.elapsedSeconds() > patience ? " (try 'nestor prove')" : ""));
    };
    observer.finished = [&](const CheckResult& result) {
        const bool awaitsSurvey = result.verdict == Verdict::Pass && !premisesOf(model, result.check).empty();
        stream.add(result, !awaitsSurvey && !(goesOn && isOpenWithNoBound(result)));
    };
    CheckOptions bounded = options;
    if (mayProve)
        bounded.judge = ProofOptions().judge;
    if (goesOn && options.limits.seconds)
        *bounded.limits.seconds -= std::min(*options.limits.seconds * keptShare, mostKeptSeconds);
    results = runChecks(model, job.checks, bounded, console.stop, observer);

    const auto rest = [&] {
        Limits limits = options.limits;
        limits.seconds = whole.rest().seconds;
        return limits;
    };
    if (goesOn) {
        goOnWithNoBound(model, results,
                        {.limits = rest(), .effort = ProofEffort::Brief, .moreFollows = options.moreFollows},
                        console.stop, {.progress = [&](CheckId check) {
                            stream.show("Checking " + model.checks[check].name + " with no bound");
                        }});
    }

    SurveyOptions survey = surveyOptionsFor(model, results);
    if (results.empty())
        survey.bound = options.bound.value_or(model.bound);
    // The bound at which `auto` met a trace says nothing of the model.
    if (options.autoBound
        && std::ranges::all_of(results, [](const CheckResult& result) { return result.trace.has_value(); }))
        survey.bound = std::max(survey.bound, std::optional(model.bound));
    survey.thorough = arguments.has("--strict");
    survey.prove = mayProve;
    survey.proof = {.limits = rest(), .moreFollows = options.moreFollows};
    stream.show("Looking for what never happens");
    job.checked.survey = surveyModel(model, survey, console.stop);
}

int runCheck(const Arguments& arguments, const Console& console)
{
    CheckOptions options = checkOptionsOf(arguments);
    return decideModels(arguments, console, [&](BatchModel& job, ResultStream& stream, bool moreFollows) {
        options.moreFollows = moreFollows;
        checkModel(arguments, options, console, job, stream);
    });
}

} // namespace

Command checkCommand()
{
    return {
        "check", "Decide a model's invariants, reachability goals and properties",
        "nestor check booking.dms --bound 4 --only accepted_closes_offer",
        withDecidingOptions({{"--bound", "N|auto",
                              "The recency bound (default: the model's, then none); auto tries 1, 2, ..."},
                             {"--max-bound", "N", "The last bound that auto tries (default: 8)"},
                             catalogueOption(),
                             {"--no-prove", "", "Do not go on to the question with no bound"}}),
        runCheck};
}

} // namespace nestor::cli
