#pragma once

#include "core/semantics/database.h"

// What can be said of a check that stays unknown.

namespace nestor {

/// A step that the known lemmas cannot rule out. Its database meets them, the constraints and the check, but
/// is not known to be reachable. After the step an invariant is false, or the goal of a `reachable` true.
struct StuckStep {
    Database database;
    Step step;
};

/// Why a check stays unknown, apart from any limit that was met.
struct Obstacle {
    enum class Kind {
        Unsupported, ///< The prover cannot take a part of the check, which `detail` quotes as a formula.
        TooLarge, ///< Even a few values of each type outgrow the prover.
        JudgeMissing, ///< There are lemmas, but `z3` could not be started. `detail` has the system's reason.
        JudgeFailed, ///< There are lemmas, but `z3` crashed or gave no answer. `detail` says how, in English.
        JudgeUndecided, ///< There are lemmas, but `z3` neither confirmed nor refuted them within its limits.
        NoLoop, ///< A finite run, the `prefix`, breaks the property, but no way to go on forever was found.
        NoRun, ///< No run breaks the property, but none was found that meets the assumptions.
    };

    Kind kind = Kind::Unsupported;
    std::string detail;
};

} // namespace nestor
