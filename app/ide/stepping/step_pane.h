#pragma once

#include "app/ide/ide.h"
#include "widgets/rows/row.h"

class QHBoxLayout;

namespace nestor {

class EmptyState;
class RowView;

/// A pane whose rows are worked out from the run and its position, on another thread, while it is visible.
class StepPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::StepPane)

public:
    struct Listing {
        /// What a row stands for. Its key is an index into `targets`.
        struct Target {
            std::optional<SourceRange> range;
            std::optional<Step> step;
            std::optional<CheckId> check;
            std::string fairness; ///< A declaration to add to the model.
        };

        std::vector<Row> rows;
        std::vector<Target> targets;
        QString message; ///< Shown if there are no rows.

        [[nodiscard]] int keyFor(Target target)
        {
            targets.push_back(std::move(target));
            return static_cast<int>(targets.size()) - 1;
        }
    };

protected:
    /// It must capture nothing but values.
    using Lister = std::function<Listing(const RunData& run, size_t position, Budget& budget)>;

    /// Adds the pane to the IDE. `listId` is the object name of its list.
    StepPane(Ide& ide, const PaneSpec& spec, const char* listId);

    [[nodiscard]] virtual Lister lister() const = 0;
    /// By default it shows the target's range in the editor.
    virtual void activate(const Listing::Target& target);

    void refresh();
    /// That of the current row. Null if it has none, or the rows are still those of another step.
    [[nodiscard]] const Listing::Target* currentTarget() const;
    /// Adds a strip for controls above the list.
    [[nodiscard]] QHBoxLayout* addControls();
    [[nodiscard]] Ide& ide() const { return m_ide; }
    [[nodiscard]] RowView& list() const { return *m_list; }

    void showEvent(QShowEvent* event) override;

private:
    void present(Listing listing);

    Ide& m_ide;
    RowView* m_list;
    EmptyState* m_state;
    std::vector<Listing::Target> m_targets;
    JobRunner m_runner;
};

} // namespace nestor
