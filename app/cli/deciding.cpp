#include "app/cli/deciding.h"

#include "app/cli/outputs.h"
#include "app/cli/result_printer.h"
#include "app/cli/trace_printer.h"
#include "core/formats/results_json.h"

#include <fmt/core.h>

namespace nestor::cli {
namespace {

bool isForPeople(const Arguments& arguments)
{
    return !arguments.has("--json") && !arguments.has("--job");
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

} // namespace

ResultStream::ResultStream(const BatchModel& job, const Arguments& arguments, const Console& console)
    : m_job(job)
    , m_arguments(arguments)
    , m_console(console)
    , m_progress(console)
{
}

void ResultStream::show(const std::string& work)
{
    const bool isCounted = m_ended > m_printed && m_ended < m_job.checks.size();
    m_progress.show((isCounted ? fmt::format("{} of {} done. ", m_ended, m_job.checks.size()) : "") + work);
}

void ResultStream::add(const CheckResult& result, bool isFinal)
{
    ++m_ended;
    if (isFinal)
        m_final.emplace(result.check, result);
    printReady();
}

void ResultStream::add(const ProofResult& proof)
{
    ++m_ended;
    m_final.emplace(proof.check, proof);
    printReady();
}

void ResultStream::printReady()
{
    const Model& model = *m_job.checked.model;
    const auto print = [&](const auto& result) {
        printResult(m_job.checked,
                    accountOf(model, m_job.checked.survey, result, m_arguments.has("--strict")),
                    m_arguments.has("--full"), m_console);
    };
    for (; isForPeople(m_arguments) && m_printed < m_job.checks.size()
           && m_final.contains(m_job.checks[m_printed]);
         ++m_printed) {
        m_progress.clear();
        std::visit(print, m_final.at(m_job.checks[m_printed]));
    }
}

void ResultStream::finish()
{
    m_progress.clear();
    for (const CheckResult& result : m_job.checked.results)
        m_final.emplace(result.check, result);
    printReady();
    if (isForPeople(m_arguments))
        printNotes(m_job.checked, m_arguments.has("--full"), m_console);
}

int decideModels(const Arguments& arguments, const Console& console, const Decide& decide)
{
    const std::vector<std::string> paths = arguments.texts("MODEL");
    const std::optional<std::string> jobFile = arguments.text("--job");
    if (jobFile && (arguments.has("--json") || arguments.has("--junit") || arguments.has("--html")))
        throw BadUsage("--job does not go with --json, --junit or --html: give those to 'nestor report'.");
    vetOutputs(arguments, {"--job", "--junit", "--html"}, paths);

    Report report{.strict = arguments.has("--strict")};
    for (const std::string& path : paths) {
        std::optional<BatchModel> job;
        try {
            job = readBatchModel(path, arguments, console, report.omissions);
        } catch (const Interrupted&) {
            if (jobFile || report.models.empty())
                throw;
            report.omissions.push_back({.kind = Omission::Kind::UnreadModel,
                                        .model = path,
                                        .reason = path + ": stopped before it was read."});
        }
        if (!job)
            continue;
        if (isForPeople(arguments) && (paths.size() > 1 || arguments.has("--set"))) {
            printModelName(titleOf(job->checked), report.models.empty(), console);
            if (job->checks.empty() && paths.size() > 1)
                console.out << "The model has no checks.\n";
        }
        ResultStream stream(*job, arguments, console);
        decide(*job, stream, &path != &paths.back());
        stream.finish();
        report.models.push_back(std::move(job->checked));
    }
    if (jobFile)
        return finishJob(report, *jobFile, console);
    // Of a lone bad model, its errors say all.
    if (paths.size() > 1 || !report.models.empty())
        printEnding(report, arguments, console);
    writeReportFiles(report, arguments, console);
    return tallyOf(report).exitStatus();
}

std::vector<Option> withDecidingOptions(const std::vector<Option>& options)
{
    std::vector<Option> all{{"MODEL", "", "One or more .dms files, or - for standard input", true}};
    all.insert(all.end(), options.begin(), options.end());
    all.insert(all.end(), {setOption(),
                           {"--only", "NAME", "Decide only this check; may be repeated", true},
                           strictOption(),
                           jsonOption(),
                           junitOption(),
                           htmlOption(),
                           {"--job", "FILE",
                            "Only save the JSON, whole or not at all, and exit with 0 once it is saved"},
                           fullOption()});
    return withLimitOptions(std::move(all));
}

Option strictOption()
{
    return {"--strict", "", "For CI: accept only what is true for every bound, and has no idle premise"};
}

} // namespace nestor::cli
