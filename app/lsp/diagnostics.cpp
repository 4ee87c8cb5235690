#include "app/lsp/features.h"
#include "core/syntax/lexer.h"

#include <set>

namespace nestor::lsp {
namespace {

int severityOf(Severity severity)
{
    switch (severity) {
    case Severity::Error: return 1;
    case Severity::Warning: return 2;
    case Severity::Hint: break;
    }
    return 4;
}

/// An error in a file that is not open would go unseen, so the model gets one too: at the name of that file,
/// or else of the first that it includes.
std::optional<Diagnostic> pointerToIncludedError(const Unit& unit)
{
    const auto error = std::ranges::find_if(unit.diagnostics, [&](const Diagnostic& found) {
        return found.severity == Severity::Error && unit.sources.fileOf(found.range.begin) > 0;
    });
    if (error == unit.diagnostics.end())
        return std::nullopt;
    const std::string& path = unit.index.model().included[unit.sources.fileOf(error->range.begin) - 1]->path;
    std::optional<SourceRange> place;
    for (const syntax::Token& token : syntax::tokenize(unit.index.text())) {
        if (token.kind == syntax::TokenKind::String
            && (!place || unit.sources.textOf(token.range) == '"' + path + '"'))
            place = token.range;
    }
    return Diagnostic{
        .code = "included-error",
        .message = {"The included file '%1' has an error: %2", {path, error->message.english()}},
        .range = place.value_or(SourceRange()),
        .notes = {{error->message, error->range}}};
}

} // namespace

std::string diagnosticJson(const Workspace& workspace, const View& view, Positions& positions,
                           const Diagnostic& diagnostic, Units units)
{
    const SourceMap& sources = view.unit->sources;
    JsonMembers members{{"range", positions.json(sources.localRange(diagnostic.range))},
                        {"severity", std::to_string(severityOf(diagnostic.severity))},
                        {"code", jsonString(diagnostic.code)},
                        {"source", jsonString("nestor")},
                        {"message", jsonString(diagnostic.message.english())}};
    std::vector<std::string> notes;
    for (const Note& note : diagnostic.notes) {
        const View other{view.unit, sources.fileOf(note.range.begin)};
        const SourceRange range = sources.localRange(note.range);
        const std::string location = jsonObject(
            {{"uri", jsonString(workspace.uriOf(other))},
             {"range", other.file == view.file ? positions.json(range)
                                               : Positions(other.source().text, units).json(range)}});
        notes.push_back(
            jsonObject({{"location", location}, {"message", jsonString(note.message.english())}}));
    }
    if (!notes.empty())
        members.emplace_back("relatedInformation", jsonArray(notes));
    return jsonObject(members);
}

std::map<std::string, std::string> allDiagnostics(Workspace& workspace, Units units)
{
    std::map<std::string, std::vector<std::string>> lists;
    std::set<std::pair<std::string, std::string>> seen; // Two models may include one file.
    for (const UnitPtr& unit : workspace.roots()) {
        std::vector<Diagnostic> diagnostics = unit->diagnostics;
        if (std::optional<Diagnostic> pointer = pointerToIncludedError(*unit))
            diagnostics.push_back(std::move(*pointer));
        for (View view{unit}; view.file < unit->identities.size(); ++view.file) {
            const std::string uri = workspace.uriOf(view);
            std::vector<std::string>& list = lists[uri];
            Positions positions(view.source().text, units);
            for (const Diagnostic& diagnostic : diagnostics) {
                if (!view.holds(diagnostic.range))
                    continue;
                if (std::string json = diagnosticJson(workspace, view, positions, diagnostic, units);
                    seen.emplace(uri, json).second)
                    list.push_back(std::move(json));
            }
        }
    }
    std::map<std::string, std::string> arrays;
    for (const auto& [uri, list] : lists)
        arrays.emplace(uri, jsonArray(list));
    return arrays;
}

} // namespace nestor::lsp
