#pragma once

#include "core/semantics/evaluate.h"
#include "core/semantics/steps.h"

namespace nestor {

/// How far a scenario gets, with no bound.
struct ScenarioRun {
    /// Why it fails.
    struct Fault {
        std::optional<size_t> line; ///< Indexes Scenario::lines. Unset if the catalogue is at fault.
        std::optional<Refusal> refusal; ///< Unset for an `expect` that is false.
        Step step; ///< The one that was refused.
    };

    Trace trace; ///< The steps that fired.
    Database database; ///< After those.
    Assignment names; ///< What the scenario's names stand for there.
    std::optional<Fault> fault;
};

/// Throws Interrupted at a limit.
[[nodiscard]] ScenarioRun runScenario(const Model& model, const Check& check, Budget& budget);

} // namespace nestor
