#include "app/cli/inputs.h"

#include "app/cli/terminal.h"
#include "core/base/supervision.h"
#include "core/formats/trace_json.h"
#include "core/os/files.h"
#include "core/syntax/lexer.h"
#include "core/text/render.h"
#include "core/text/spelling.h"
#include "core/typing/load.h"

#include <numeric>
#include <set>

namespace nestor::cli {
namespace {

constexpr int64_t maxThreads = 1024;
constexpr int64_t maxMegabytes = 1'000'000'000;

std::string unknownCheck(const Model& model, const std::string& name)
{
    std::string names;
    Suggestion suggestion(name);
    for (const Check& check : model.checks) {
        names += (names.empty() ? "" : ", ") + check.name;
        suggestion.consider(check.name);
    }
    if (!suggestion.best().empty())
        return "The model has no check '" + name + "'. Did you mean '" + suggestion.best() + "'?";
    return "The model has no check '" + name + "'. "
           + (names.empty() ? "It has none." : "It has " + names + ".");
}

} // namespace

std::string sourceName(const std::string& path)
{
    return path == "-" ? "<stdin>" : path;
}

DecodedText readDecoded(const std::string& path, const Console& console)
{
    const std::filesystem::path file = path == "-" ? os::standardInputPath : path;
    // A terminal or a pipe may never end, and Ctrl-C must not wait for it.
    std::error_code ignored;
    DecodedText decoded = std::filesystem::is_other(file, ignored)
                              ? supervised({}, console.stop, [file](Budget&) { return readTextFile(file); })
                              : readTextFile(file);
    if (decoded.error)
        throw BadInput(sourceName(path) + ": error: " + decoded.error->english());
    return decoded;
}

SourceFile readSource(const std::string& path, const Console& console)
{
    return {sourceName(path), readDecoded(path, console).text};
}

ModelFile readModel(const std::string& path, const Console& console)
{
    SourceFile source = readSource(path, console);
    LoadResult loaded = loadModel(source.text);
    std::erase_if(loaded.diagnostics,
                  [](const Diagnostic& found) { return found.severity == Severity::Hint; });
    const std::string report =
        renderDiagnostics(source.name, source.text, loaded.diagnostics, {.colour = console.errorColour});
    if (!loaded.model)
        throw BadInput(report);
    // More likely than not, a download or a redirection went wrong.
    if (syntax::firstToken(source.text).kind == syntax::TokenKind::End)
        throw BadInput(source.name + ": error: The file is empty, or holds only comments.");
    console.err << report;
    return {std::move(source), *loaded.model};
}

std::optional<BatchModel> readBatchModel(const std::string& path, const Arguments& arguments,
                                         const Console& console, std::vector<Omission>& omissions)
{
    std::string errors;
    try {
        ModelFile file = readModel(path, console);
        std::vector<CheckId> checks = selectedChecks(file.model, arguments);
        return BatchModel{{file.source.name, std::move(file.source.text),
                           std::make_shared<const Model>(std::move(file.model))},
                          std::move(checks)};
    } catch (const BadInput& error) {
        errors = error.what();
    } catch (const BadUsage& error) {
        errors = path + ": error: " + error.what();
    }
    if (errors.ends_with('\n'))
        errors.pop_back();
    console.err << errors << '\n';
    omissions.push_back({.model = path, .reason = withoutColour(errors)});
    return std::nullopt;
}

Trace readTraceFile(const Model& model, const std::string& path, const Console& console,
                    const std::optional<std::string>& check, const std::string& modelName)
{
    const SourceFile source = readSource(path, console);
    std::variant<Trace, JsonError> read = readTrace(model, source.text, check, modelName);
    if (const auto* error = std::get_if<JsonError>(&read))
        throw BadInput(locatedError(source, error->range, error->message, console.errorColour));
    return std::get<Trace>(std::move(read));
}

std::string locatedError(const SourceFile& file, SourceRange range, const Message& message, bool colour)
{
    return renderDiagnostics(file.name, file.text, {{.message = message, .range = range}},
                             {.colour = colour});
}

Option modelOption()
{
    return {"MODEL", "", "A .dms file, or - for standard input"};
}

Option jsonOption()
{
    return {"--json", "", "Print JSON, for scripts"};
}

Option boundOption()
{
    return {"--bound", "N", "The recency bound (default: the model's)"};
}

std::vector<Option> withLimitOptions(std::vector<Option> options)
{
    options.push_back({"--threads", "N", "Use at most this many threads (default: one per core)"});
    options.push_back({"--time-limit", "SECONDS", "Stop after this long on one model"});
    options.push_back(
        {"--memory-limit", "MB", "Stop at this much memory (default: up to half of the machine's)"});
    return options;
}

std::optional<int> boundOf(const Arguments& arguments, const std::string& word)
{
    try {
        return arguments.integer("--bound", 0, maxBound);
    } catch (const BadUsage& error) {
        throw BadUsage(error.what() + (word.empty() ? "" : " It also takes '" + word + "'."));
    }
}

unsigned threadsOf(const Arguments& arguments)
{
    return arguments.integer("--threads", 0, maxThreads).value_or(0);
}

Limits limitsOf(const Arguments& arguments)
{
    Limits limits{.seconds = arguments.number("--time-limit")};
    if (const std::optional<int64_t> megabytes = arguments.integer("--memory-limit", 1, maxMegabytes))
        limits.memoryBytes = static_cast<size_t>(*megabytes) << 20;
    return limits;
}

std::vector<CheckId> selectedChecks(const Model& model, const Arguments& arguments)
{
    if (!arguments.has("--only")) {
        std::vector<CheckId> all(model.checks.size());
        std::iota(all.begin(), all.end(), 0);
        return all;
    }
    std::set<CheckId> named;
    for (const std::string& name : arguments.texts("--only")) {
        const std::optional<CheckId> check = findByName(model.checks, name);
        if (!check)
            throw BadUsage(unknownCheck(model, name));
        named.insert(*check);
    }
    return {named.begin(), named.end()};
}

CheckId theSelectedCheck(const Model& model, const Arguments& arguments)
{
    const std::vector<CheckId> checks = selectedChecks(model, arguments);
    if (checks.size() != 1)
        throw BadUsage(checks.empty() ? "The model has no check." : "Name one check with --only.");
    return checks.front();
}

} // namespace nestor::cli
