#pragma once

#include "app/ide/checks/check_results.h"
#include "widgets/rows/row.h"

#include <QWidget>

namespace nestor {

class EmptyState;
class Ide;
class RowView;

/// Laying out more checks than these would hold up the window.
constexpr int mostChecksListed = 500;

/// The current model's checks with their verdicts. The chosen one opens its run, and unfolds what the
/// verdict rests on.
class ChecksPane : public QWidget {
    Q_OBJECT

public:
    explicit ChecksPane(Ide& ide);

    void refresh();
    [[nodiscard]] std::optional<std::string> chosenCheck() const;
    /// Chooses the record's check, and opens its run if it has one: a counterexample with its explanation.
    void present(const CheckRecord& record);

private:
    [[nodiscard]] Row rowOf(CheckId id, const CheckResults& results) const;
    [[nodiscard]] std::vector<Row> detailsOf(const CheckRecord& record, int key) const;
    void choose(int key);

    Ide& m_ide;
    RowView* m_list;
    EmptyState* m_state;
    SnapshotPtr m_listed;
    std::string m_chosen;
};

/// Calls `start` once the current text is analysed, or says why it cannot be checked.
void whenCheckable(Ide& ide, std::function<void()> start);

/// Shows a run that came of a check: a finite one at its end, where the point is, and a lasso at its loop.
void openRun(Ide& ide, std::optional<RunSource> source);

} // namespace nestor
