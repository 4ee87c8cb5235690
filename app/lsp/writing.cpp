#include "app/lsp/features.h"
#include "core/editing/format.h"
#include "core/editing/quick_fixes.h"

#include <fmt/core.h>

#include <span>

namespace nestor::lsp {
namespace {

constexpr size_t mostCompletions = 500;
/// Each fix costs as much as loading the model, and a selection may hold a thousand errors.
constexpr size_t mostDiagnosticsFixed = 10;

/// The protocol's CompletionItemKind.
int itemKindOf(std::optional<SymbolKind> kind)
{
    enum {
        Method = 2,
        Function = 3,
        Variable = 6,
        Class = 7,
        Keyword = 14,
        EnumMember = 20,
        Constant = 21,
        Struct = 22
    };
    if (!kind)
        return Keyword;
    switch (*kind) {
    case SymbolKind::Type: return Class;
    case SymbolKind::Constant: return EnumMember;
    case SymbolKind::Parameter: return Constant;
    case SymbolKind::Relation: return Struct;
    case SymbolKind::Query: return Function;
    case SymbolKind::Action: return Method;
    case SymbolKind::Check:
    case SymbolKind::Constraint:
    case SymbolKind::Assumption:
    case SymbolKind::Lifecycle:
    case SymbolKind::Variable: break;
    }
    return Variable;
}

} // namespace

std::string completion(Workspace& workspace, Units units, const JsonNode& parameters)
{
    const std::string& uri = parameters.at("textDocument").at("uri").string();
    Positions positions(workspace.textOf(uri), units);
    const Completions found = workspace.complete(uri, positions.offsetOf(parameters.at("position")));
    // A list that opens by itself after `forall x.` would take the Return that is meant for a new line.
    const JsonNode* context = parameters.find("context");
    if (context && context->find("triggerCharacter") && !found.inPath)
        return "null";
    const std::string range = positions.json(found.replaces);
    std::vector<std::string> items;
    for (const Completion& item :
         std::span(found.items).first(std::min(found.items.size(), mostCompletions))) {
        JsonMembers members{{"label", jsonString(item.text)},
                            {"kind", std::to_string(itemKindOf(item.kind))},
                            {"sortText", jsonString(fmt::format("{:03}", items.size()))},
                            {"textEdit", jsonObject({{"range", range}, {"newText", jsonString(item.text)}})}};
        if (!item.signature.empty())
            members.emplace_back("detail", jsonString(item.signature));
        items.push_back(jsonObject(members));
    }
    return jsonObject(
        {{"isIncomplete", jsonBoolean(items.size() < found.items.size())}, {"items", jsonArray(items)}});
}

std::string signatureHelp(Request& request)
{
    const std::optional<CallTip> tip = request.index.callTip(request.offset());
    if (!tip)
        return "null";
    std::string list;
    std::vector<std::string> parameters;
    for (const std::string& argument : tip->arguments) {
        list.append(list.empty() ? "" : ", ").append(argument);
        parameters.push_back(jsonObject({{"label", jsonString(argument)}}));
    }
    const std::string signature = jsonObject(
        {{"label", jsonString(tip->name + "(" + list + ")")}, {"parameters", jsonArray(parameters)}});
    return jsonObject({{"signatures", jsonArray({signature})},
                       {"activeSignature", "0"},
                       {"activeParameter", std::to_string(tip->current)}});
}

std::string formatting(Request& request)
{
    const std::string_view text = request.view.source().text;
    // Editors format on saving, when a syntax error is no news.
    const FormatResult result = formatModel(text);
    return result.text ? request.positions.json(respacing(text, *result.text)) : "null";
}

std::vector<std::string> quickFixes(Request& request)
{
    const SourceRange asked = request.range();
    std::vector<std::string> actions;
    size_t tried = 0;
    for (const Diagnostic& diagnostic : request.index.diagnostics()) {
        if (diagnostic.range.end < asked.begin || asked.end < diagnostic.range.begin
            || ++tried > mostDiagnosticsFixed)
            continue;
        for (const QuickFix& fix : quickFixesFor(request.index, diagnostic)) {
            WorkspaceEdit edit(request);
            edit.add(request.view.unit, fix.edits);
            const std::string fixed = diagnosticJson(request.workspace, request.view, request.positions,
                                                     diagnostic, request.can.units);
            actions.push_back(jsonObject({{"title", jsonString(fix.title.english())},
                                          {"kind", jsonString("quickfix")},
                                          {"diagnostics", jsonArray({fixed})},
                                          {"edit", edit.json()}}));
        }
    }
    return actions;
}

} // namespace nestor::lsp
