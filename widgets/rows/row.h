#pragma once

#include "core/model/trace.h"
#include "widgets/base/theme.h"

#include <optional>
#include <vector>

namespace nestor {

/// A piece of text in one style, or the name of a value, which is drawn as its chip.
struct Span {
    QString text;
    Theme::Color color = Theme::Color::Text;
    bool bold = false;
    std::optional<Value> value;
    bool isLink = false; ///< A click on it activates its row.
    bool isStruck = false; ///< It is what was there before.
    bool isMarked = false; ///< It is what is new.
};

using Cell = std::vector<Span>;

/// A span of just this text parts a cell. If what follows does not fit beside it, it starts the next line.
inline constexpr QStringView gapText = u"  ";

[[nodiscard]] inline Span gapSpan()
{
    return {gapText.toString()};
}

inline Cell& operator+=(Cell& cell, const Cell& more)
{
    cell.insert(cell.end(), more.begin(), more.end());
    return cell;
}

[[nodiscard]] inline Cell textCell(const QString& text, Theme::Color color = Theme::Color::Text)
{
    return {{text, color}};
}

[[nodiscard]] inline Span linkSpan(const QString& text)
{
    return {.text = text, .color = Theme::Color::Accent, .isLink = true};
}

[[nodiscard]] inline QString plainText(const Cell& cell)
{
    QString text;
    for (const Span& span : cell)
        text += span.text;
    return text;
}

/// A line of a list, table or tree. A plain value, so that jobs can build it.
struct Row {
    enum class Mark { None, Added, Removed, Dimmed, Divider, Changed, Stressed };

    std::vector<Cell> cells; ///< A lone cell spans all columns.
    int key = -1; ///< What the row stands for, in its owner's terms.
    Mark mark = Mark::None;
    const char* icon = nullptr;
    Theme::Color iconColor = Theme::Color::MutedText;
    QString toolTip;
    bool expanded = true;
    std::vector<Row> children;
};

} // namespace nestor
