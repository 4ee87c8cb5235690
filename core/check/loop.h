#pragma once

#include "core/semantics/steps.h"

namespace nestor {

namespace engine {
class Forms;
}

struct LoopReplay {
    /// The loop can be repeated forever. If it is false and there is no refusal, the lasso has no bound and
    /// its steps reach further back with every pass, so that no number of passes would tell.
    bool closed = false;
    size_t passes = 0; ///< Those that were begun.
    size_t fired = 0; ///< The steps that fired, over the stem and all passes.
    size_t period = 0; ///< If closed: so many steps, up to the last that fired, repeat forever.
    std::optional<Refusal> refusal; ///< Why the next one cannot.
};

/// Replays a lasso on the plain semantics, and repeats its loop until a head recurs at the same step of the
/// loop with the stack no lower in between. From then on every pass does the same, so the run is infinite.
[[nodiscard]] LoopReplay closeLoop(const Model& model, const Trace& lasso, Budget& budget);
/// For a caller that has the plain form.
[[nodiscard]] LoopReplay closeLoop(const engine::Forms& forms, const Trace& lasso, Budget& budget);

} // namespace nestor
