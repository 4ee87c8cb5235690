#include "app/cli/inputs.h"
#include "app/cli/outputs.h"
#include "core/editing/format.h"
#include "core/text/encoding.h"
#include "core/text/render.h"

namespace nestor::cli {
namespace {

void save(const std::string& path, std::string_view bytes)
{
    if (!std::filesystem::is_regular_file(path))
        throw BadInput(path + ": error: The file cannot be written, and is unchanged.");
    writeFile(path, bytes);
}

int run(const Arguments& arguments, const Console& console)
{
    const std::string path = arguments.text("MODEL").value();
    if (arguments.has("--write") && (arguments.has("--check") || path == "-"))
        throw BadUsage("--write needs a file, and does not go with --check.");
    const DecodedText file = readDecoded(path, console);
    const SourceFile source{sourceName(path), file.text};
    const FormatResult result = formatModel(source.text);
    if (!result.text) {
        throw BadInput(
            renderDiagnostics(source.name, source.text, result.diagnostics, {.colour = console.errorColour}));
    }
    const bool changed = *result.text != source.text;
    if (arguments.has("--check")) {
        if (changed)
            console.err << source.name << " is not formatted.\n";
        return changed ? exitFailure : exitSuccess;
    }
    // Only a byte order mark tells the encoding for sure, so only then may the output be converted to UTF-8.
    const bool unmarked = file.encoding == Encoding::Utf8 || file.encoding == Encoding::Windows1252;
    if (!arguments.has("--write"))
        console.out << (unmarked ? rewriteText(file, *result.text) : *result.text);
    else if (changed)
        save(path, rewriteText(file, *result.text));
    return exitSuccess;
}

} // namespace

Command fmtCommand()
{
    return {"fmt",
            "Print a model formatted, with its comments",
            "nestor fmt booking.dms --write",
            {modelOption(),
             {"--write", "", "Save the result to the file, in its own encoding"},
             {"--check", "", "Change nothing; exit with 1 if formatting would change the file"}},
            run};
}

} // namespace nestor::cli
