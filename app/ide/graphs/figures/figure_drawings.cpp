#include "app/ide/graphs/figures/figure_drawings.h"

#include "app/ide/graphs/word/word_drawing.h"
#include "app/ide/run/run_text.h"
#include "app/ide/shell/jobs.h"
#include "core/runs/history.h"
#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

#include <QFontMetricsF>

namespace nestor {
namespace {

using enum Theme::Color;

constexpr double rowHeight = chipHeight + 2;
constexpr double padding = 7;
constexpr double gap = 14;
constexpr size_t mostLines = 24;
constexpr size_t mostStacked = 8;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(nestor::FigurePane)
};

void addText(Drawing& drawing, const Cell& cell, QPointF start)
{
    Figure text{.name = plainText(cell), .layer = 1};
    addCell(cell, start, text, drawing.figures);
    drawing.figures.push_back(std::move(text));
}

/// Newest first, with a rule before the first value that is frozen.
std::vector<Cell> stackCells(const RunData& run, size_t position, const QString& rule)
{
    const std::vector<StackEntry>& stack = run.replay.databases[position].stack();
    std::vector<Cell> cells;
    for (size_t index = 0; index < std::min(stack.size(), mostStacked); ++index) {
        if (run.trace.bound == static_cast<int>(index))
            cells.push_back(textCell(rule, Accent));
        const StackEntry& entry = stack[stack.size() - 1 - index];
        cells.push_back({valueSpan(run.model(), entry.value, entry.type)});
    }
    if (stack.size() > mostStacked)
        cells.push_back(textCell(u"…"_s, MutedText));
    return cells;
}

std::vector<Cell> cardOf(const RunData& run, size_t position, std::vector<Cell> lines, bool withStack)
{
    if (lines.size() > mostLines) {
        lines[mostLines - 1] =
            textCell(Words::tr("and %1 more").arg(lines.size() - mostLines + 1), MutedText);
        lines.resize(mostLines);
    }
    Cell title = textCell(u"%1  "_s.arg(position), MutedText);
    if (position > 0 && run.growth && run.trace.loop == position - 1)
        title += textCell(Words::tr("loop:") + u' ', Accent);
    title += position == 0 ? textCell(Words::tr("Initial database"))
                           : stepCell(run.model(), run.replay.steps[position - 1]);
    lines.insert(lines.begin(), std::move(title));
    if (withStack && !run.replay.databases[position].stack().empty()) {
        lines.push_back(textCell(Words::tr("Recency") + u' ', MutedText));
        for (const Cell& cell : stackCells(run, position, u"|"_s))
            (lines.back() += textCell(u" "_s)) += cell;
    }
    return lines;
}

template <class LinesAt>
Drawing drawCards(const RunData& run, const FigureOptions& options, Budget& budget, const LinesAt& linesAt)
{
    std::vector<std::vector<Cell>> cards;
    std::vector<double> widths(options.perLine);
    std::vector<double> heights((options.last - options.first) / options.perLine + 1);
    for (size_t index = 0; options.first + index <= options.last; ++index) {
        budget.inspect();
        const size_t position = options.first + index;
        cards.push_back(cardOf(run, position, linesAt(position), options.withStack));
        for (const Cell& line : cards.back())
            widths[index % options.perLine] =
                std::max(widths[index % options.perLine], cellWidth(line) + 2 * padding);
        heights[index / options.perLine] = std::max(
            heights[index / options.perLine], rowHeight * static_cast<double>(cards.back().size()) + 12);
    }
    Drawing drawing;
    QPointF corner;
    for (size_t index = 0; index < cards.size(); ++index) {
        const QRectF box(corner, QSizeF(widths[index % options.perLine], heights[index / options.perLine]));
        drawing.figures.push_back(
            {.shapes = {boxShape({corner, QSizeF(box.width(), rowHeight + 6)}, 5, {.fill = Ink{Window}}),
                        boxShape(box, 5, {.line = Ink{FaintText}})}});
        QPointF start = corner + QPointF(padding, 3 + rowHeight / 2);
        for (const Cell& line : cards[index]) {
            addText(drawing, line, start);
            start.ry() += rowHeight + (&line == &cards[index].front() ? 6 : 0);
        }
        corner = (index + 1) % options.perLine == 0 ? QPointF(0, box.bottom() + gap)
                                                    : QPointF(box.right() + gap, box.top());
    }
    return drawing;
}

std::vector<Cell> factCells(const RunData& run, size_t position)
{
    std::vector<Cell> cells;
    std::ranges::transform(factPhrases(run.model(), run.replay.databases[position].facts()),
                           std::back_inserter(cells), phraseCell);
    return cells;
}

/// The part of a line between two abscissas.
QPainterPath clipped(const QPainterPath& path, double left, double right)
{
    QPainterPath part;
    for (const QPolygonF& polygon : path.toSubpathPolygons()) {
        for (qsizetype index = 1; index < polygon.size(); ++index) {
            const QLineF line(polygon[index - 1], polygon[index]);
            if (std::max(line.x1(), line.x2()) < left || std::min(line.x1(), line.x2()) > right)
                continue;
            const auto within = [&](QPointF end) {
                const double x = std::clamp(end.x(), left, right);
                return x == end.x() ? end : line.pointAt((x - line.x1()) / line.dx());
            };
            if (part.elementCount() == 0 || part.currentPosition() != within(line.p1()))
                part.moveTo(within(line.p1()));
            part.lineTo(within(line.p2()));
        }
    }
    return part;
}

/// Text and filled shapes are not cut: they go where their middle is.
Figure sliceOf(const Figure& figure, double left, double right)
{
    Figure slice{.name = figure.name, .value = figure.value, .layer = figure.layer};
    for (Primitive shape : figure.shapes) {
        auto* path = std::get_if<QPainterPath>(&shape.form);
        const QRectF box = path ? path->boundingRect() : std::get<Label>(shape.form).box;
        const bool isCut =
            path && shape.style.line && !shape.style.fill && (box.left() < left || box.right() > right);
        if (isCut)
            *path = clipped(*path, left, right);
        if (isCut ? !path->isEmpty() : left <= box.center().x() && box.center().x() < right)
            slice.shapes.push_back(std::move(shape));
    }
    return slice;
}

void translate(Figure& figure, QPointF offset)
{
    for (Primitive& shape : figure.shapes) {
        if (auto* path = std::get_if<QPainterPath>(&shape.form))
            path->translate(offset);
        else
            std::get<Label>(shape.form).box.translate(offset);
    }
}

/// Adds the line under all that is there.
void appendLine(Drawing& drawing, Drawing line, double left)
{
    const QPointF offset(-left,
                         (drawing.figures.empty() ? 0 : drawing.bounds().bottom()) - line.bounds().top());
    for (Figure& figure : line.figures) {
        translate(figure, offset);
        drawing.figures.push_back(std::move(figure));
    }
}

void addStackColumn(Drawing& drawing, const RunData& run, size_t position, const QRectF& column)
{
    double y = column.bottom() + rowHeight / 2 + 4;
    for (Cell& cell : stackCells(run, position, u"– – –"_s)) {
        if (cell.front().value && cellWidth(cell) > column.width())
            cell.front().text = u"#%1"_s.arg(cell.front().value->number());
        addText(drawing, cell, {column.center().x() - cellWidth(cell) / 2, y});
        y += rowHeight;
    }
}

void addBand(Drawing& drawing, const Lane& lane, const Band& band, const QRectF& box)
{
    const Ink ink = lane.value ? Ink{*lane.value} : Ink{MutedText};
    const QString label =
        QFontMetricsF(fontOf(Face::Small)).elidedText(toQString(band.label), Qt::ElideRight, box.width() - 8);
    Figure figure{
        .name = toQString(lane.name + ": " + band.label),
        .shapes = {boxShape(box, 3, {.line = Ink{ink.source, 0.55}, .fill = Ink{ink.source, 0.16}})}};
    if (!label.isEmpty())
        figure.shapes.push_back(textShape(label, QPointF(box.left() + 4, box.center().y()), {}, Face::Small));
    drawing.figures.push_back(std::move(figure));
}

} // namespace

Drawing drawChanges(const RunData& run, const FigureOptions& options, Budget& budget)
{
    return drawCards(run, options, budget, [&](size_t position) {
        std::vector<Cell> cells = position == 0 ? factCells(run, 0) : std::vector<Cell>();
        for (Row& row : changeRows(run.model(), run.changeAt(position)))
            cells.push_back(std::move(row.cells.front()));
        return cells;
    });
}

Drawing drawDatabases(const RunData& run, const FigureOptions& options, Budget& budget)
{
    return drawCards(run, options, budget, [&](size_t position) { return factCells(run, position); });
}

Drawing drawWrappedWord(const RunData& run, const FigureOptions& options, Budget& budget)
{
    if (run.supposed)
        throw JobError(
            Words::tr("These steps do not start from the initial database, so no word encodes them."));
    const auto word = wordOfRun(run, budget);
    if (const auto* refused = std::get_if<RefusedStep>(&word))
        throw JobError(translated(refused->refusal.message));
    const WordDrawing whole = drawWord(std::get<ShownWord>(word));
    std::vector<QRectF> bounds;
    std::ranges::transform(whole.drawing.figures, std::back_inserter(bounds), &Figure::bounds);

    Drawing drawing;
    for (size_t first = options.first; first <= options.last; first += options.perLine) {
        budget.inspect();
        const size_t last = std::min(first + options.perLine - 1, options.last);
        const double left = whole.blocks[first].left();
        const double right =
            last == run.length() ? whole.drawing.bounds().right() : whole.blocks[last].right();
        Drawing line;
        for (size_t index = 0; index < bounds.size(); ++index) {
            if (bounds[index].right() < left || bounds[index].left() > right)
                continue;
            if (Figure slice = sliceOf(whole.drawing.figures[index], left, right); !slice.shapes.empty())
                line.figures.push_back(std::move(slice));
        }
        for (size_t position = first; position <= last && options.withStack; ++position)
            addStackColumn(line, run, position, whole.blocks[position]);
        appendLine(drawing, std::move(line), left);
    }
    return drawing;
}

Drawing drawLanes(const RunData& run, const FigureOptions& options, Budget& budget)
{
    const std::vector<Lane> lanes = lanesOf(run.model(), run.replay, budget);
    const auto titleAt = [&](size_t position) {
        return position == 0 ? QString()
                             : toQString(run.model().actions[run.replay.steps[position - 1].action].name);
    };
    double width = 56;
    for (size_t position = options.first; position <= options.last; ++position)
        width = std::max(width, textWidth(titleAt(position), Face::Small) + 8);
    constexpr double widestForLabel = 200;
    for (const Lane& lane : lanes) {
        for (const Band& band : lane.bands) {
            const size_t first = std::max(band.first, options.first);
            if (const size_t end = std::min(band.end, options.last + 1); first < end)
                width = std::max(width,
                                 std::min(widestForLabel, (textWidth(toQString(band.label), Face::Small) + 12)
                                                              / static_cast<double>(end - first)));
        }
    }

    Drawing drawing;
    for (size_t first = options.first; first <= options.last; first += options.perLine) {
        budget.inspect();
        const size_t end = std::min(first + options.perLine, options.last + 1);
        const auto xOf = [&](size_t position) {
            return width * static_cast<double>(std::clamp(position, first, end) - first);
        };
        Drawing line;
        double y = 2 * lineHeight + 4;
        for (const Lane& lane : lanes) {
            const size_t count = line.figures.size();
            for (const Band& band : lane.bands) {
                if (band.end > first && band.first < end)
                    addBand(line, lane, band,
                            {xOf(band.first), y, xOf(band.end) - xOf(band.first) - 2, chipHeight});
            }
            if (line.figures.size() == count)
                continue;
            const Cell name{{.text = toQString(lane.name), .value = lane.value}};
            addText(line, name, {-cellWidth(name) - padding, y + chipHeight / 2});
            y += rowHeight + 2;
        }
        for (size_t position = first; position < end; ++position) {
            const QRectF head(xOf(position), 0, width, lineHeight);
            line.figures.push_back(
                {.shapes = {textShape(QString::number(position), head, {MutedText}, Face::Small),
                            textShape(titleAt(position), head.translated(0, lineHeight), {}, Face::Small)}});
            if (options.withStack)
                addStackColumn(line, run, position, {head.left(), 0, width, y});
        }
        appendLine(drawing, std::move(line), 0);
    }
    return drawing;
}

} // namespace nestor
