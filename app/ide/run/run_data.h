#pragma once

#include "app/ide/document/snapshot.h"
#include "core/check/result.h"
#include "core/report/growth.h"
#include "core/runs/sketch.h"
#include "core/semantics/replay.h"

#include <QString>

namespace nestor {

/// A trace, and where it comes from.
struct RunSource {
    enum class Kind {
        Simulation,
        Counterexample,
        Witness,
        Remark, ///< A run that a verdict does not cover, such as one that the bound blocks.
        Prefix, ///< It breaks a property, but is not known to go on forever.
        Stuck, ///< The step that keeps a check from being proved.
        TwoStates, ///< At its end an artifact is in two states of a lifecycle.
        File,
    };

    SnapshotPtr snapshot; ///< It has a model, to which the ids and ranges of the run refer.
    Kind kind = Kind::Simulation;
    QString name; ///< Of the check or the file.
    Trace trace;
    std::optional<CheckId> check;
    std::vector<Choice> choices;
    std::optional<Step> blockedStep; ///< What the bound forbids at the end.
    size_t passes = 1; ///< How often the loop of a lasso is written out.
    /// Where the steps start instead of in the initial database. It is not known to be reachable, so they are
    /// no run of the model: they have no bound and no loop, and cannot be saved or encoded.
    std::optional<Database> supposed;
    /// It is a run from before, fitted to this model, and is to say whether it still settles its check.
    bool isRecalled = false;
    std::vector<Message> notes; ///< What the user is to be told of how it came about.
};

/// Throws a JobError if the sketch does not fit, and Interrupted.
[[nodiscard]] RunSource recall(const RunSketch& sketch, const SnapshotPtr& snapshot, const QString& name,
                               Budget& budget);

/// A run with all its databases. Immutable once made, so that jobs can keep it. Position `i` is the database
/// after `i` steps.
struct RunData : RunSource {
    /// Replays the trace. It throws Interrupted.
    RunData(RunSource source, Budget& budget);
    /// A simulation: the first `kept` steps of `run`, and then `more`.
    RunData(const RunData& run, size_t kept, std::vector<Transition> more);

    [[nodiscard]] const Model& model() const { return *snapshot->model; }
    /// The last position.
    [[nodiscard]] size_t length() const { return replay.steps.size(); }
    /// The model does not allow its catalogue, so no step can be taken.
    [[nodiscard]] bool hasBadCatalogue() const
    {
        return replay.refusal && replay.refusal->kind == Refusal::Kind::Catalogue;
    }
    /// What the step that leads to the position did; nothing for position 0.
    [[nodiscard]] Change changeAt(size_t position) const;
    /// `Offer#3`, `e3` or a constant's name. A value that is not of this run is `#3`.
    [[nodiscard]] QString nameOf(Value value) const;

    /// In words, with the check that it breaks or reaches. It throws Interrupted.
    [[nodiscard]] RunSketch sketch(Budget& budget) const;
    /// The steps up to the position, as a finite trace.
    [[nodiscard]] Trace traceTo(size_t position) const;

    std::optional<Message> outcome; ///< Of a recalled run that has a check.
    Replay replay; ///< With all passes. If it has a refusal, it is shorter than the trace.
    std::optional<LoopGrowth> growth; ///< Set for a lasso whose loop is known to repeat forever.
};

using RunDataPtr = std::shared_ptr<const RunData>;

} // namespace nestor
