#pragma once

#include "app/ide/document/snapshot.h"
#include "core/check/result.h"
#include "core/report/growth.h"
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
};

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
    /// What the step that leads to the position did; nothing for position 0.
    [[nodiscard]] Change changeAt(size_t position) const;
    /// `Offer#3`, `e3` or a constant's name. A value that is not of this run is `#3`.
    [[nodiscard]] QString nameOf(Value value) const;

    Replay replay; ///< With all passes. If it has a refusal, it is shorter than the trace.
    std::optional<LoopGrowth> growth; ///< Set for a lasso whose loop is known to repeat forever.
};

using RunDataPtr = std::shared_ptr<const RunData>;

} // namespace nestor
