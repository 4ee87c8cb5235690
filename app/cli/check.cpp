#include "app/cli/inputs.h"
#include "app/cli/result_printer.h"
#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/check/checker.h"
#include "core/report/results_json.h"
#include "core/report/wording.h"

namespace nestor::cli {
namespace {

CheckOptions optionsOf(const Arguments& arguments)
{
    CheckOptions options;
    options.autoBound = arguments.text("--bound") == "auto";
    if (!options.autoBound)
        options.bound = boundOf(arguments, "auto");
    options.maxAutoBound = arguments.integer("--max-bound", 1, maxBound).value_or(options.maxAutoBound);
    options.threads = threadsOf(arguments);
    options.limits = limitsOf(arguments);
    return options;
}

int runCheck(const Arguments& arguments, const Console& console)
{
    const CheckOptions options = optionsOf(arguments);
    const Model model = readModel(*arguments.text("MODEL"), console).model;
    const std::vector<CheckId> checks = selectedChecks(model, arguments);
    const bool json = arguments.has("--json");

    ProgressLine progress(console);
    CheckObserver observer;
    observer.progress = [&](const CheckProgress& now) {
        progress.show("Checking " + model.checks[now.check].name + " at bound " + std::to_string(now.bound)
                      + ": " + counted(now.states, "state"));
    };
    // Results come in any order; each waits for those before it in the model.
    std::map<CheckId, CheckResult> finished;
    size_t printed = 0;
    if (!json) {
        observer.finished = [&](const CheckResult& result) {
            finished.emplace(result.check, result);
            for (; printed < checks.size() && finished.contains(checks[printed]); ++printed) {
                progress.clear();
                printResult(model, finished.at(checks[printed]), arguments.has("--full"), console);
            }
        };
    }
    const std::vector<CheckResult> results = runChecks(model, checks, options, console.stop, observer);
    progress.clear();
    if (json)
        console.out << writeResults(model, results);
    else
        printSummary(model, results, console);
    return exitStatusOf(model, results);
}

} // namespace

Command checkCommand()
{
    return {"check", "Decide a model's invariants, reachability goals and properties",
            "nestor check booking.dms --bound 4 --only accepted_closes_offer",
            withLimitOptions(
                {modelOption(),
                 {"--bound", "N|auto", "The recency bound (default: the model's); auto tries 1, 2, ..."},
                 {"--max-bound", "N", "The last bound that auto tries (default: 8)"},
                 {"--only", "NAME", "Decide only this check; may be repeated", true},
                 jsonOption(),
                 fullOption()}),
            runCheck};
}

} // namespace nestor::cli
