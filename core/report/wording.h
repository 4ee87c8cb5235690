#pragma once

#include "core/base/message.h"
#include "core/check/proof.h"
#include "core/model/print.h"

// How results are put to people, the same on the command line and in the IDE.

namespace nestor {

/// How a result stands to what the model expects of the check.
enum class Standing {
    AsExpected,
    Unexpected,
    Undecided, ///< Unknown or vacuous, which meet no expectation.
};

/// Of the verdict under the bound, whatever `unbounded` says.
[[nodiscard]] Standing standingOf(const Model& model, const CheckResult& result);

/// Whether the verdict speaks of small catalogues only. A trace is a run whatever others there are.
[[nodiscard]] bool isOfSmallCatalogues(const CheckResult& result);

/// The verdict in a few words: "holds for every bound", "not found at bound 3", "unknown: time limit".
/// It leads with a decided `unbounded`: "holds up to bound 4, but FAILS at bound 6".
[[nodiscard]] Message verdictText(const Model& model, const CheckResult& result);

/// The words of a verdict, with how it stands to `expect fail`.
[[nodiscard]] Message expectedFailureText(std::string verdict, bool failed);

/// In English: the verdict and, if the check is expected to fail, how it stands to that.
[[nodiscard]] std::string headlineText(const Model& model, const CheckResult& result);

/// A sentence on what a verdict rests on or leaves out.
struct Remark {
    enum class Kind {
        Other,
        Blocked, ///< The bound forbids a step, so the verdict is not exact.
        DeadEnd, ///< Nothing is enabled at the end of `run`.
        Stopped, ///< The bound forbids every step at the end of `run`.
        Prefix, ///< `run` breaks the property, but is not known to go on forever.
        Prover, ///< The prover cannot work on this model, or on this machine.
        Unfinished, ///< The search under the bound was cut short, but the answer with no bound is known.
        Stuck, ///< It speaks of `stuck`.
        Catalogue, ///< Larger catalogues were not searched, so the verdict is not exact.
    };

    Message message;
    std::optional<Trace> run; ///< The run that it speaks of, if any.
    std::optional<Step> blockedStep; ///< The step that the bound forbids at the end of that run.
    Kind kind = Kind::Other;
    std::optional<StuckStep> stuck;
};

/// All that a reader must know beside verdictText(): the blocked run, the runs that a pass left out, the
/// cause of vacuity, and the limit that was hit. A decided `unbounded` takes the place of all that speaks of
/// the bound; an undecided one adds its remarks.
[[nodiscard]] std::vector<Remark> remarksOn(const Model& model, const CheckResult& result);

/// The `unbounded` of the result, if that is not unknown. Its trace and lemmas are then the ones to show.
[[nodiscard]] const ProofResult* decidedProofOf(const CheckResult& result);

// The same for an answer with no bound. They are no overloads, so that a result can be written in braces.

[[nodiscard]] Standing proofStanding(const Model& model, const ProofResult& proof);
/// "holds for every bound", "fails at bound 6", "unknown: no proof and no counterexample was found".
[[nodiscard]] Message proofText(const Model& model, const ProofResult& proof);
[[nodiscard]] std::string proofHeadline(const Model& model, const ProofResult& proof);
/// What a proof rests on and leaves out, or all that is known of a check that stays unknown.
[[nodiscard]] std::vector<Remark> proofRemarks(const Model& model, const ProofResult& proof);

/// Why a check with no trace is decided: "Proved by induction, with these lemmas:", and the like.
[[nodiscard]] Message groundsText(const ProofResult& proof);

/// "by induction", "by a random walk", and the like.
[[nodiscard]] Message methodText(ProofMethod method);

/// "The time limit was reached.", and the like. `detail` is the stop detail of a result.
[[nodiscard]] Message stopText(StopReason reason, const std::string& detail);

/// "Seats = 3, Days = 2": the parameters that are overridden. Empty if none is.
[[nodiscard]] std::string overridesText(const Model& model);

/// "The catalogue: Car#a { class: van }.", or that it is empty. Unset for a model with no `given`.
[[nodiscard]] std::optional<Message> catalogueText(const Model& model, const Catalogue& catalogue);

/// "o = Offer#1", or "x = position 2".
[[nodiscard]] Message choiceText(const Model& model, const Choice& choice);

/// What the trace of a check is called. A NESTOR_TEXT literal.
[[nodiscard]] const char* evidenceTitle(const Check& check);

} // namespace nestor
