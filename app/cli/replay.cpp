#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/base/supervision.h"
#include "core/check/loop.h"
#include "core/formats/results_json.h"
#include "core/json/json.h"
#include "core/model/build.h"
#include "core/report/growth.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"
#include "core/text/render.h"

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
    const SourceMap sources = file.sources();
    const SourceMap::Place place = sources.placeOf(refusal.range);
    const bool ofStep = refusal.kind != Refusal::Kind::Catalogue;
    JsonMembers members{
        {"index", ofStep ? std::to_string(failure.index) : "null"},
        {"pass", std::to_string(failure.pass)},
        {"action", ofStep ? jsonString(file.model.actions[trace.steps[failure.index].action].name) : "null"},
        {"cause", jsonString(causeKey(refusal.kind))},
        {"message", jsonString(refusal.message.english())},
        {"line", std::to_string(place.position.line)},
        {"column", std::to_string(place.position.column)}};
    if (place.file > 0)
        members.emplace_back("file", jsonString(sources.files()[place.file].name));
    if (refusal.kind == Refusal::Kind::Bound)
        members.emplace_back("needs", std::to_string(refusal.needs));
    return jsonObject(members);
}

void printFailedStep(const Model& model, const Step& step, const Failure& failure, const Console& console)
{
    console.out << paint(console, Ink::Red, "Step " + std::to_string(failure.index + 1) + " cannot fire");
    if (failure.pass > 1)
        console.out << " in pass " << failure.pass << " of the loop: " << model.actions[step.action].name
                    << '\n';
    else
        console.out << ": " << stepText(model, step) << '\n';
}

void printFailure(const ModelFile& file, const Trace& trace, const Failure& failure, const Console& console)
{
    using enum Refusal::Kind;
    const Refusal& refusal = failure.refusal;
    if (refusal.kind == Catalogue)
        console.out << paint(console, Ink::Red, "No run starts from this catalogue.") << '\n';
    else
        printFailedStep(file.model, trace.steps[failure.index], failure, console);
    if (refusal.kind == Guard || refusal.kind == Constraint || refusal.kind == Misfit
        || (refusal.kind == Catalogue && refusal.range != SourceRange()))
        console.out << renderDiagnostics(file.sources(),
                                         {{.message = refusal.message, .range = refusal.range}},
                                         {.colour = console.colour});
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
    TraceFile read = readTraceFile(arguments, console);
    const ModelFile& file = read.of;
    Trace& trace = read.trace;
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
        if (const std::string overrides = overridesText(file.model); !overrides.empty())
            console.out << "With " << overrides << ":\n";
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
                          setOption(),
                          {"TRACE", "", "A trace, or the output of check --json; - for standard input"},
                          {"--bound", "N|none", "The recency bound (default: the trace's)"},
                          {"--only", "NAME", "The check whose trace to take from the output of check --json"},
                          jsonOption(),
                          fullOption()}),
        runReplay};
}

} // namespace nestor::cli
