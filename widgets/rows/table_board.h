#pragma once

#include "widgets/rows/row.h"

#include <QScrollArea>

class QLabel;

namespace nestor {

class RowView;
class ValueFocus;

struct TableContents {
    QString name;
    QString note; ///< Beside the name.
    QStringList titles;
    std::vector<Row> rows;
};

/// Tables on cards that flow like words. A card never narrows until clear(), so that the cards keep their
/// places while the user steps.
class TableBoard : public QScrollArea {
public:
    TableBoard(const Theme& theme, ValueFocus& focus);

    void setTables(std::vector<TableContents> tables);
    void clear();

    [[nodiscard]] double zoom() const { return m_zoom; }
    void setZoom(double zoom);

protected:
    bool viewportEvent(QEvent* event) override;

private:
    struct Card {
        QWidget* frame;
        QWidget* heading;
        QLabel* name;
        QLabel* note;
        RowView* table;
        int width = 0;
    };

    [[nodiscard]] Card makeCard() const;
    void applyFont(Card& card) const;
    void arrange();

    const Theme& m_theme;
    ValueFocus& m_focus;
    std::vector<Card> m_cards;
    size_t m_shown = 0;
    double m_zoom = 1;
};

} // namespace nestor
