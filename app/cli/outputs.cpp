#include "app/cli/outputs.h"

#include "app/cli/batch.h"
#include "app/cli/inputs.h"
#include "app/cli/result_printer.h"
#include "core/export/html.h"
#include "core/export/junit.h"
#include "core/formats/results_json.h"
#include "core/os/files.h"
#include "core/syntax/lexer.h"
#include "core/text/spelling.h"

#include <algorithm>
#include <filesystem>
#include <fmt/chrono.h>
#include <set>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

BadInput unwritable(const std::string& path, std::error_code error)
{
    return BadInput(path + ": error: The file cannot be written, and is unchanged: " + error.message() + ".");
}

bool startsLikeModel(std::string_view text)
{
    // The newer declarations open with words that are not reserved.
    constexpr std::string_view words[] = {"entity",  "given",   "var",     "param",
                                          "include", "diagram", "scenario"};
    const syntax::Token first = syntax::firstToken(text);
    return syntax::opensDeclaration(first.kind)
           || std::ranges::count(words, syntax::textOf(text, first.range)) > 0;
}

/// What the file seems to be, if that is something which the option must not replace. Its name and its text
/// both count, since `--html *` makes an output of the first file, which is then no input.
std::optional<std::string> preciousKind(const std::string& option, const fs::path& path,
                                        const fs::path& target)
{
    for (const fs::path& name : {path, target}) {
        if (asciiLowerCase(name.extension().string()) == ".dms")
            return "a model";
        if (asciiLowerCase(name.filename().string()) == listFileIn({}))
            return "a list of jobs";
    }
    if (std::error_code ignored; !fs::is_regular_file(target, ignored))
        return std::nullopt;
    const std::string text = readTextFile(target).text;
    if (startsLikeModel(text))
        return "a model";
    if (syntax::firstToken(text).kind != syntax::TokenKind::LeftBrace || os::isStream(path))
        return std::nullopt;
    if (option != "--job")
        return "a result or a trace";
    constexpr size_t opening = 64; // A job that is run again replaces its results, whose key comes second.
    if (text.find("\"results\"") > opening)
        return "JSON that holds no results";
    return std::nullopt;
}

/// The search for lifecycle edges gets no more than the checks did.
HtmlOptions htmlOptionsOf(const Arguments& arguments)
{
    HtmlOptions options{.date = fmt::format("{:%F}", fmt::localtime(std::time(nullptr)))};
    const double longest = *options.lifecycleLimits.seconds;
    options.lifecycleLimits = limitsOf(arguments);
    options.lifecycleLimits.seconds = std::min(options.lifecycleLimits.seconds.value_or(longest), longest);
    return options;
}

} // namespace

void writeFile(const std::string& path, std::string_view bytes)
{
    if (const std::error_code error = os::writeFile(path, bytes))
        throw unwritable(path, error);
}

fs::path vetOutput(const std::string& option, const fs::path& path, const std::vector<std::string>& inputs)
{
    if (path.empty() || path.string().starts_with('-'))
        throw BadUsage(option + " takes the name of a file to write.");
    std::error_code error;
    std::error_code ignored;
    fs::path target = os::targetOf(path, error);
    const auto isOutput = [&](const std::string& input) { return fs::equivalent(input, path, ignored); };
    if (const auto kind =
            std::ranges::any_of(inputs, isOutput) ? "an input" : preciousKind(option, path, target))
        throw BadUsage(option + " takes the file to write, and '" + path.string() + "' looks like " + *kind
                       + ".");
    if (fs::is_directory(path, ignored))
        throw unwritable(path, std::make_error_code(std::errc::is_a_directory));
    if (!error)
        error = os::whyNotWritable(target.parent_path());
    if (error && !os::isStream(path))
        throw unwritable(path, error);
    return target;
}

void vetOutputs(const Arguments& arguments, const std::vector<std::string>& options,
                const std::vector<std::string>& inputs)
{
    std::set<fs::path> targets;
    for (const std::string& option : options) {
        const std::optional<std::string> path = arguments.text(option);
        if (path && !targets.insert(vetOutput(option, *path, inputs)).second && !os::isStream(*path))
            throw BadUsage(option + " needs a file of its own, but another option writes '" + *path
                           + "' too.");
    }
}

void protectParts(const Arguments& arguments, const std::string& name, const IncludedFiles& included,
                  const Model* model)
{
    const auto protect = [&](const std::string& part) {
        for (const char* option : {"--job", "--junit", "--html"}) {
            const std::optional<std::string> path = arguments.text(option);
            if (std::error_code ignored; path && fs::equivalent(*path, includedPath(name, part), ignored))
                throw RefusedOutput(std::string(option) + " takes the file to write, and '" + *path
                                    + "' is a part of the model " + name + ".");
        }
    };
    for (const auto& file : included)
        protect(file->path);
    if (model && model->diagram)
        protect(model->diagram->path);
}

Option junitOption()
{
    return {"--junit", "FILE", "Also write the results as JUnit XML, for CI"};
}

Option htmlOption()
{
    return {"--html", "FILE", "Also write a self-contained web page, with traces to step through"};
}

void printEnding(const Report& report, const Arguments& arguments, const Console& console)
{
    if (arguments.has("--json"))
        console.out << writeResults(report);
    else
        printSummary(report, console);
    console.out.flush();
}

void writeReportFiles(const Report& report, const Arguments& arguments, const Console& console)
{
    if (const std::optional<std::string> path = arguments.text("--junit"))
        writeFile(*path, writeJUnit(report));
    if (const std::optional<std::string> path = arguments.text("--html"))
        writeFile(*path, writeHtml(report, htmlOptionsOf(arguments), console.stop));
}

} // namespace nestor::cli
