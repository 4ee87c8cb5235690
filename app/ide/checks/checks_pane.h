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
/// verdict rests on: its remarks, and the lemmas of its proof. The notes on the whole model follow the
/// checks.
class ChecksPane : public QWidget {
    Q_OBJECT

public:
    explicit ChecksPane(Ide& ide);

    void refresh();
    [[nodiscard]] std::optional<std::string> chosenCheck() const;
    /// Chooses the record's check, and opens its run if it has one: a counterexample with its explanation.
    void present(const CheckRecord& record);

signals:
    /// The user has moved to a row.
    void visited();

private:
    /// A row under the chosen check, or a note.
    struct Detail {
        std::optional<RunSource> run;
        std::string lemma;
    };

    [[nodiscard]] Row rowOf(CheckId id, const CheckResults& results) const;
    [[nodiscard]] std::vector<Row> listDetails(const CheckRecord& record, const CheckResults& results);
    [[nodiscard]] std::vector<Row> listNotes(const CheckResults& results);
    [[nodiscard]] Row remarkRow(const Remark& remark, std::optional<RunSource> run);
    [[nodiscard]] int keyFor(Detail detail);
    /// Null for the key of a check.
    [[nodiscard]] const Detail* detailAt(int key) const;
    void choose(int key);
    void activate(int key);

    Ide& m_ide;
    RowView* m_list;
    EmptyState* m_state;
    SnapshotPtr m_listed;
    std::string m_chosen;
    std::vector<Detail> m_details;
};

/// Calls `start` once the current text is analysed, or says why it cannot be checked.
void whenCheckable(Ide& ide, std::function<void()> start);

/// How hard the user wants proofs to be tried.
[[nodiscard]] ProofEffort proofEffort(const Ide& ide);

/// Whether the timeline stands where openRun() puts it for this run.
[[nodiscard]] bool isAsOpened(const Ide& ide, const RunSource& source);

/// Shows a run that came of a check: a finite one at its end, where the point is, and a lasso at its loop.
void openRun(Ide& ide, std::optional<RunSource> source);

} // namespace nestor
