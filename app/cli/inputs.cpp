#include "app/cli/inputs.h"

#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/base/limits.h"
#include "core/base/supervision.h"
#include "core/check/checker.h"
#include "core/diagram/link.h"
#include "core/formats/trace_json.h"
#include "core/os/files.h"
#include "core/syntax/lexer.h"
#include "core/text/render.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"
#include "core/typing/load.h"
#include "core/typing/model_files.h"

#include <absl/strings/ascii.h>

#include <numeric>
#include <set>

namespace nestor::cli {
namespace {

constexpr int64_t maxThreads = 1024;
constexpr int64_t maxMegabytes = 1'000'000'000;

template <class Declaration>
std::string unknownName(const std::vector<Declaration>& declarations, const std::string& noun,
                        const std::string& name)
{
    std::string names;
    Suggestion suggestion(name);
    for (const Declaration& declaration : declarations) {
        names += (names.empty() ? "" : ", ") + declaration.name;
        suggestion.consider(declaration.name);
    }
    const std::string lack = "The model has no " + noun + " '" + printable(name) + "'. ";
    if (!suggestion.best().empty())
        return lack + "Did you mean '" + suggestion.best() + "'?";
    return lack + (names.empty() ? "It has none." : "It has " + names + ".");
}

/// `inherited` are parameters that `--set` may replace, and that the model need not have.
ModelFile loadFile(const std::string& path, SourceFile source, const std::map<std::string, int>& inherited,
                   const Arguments& arguments, const Console& console)
{
    const std::map<std::string, int> given = parametersOf(arguments);
    // What comes through a pipe has no folder.
    std::error_code ignored;
    LoadOptions options = optionsForFile(path == "-" || std::filesystem::is_other(path, ignored) ? "" : path);
    options.parameters = given;
    options.parameters.insert(inherited.begin(), inherited.end());
    LoadResult loaded = loadModel(source.text, options);
    protectParts(arguments, source.name, loaded.included, loaded.model.get());
    Budget budget({}, console.stop);
    const bpmn::LoadedDiagram diagram =
        loaded.model ? bpmn::loadDiagram(*loaded.model, options, budget) : bpmn::LoadedDiagram();
    loaded.diagnostics.insert(loaded.diagnostics.end(), diagram.warnings.begin(), diagram.warnings.end());
    std::erase_if(loaded.diagnostics,
                  [](const Diagnostic& found) { return found.severity == Severity::Hint; });
    const std::string report = renderDiagnostics(sourcesOf(source.name, source.text, loaded.included),
                                                 loaded.diagnostics, {.colour = console.errorColour});
    if (!loaded.model)
        throw BadInput(report);
    // More likely than not, a download or a redirection went wrong.
    if (syntax::firstToken(source.text).kind == syntax::TokenKind::End)
        throw BadInput(source.name + ": error: The file is empty, or holds only comments.");
    console.err << report;
    for (const auto& [name, value] : given) {
        if (!findByName(loaded.model->parameters, name))
            throw BadUsage(unknownName(loaded.model->parameters, "parameter", name));
    }
    return {std::move(source), *loaded.model, diagram.linked ? diagram.linked->text : ""};
}

} // namespace

SourceMap ModelFile::sources() const
{
    return sourcesOf(source.name, source.text, model.included);
}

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

ModelFile readModel(const Arguments& arguments, const Console& console)
{
    const std::string path = *arguments.text("MODEL");
    return loadFile(path, readSource(path, console), {}, arguments, console);
}

std::optional<BatchModel> readBatchModel(const std::string& path, const Arguments& arguments,
                                         const Console& console, std::vector<Omission>& omissions)
{
    std::ignore = parametersOf(arguments); // A bad option is no fault of this model.
    std::string errors;
    try {
        ModelFile file = loadFile(path, readSource(path, console), {}, arguments, console);
        std::vector<CheckId> checks = selectedChecks(file.model, arguments);
        return BatchModel{{.name = file.source.name,
                           .source = std::move(file.source.text),
                           .model = std::make_shared<const Model>(std::move(file.model)),
                           .diagram = std::move(file.diagram)},
                          std::move(checks)};
    } catch (const BadInput& error) {
        errors = error.what();
    } catch (const RefusedOutput&) {
        throw;
    } catch (const BadUsage& error) {
        errors = path + ": error: " + error.what();
    }
    if (errors.ends_with('\n'))
        errors.pop_back();
    console.err << errors << '\n';
    omissions.push_back({.model = path, .reason = withoutColour(errors)});
    return std::nullopt;
}

TraceFile readTraceFile(const Arguments& arguments, const Console& console)
{
    const std::string path = *arguments.text("MODEL");
    const std::optional<std::string> check = arguments.text("--only");
    SourceFile text = readSource(path, console);
    const SourceFile source = readSource(*arguments.text("TRACE"), console);
    // The model's errors come first, as they may be the cause of the trace's.
    const auto parameters = traceParameters(source.text, check, text.name);
    const auto* inherited = std::get_if<std::map<std::string, int>>(&parameters);
    ModelFile file = loadFile(path, std::move(text), inherited ? *inherited : std::map<std::string, int>(),
                              arguments, console);
    for (const auto& [name, value] : orLocatedError(parameters, source, console)) {
        if (!findByName(file.model.parameters, name))
            console.err << source.name << ": warning: The trace was made with " << printable(name) << " = "
                        << value << ", but the model has no such parameter.\n";
    }
    Trace trace =
        orLocatedError(readTrace(file.model, source.text, check, file.source.name), source, console);
    return {std::move(file), std::move(trace)};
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

Option setOption()
{
    return {"--set", "NAME=N", "Give a param of the model another value; may be repeated", true};
}

Option catalogueOption()
{
    return {"--catalogue", "N", "Search the catalogues of up to N values of each type (default: 2)"};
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

std::map<std::string, int> parametersOf(const Arguments& arguments)
{
    std::map<std::string, int> parameters;
    for (const std::string& setting : arguments.texts("--set")) {
        const size_t sign = setting.find('=');
        const std::string name(absl::StripAsciiWhitespace(setting.substr(0, sign)));
        if (sign == std::string::npos || name.empty())
            throw BadUsage("--set takes a name and a number, as in --set N=3, not '" + printable(setting)
                           + "'.");
        const std::string option = "--set " + printable(name);
        const std::string number(absl::StripAsciiWhitespace(setting.substr(sign + 1)));
        parameters[composed(name)] =
            static_cast<int>(*Arguments{{{option, {number}}}}.integer(option, -maxLiteral, maxLiteral));
    }
    return parameters;
}

int catalogueOf(const Arguments& arguments)
{
    return static_cast<int>(
        arguments.integer("--catalogue", 0, maxCatalogueValues).value_or(CheckOptions().catalogue));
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
            throw BadUsage(unknownName(model.checks, "check", name));
        named.insert(*check);
    }
    return {named.begin(), named.end()};
}

CheckId theSelectedCheck(const Model& model, const Arguments& arguments)
{
    const std::vector<CheckId> checks = selectedChecks(model, arguments);
    if (checks.size() != 1)
        throw BadUsage(checks.empty() ? "The model has no check." : "Name one check with --only.");
    if (model.checks[checks.front()].scenario)
        throw BadUsage("A scenario is one run, and has no formula. Name another check with --only.");
    return checks.front();
}

} // namespace nestor::cli
