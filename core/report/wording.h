#pragma once

#include "core/base/message.h"
#include "core/check/result.h"
#include "core/model/print.h"

// How results are put to people, the same on the command line and in the IDE.

namespace nestor {

/// How a result stands to what the model expects of the check.
enum class Standing {
    AsExpected,
    Unexpected,
    Undecided, ///< Unknown or vacuous, which meet no expectation.
};

[[nodiscard]] Standing standingOf(const Model& model, const CheckResult& result);

/// The verdict in a few words: "holds for every bound", "not found at bound 3", "unknown: time limit".
[[nodiscard]] Message verdictText(const Model& model, const CheckResult& result);

/// In English: the verdict and, if the check is expected to fail, how it stands to that.
[[nodiscard]] std::string headlineText(const Model& model, const CheckResult& result);

/// A sentence on what a verdict rests on or leaves out.
struct Remark {
    Message message;
    std::optional<Trace> run; ///< The run that it speaks of, if any.
    std::optional<Step> blockedStep; ///< The step that the bound forbids at the end of that run.
};

/// All that a reader must know beside verdictText(): the blocked run, the runs that a pass left out, the
/// cause of vacuity, and the limit that was hit.
[[nodiscard]] std::vector<Remark> remarksOn(const Model& model, const CheckResult& result);

/// "The time limit was reached.", and the like. `detail` is the stop detail of a result.
[[nodiscard]] Message stopText(StopReason reason, const std::string& detail);

/// "o = Offer#1", or "x = position 2".
[[nodiscard]] Message choiceText(const Model& model, const Choice& choice);

} // namespace nestor
