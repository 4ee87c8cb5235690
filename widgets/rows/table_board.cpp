#include "widgets/rows/table_board.h"

#include "widgets/base/controls.h"
#include "widgets/base/text.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPicture>
#include <QWheelEvent>

#include <algorithm>
#include <ranges>
#include <span>

namespace nestor {
namespace {

constexpr int rowsWithoutScrolling = 8;

constexpr QMargins cardMargins(1, 1, 1, 4);

} // namespace

TableBoard::TableBoard(const Theme& theme, ValueFocus& focus)
    : m_theme(theme)
    , m_focus(focus)
{
    auto* board = new QWidget;
    setLook(board, "surface");
    setWidget(board);
    reserveScrollBar(this);
    connect(&theme, &Theme::changed, this, [this] {
        for (Card& card : m_cards)
            applyFont(card);
        arrange(rowsWithoutScrolling);
        revealChanges();
    });
}

TableBoard::Card TableBoard::makeCard()
{
    Card card{new QWidget(widget()), new QWidget, makeLabel(), makeLabel({}, "muted"),
              new RowView(m_theme, &m_focus)};
    setLook(card.frame, "card");
    setLook(card.heading, "heading");
    auto* heading = new QHBoxLayout(card.heading);
    heading->setContentsMargins(8, 3, 8, 3);
    heading->addWidget(card.name, 1);
    heading->addWidget(card.note);
    card.heading->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    card.table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    card.table->setSelectionMode(QAbstractItemView::NoSelection);
    card.table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    makeColumn(card.frame, {card.heading, card.table})->setContentsMargins(cardMargins);
    connect(card.table, &RowView::rowChosen, this, [this](int key) {
        if (rowChosen)
            rowChosen(key);
    });
    applyFont(card);
    return card;
}

void TableBoard::applyFont(Card& card) const
{
    QFont font = m_theme.font();

    for (QWidget* part : std::initializer_list<QWidget*>{card.note, card.table, card.table->header()})
        part->setFont(font);
    font.setBold(true);
    card.name->setFont(font);
    card.width = 0;
}

void TableBoard::clear()
{
    for (Card& card : m_cards)
        card.width = 0;
    setTables({});
}

void TableBoard::setTables(std::vector<TableContents> tables)
{
    m_shown = tables.size();
    while (m_cards.size() < m_shown)
        m_cards.push_back(makeCard());
    for (Card& card : std::span(m_cards).subspan(m_shown)) {
        card.frame->hide();
        card.table->setObjectName(QString());
    }
    for (size_t i = 0; i < m_shown; ++i) {
        Card& card = m_cards[i];
        TableContents& table = tables[i];
        if (card.name->text() != table.name)
            card.width = 0;
        card.name->setText(table.name);
        card.note->setText(table.note);
        card.table->setObjectName(u"table."_s + table.name);
        card.table->setAccessibleName(table.name);
        card.table->setTitles(table.titles);
        card.table->setRows(std::move(table.rows));
        card.frame->show();
    }
    arrange(rowsWithoutScrolling);
    revealChanges();
}

/// From the last card up, so that the first change stays in view if not all do.
void TableBoard::revealChanges()
{
    for (const Card& card : std::span(m_cards).first(m_shown) | std::views::reverse) {
        const std::vector<Row>& rows = card.table->rows();
        const auto changed =
            std::ranges::find_if(rows, [](const Row& row) { return row.mark != Row::Mark::None; });
        if (changed == rows.end())
            continue;
        card.frame->layout()->activate();
        const QModelIndex index = card.table->model()->index(static_cast<int>(changed - rows.begin()), 0);
        card.table->scrollTo(index, QAbstractItemView::PositionAtCenter);
        const QRect row = card.table->visualRect(index);
        const QPoint middle = card.table->viewport()->mapTo(widget(), row.center());
        ensureVisible(card.frame->x(), card.frame->y(), 0, m_theme.scaled(8));
        ensureVisible(middle.x(), middle.y(), 0, 2 * row.height());
    }
}

int TableBoard::arrange(int mostRows)
{
    const int gap = m_theme.scaled(8);
    const std::span cards = std::span(m_cards).first(m_shown);
    std::vector<int> heights;
    int width = viewport()->width();
    for (Card& card : cards) {
        card.heading->layout()->invalidate();
        const QSize heading = card.heading->sizeHint().grownBy(cardMargins);
        const QSize table = card.table->sizeFor(mostRows);
        card.width = std::max({card.width, heading.width(), table.grownBy(cardMargins).width()});
        heights.push_back(heading.height() + table.height());
        width = std::max(width, card.width + 2 * gap);
    }
    int top = gap;
    for (size_t first = 0, last = 0; first < cards.size(); first = last) {
        int used = gap;
        int height = 0;
        for (; last < cards.size() && used + cards[last].width + gap <= width; ++last) {
            used += cards[last].width + gap;
            height = std::max(height, heights[last]);
        }
        // Full lines are justified; a short one only loosens a little.
        const int extra = std::min((width - used) / static_cast<int>(last - first), m_theme.scaled(110));
        int left = gap;
        for (const Card& card : cards.subspan(first, last - first)) {
            card.frame->setGeometry(left, top, card.width + extra, height);
            left += card.width + extra + gap;
        }
        top += height + gap;
    }
    widget()->resize(width, std::max(top, viewport()->height()));
    return top;
}

Sheet TableBoard::record()
{
    const int height = arrange(mostRowsRecorded);
    const QRect area(0, 0, widget()->width(), height);
    QPicture picture;
    QPainter painter(&picture);
    widget()->render(&painter, {}, area);
    painter.end();
    picture.setBoundingRect(area);
    arrange(rowsWithoutScrolling);
    // A picture is played back at its own size only on a device with its resolution.
    return {area.size(), picture.logicalDpiX(), accessibleName(),
            [picture](QPainter& target) { target.drawPicture(0, 0, picture); }};
}

bool TableBoard::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Resize)
        arrange(rowsWithoutScrolling);

    return QScrollArea::viewportEvent(event);
}

} // namespace nestor
