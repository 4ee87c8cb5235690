#include "core/editing/edits.h"

#include "core/syntax/lexer.h"
#include "core/text/line_map.h"

#include <algorithm>

namespace nestor {
namespace {

using syntax::textOf;

/// The gaps and the tokens of a text, in turn.
std::vector<SourceRange> piecesOf(std::string_view text)
{
    std::vector<SourceRange> pieces;
    uint32_t done = 0;
    for (const syntax::Token& token : syntax::tokenize(text)) {
        pieces.insert(pieces.end(), {{done, token.range.begin}, token.range});
        done = token.range.end;
    }
    pieces.push_back({done, static_cast<uint32_t>(text.size())});
    return pieces;
}

struct FilledLine {
    uint32_t begin = 0;
    uint32_t indentation = 0;
    std::string_view rest;
};

std::vector<FilledLine> filledLines(std::string_view text, SourceRange selection)
{
    const LineMap map(text);
    // A selection that ends with a line break leaves out the line after it.
    const int last = map.lineOf(selection.end > selection.begin ? selection.end - 1 : selection.end);
    std::vector<FilledLine> lines;
    for (int number = map.lineOf(selection.begin); number <= last; ++number) {
        const SourceRange range = map.lineRange(number);
        const std::string_view line = textOf(text, range);
        if (const size_t first = line.find_first_not_of(" \t"); first != std::string_view::npos)
            lines.push_back({range.begin, static_cast<uint32_t>(first), line.substr(first)});
    }
    return lines;
}

} // namespace

TextEdits replacing(const std::vector<SourceRange>& ranges, std::string_view text)
{
    TextEdits edits;
    edits.reserve(ranges.size());
    for (const SourceRange range : ranges)
        edits.push_back({range, std::string(text)});
    return edits;
}

TextEdit merged(std::string_view text, const TextEdits& edits)
{
    TextEdit all{{edits.front().range.begin, edits.front().range.begin}};
    for (const TextEdit& edit : edits) {
        all.text.append(textOf(text, {all.range.end, edit.range.begin})).append(edit.text);
        all.range.end = edit.range.end;
    }
    return all;
}

std::string applied(std::string_view text, const TextEdits& edits)
{
    if (edits.empty())
        return std::string(text);
    const auto [range, replacement] = merged(text, edits);
    return std::string(text).replace(range.begin, range.end - range.begin, replacement);
}

std::vector<TextEdits> editsByFile(const SourceMap& sources, const TextEdits& edits)
{
    std::vector<TextEdits> byFile(sources.files().size());
    for (const auto& [range, text] : edits)
        byFile[sources.fileOf(range.begin)].push_back({sources.localRange(range), text});
    return byFile;
}

uint32_t offsetAfter(const TextEdits& edits, uint32_t offset)
{
    size_t added = 0;
    size_t removed = 0;
    for (const auto& [range, text] : edits) {
        if (range.end > offset) {
            offset = std::min(offset, range.begin);
            break;
        }
        added += text.size();
        removed += range.end - range.begin;
    }
    return static_cast<uint32_t>(offset + added - removed);
}

TextEdits respacing(std::string_view before, std::string_view after)
{
    const std::vector<SourceRange> from = piecesOf(before);
    const std::vector<SourceRange> to = piecesOf(after);
    if (from.size() != to.size())
        return replacing({{0, static_cast<uint32_t>(before.size())}}, after);
    TextEdits edits;
    for (size_t i = 0; i < from.size(); ++i) {
        if (textOf(before, from[i]) != textOf(after, to[i]))
            edits.push_back({from[i], std::string(textOf(after, to[i]))});
    }
    return edits;
}

TextEdits togglingComments(std::string_view text, SourceRange selection)
{
    const std::vector<FilledLine> lines = filledLines(text, selection);
    if (lines.empty())
        return {};
    const bool removing = std::ranges::all_of(lines, [](auto line) { return line.rest.starts_with("//"); });
    const uint32_t margin = std::ranges::min(lines, {}, &FilledLine::indentation).indentation;
    TextEdits edits;
    for (const FilledLine& line : lines) {
        const uint32_t at = line.begin + (removing ? line.indentation : margin);
        if (removing)
            edits.push_back({{at, at + (line.rest.starts_with("// ") ? 3 : 2)}});
        else
            edits.push_back({{at, at}, "// "});
    }
    return edits;
}

bool opensBlock(std::string_view line)
{
    using enum syntax::TokenKind;
    syntax::TokenKind last = End;
    for (const syntax::Token& token : syntax::tokenize(line)) {
        if (token.kind != Comment)
            last = token.kind;
    }
    return last == LeftBrace || last == Colon || last == Equal;
}

} // namespace nestor
