#pragma once

#include "core/report/explanation.h"
#include "core/text/source_map.h"

// Why a run breaks a check, in a sentence made of the model's own words.

namespace nestor {

/// Fairness that the lasso is not fair to, and that would so leave it out.
struct FairnessOffer {
    Message message;
    std::string declaration; ///< `fair weak pay`.
};

struct Reason {
    Message sentence; ///< Which rule, which values, since which step.
    std::vector<FairnessOffer> offers; ///< If what the property waits for never comes.
};

/// Of an invariant that is broken at the position, a `reachable` that is met there, or a property that is
/// false on the lasso; else unset. The arguments are as for explanationOf(). Throws Interrupted at a limit.
[[nodiscard]] std::optional<Reason> reasonOf(const Model& model, CheckId check, const Trace& trace,
                                             const Replay& run, const std::vector<Choice>& given,
                                             size_t position, Budget& budget);

/// The same for the trace of a result, which should not wait: it gives up after a fixed amount of work.
[[nodiscard]] std::optional<Reason> briefReasonOf(const Model& model, CheckId check, const Trace& trace,
                                                  const std::vector<Choice>& choices);

/// The `//` lines just above the check, or else the comment that ends its first line, on one line.
[[nodiscard]] std::string commentOn(const Check& check, const SourceMap& sources);

/// The actions that the model or the property's `under` list takes to be fair, with commas between them.
[[nodiscard]] std::string fairActionsOf(const Model& model, const Check& check);

} // namespace nestor
