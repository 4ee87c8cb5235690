#include "core/text/render.h"

#include "core/text/unicode.h"

#include <fmt/core.h>

namespace nestor {
namespace {

constexpr int shownBefore = 100;
constexpr int shownInAll = 160;
constexpr size_t longestArgument = 1000;
constexpr std::string_view ellipsis = "...";

struct Label {
    std::string_view word;
    std::string_view colour;
};

constexpr Label noteLabel{"note", "\x1b[1;36m"};

Label labelOf(Severity severity)
{
    switch (severity) {
    case Severity::Error: return {"error", "\x1b[1;31m"};
    case Severity::Warning: return {"warning", "\x1b[1;35m"};
    case Severity::Hint: break;
    }
    return {"hint", noteLabel.colour};
}

/// An argument may quote a file, which must neither flood the terminal nor steer it.
std::string shownText(Message message)
{
    for (std::string& argument : message.arguments)
        argument = excerpt(argument, longestArgument);
    return message.english();
}

struct Excerpt {
    std::string line;
    std::string indent; ///< Has a tab wherever the line has one, so that any tab width lines them up.
    std::string carets;
};

Excerpt excerptOf(std::string_view line, size_t begin, size_t end)
{
    size_t offset = begin;
    for (int count = 0; offset > 0 && count < shownBefore;)
        count += isContinuationByte(line[--offset]) ? 0 : 1;

    Excerpt excerpt;
    if (offset > 0)
        excerpt = {std::string(ellipsis), std::string(ellipsis.size(), ' ')};
    for (int count = 0; offset < line.size() && count < shownInAll; ++count) {
        const Character character = characterAt(line, offset);
        const bool safe = character.valid && (isPrintable(character.code) || character.code == '\t');
        const char32_t shown = safe ? character.code : U'\uFFFD';
        appendCharacter(excerpt.line, shown);
        const int width = shown == '\t' ? 1 : displayWidth(shown);
        if (offset < begin)
            excerpt.indent.append(width, shown == '\t' ? '\t' : ' ');
        else if (offset < end)
            excerpt.carets.append(width, '~');
        offset += character.size;
    }
    if (offset < line.size())
        excerpt.line += ellipsis;
    excerpt.carets.replace(0, 1, "^");
    return excerpt;
}

} // namespace

std::string renderDiagnostics(std::string_view fileName, std::string_view text,
                              const std::vector<Diagnostic>& diagnostics, const RenderOptions& options)
{
    return renderDiagnostics(SourceMap(std::string(fileName), text), diagnostics, options);
}

std::string renderDiagnostics(const SourceMap& sources, const std::vector<Diagnostic>& diagnostics,
                              const RenderOptions& options)
{
    std::string output;
    const auto write = [&](Label label, const Message& message, SourceRange where) {
        const auto [index, range, position] = sources.placeOf(where);
        const SourceMap::File& file = sources.files()[index];
        const SourceRange line = file.lines.lineRange(position.line);
        // An included file has its name from a model's text.
        const std::string fileName = index == 0 ? file.name : excerpt(file.name, longestArgument);
        const Excerpt excerpt =
            excerptOf(file.text.substr(line.begin, line.end - line.begin),
                      std::min(range.begin, line.end) - line.begin, range.end - line.begin);
        const std::string_view on = options.colour ? label.colour : "";
        const std::string_view off = options.colour ? "\x1b[0m" : "";
        output += fmt::format("{}:{}:{}: {}{}:{} {}\n", fileName, position.line, position.column, on,
                              label.word, off, shownText(message));
        output += fmt::format("{}\n{}{}{}{}\n", excerpt.line, excerpt.indent, on, excerpt.carets, off);
    };

    // Warnings must not crowd out the errors.
    const auto errors =
        static_cast<size_t>(std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity));
    size_t errorsLeft = std::min(errors, options.maxShown);
    size_t othersLeft = options.maxShown - errorsLeft;
    for (const Diagnostic& diagnostic : diagnostics) {
        size_t& left = diagnostic.severity == Severity::Error ? errorsLeft : othersLeft;
        if (left == 0)
            continue;
        --left;
        write(labelOf(diagnostic.severity), diagnostic.message, diagnostic.range);
        for (const Note& note : diagnostic.notes)
            write(noteLabel, note.message, note.range);
    }
    if (diagnostics.size() > options.maxShown)
        output += fmt::format("{}: {} more not shown\n", sources.files()[0].name,
                              diagnostics.size() - options.maxShown);
    return output;
}

} // namespace nestor
