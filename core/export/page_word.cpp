#include "core/export/page.h"

#include "core/nested/encoding.h"
#include "core/semantics/names.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor::markup {
namespace {

constexpr size_t mostLetters = 1500;

constexpr int wordMargin = 8;
constexpr int blockGap = 10;
constexpr int letterHeight = 26;
constexpr int captionHeight = 22;
constexpr int arcStep = 14;
constexpr int mostArcLevels = 12;

/// The letters in a row, block by block, with an arc above from each push to its pop.
class WordDrawing {
public:
    WordDrawing(const Model& model, const RunWord& word, std::vector<std::optional<StackEntry>> carried)
        : m_model(model)
        , m_word(word)
        , m_carried(std::move(carried))
        , m_nesting(nestingOf(word))
    {
        m_carried.resize(word.letters.size());
        for (size_t position = 0; position < word.letters.size(); ++position) {
            const bool head = word.letters[position].kind == LetterKind::Internal;
            m_left.push_back(m_width + (head && position > 0 ? blockGap : 0));
            m_width = m_left.back() + widthOf(position);
        }
        levelArcs();
    }

    [[nodiscard]] Markup draw(const std::string& title, const std::string& loopNote) const
    {
        Markup content;
        const std::vector<BlockSpan> blocks = blocksOf(m_word);
        for (size_t index = 0; index < blocks.size(); ++index)
            content += block(index, blocks[index]);
        for (const auto& [push, pop] : m_nesting.arcs) {
            const int top = m_top - arcStep * m_levels[push];
            content += arc(push,
                           fmt::format("M{0} {2}C{0} {3} {1} {3} {1} {2}", centre(push), centre(pop), m_top,
                                       top - (m_top - top) / 3),
                           "arc");
        }
        for (const size_t push : m_nesting.pendingPushes)
            content += arc(push, fmt::format("M{} {}q0 -14 16 -14", centre(push), m_top), "arc pending");
        int width = m_width;
        int height = m_top + letterHeight + captionHeight;
        if (m_word.loop) {
            const int left = m_left[*m_word.loop];
            content += element(
                "path", {{"class", "bracket"}, {"d", fmt::format("M{} {}v6H{}v-6", left, height, m_width)}});
            content += label(left, height + 22, loopNote, {{"class", "caption start"}});
            width = std::max(width, left + labelWidth(loopNote));
            height += 26;
        }
        return drawing(title, width + 2 * wordMargin, height + wordMargin, content);
    }

private:
    [[nodiscard]] std::string textOf(size_t position) const
    {
        const RunLetter& letter = m_word.letters[position];
        if (letter.kind == LetterKind::Internal)
            return letterText(m_model, letter);
        return (letter.kind == LetterKind::Push ? "↓" : "↑") + std::to_string(letter.index);
    }

    [[nodiscard]] std::string valueOf(size_t position) const
    {
        return m_carried[position] ? valueId(m_model, m_carried[position]->value) : "";
    }

    [[nodiscard]] int widthOf(size_t position) const
    {
        const int padding = m_word.letters[position].kind == LetterKind::Internal ? 16 : 10;
        return std::max(labelWidth(textOf(position)), labelWidth(valueOf(position))) + padding;
    }

    [[nodiscard]] int centre(size_t position) const { return m_left[position] + widthOf(position) / 2; }

    /// An arc is one level above the highest that it encloses, and those come after it.
    void levelArcs()
    {
        m_levels.resize(m_word.letters.size());
        int highest = 1;
        for (auto arc = m_nesting.arcs.rbegin(); arc != m_nesting.arcs.rend(); ++arc) {
            const int inner =
                *std::max_element(m_levels.begin() + arc->first, m_levels.begin() + arc->second);
            m_levels[arc->first] = std::min(inner + 1, mostArcLevels);
            highest = std::max(highest, m_levels[arc->first]);
        }
        m_top = wordMargin + arcStep * highest;
    }

    [[nodiscard]] Markup arc(size_t push, const std::string& path, const char* className) const
    {
        return element("path", {{"class", className}, {"d", path}, {"data-value", valueOf(push)}});
    }

    [[nodiscard]] Markup letter(size_t position) const
    {
        const Markup text = label(centre(position), m_top + 17, textOf(position));
        if (m_word.letters[position].kind == LetterKind::Internal)
            return box(m_left[position], widthOf(position), "head") + text;
        const std::optional<StackEntry>& carried = m_carried[position];
        const Markup tip = carried ? tag("title", "", valueName(m_model, carried->value, carried->type)) : "";
        return element("g", {{"data-value", valueOf(position)}},
                       tip + text
                           + label(centre(position), m_top + letterHeight + 15, valueOf(position),
                                   {{"class", "caption"}}));
    }

    [[nodiscard]] Markup box(int left, int width, const char* className) const
    {
        return element("rect", {{"class", className},
                                {"x", left},
                                {"y", m_top},
                                {"width", width},
                                {"height", letterHeight},
                                {"rx", 5}});
    }

    [[nodiscard]] Markup block(size_t index, BlockSpan span) const
    {
        const int left = m_left[span.begin];
        Markup content = box(left, m_left[span.end - 1] + widthOf(span.end - 1) - left, "block");
        for (size_t position = span.begin; position < span.end; ++position)
            content += letter(position);
        content += label(centre(span.begin), m_top + letterHeight + 15, std::to_string(index),
                         {{"class", "number"}});
        return element("g", {{"data-position", std::to_string(index)}}, content);
    }

    const Model& m_model;
    const RunWord& m_word;
    std::vector<std::optional<StackEntry>> m_carried;
    Nesting m_nesting;
    std::vector<int> m_left; ///< By position.
    std::vector<int> m_levels; ///< By the position of an arc's push.
    int m_width = wordMargin;
    int m_top = 0; ///< Of the letters.
};

/// Empty if the word is too long, or too costly to make.
Markup drawWord(const Page& page, const Trace& trace)
{
    if (trace.steps.size() > mostLetters)
        return {};
    try {
        Budget budget({.memoryBytes = SIZE_MAX, .polls = mostPolls});
        const std::variant<RunWord, RefusedStep> encoded = encode(page.model, trace, budget);
        const auto* word = std::get_if<RunWord>(&encoded);
        if (!word || word->letters.size() > mostLetters)
            return {};
        return WordDrawing(page.model, *word, decode(page.model, *word, budget).carried)
            .draw(page.say({NESTOR_TEXT("core", "Nested word")}),
                  page.say({NESTOR_TEXT("core", "repeats forever")}));
    } catch (const Interrupted&) {
        return {};
    }
}

} // namespace

Markup wordView(const Page& page, const Trace& trace)
{
    if (const std::optional<Refusal> refusal = refusalOfWords(page.model))
        return tag("p", "note", page.say(refusal->message));
    const Markup word = drawWord(page, trace);
    const char* note =
        word.empty()
            ? NESTOR_TEXT("core", "The nested word is too long to draw.")
            : NESTOR_TEXT("core", "Each step pops (↑) the recent values, pushes (↓) back those that stay, "
                                  "and pushes its new ones. An arc joins a push to its pop.");
    return word + tag("p", "note", page.say({note}));
}

} // namespace nestor::markup
