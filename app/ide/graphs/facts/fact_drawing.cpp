#include "app/ide/graphs/facts/fact_drawing.h"

#include "app/ide/run/run_text.h"
#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

namespace nestor {
namespace {

using enum Theme::Color;

class FactArtist {
    Q_DECLARE_TR_FUNCTIONS(nestor::FactPane)

public:
    FactArtist(const FactLayout& layout, const RunData& run, size_t position)
        : m_layout(layout)
        , m_run(run)
        , m_database(run.replay.databases[position])
    {
    }

    FactDrawing draw(const std::vector<ShownFact>& facts) &&
    {
        std::map<Subjects, std::vector<ShownFact>> bySubjects;
        for (const ShownFact& shown : facts) {
            const Subjects subjects = subjectsOf(m_run.model(), shown.fact);
            if (!m_layout.places.contains(subjects)) {
                ++m_drawn.leftOut;
                continue;
            }
            bySubjects[subjects].push_back(shown);
            for (const Value value : subjects)
                bySubjects.try_emplace({value});
        }
        m_drawn.drawing.room = m_layout.bounds;
        for (auto& [subjects, own] : bySubjects)
            drawSlot(subjects, std::move(own));
        return std::move(m_drawn);
    }

private:
    static Ink inkOf(Row::Mark mark, Theme::Color usual)
    {
        return {mark == Row::Mark::Added ? Good : mark == Row::Mark::Removed ? Bad : usual};
    }

    void drawSlot(const Subjects& subjects, std::vector<ShownFact> facts)
    {
        const auto& [box, routes] = m_layout.places.at(subjects);
        const bool isUniform =
            !facts.empty() && std::ranges::count(facts, facts[0].mark, &ShownFact::mark) == std::ssize(facts);
        const Row::Mark mark = isUniform ? facts[0].mark : Row::Mark::None;
        Figure& arrows = m_drawn.drawing.figures.emplace_back();
        for (const QPolygonF& route : routes) {
            addArrow(arrows, route,
                     {.line = inkOf(mark, MutedText),
                      .width = mark == Row::Mark::Added ? 2 : 1.2,
                      .dash = mark == Row::Mark::Removed ? Dash::Dashed : Dash::Solid});
        }
        if (subjects.size() == 2) {
            // The lines sit on the arrow, which passes under its label.
            const double height =
                lineHeight * static_cast<double>(std::min(facts.size(), FactLayout::mostLines));
            drawLines(subjects, std::move(facts),
                      {box.left(), box.bottom() - height - 2, box.width(), height});
            return;
        }
        QRectF lines = box.adjusted(FactLayout::padding - 2, 4, 2 - FactLayout::padding, 0);
        if (subjects.size() == 1) {
            drawCard(subjects[0], box);
            lines.setTop(lines.top() + FactLayout::titleHeight);
        } else {
            m_drawn.drawing.figures.push_back(
                {.layer = 1, .shapes = {boxShape(box, 4, {.line = Ink{FaintText}, .fill = Ink{Window}})}});
        }
        drawLines(subjects, std::move(facts), lines);
    }

    void drawCard(Value value, const QRectF& box)
    {
        const QString name = m_run.nameOf(value);
        const std::optional<int> recency = m_database.recency(value);
        const bool isGone = !m_database.isActive(value);
        const bool isFrozen = !isGone && recency && m_run.trace.bound && *recency >= *m_run.trace.bound;
        const QRectF title(box.topLeft(), QSizeF(box.width(), FactLayout::titleHeight));
        Primitive frame = boxShape(box, 4, {.line = Ink{value, 0.55}, .fill = Ink{Base}});
        frame.lit = {.line = Ink{value}, .fill = Ink{Base}, .width = 2.6};
        Primitive heading = chipShape(title, value);
        if (isGone || isFrozen) {
            frame.style.dash = isGone ? Dash::Dotted : Dash::Dashed;
            heading.style = {.fill = Ink{value, 0.07}};
        }
        m_drawn.drawing.figures.push_back(
            {.name = (isGone     ? tr("%1, in no fact any more")
                      : isFrozen ? tr("%1, frozen")
                                 : u"%1"_s)
                         .arg(name),
             .value = value,
             .layer = 1,
             .shapes = {
                 frame, heading,
                 onChip(textShape(name, title, {isGone || isFrozen ? MutedText : Text}, Face::Bold))}});
        if (isGone || isFrozen)
            m_drawn.drawing.figures.back().shapes.push_back(
                boxShape(box, 4, {.line = frame.style.line, .dash = frame.style.dash}));
    }

    void drawLines(const Subjects& subjects, std::vector<ShownFact> facts, QRectF line)
    {
        line.setHeight(lineHeight);
        const bool isCut = facts.size() > FactLayout::mostLines;
        if (isCut)
            std::ranges::sort(facts, {}, [](const ShownFact& shown) {
                return std::pair(shown.mark == Row::Mark::None, shown.fact);
            });
        const size_t count = isCut ? FactLayout::mostLines - 1 : facts.size();
        for (size_t index = 0; index < count; ++index, line.translate(0, lineHeight))
            drawLine(subjects, facts[index], line);
        if (isCut) {
            const QPointF start(line.left() + FactLayout::signWidth, line.center().y());
            m_drawn.drawing.figures.push_back(
                {.name = tr("%1 more facts").arg(facts.size() - count),
                 .layer = 2,
                 .shapes = {textShape(u"…"_s, start, {MutedText}, Face::Small)}});
        }
    }

    void drawLine(const Subjects& subjects, const ShownFact& shown, const QRectF& line)
    {
        Figure figure{.name = plainText(factCell(m_run.model(), shown.fact)), .layer = 2};
        if (subjects.size() == 1)
            figure.value = subjects[0];
        const QString text = factLine(m_run.model(), shown.fact, subjects);
        const QPointF start(line.left() + FactLayout::signWidth, line.center().y());
        const bool isAdded = shown.mark == Row::Mark::Added;
        const Ink ink = inkOf(shown.mark, Text);
        if (shown.mark != Row::Mark::None) {
            const QString sign = isAdded ? u"+"_s : u"−"_s;
            figure.name.prepend(sign + u' ');
            figure.shapes = {boxShape(line, 3, {.fill = Ink{isAdded ? AddedBackground : RemovedBackground}}),
                             textShape(sign, QPointF(line.left() + 1, start.y()), ink, Face::Small)};
            m_drawn.changed |= line;
        }
        figure.shapes.push_back(textShape(text, start, {}, Face::Small));
        if (shown.mark == Row::Mark::Removed)
            figure.shapes.push_back(strikeShape(figure.shapes.back(), ink));
        m_drawn.drawing.figures.push_back(std::move(figure));
    }

    const FactLayout& m_layout;
    const RunData& m_run;
    const Database& m_database;
    FactDrawing m_drawn;
};

} // namespace

FactDrawing drawFacts(const FactLayout& layout, const RunData& run, size_t position,
                      const std::vector<ShownFact>& facts)
{
    return FactArtist(layout, run, position).draw(facts);
}

} // namespace nestor
