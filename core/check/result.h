#pragma once

#include "core/base/budget.h"
#include "core/model/trace.h"

#include <memory>
#include <string>
#include <vector>

namespace nestor {

enum class Verdict { Pass, Fail, Vacuous, Unknown };

/// A shortest run to a step that only the bound forbids.
struct BlockedRun {
    Trace trace;
    Step step; ///< Of the forbidden steps there, one that needs the least.
    int needs = 0; ///< The least bound that allows it.
};

/// What a property's pass, or its vacuity, does not speak of.
struct Coverage {
    std::optional<Trace> deadEnd; ///< A run into a database where nothing is enabled.
    std::optional<BlockedRun> stopped; ///< A run into a database where the bound forbids every step.
    /// A run to a step that the bound forbids, of an action that fairness or an assumption wants to fire.
    /// Runs that leave it waiting are left out.
    std::optional<BlockedRun> starved;
    bool neededAssumptions = false; ///< Without the assumptions and fairness the property fails.
    /// False when the verdict is vacuous even without assumptions: then `deadEnd` and `stopped` say why.
    bool hasInfiniteRun = true;
    bool starvedByFormula = false; ///< An assumption or a premise wants `starved` to fire, and not `fair`.
};

struct ProofResult;

/// Owns its data; ids refer to the model that was checked. Every trace in it has been replayed.
struct CheckResult {
    CheckId check = 0;
    Verdict verdict = Verdict::Unknown;
    int bound = 0;
    bool exact = false; ///< The verdict is true of the unbounded system too.
    std::optional<Trace> trace; ///< The counterexample, or the witness of a `reachable`.
    std::vector<Choice> choices;
    std::optional<BlockedRun> blocked; ///< Set when the bound keeps a verdict from being exact.
    std::optional<Coverage> coverage; ///< Set when a property passes or is vacuous.
    /// Why the verdict is unknown, or the next automatic bound or the notes were not finished.
    std::optional<StopReason> stopReason;
    std::string stopDetail; ///< In English, for a size limit or an internal error.
    size_t states = 0;
    double seconds = 0;
    /// The answer with no bound (core/check/proof.h), if a caller went on to seek it. runChecks() sets none.
    std::shared_ptr<const ProofResult> unbounded;
    /// All that was asked for is decided. The `stopReason` only ended the search for `exact`, `blocked` and
    /// the runs of `coverage`.
    bool onlyNotesCutShort = false;
    /// The trace is a lasso that replays, but on which the property was too costly to evaluate.
    bool onlyReplayed = false;
    /// Of a model with a `given`: the search covered the catalogues of up to this many values a type.
    std::optional<int> catalogue;
    bool noCatalogue = false; ///< None of those meets the constraints, so there was no run to check.
};

} // namespace nestor
