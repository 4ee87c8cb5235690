#pragma once

#include "core/check/prover.h"

// What the verdicts on a model are worth: what never happens in it, and what should not.

namespace nestor {

/// Something never happens. This is claimed only of a search that was finished, or of a proof.
struct Idleness {
    std::optional<int> bound; ///< Under this bound, and so under any smaller. Unset: under every bound.
    std::optional<int> letBy; ///< A bound under which it does happen, if one is known.
    /// With `bound`, of a model with a `given`: only catalogues of up to this many values a type were
    /// searched.
    std::optional<int> catalogue;

    auto operator<=>(const Idleness&) const = default;
};

struct IdleAction {
    ActionId action = 0;
    Idleness idleness;
};

struct IdlePremise {
    CheckId check = 0;
    size_t premise = 0; ///< The index among the premises of the check, from left to right.
    Idleness idleness;
};

/// A run after which an artifact is in two states of a lifecycle.
struct TwoStates {
    size_t lifecycle = 0;
    Trace trace;
    Value artifact;
    ConstantId first = 0;
    ConstantId second = 0;
};

/// Each list is sorted.
struct Survey {
    std::vector<IdleAction> idleActions;
    std::vector<IdlePremise> idlePremises; ///< None that stands within another of them.
    std::vector<CheckId> unsettled; ///< The checks with a premise of which nothing was found out.
    std::vector<TwoStates> twoStates;

    /// Adds another survey of the same model, and keeps what says the most of each thing.
    void merge(const Survey& other);
};

struct SurveyOptions {
    std::optional<int> bound; ///< That of the verdicts. Unset for verdicts with no bound.
    bool exact = false; ///< The bound is known to forbid no step.
    std::vector<CheckId> passes; ///< The checks whose premises matter.
    /// The states that the verdicts took. The survey does about as much work at the most, and a little more.
    size_t states = 0;
    bool thorough = false; ///< It works on the premises until they are settled, or a limit is met.
    bool prove = true; ///< It may ask the prover whether something is idle for every bound.
    ProofOptions proof; ///< Its limits are those of the whole survey. Its effort is not used.
    int catalogue = 2; ///< That of the verdicts.
};

/// The options that suit these results of one call of runChecks(), or of proveChecks().
[[nodiscard]] SurveyOptions surveyOptionsFor(const Model& model, const std::vector<CheckResult>& results);
[[nodiscard]] SurveyOptions surveyOptionsFor(const Model& model, const std::vector<ProofResult>& proofs);

/// Safe to call concurrently. It does not throw: what a limit keeps it from finding out, it leaves out.
[[nodiscard]] Survey surveyModel(const Model& model, const SurveyOptions& options,
                                 const std::stop_token& stop = {});

/// Unset unless the trace is a run that ends so. Throws Interrupted at a limit.
[[nodiscard]] std::optional<TwoStates> twoStatesAfter(const Model& model, size_t lifecycle,
                                                      const Trace& trace, Budget& budget);

} // namespace nestor
