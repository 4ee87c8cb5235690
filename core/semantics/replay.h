#pragma once

#include "core/semantics/steps.h"

namespace nestor {

/// A trace as far as it fires. Step `i` leads from database `i` to database `i + 1`.
struct Replay {
    std::vector<Step> steps;
    std::vector<Database> databases; ///< Always one more than steps.
    std::optional<Refusal> refusal; ///< Why the step after these cannot fire.
};

/// Re-runs the trace under its own bound; the loop of a lasso is run once.
[[nodiscard]] Replay replay(const Model& model, const Trace& trace, Budget& budget);

/// Adds one more pass of the lasso's loop to its replay, unless that has a refusal or meets one.
void appendPass(const Model& model, const Trace& lasso, Replay& replay, Budget& budget);

/// The replay of a lasso with `passes` passes of its loop, at least one.
[[nodiscard]] Replay unroll(const Model& model, const Trace& lasso, size_t passes, Budget& budget);

struct ReplayEnd {
    Database database;
    size_t fired = 0; ///< So `refusal` is about the step with this index.
    std::optional<Refusal> refusal;
};

/// As replay(), for traces too long to keep every database. `visit` sees each step that fires.
[[nodiscard]] ReplayEnd replayToEnd(const Model& model, const Trace& trace, Budget& budget,
                                    const std::function<void(const Transition&)>& visit = {});

/// Fires in `database` the counterpart of a step that fired in `original`: constants stay, old values have
/// the same recency indices, and what was new is new.
[[nodiscard]] Outcome fireAgain(const Model& model, const Database& original, const Step& step,
                                const Database& database, std::optional<int> bound, Budget& budget);

} // namespace nestor
