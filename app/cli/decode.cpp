#include "app/cli/inputs.h"
#include "core/formats/trace_json.h"
#include "core/nested/encoding.h"
#include "core/nested/run_word_text.h"

namespace nestor::cli {
namespace {

std::string faultJson(const WordFault& fault)
{
    return jsonObject({{"format", "1"},
                       {"valid", jsonBoolean(false)},
                       {"block", std::to_string(fault.block)},
                       {"pass", std::to_string(fault.pass)},
                       {"position", std::to_string(fault.position)},
                       {"condition", jsonString(conditionName(fault.condition))},
                       {"reason", jsonString(fault.reason.english())}});
}

int runDecode(const Arguments& arguments, const Console& console)
{
    const Model model = readModel(arguments, console).model;
    const SourceFile source = readSource(*arguments.text("WORD"), console);
    const std::variant<ParsedWord, Diagnostic> read = readWord(model, source.text);
    if (const auto* error = std::get_if<Diagnostic>(&read))
        throw BadInput(locatedError(source, error->range, error->message, console.errorColour));
    const auto& [word, ranges] = std::get<ParsedWord>(read);
    Budget budget(limitsOf(arguments), console.stop);
    const DecodedWord decoded = decode(model, word, budget);
    if (!decoded.fault) {
        console.out << writeTrace(model, decoded.trace);
        return exitSuccess;
    }
    const WordFault& fault = *decoded.fault;
    if (arguments.has("--json"))
        console.out << faultJson(fault) << '\n';
    console.err << locatedError(source, ranges.empty() ? SourceRange() : ranges[fault.position],
                                {"%1 %2", {fault.headline().english(), fault.reason.english()}},
                                console.errorColour);
    return exitFailure;
}

} // namespace

Command decodeCommand()
{
    return {"decode", "Print the trace that a nested word encodes", "nestor decode running.dms run.word",
            withLimitOptions({modelOption(),
                              setOption(),
                              {"WORD", "", "A word as encode prints it, with or without --json"},
                              {"--json", "", "Print the fault of an invalid word as JSON too"}}),
            runDecode};
}

} // namespace nestor::cli
