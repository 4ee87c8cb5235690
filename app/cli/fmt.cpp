#include "app/cli/inputs.h"
#include "app/cli/outputs.h"
#include "core/editing/format.h"
#include "core/text/encoding.h"
#include "core/text/render.h"

namespace nestor::cli {
namespace {

void save(const std::string& path, const std::string& text)
{
    // White space exists in every encoding, so only a file that has just changed can fail here.
    const std::optional<std::string> bytes = encodeText(text, readTextFile(path).encoding);
    if (!bytes || !std::filesystem::is_regular_file(path))
        throw BadInput(path + ": error: The file cannot be written, and is unchanged.");
    writeFile(path, *bytes);
}

int run(const Arguments& arguments, const Console& console)
{
    const std::string path = arguments.text("MODEL").value();
    if (arguments.has("--write") && (arguments.has("--check") || path == "-"))
        throw BadUsage("--write needs a file, and does not go with --check.");
    const SourceFile source = readSource(path, console);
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
    if (!arguments.has("--write"))
        console.out << *result.text;
    else if (changed)
        save(path, *result.text);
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
