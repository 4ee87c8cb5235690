#pragma once

#include "app/lsp/workspace.h"

// The answers to requests about a document, as JSON. Each only puts what core/editing says into the words of
// the protocol, and may throw RequestError or JsonError.

namespace nestor::lsp {

/// A request about one open document.
struct Request {
    Request(Workspace& workspace, const Capabilities& can, const JsonNode& parameters);

    /// Of the request's `position`, as the index counts.
    [[nodiscard]] uint32_t offset() const;
    /// The request's `range`, likewise.
    [[nodiscard]] SourceRange range() const;
    /// For a range of the index that lies in this document.
    [[nodiscard]] std::string json(SourceRange range);

    Workspace& workspace;
    const Capabilities& can;
    const JsonNode& parameters;
    const std::string& uri;
    View view;
    const SymbolIndex& index;
    Positions positions;
};

/// Edits of any number of files.
class WorkspaceEdit {
public:
    explicit WorkspaceEdit(const Request& request)
        : m_request(request)
    {
    }

    /// The ranges are those of the unit's index. One that has an edit already gets no second.
    void add(const UnitPtr& unit, const TextEdits& edits);
    [[nodiscard]] std::string json() const;
    /// The ranges alone, as a list of locations.
    [[nodiscard]] std::string locations() const;

private:
    struct File {
        View view;
        std::map<SourceRange, std::string> edits;
    };

    const Request& m_request;
    std::map<std::string, File> m_files; ///< By URI.
};

// navigation.cpp
[[nodiscard]] std::string hover(Request& request);
[[nodiscard]] std::string definition(Request& request);
[[nodiscard]] std::string references(Request& request);
[[nodiscard]] std::string documentHighlights(Request& request);
[[nodiscard]] std::string prepareRename(Request& request);
[[nodiscard]] std::string rename(Request& request);

// writing.cpp
[[nodiscard]] std::string completion(Workspace& workspace, Units units, const JsonNode& parameters);
[[nodiscard]] std::string signatureHelp(Request& request);
[[nodiscard]] std::string formatting(Request& request);
/// Each is a code action.
[[nodiscard]] std::vector<std::string> quickFixes(Request& request);

// structure.cpp
[[nodiscard]] std::string documentSymbols(Request& request);
[[nodiscard]] std::string foldingRanges(Request& request);
[[nodiscard]] std::string semanticTokens(Request& request);
[[nodiscard]] std::string semanticLegend();

// diagnostics.cpp
[[nodiscard]] std::string diagnosticJson(const Workspace& workspace, const View& view, Positions& positions,
                                         const Diagnostic& diagnostic, Units units);
/// The list of diagnostics for each file of the open models, by URI.
[[nodiscard]] std::map<std::string, std::string> allDiagnostics(Workspace& workspace, Units units);

} // namespace nestor::lsp
