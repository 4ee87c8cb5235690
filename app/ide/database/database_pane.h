#pragma once

#include "app/ide/database/shown_facts.h"
#include "widgets/rows/table_board.h"

#include <QWidget>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QStackedWidget;

namespace nestor {

class EmptyState;
class FactHistory;
class Ide;
class RowView;

/// The database at the current step, beside its recency stack. Find it as the window's child of this class.
class DatabasePane : public QWidget {
    Q_OBJECT

public:
    explicit DatabasePane(Ide& ide);

    /// Adds another way to show the facts, beside the tables. The view should follow factsChanged().
    void addMode(const QString& title, const char* icon, QWidget* view);
    [[nodiscard]] DatabaseFilter filter() const;

signals:
    /// The run, the position or the filter changed. Not sent while the pane is hidden.
    void factsChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* makeExportButton();
    void listRelations();
    void refresh();
    void addZoomKeys();
    /// The tables with the recency stack among them.
    [[nodiscard]] Sheet record();

    Ide& m_ide;
    QHBoxLayout* m_modeBar;
    QButtonGroup* m_modeButtons;
    QStackedWidget* m_modes;
    QComboBox* m_relation;
    QCheckBox* m_changesOnly;
    QCheckBox* m_valueOnly;
    TableBoard* m_board;
    EmptyState* m_state;
    RowView* m_stack;
    FactHistory* m_history;
    std::vector<RelationId> m_listed; ///< The first relation of each table in `m_relation`.
    std::vector<Fact> m_facts; ///< By the key of a row.
};

} // namespace nestor
