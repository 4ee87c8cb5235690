#include "app/cli/inputs.h"
#include "app/cli/outputs.h"
#include "app/cli/result_printer.h"
#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/check/checker.h"
#include "core/report/results_json.h"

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

/// With `print`, each result is printed as soon as those before it in the model have been.
std::vector<CheckResult> decide(const BatchModel& job, const CheckOptions& options, bool print, bool full,
                                const Console& console)
{
    const Model& model = *job.checked.model;
    ProgressLine progress(console);
    CheckObserver observer;
    observer.progress = [&](const CheckProgress& now) {
        progress.show("Checking " + model.checks[now.check].name + " at bound " + std::to_string(now.bound)
                      + ": " + counted(now.states, "state"));
    };
    std::map<CheckId, CheckResult> finished;
    size_t printed = 0;
    if (print) {
        observer.finished = [&](const CheckResult& result) {
            finished.emplace(result.check, result);
            for (; printed < job.checks.size() && finished.contains(job.checks[printed]); ++printed) {
                progress.clear();
                printResult(model, finished.at(job.checks[printed]), full, console);
            }
        };
    }
    return runChecks(model, job.checks, options, console.stop, observer);
}

/// A job's status says whether it must be run again, which is what a scheduler asks.
int finishJob(const Report& report, const std::string& path, const Console& console)
{
    if (!report.omissions.empty())
        return exitBadInput;
    if (console.stop.stop_requested())
        throw Interrupted(StopReason::Cancelled);
    writeFile(path, writeResults(report));
    return exitSuccess;
}

int runCheck(const Arguments& arguments, const Console& console)
{
    CheckOptions options = optionsOf(arguments);
    const std::vector<std::string> paths = arguments.texts("MODEL");
    const std::optional<std::string> jobFile = arguments.text("--job");
    if (jobFile && (arguments.has("--json") || arguments.has("--junit") || arguments.has("--html")))
        throw BadUsage("--job does not go with --json, --junit or --html: give those to 'nestor report'.");
    vetOutputs(arguments, {"--job", "--junit", "--html"}, paths);
    const bool print = !arguments.has("--json") && !jobFile;

    Report report;
    size_t unread = 0;
    for (const std::string& path : paths) {
        std::optional<BatchModel> job;
        try {
            job = readBatchModel(path, arguments, console, report.omissions);
        } catch (const Interrupted&) {
            if (jobFile || report.models.empty())
                throw;
            report.omissions.push_back({.model = path, .reason = path + ": stopped before it was read."});
            ++unread;
        }
        if (!job)
            continue;
        options.moreFollows = &path != &paths.back();
        if (print && paths.size() > 1) {
            printModelName(job->checked.name, report.models.empty(), console);
            if (job->checks.empty())
                console.out << "The model has no checks.\n";
        }
        job->checked.results = decide(*job, options, print, arguments.has("--full"), console);
        report.models.push_back(std::move(job->checked));
    }
    if (jobFile)
        return finishJob(report, *jobFile, console);
    // Of a lone bad model, its errors say all.
    if (paths.size() > 1 || !report.models.empty())
        printEnding(report, arguments, console);
    writeReportFiles(report, arguments, console);
    Tally tally = tallyOf(report);
    tally.badModels -= unread; // Nothing is known to be wrong with them.
    tally.undecided += unread;
    return tally.exitStatus();
}

} // namespace

Command checkCommand()
{
    return {
        "check", "Decide a model's invariants, reachability goals and properties",
        "nestor check booking.dms --bound 4 --only accepted_closes_offer",
        withLimitOptions(
            {{"MODEL", "", "One or more .dms files, or - for standard input", true},
             {"--bound", "N|auto", "The recency bound (default: the model's); auto tries 1, 2, ..."},
             {"--max-bound", "N", "The last bound that auto tries (default: 8)"},
             {"--only", "NAME", "Decide only this check; may be repeated", true},
             jsonOption(),
             junitOption(),
             htmlOption(),
             {"--job", "FILE", "Only save the JSON, whole or not at all, and exit with 0 once it is saved"},
             fullOption()}),
        runCheck};
}

} // namespace nestor::cli
