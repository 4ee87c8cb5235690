#include "app/lsp/features.h"

namespace nestor::lsp {

Request::Request(Workspace& open, const Capabilities& capabilities, const JsonNode& given)
    : workspace(open)
    , can(capabilities)
    , parameters(given)
    , uri(given.at("textDocument").at("uri").string())
    , view(open.viewOf(uri))
    , index(view.unit->index)
    , positions(view.source().text, capabilities.units)
{
}

uint32_t Request::offset() const
{
    return view.source().offset + positions.offsetOf(parameters.at("position"));
}

SourceRange Request::range() const
{
    const SourceRange local = positions.rangeOf(parameters.at("range"));
    return {view.source().offset + local.begin, view.source().offset + local.end};
}

std::string Request::json(SourceRange range)
{
    return positions.json(view.unit->sources.localRange(range));
}

void WorkspaceEdit::add(const UnitPtr& unit, const TextEdits& edits)
{
    const std::vector<TextEdits> byFile = editsByFile(unit->sources, edits);
    for (size_t index = 0; index < byFile.size(); ++index) {
        if (byFile[index].empty())
            continue;
        const View view{unit, index};
        File& file = m_files.try_emplace(m_request.workspace.uriOf(view), File{view}).first->second;
        for (const auto& [range, text] : byFile[index])
            file.edits.emplace(range, text);
    }
}

std::string WorkspaceEdit::json() const
{
    JsonMembers changes;
    std::vector<std::string> versioned;
    for (const auto& [uri, file] : m_files) {
        TextEdits edits;
        for (const auto& [range, text] : file.edits)
            edits.push_back({range, text});
        changes.emplace_back(uri, Positions(file.view.source().text, m_request.can.units).json(edits));
        const std::string document = jsonObject(
            {{"uri", jsonString(uri)}, {"version", jsonInteger(m_request.workspace.versionOf(uri))}});
        versioned.push_back(jsonObject({{"textDocument", document}, {"edits", changes.back().second}}));
    }
    return m_request.can.versionedEdits ? jsonObject({{"documentChanges", jsonArray(versioned)}})
                                        : jsonObject({{"changes", jsonObject(changes)}});
}

std::string WorkspaceEdit::locations() const
{
    std::vector<std::string> elements;
    for (const auto& [uri, file] : m_files) {
        Positions positions(file.view.source().text, m_request.can.units);
        for (const auto& [range, text] : file.edits)
            elements.push_back(jsonObject({{"uri", jsonString(uri)}, {"range", positions.json(range)}}));
    }
    return jsonArray(elements);
}

} // namespace nestor::lsp
