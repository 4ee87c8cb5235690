#pragma once

#include "app/ide/ide.h"

class QLabel;

namespace nestor {

class EmptyState;
struct Lowering;
struct NestedProblem;

/// What one of the paper's constructions makes of a model.
struct Construction {
    QString refusal; ///< If set, there is nothing else.
    QStringList warnings;
    QString summary;
    std::string text;
    std::shared_ptr<const NestedProblem> problem;
};

/// A construction that has only the refusal or the warnings of a lowering of the snapshot's model.
[[nodiscard]] Construction remarksOf(const Lowering& lowering, const Snapshot& snapshot);

/// A page of the Paper pane that follows the current model. It works on another thread, and only while shown.
class ConstructionPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::ConstructionPage)

protected:
    /// It must capture nothing but values. The snapshot has a model.
    using Builder = std::function<Construction(const Snapshot& snapshot, Budget& budget)>;

    ConstructionPage(Ide& ide, QWidget* view);

    [[nodiscard]] virtual Builder builder() const = 0;
    virtual void present(const Construction& construction) = 0;

    /// Drops what is shown or under way, and starts again as soon as the page is visible.
    void invalidate();
    /// Adds a button beside the summary. The action is enabled only while the page is up to date.
    void addButton(QAction* action);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void adopt(const Construction& construction);

    Workspace& m_workspace;
    EmptyState* m_state = nullptr;
    QLabel* m_warnings;
    QLabel* m_summary;
    QWidget* m_footer = nullptr;
    JobRunner m_runner;
    bool m_upToDate = false;
};

} // namespace nestor
