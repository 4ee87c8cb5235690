#pragma once

#include "widgets/base/picture_file.h"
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
/// places while the user steps. What a step has changed is scrolled into view.
class TableBoard : public QScrollArea {
public:
    TableBoard(const Theme& theme, ValueFocus& focus);

    /// Hears that the user has moved to a row with this key.
    std::function<void(int key)> rowChosen;

    void setTables(std::vector<TableContents> tables);
    void clear();

    /// Draws all cards, each long enough for `mostRowsRecorded` rows.
    [[nodiscard]] Sheet record();
    static constexpr int mostRowsRecorded = 100;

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

    [[nodiscard]] Card makeCard();
    void applyFont(Card& card) const;
    void revealChanges();
    /// Returns the height that the cards take.
    int arrange(int mostRows);

    const Theme& m_theme;
    ValueFocus& m_focus;
    std::vector<Card> m_cards;
    size_t m_shown = 0;
};

} // namespace nestor
