#include "app/lsp/features.h"
#include "core/editing/highlight.h"

#include <fmt/core.h>

#include <array>

namespace nestor::lsp {
namespace {

/// The protocol's SymbolKind.
int symbolKindOf(SymbolKind kind)
{
    enum {
        Class = 5,
        Method = 6,
        Enum = 10,
        Function = 12,
        Variable = 13,
        Constant = 14,
        Boolean = 17,
        Struct = 23
    };
    switch (kind) {
    case SymbolKind::Type: return Class;
    case SymbolKind::Constant:
    case SymbolKind::Parameter: return Constant;
    case SymbolKind::Relation: return Struct;
    case SymbolKind::Query: return Function;
    case SymbolKind::Action: return Method;
    case SymbolKind::Check:
    case SymbolKind::Constraint:
    case SymbolKind::Assumption: return Boolean;
    case SymbolKind::Lifecycle: return Enum;
    case SymbolKind::Variable: break;
    }
    return Variable;
}

/// In the order of `legend`.
enum class Look {
    Keyword,
    Operator,
    Number,
    String,
    Comment,
    Type,
    EnumMember,
    Struct,
    Property,
    Function,
    Method,
    Variable
};
constexpr std::array legend{"keyword",    "operator", "number",   "string",   "comment", "type",
                            "enumMember", "struct",   "property", "function", "method",  "variable"};

Look lookOf(const Model& model, Symbol symbol)
{
    switch (symbol.kind) {
    case SymbolKind::Type: return Look::Type;
    case SymbolKind::Constant:
    case SymbolKind::Parameter: return Look::EnumMember;
    case SymbolKind::Relation:
        return model.relations[symbol.id].kind == Relation::Kind::Plain ? Look::Struct : Look::Property;
    case SymbolKind::Action: return Look::Method;
    case SymbolKind::Query:
    case SymbolKind::Check:
    case SymbolKind::Constraint:
    case SymbolKind::Assumption:
    case SymbolKind::Lifecycle: return Look::Function;
    case SymbolKind::Variable: break;
    }
    return Look::Variable;
}

std::optional<Look> lookOf(TokenClass tokenClass, char first)
{
    const bool isWord = first >= 'a' && first <= 'z';
    switch (tokenClass) {
    case TokenClass::Declaration:
    case TokenClass::Clause: return Look::Keyword;
    case TokenClass::Operator:
    case TokenClass::Temporal: return isWord ? Look::Keyword : Look::Operator;
    case TokenClass::Literal:
        return first == '"' ? Look::String : isWord || first == '_' ? Look::Keyword : Look::Number;
    case TokenClass::Comment: return Look::Comment;
    case TokenClass::Name:
    case TokenClass::Punctuation:
    case TokenClass::Invalid: break;
    }
    return std::nullopt;
}

} // namespace

std::string documentSymbols(Request& request)
{
    const std::vector<SourceRange> declarations = declarationRanges(request.view.source().text);
    const std::vector<OutlineEntry> entries = request.index.outline(request.view.file);
    const auto declarationOf = [&](size_t index) {
        if (index >= entries.size())
            return SourceRange();
        const SourceRange name = request.view.unit->sources.localRange(entries[index].range);
        const auto found = std::ranges::lower_bound(declarations, name.end, {}, &SourceRange::end);
        return found != declarations.end() && found->begin <= name.begin ? *found : name;
    };
    std::vector<std::string> symbols;
    for (size_t index = 0; index < entries.size(); ++index) {
        const OutlineEntry& entry = entries[index];
        // Editors would nest the names of one declaration, if they shared its range.
        const SourceRange whole = declarationOf(index);
        const bool alone = whole != declarationOf(index - 1) && whole != declarationOf(index + 1);
        const std::string range = alone ? request.positions.json(whole) : request.json(entry.range);
        JsonMembers members{{"name", jsonString(entry.name)},
                            {"kind", std::to_string(symbolKindOf(entry.kind))}};
        if (request.can.symbolTree)
            members.insert(members.end(), {{"detail", jsonString(entry.signature)},
                                           {"range", range},
                                           {"selectionRange", request.json(entry.range)}});
        else
            members.emplace_back("location",
                                 jsonObject({{"uri", jsonString(request.uri)}, {"range", range}}));
        symbols.push_back(jsonObject(members));
    }
    return jsonArray(symbols);
}

std::string foldingRanges(Request& request)
{
    std::vector<std::string> ranges;
    for (const auto [first, last] : foldRanges(request.view.source().text))
        ranges.push_back(
            jsonObject({{"startLine", std::to_string(first - 1)}, {"endLine", std::to_string(last - 1)}}));
    return jsonArray(ranges);
}

std::string semanticTokens(Request& request)
{
    const SourceMap::File& file = request.view.source();
    std::string data;
    Positions::Position last;
    const auto add = [&](SourceRange range, Look look, bool isDefinition) {
        if (range.begin >= range.end)
            return;
        const Positions::Position start = request.positions.positionOf(range.begin);
        data += fmt::format("{}{},{},{},{},{}", data.empty() ? "" : ",", start.line - last.line,
                            start.column - (start.line == last.line ? last.column : 0),
                            request.positions.positionOf(range.end).column - start.column,
                            static_cast<int>(look), isDefinition ? 1 : 0);
        last = start;
    };
    for (const auto& [range, tokenClass] : highlight(file.text).tokens) {
        const Occurrence* name = request.index.occurrenceAt(file.offset + range.begin);
        if (name && name->range == SourceRange{file.offset + range.begin, file.offset + range.end}) {
            add(range, lookOf(request.index.model(), name->symbol), name->isDefinition);
        } else if (const std::optional<Look> look = lookOf(tokenClass, file.text[range.begin])) {
            // Not every editor takes a token that spans lines.
            for (int line = file.lines.lineOf(range.begin); line <= file.lines.lineOf(range.end); ++line) {
                const SourceRange whole = file.lines.lineRange(line);
                add({std::max(range.begin, whole.begin), std::min(range.end, whole.end)}, *look, false);
            }
        }
    }
    return jsonObject({{"data", "[" + data + "]"}});
}

std::string semanticLegend()
{
    std::vector<std::string> types;
    std::ranges::transform(legend, std::back_inserter(types), jsonString);
    return jsonObject({{"tokenTypes", jsonArray(types)}, {"tokenModifiers", R"(["declaration"])"}});
}

} // namespace nestor::lsp
