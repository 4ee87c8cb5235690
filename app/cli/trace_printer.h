#pragma once

#include "app/cli/command.h"
#include "core/semantics/replay.h"

namespace nestor::cli {

/// `--full`, for the commands that print traces.
[[nodiscard]] Option fullOption();

/// The line with which a command refuses a trace. `index` is that of the step.
[[nodiscard]] std::string notARunText(const Refusal& refusal, size_t index, bool inLaterPass = false);

/// Prints runs for people, with steps numbered from 1: so step `n` leads to position `n`.
struct TracePrinter {
    const Model& model;
    const Console& console;
    std::string indent;
    bool full =
        false; ///< Else the middle of a long trace, and the end of a long list of facts, are left out.

    /// Prints the catalogue, and the steps as far as they fire, with what each removes, adds and changes.
    ReplayEnd print(const Trace& trace, Budget& budget) const;

    /// Prints a database, and a step that fires in it.
    void print(const Database& database, const Step& step, Budget& budget) const;

    /// The actions alone, as in `submit, 3 x reject, close`.
    [[nodiscard]] std::string outline(const Trace& trace) const;
};

} // namespace nestor::cli
