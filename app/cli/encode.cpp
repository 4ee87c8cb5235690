#include "app/cli/inputs.h"
#include "app/cli/trace_printer.h"
#include "core/nested/encoding.h"
#include "core/nested/run_word_text.h"

namespace nestor::cli {
namespace {

int runEncode(const Arguments& arguments, const Console& console)
{
    const auto [file, trace] = readTraceFile(arguments, console);
    const Model& model = file.model;
    if (const std::optional<Refusal> refusal = refusalOfWords(model))
        throw BadInput(refusal->message.english() + '\n');
    Budget budget(limitsOf(arguments), console.stop);
    const std::variant<RunWord, RefusedStep> encoded = encode(model, trace, budget);
    if (const auto* refused = std::get_if<RefusedStep>(&encoded)) {
        console.err << notARunText(refused->refusal, refused->index, refused->index >= trace.steps.size());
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
                              setOption(),
                              {"TRACE", "", "A trace file, or the output of check --json"},
                              {"--only", "NAME", "The check whose trace to take from such output"},
                              jsonOption()}),
            runEncode};
}

} // namespace nestor::cli
