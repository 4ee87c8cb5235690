#include "app/cli/inputs.h"
#include "core/nested/encoding.h"
#include "core/nested/run_word_text.h"

namespace nestor::cli {
namespace {

int runEncode(const Arguments& arguments, const Console& console)
{
    const Model model = readModel(*arguments.text("MODEL"), console).model;
    const Trace trace = readTraceFile(model, *arguments.text("TRACE"), console, arguments.text("--only"));
    Budget budget(limitsOf(arguments), console.stop);
    const std::variant<RunWord, RefusedStep> encoded = encode(model, trace, budget);
    if (const auto* refused = std::get_if<RefusedStep>(&encoded)) {
        console.err << "The trace is not a run. Step " << refused->index + 1
                    << (refused->index < trace.steps.size() ? "" : ", in a later pass of the loop,")
                    << " cannot fire: " << refused->refusal.message.english() << '\n';
        return exitFailure;
    }
    const auto write = arguments.has("--json") ? writeWordJson : writeWordText;
    console.out << write(model, std::get<RunWord>(encoded));
    return exitSuccess;
}

} // namespace

Command encodeCommand()
{
    return {"encode", "Print a trace as a nested word",
            "nestor encode running.dms running.trace.json > run.word",
            withLimitOptions({modelOption(),
                              {"TRACE", "", "A trace file, or the output of check --json"},
                              {"--only", "NAME", "The check whose trace to take from such output"},
                              jsonOption()}),
            runEncode};
}

} // namespace nestor::cli
