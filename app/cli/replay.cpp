#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/base/supervision.h"
#include "core/check/loop.h"
#include "core/formats/results_json.h"
#include "core/json/json.h"
#include "core/model/build.h"
#include "core/report/growth.h"
#include "core/semantics/names.h"
#include "core/text/line_map.h"

namespace nestor::cli {
namespace {

struct Failure {
    size_t index = 0; ///< Of the step in the trace.
    size_t pass = 1; ///< Of the loop.
    Refusal refusal;
};

/// Runs the trace, and its loop until that is sure to repeat forever.
std::optional<Failure> firstFailure(const Model& model, const Trace& trace, Budget& budget)
{
    if (const ReplayEnd end = replayToEnd(model, trace, budget); end.refusal)
        return Failure{end.fired, 1, *end.refusal};
    if (!trace.loop)
        return std::nullopt;
    const LoopReplay loop = closeLoop(model, trace, budget);
    if (loop.closed)
        return std::nullopt;
    if (!loop.refusal)
        throw Interrupted(StopReason::SizeLimit,
                          "with no bound, this loop reaches further back in every pass");
    const size_t length = trace.steps.size() - *trace.loop;
    const size_t offset = loop.fired - *trace.loop;
    return Failure{*trace.loop + offset % length, offset / length + 1, *loop.refusal};
}

const char* causeKey(Refusal::Kind kind)
{
    switch (kind) {
    case Refusal::Kind::Malformed: return "malformed";
    case Refusal::Kind::WrongType: return "wrong type";
    case Refusal::Kind::NotActive: return "not active";
    case Refusal::Kind::NotFresh: return "not fresh";
    case Refusal::Kind::Misfit: return "misfit";
    case Refusal::Kind::Catalogue: return "catalogue";
    case Refusal::Kind::Guard: return "guard";
    case Refusal::Kind::Constraint: return "constraint";
    case Refusal::Kind::Bound: break;
    }
    return "bound";
}

std::string failureJson(const ModelFile& file, const Trace& trace, const Failure& failure)
{
    const Refusal& refusal = failure.refusal;
    const LineColumn place = LineMap(file.source.text).position(refusal.range.begin);
    JsonMembers members{{"index", std::to_string(failure.index)},
                        {"pass", std::to_string(failure.pass)},
                        {"action", jsonString(file.model.actions[trace.steps[failure.index].action].name)},
                        {"cause", jsonString(causeKey(refusal.kind))},
                        {"message", jsonString(refusal.message.english())},
                        {"line", std::to_string(place.line)},
                        {"column", std::to_string(place.column)}};
    if (refusal.kind == Refusal::Kind::Bound)
        members.emplace_back("needs", std::to_string(refusal.needs));
    return jsonObject(members);
}

void printFailure(const ModelFile& file, const Trace& trace, const Failure& failure, const Console& console)
{
    const Refusal& refusal = failure.refusal;
    const Step& step = trace.steps[failure.index];
    const std::string heading = "Step " + std::to_string(failure.index + 1) + " cannot fire";
    console.out << paint(console, Ink::Red, heading);
    if (failure.pass > 1)
        console.out << " in pass " << failure.pass << " of the loop: " << file.model.actions[step.action].name
                    << '\n';
    else
        console.out << ": " << stepText(file.model, step) << '\n';
    if (refusal.kind == Refusal::Kind::Guard || refusal.kind == Refusal::Kind::Constraint)
        console.out << locatedError(file.source, refusal.range, refusal.message, console.colour);
    else
        console.out << refusal.message.english() << '\n';
    if (refusal.kind == Refusal::Kind::Bound)
        console.out << "The step needs bound " << refusal.needs << ".\n";
}

void printSuccess(const Model& model, const Trace& trace, const Console& console)
{
    if (trace.loop)
        console.out << growthText(model, briefLoopGrowth(model, trace)).english() << '\n';
    console.out << paint(console, Ink::Green,
                         trace.loop ? "The trace is an infinite run" : "The trace is a run")
                << (trace.bound ? " at bound " + std::to_string(*trace.bound) : " of the unbounded system")
                << ": " << counted(trace.steps.size(), "step") << ".\n";
}

/// Without `valid`, the replay was cut short, and `ending` says why.
void printJson(const Trace& trace, std::optional<bool> valid, const JsonMembers& ending,
               const Console& console)
{
    const JsonMembers members{{"format", "1"},
                              {"valid", valid ? jsonBoolean(*valid) : "null"},
                              {"bound", jsonInteger(trace.bound)},
                              {"steps", std::to_string(trace.steps.size())}};
    console.out << jsonObject(build::joined(members, ending)) << '\n';
}

int runReplay(const Arguments& arguments, const Console& console)
{
    const std::optional<int> bound =
        arguments.text("--bound") == "none" ? std::nullopt : boundOf(arguments, "none");
    const ModelFile file = readModel(*arguments.text("MODEL"), console);
    Trace trace = readTraceFile(file.model, *arguments.text("TRACE"), console, arguments.text("--only"),
                                file.source.name);
    if (arguments.has("--bound"))
        trace.bound = bound;

    Budget budget(limitsOf(arguments), console.stop);
    std::optional<Failure> failure;
    try {
        failure = supervised(budget.rest(), console.stop, [model = file.model, trace](Budget& rest) {
            return firstFailure(model, trace, rest);
        });
    } catch (const Interrupted& interrupted) {
        if (arguments.has("--json"))
            printJson(trace, std::nullopt,
                      {{"failure", "null"}, {"reason", jsonString(reasonKey(interrupted.reason))}}, console);
        throw;
    }
    if (arguments.has("--json")) {
        printJson(trace, !failure, {{"failure", failure ? failureJson(file, trace, *failure) : "null"}},
                  console);
    } else {
        TracePrinter{file.model, console, "", arguments.has("--full")}.print(trace, budget);
        if (failure)
            printFailure(file, trace, *failure, console);
        else
            printSuccess(file.model, trace, console);
    }
    return failure ? exitFailure : exitSuccess;
}

} // namespace

Command replayCommand()
{
    return {
        "replay", "Re-run a trace, and name the first step that cannot fire",
        "nestor replay running.dms running.trace.json",
        withLimitOptions({modelOption(),
                          {"TRACE", "", "A trace, or the output of check --json; - for standard input"},
                          {"--bound", "N|none", "The recency bound (default: the trace's)"},
                          {"--only", "NAME", "The check whose trace to take from the output of check --json"},
                          jsonOption(),
                          fullOption()}),
        runReplay};
}

} // namespace nestor::cli
