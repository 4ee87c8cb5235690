#pragma once

#include "app/ide/document/workspace.h"
#include "app/ide/run/run_data.h"
#include "widgets/base/values.h"

#include <map>

namespace nestor {

/// The timeline that every view follows: the current document's run, a position in it, and a value in focus.
/// A model that has no other run has an empty simulation, which follows its edits and its bound.
class Run : public QObject {
    Q_OBJECT

public:
    Run(Workspace& workspace, JobPool& jobs);

    /// Null until the current document has had a model without errors.
    [[nodiscard]] const RunDataPtr& data() const { return m_state.now.data; }
    /// The number of steps taken.
    [[nodiscard]] size_t position() const { return m_state.now.position; }
    /// At the position. There must be data().
    [[nodiscard]] const Database& database() const { return data()->replay.databases[position()]; }
    [[nodiscard]] ValueFocus& focus() { return m_focus; }
    /// The text has changed since the run was made.
    [[nodiscard]] bool isStale() const;
    [[nodiscard]] bool isBusy() const { return m_builder.isBusy(); }

    /// A position past the end counts as the end.
    void goTo(size_t position);
    /// Shows a range of the run's model in the editor.
    void reveal(SourceRange range) const;

    // Each of these replaces the run, a moment later, in a way that undo() takes back.

    static constexpr size_t atEnd = -1;
    void show(RunSource source, size_t position = atEnd);
    /// Shows what `read` makes on another thread. It may throw a JobError.
    void load(std::function<RunSource(Budget&)> read);
    /// An empty simulation of the newest model, with the catalogue of the run before as far as it fits.
    void restart();
    /// Drops the steps after the position, and goes on with those that `choose` finds on another thread.
    void branch(std::function<std::vector<Transition>(Budget&)> choose);
    /// Writes out a lasso's loop this many times.
    void unroll(size_t passes);
    /// The same steps under the document's bound, or under none.
    void setBounded(bool bounded);

    [[nodiscard]] bool canUndo() const { return !m_state.past.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_state.future.empty(); }
    void undo() { travel(m_state.past, m_state.future); }
    void redo() { travel(m_state.future, m_state.past); }

signals:
    /// data() is another run, or null. moved() follows.
    void changed();
    void moved();
    /// The run could not be replaced.
    void failed(const QString& message);

private:
    struct Moment {
        RunDataPtr data;
        size_t position = 0;
    };
    struct State {
        Moment now;
        std::vector<Moment> past;
        std::vector<Moment> future;
    };

    void switchDocument();
    void followModel();
    [[nodiscard]] Catalogue catalogueFor(const SnapshotPtr& snapshot) const;
    void build(std::function<RunData(Budget&)> make, size_t position);
    void travel(std::vector<Moment>& from, std::vector<Moment>& to);
    void announce(const RunDataPtr& before);

    Workspace& m_workspace;
    Document* m_document = nullptr;
    State m_state;
    std::map<const Document*, State> m_parked;
    ValueFocus m_focus;
    JobRunner m_builder;
};

} // namespace nestor
