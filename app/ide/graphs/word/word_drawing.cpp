#include "app/ide/graphs/word/word_drawing.h"

#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <algorithm>

namespace nestor {
namespace {

using enum Theme::Color;

// The row of letters starts at y = 0. Action letters stand above it, and arcs hang below.
constexpr double pitch = 21;
constexpr QSizeF letterSize(19, 32);
constexpr double stemWidth = 9;
constexpr double blockPadding = 4;
constexpr double flagPadding = 5;
constexpr double flagGap = 8;
constexpr double firstLevel = 52;
constexpr double levelGap = 18;
constexpr double cornerRadius = 6;
constexpr double openEnd = 22;
/// Older pending pushes get short arcs, or a growing database would make the picture as deep as it is long.
constexpr size_t mostLongOpenArcs = 8;

enum Layer { BlockLayer = -2, ArcLayer = 1, LetterLayer };

class WordArtist {
    Q_DECLARE_TR_FUNCTIONS(nestor::WordPane)

public:
    explicit WordArtist(const ShownWord& shown)
        : m_shown(shown)
        , m_letters(shown.word.letters)
        , m_arcs(m_letters.size())
    {
    }

    WordDrawing draw()
    {
        placeLetters();
        placeArcs();
        for (QRectF& column : m_result.blocks) {
            column.setTop(m_top);
            column.setBottom(levelY(m_deepest) + levelGap * 0.75);
        }
        for (size_t block = 0; block < m_shown.blocks.size(); ++block) {
            drawBlock(block);
            for (size_t position = m_shown.blocks[block].begin; position < m_shown.blocks[block].end;
                 ++position)
                drawLetter(position);
        }
        for (size_t position = 0; position < m_letters.size(); ++position) {
            if (m_letters[position].kind == LetterKind::Push)
                drawArc(position);
        }
        for (size_t pass = 0; pass < m_shown.passes.size(); ++pass)
            drawPass(pass);
        return std::move(m_result);
    }

private:
    /// The arc that leaves a push.
    struct Arc {
        int level = 0;
        std::optional<size_t> pop;
        bool isShort = false;
    };

    static double levelY(int level) { return firstLevel + level * levelGap; }

    [[nodiscard]] QString headText(size_t position) const
    {
        const std::optional<ActionId> action = m_letters[position].action;
        return action ? toQString(m_shown.model().actions[*action].name) : u"I₀"_s;
    }

    [[nodiscard]] QSizeF flagSize(size_t position) const
    {
        const QStringList arguments = m_shown.argumentsAt(position);
        double width = textWidth(headText(position), Face::Bold);
        for (const QString& argument : arguments)
            width = std::max(width, textWidth(argument, Face::Small));
        return {width + 2 * flagPadding, lineHeight * static_cast<double>(1 + arguments.size()) + 8};
    }

    void placeLetters()
    {
        double left = 0;
        for (size_t block = 0; block < m_shown.blocks.size(); ++block) {
            const auto [begin, end] = m_shown.blocks[block];
            double x = left + blockPadding;
            double least = textWidth(ShownWord::blockLabel(block));
            for (size_t position = begin; position < end; ++position) {
                if (m_letters[position].kind == LetterKind::Internal) {
                    const QSizeF flag = flagSize(position);
                    m_result.letters.emplace_back(QPointF(x, -flagGap - flag.height()), flag);
                    m_top = std::min(m_top, m_result.letters.back().top() - lineHeight - 10);
                    least = std::max(least, flag.width());
                    x += stemWidth;
                } else {
                    m_result.letters.emplace_back(QPointF(x + pitch - letterSize.width(), 0), letterSize);
                    x += pitch;
                }
            }
            const double right = std::max(x, left + blockPadding + least) + blockPadding;
            m_result.blocks.emplace_back(left, 0, right - left, 0);
            left = right;
        }
    }

    void placeArcs()
    {
        std::vector<size_t> open;
        const auto settle = [&](size_t push, std::optional<size_t> outer) {
            m_deepest = std::max(m_deepest, m_arcs[push].level);
            if (outer)
                m_arcs[*outer].level = std::max(m_arcs[*outer].level, m_arcs[push].level + 1);
        };
        const auto close = [&] {
            const size_t push = open.back();
            open.pop_back();
            return push;
        };
        const auto innermost = [&] { return open.empty() ? std::nullopt : std::optional(open.back()); };
        for (size_t position = 0; position < m_letters.size(); ++position) {
            if (m_letters[position].kind == LetterKind::Push) {
                open.push_back(position);
            } else if (m_letters[position].kind == LetterKind::Pop && !open.empty()) {
                const size_t push = close();
                m_arcs[push].pop = position;
                settle(push, innermost());
            }
        }
        for (size_t count = 0; !open.empty(); ++count) {
            const size_t push = close();
            if (count < mostLongOpenArcs)
                settle(push, innermost());
            else
                m_arcs[push] = {.isShort = true};
        }
    }

    [[nodiscard]] bool isFaulty(size_t block) const { return m_shown.fault && m_shown.fault->block == block; }

    void drawBlock(size_t block)
    {
        const QRectF column = m_result.blocks[block];
        const FigureKey key{WordBlock, static_cast<int>(block)};
        add({.name = m_shown.blockText(block),
             .key = key,
             .layer = BlockLayer,
             .shapes = {boxShape(column, 0, {})}});

        Figure& border = add({.layer = 0});
        if (block > 0) {
            border.shapes.push_back(lineShape({column.topLeft(), column.bottomLeft()},
                                              {.line = Ink{FaintText, 0.7}, .dash = Dash::Dashed}));
            border.shapes.push_back(textShape(ShownWord::blockLabel(block),
                                              column.topLeft() + QPointF(blockPadding + 2, 11),
                                              {isFaulty(block) ? Bad : MutedText}));
        }
        if (isFaulty(block) && m_shown.fault->position < m_letters.size()) {
            border.shapes.push_back(boxShape(m_result.letters[m_shown.fault->position].adjusted(-1, -1, 1, 1),
                                             5, {.line = Ink{Bad}, .width = 3}));
        }
    }

    void drawHead(size_t position)
    {
        const QRectF flag = m_result.letters[position];
        const QPointF foot(flag.left() + stemWidth / 2, letterSize.height() / 2);
        Figure& figure = add({.layer = LetterLayer});
        figure.shapes = {lineShape({foot, {foot.x(), flag.bottom()}}, {.line = Ink{MutedText}}),
                         boxShape(centredAt(foot, {7, 7}), 3.5, {.fill = Ink{MutedText}}),
                         boxShape(flag, 4, {.line = Ink{FaintText}, .fill = Ink{Window}})};
        QPointF start = flag.topLeft() + QPointF(flagPadding, 4 + lineHeight / 2);
        figure.shapes.push_back(textShape(headText(position), start, {}, Face::Bold));
        for (const QString& argument : m_shown.argumentsAt(position)) {
            start.ry() += lineHeight;
            figure.shapes.push_back(textShape(argument, start, {MutedText}, Face::Small));
        }
    }

    void drawLetter(size_t position)
    {
        const RunLetter& letter = m_letters[position];
        if (letter.kind == LetterKind::Internal) {
            drawHead(position);
            return;
        }
        const QRectF box = m_result.letters[position];
        Figure& figure = add({.name = toQString(letterText(m_shown.model(), letter)),
                              .key = FigureKey{WordLetter, static_cast<int>(position)},
                              .layer = LetterLayer});
        if (const StackEntry* entry = m_shown.carriedAt(position)) {
            figure.name += u": "_s + m_shown.nameOf(*entry);
            figure.value = entry->value;
            figure.shapes.push_back(chipShape(box, entry->value));
        } else {
            figure.shapes.push_back(boxShape(box, 4, {.line = Ink{Border}, .fill = Ink{Window}}));
        }
        const double down = letter.kind == LetterKind::Push ? 1 : -1;
        const QPointF tip(box.center().x(), 10 + 5 * down);
        const QPolygonF arrow({tip - QPointF(0, 10 * down), tip, tip - QPointF(3, 3.5 * down), tip,
                               tip - QPointF(-3, 3.5 * down)});
        figure.shapes.push_back(onChip(lineShape(arrow, {.line = Ink{}, .width = 1.2})));
        figure.shapes.push_back(
            onChip(textShape(indexText(letter.index), box.adjusted(0, 16, 0, 0), {}, Face::Small)));
    }

    void drawArc(size_t push)
    {
        const Arc& arc = m_arcs[push];
        const StackEntry* entry = m_shown.carriedAt(push);
        const Ink ink = entry ? Ink{entry->value} : Ink{FaintText};
        const double left = m_result.letters[push].center().x();
        const double right = arc.pop       ? m_result.letters[*arc.pop].center().x()
                             : arc.isShort ? left + cornerRadius
                                           : m_result.blocks.back().right() + openEnd;
        const double y = arc.isShort ? firstLevel - 10 : levelY(arc.level);
        QPainterPath path({left, letterSize.height()});
        path.lineTo(left, y - cornerRadius);
        path.quadTo(left, y, left + cornerRadius, y);

        const QString name = entry ? m_shown.nameOf(*entry) : QString();
        Figure figure{.name = (arc.pop ? tr("Arc of %1") : tr("Open arc of %1")).arg(entry ? name : u"?"_s),
                      .value = entry ? std::optional(entry->value) : std::nullopt,
                      .layer = ArcLayer};
        const Style style{.line = ink, .width = 1.4};
        const Primitive end = arc.pop ? arrowheadShape({right, y}, {right, letterSize.height()}, ink)
                                      : lineShape({{right, y}, {right + (arc.isShort ? 8 : 14), y}},
                                                  {.line = ink, .width = 1.6, .dash = Dash::Dotted});
        if (arc.pop) {
            path.lineTo(right - cornerRadius, y);
            path.quadTo(right, y, right, y - cornerRadius);
            path.lineTo(right, letterSize.height() + 6);
        } else if (!arc.isShort) {
            path.lineTo(right, y);
        }
        figure.shapes = {{path, style, Style{.line = ink, .width = 3.6}}, end};
        if (entry && !arc.isShort)
            label(figure, *entry, left, right - (arc.pop ? 4 : -4), y);
        add(std::move(figure));
    }

    /// Names the value on its arc, by its number alone if the arc is short.
    void label(Figure& arc, const StackEntry& entry, double left, double right, double y) const
    {
        left += cornerRadius;
        for (const QString& text : {m_shown.nameOf(entry), u"#%1"_s.arg(entry.value.number())}) {
            const double width = chipWidth(text);
            if (width > right - left)
                continue;
            const double x = left + std::min((right - left - width) / 2, pitch);
            const QRectF box(x, y - chipHeight / 2 + 1, width, chipHeight - 2);
            std::ranges::move(chipFigure(entry.value, {}, text, box).shapes, std::back_inserter(arc.shapes));
            return;
        }
    }

    void drawPass(size_t pass)
    {
        const double left = m_result.blocks[m_shown.passes[pass].first].left() + 2;
        const double right = m_result.blocks[m_shown.passes[pass].end - 1].right() - 2;
        const bool isLast = pass + 1 == m_shown.passes.size();
        const QString text = !isLast ? tr("pass %1").arg(pass + 1) : tr("repeats forever");
        const double y = m_top - 8;
        add({.name = tr("Pass %1 of the loop").arg(pass + 1),
             .shapes = {lineShape({{left, y + 5}, {left, y}, {right, y}, {right, y + 5}},
                                  {.line = Ink{Accent}, .width = 1.6}),
                        textShape(text, QPointF(left, y - 10), {Accent}, Face::Small)}});
    }

    Figure& add(Figure figure) { return m_result.drawing.figures.emplace_back(std::move(figure)); }

    const ShownWord& m_shown;
    const std::vector<RunLetter>& m_letters;
    std::vector<Arc> m_arcs; ///< By position.
    int m_deepest = 0;
    double m_top = -lineHeight - 10;
    WordDrawing m_result;
};

} // namespace

WordDrawing drawWord(const ShownWord& shown)
{
    return WordArtist(shown).draw();
}

} // namespace nestor
