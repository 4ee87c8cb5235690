#include "app/cli/inputs.h"
#include "app/cli/trace_printer.h"
#include "core/export/traces.h"

namespace nestor::cli {
namespace {

constexpr int64_t mostPasses = 10'000;

int runExport(const Arguments& arguments, const Console& console)
{
    const std::optional<std::string> format = arguments.text("--format");
    if (format != "itf" && format != "ocel")
        throw BadUsage("Give --format itf or --format ocel.");
    const size_t passes = arguments.integer("--passes", 1, mostPasses).value_or(1);
    const auto [file, trace] = readTraceFile(arguments, console);
    const Model& model = file.model;

    Budget budget({}, console.stop);
    const auto refuse = [&](const Refusal& refusal, size_t fired) {
        console.err << notARunText(refusal, fired);
        return exitFailure;
    };
    if (format == "ocel") {
        const std::variant<std::string, ReplayEnd> log = writeOcel(model, trace, passes, budget);
        if (const auto* end = std::get_if<ReplayEnd>(&log))
            return refuse(*end->refusal, end->fired);
        console.out << std::get<std::string>(log);
        return exitSuccess;
    }
    const Replay run = trace.loop ? unroll(model, trace, passes, budget) : replay(model, trace, budget);
    if (run.refusal)
        return refuse(*run.refusal, run.steps.size());
    console.out << writeItf(model, trace, run, file.source.name, budget);
    return exitSuccess;
}

} // namespace

Command exportCommand()
{
    return {"export",
            "Print a trace as ITF, for Quint and Apalache, or as an OCEL 2.0 event log",
            "nestor export running.dms running.trace.json --format itf > run.itf.json",
            {modelOption(),
             setOption(),
             {"TRACE", "", "A trace, or the output of check --json; - for standard input"},
             {"--format", "itf|ocel", "The format to print; required"},
             {"--only", "NAME", "The check whose trace to take from the output of check --json"},
             {"--passes", "N", "How often to write out a loop (default: 1)"}},
            runExport};
}

} // namespace nestor::cli
