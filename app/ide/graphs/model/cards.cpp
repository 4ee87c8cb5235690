#include "app/ide/graphs/model/cards.h"

#include "core/runs/process.h"
#include "widgets/base/text.h"
#include "widgets/graph/shapes.h"

namespace nestor {
namespace {

using enum Theme::Color;
using Kind = Relation::Kind;

constexpr double padding = 7;
constexpr double titleHeight = 22;
constexpr double columnGap = 8;
constexpr size_t mostConstantsListed = 8;
constexpr qsizetype longestLine = 22;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(nestor::ModelView)
};

/// The names as lines of about the same length, of which the first has the head.
void addWrapped(Card& card, QString head, const QStringList& names, Theme::Color color)
{
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString name = names[index] + (index + 1 < names.size() ? u","_s : QString());
        if (index > 0 && card.lines.back().rest.size() + name.size() < longestLine)
            card.lines.back().rest += u' ' + name;
        else
            card.lines.push_back({std::exchange(head, {}), name, color});
    }
}

class SchemaReader {
public:
    explicit SchemaReader(const Model& model)
        : m_model(model)
        , m_cards(model.types.size(), -1)
    {
    }

    CardGraph read() &&
    {
        for (TypeId id = 0; id < std::ssize(m_model.types); ++id) {
            if (!m_model.types[id].numbers)
                addType(id);
        }
        std::optional<int> variables;
        std::optional<int> propositions;
        const auto shared = [this](std::optional<int>& card, const QString& title, SourceRange range) {
            return *(card = card ? *card : add({.title = title, .range = range}));
        };
        for (const Relation& relation : m_model.relations) {
            if (relation.kind == Kind::Field) {
                addColumn(m_cards[relation.columns[0].type], relation.columns[1], relation.optional);
            } else if (relation.kind == Kind::Var) {
                addColumn(shared(variables, Words::tr("Variables"), relation.range),
                          {relation.name, relation.columns[0].type}, relation.optional);
            } else if (relation.columns.empty()) {
                const int card = shared(propositions, Words::tr("Propositions"), relation.range);
                m_graph.cards[card].lines.push_back(
                    {toQString(relation.name), relation.given ? u"given"_s : QString()});
            } else if (relation.kind == Kind::Plain) {
                const int card = add({toQString(relation.name),
                                      relation.given ? u"given relation"_s : u"relation"_s,
                                      RelationName,
                                      {},
                                      relation.given,
                                      relation.range});
                for (const Column& column : relation.columns)
                    addColumn(card, column, false);
            }
        }
        return std::move(m_graph);
    }

private:
    int add(Card card)
    {
        m_graph.cards.push_back(std::move(card));
        return static_cast<int>(m_graph.cards.size()) - 1;
    }

    void addType(TypeId id)
    {
        const Type& type = m_model.types[id];
        const bool isGiven = type.entity && m_model.relations[*type.entity].given;
        Card card{.title = toQString(type.name),
                  .note = isGiven       ? u"given entity"_s
                          : type.entity ? u"entity"_s
                          : type.closed ? u"enum"_s
                                        : u"type"_s,
                  .color = type.entity ? Accent : MutedText,
                  .isDashed = isGiven,
                  .range = type.range};
        QStringList names;
        for (size_t index = 0;
             !type.entity && index < std::min(type.constants.size(), mostConstantsListed + 1); ++index)
            names.append(index < mostConstantsListed
                             ? toQString(m_model.constants[type.constants[index]].name)
                             : u"…"_s);
        addWrapped(card, {}, names, ConstantName);
        m_cards[id] = add(std::move(card));
    }

    /// An enum is no thing to refer to, and gets no arrow.
    void addColumn(int card, const Column& column, bool optional)
    {
        const Type& type = m_model.types[column.type];
        m_graph.cards[card].lines.push_back(
            {toQString(column.name), toQString(type.name + (optional ? "?" : "")), TypeName});
        if (!type.closed)
            m_graph.links.push_back({card, m_cards[column.type], toQString(column.name), optional});
    }

    const Model& m_model;
    std::vector<int> m_cards; ///< By type.
    CardGraph m_graph;
};

double headWidthOf(const Card& card)
{
    double width = 0;
    for (const Card::Line& line : card.lines)
        width = std::max(width, line.head.isEmpty() ? 0 : textWidth(line.head, Face::Small) + columnGap);
    return width;
}

QSizeF sizeOf(const Card& card)
{
    double width = textWidth(card.title, Face::Bold)
                   + (card.note.isEmpty() ? 0 : textWidth(card.note, Face::Small) + columnGap);
    const double head = headWidthOf(card);
    for (const Card::Line& line : card.lines)
        width = std::max(width, head + textWidth(line.rest, Face::Small));
    return {width + 2 * padding,
            titleHeight + lineHeight * static_cast<double>(card.lines.size()) + (card.lines.empty() ? 0 : 6)};
}

Figure figureOf(const Card& card, const QRectF& box, int index)
{
    const double middle = box.top() + titleHeight / 2;
    Figure figure{.name = (card.note + u' ' + card.title).trimmed(), .key = FigureKey{0, index}, .layer = 1};
    figure.shapes = {
        boxShape(box, 5, {.fill = Ink{Base}}),
        boxShape({box.topLeft(), QSizeF(box.width(), titleHeight)}, 5, {.fill = Ink{card.color, 0.14}}),
        boxShape(box, 5, {.line = Ink{card.color, 0.8}, .dash = card.isDashed ? Dash::Dashed : Dash::Solid}),
        textShape(card.title, QPointF(box.left() + padding, middle), {}, Face::Bold)};
    if (!card.note.isEmpty())
        figure.shapes.push_back(
            textShape(card.note, QPointF(box.right() - padding - textWidth(card.note, Face::Small), middle),
                      {MutedText}, Face::Small));
    QPointF start(box.left() + padding, box.top() + titleHeight + 3 + lineHeight / 2);
    const double head = headWidthOf(card);
    for (const Card::Line& line : card.lines) {
        figure.name += u'\n' + (line.head + u' ' + line.rest).trimmed();
        if (!line.head.isEmpty())
            figure.shapes.push_back(textShape(line.head, start, {}, Face::Small));
        if (!line.rest.isEmpty())
            figure.shapes.push_back(
                textShape(line.rest, start + QPointF(head, 0), {line.color}, Face::Small));
        start.ry() += lineHeight;
    }
    return figure;
}

} // namespace

CardGraph schemaOf(const Model& model)
{
    return SchemaReader(model).read();
}

CardGraph processCardsOf(const Model& model)
{
    const Process process = processOf(model);
    const auto namesOf = [&](const std::set<RelationId>& relations) {
        QStringList names;
        for (const RelationId id : relations)
            names.append(toQString(model.relations[id].name));
        return names;
    };
    CardGraph graph;
    for (size_t id = 0; id < model.actions.size(); ++id) {
        const Action& action = model.actions[id];
        Card& card = graph.cards.emplace_back(Card{.title = toQString(action.name),
                                                   .note = action.bulk ? u"bulk"_s : QString(),
                                                   .color = ActionName,
                                                   .range = action.range});
        addWrapped(card, Words::tr("reads"), namesOf(process.actions[id].reads), MutedText);
        addWrapped(card, Words::tr("writes"), namesOf(process.actions[id].writes), RelationName);
    }
    for (const auto& [from, to, labels] : process.handovers) {
        QStringList names;
        std::ranges::transform(labels, std::back_inserter(names), toQString);
        graph.links.push_back({from, to, names.size() > 2 ? names.front() + u", …"_s : names.join(u", "_s)});
    }
    return graph;
}

CardDrawing drawCards(const CardGraph& graph, const LayoutHelper& helper, const std::stop_token& stop)
{
    // Cards with no arrow stand in rows under the others. Graphviz would pile them up in one column.
    std::vector<int> nodes(graph.cards.size(), -1);
    for (const CardLink& link : graph.links)
        nodes[link.from] = nodes[link.to] = 0;
    layout::Graph wanted;
    for (size_t index = 0; index < nodes.size(); ++index) {
        if (nodes[index] < 0)
            continue;
        nodes[index] = static_cast<int>(wanted.nodes.size());
        wanted.nodes.push_back({toSize(sizeOf(graph.cards[index]))});
    }
    const auto labelSize = [](const CardLink& link) {
        return link.label.isEmpty() ? QSizeF(0, 0)
                                    : QSizeF(textWidth(link.label, Face::Small) + 2, lineHeight);
    };
    for (const CardLink& link : graph.links)
        wanted.edges.push_back({nodes[link.from], nodes[link.to], toSize(labelSize(link))});
    const layout::Placement placement = helper.place({wanted}, stop).front();

    constexpr double gap = 12;
    constexpr double leastRowWidth = 640;
    CardDrawing drawn;
    double bottom = placement.size.height;
    QPointF pen(0, bottom + gap);
    for (size_t index = 0; index < nodes.size(); ++index) {
        const QSizeF size = sizeOf(graph.cards[index]);
        if (nodes[index] >= 0) {
            drawn.boxes.push_back(centredAt(toPoint(placement.centres[nodes[index]]), size));
        } else {
            if (pen.x() > 0 && pen.x() + size.width() > std::max<double>(leastRowWidth, placement.size.width))
                pen = {0, bottom + gap};
            bottom = std::max(bottom, drawn.boxes.emplace_back(pen, size).bottom());
            pen.rx() += size.width() + gap;
        }
        drawn.drawing.figures.push_back(
            figureOf(graph.cards[index], drawn.boxes.back(), static_cast<int>(index)));
    }
    for (size_t index = 0; index < graph.links.size(); ++index) {
        const CardLink& link = graph.links[index];
        Figure figure{.name = u"%1 → %2: %3"_s.arg(graph.cards[link.from].title, graph.cards[link.to].title,
                                                   link.label)};
        addArrow(figure, toPolygon(placement.routes[index]),
                 {.line = Ink{MutedText}, .width = 1.2, .dash = link.isDashed ? Dash::Dashed : Dash::Solid});
        if (!link.label.isEmpty())
            figure.shapes.push_back(
                textShape(link.label, centredAt(toPoint(placement.routes[index].label), labelSize(link)), {},
                          Face::Small));
        drawn.drawing.figures.push_back(std::move(figure));
    }
    return drawn;
}

} // namespace nestor
