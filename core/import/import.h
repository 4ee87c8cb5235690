#pragma once

#include "core/base/budget.h"
#include "core/syntax/diagnostic.h"

#include <optional>
#include <string>

namespace nestor {

enum class ImportFormat { Pnml, ContestLtl, PddlDomain, PddlProblem, CounterMachine };

/// Told by content. Unset for a `.dms` file and anything else. A PDDL text with both parts is a domain.
[[nodiscard]] std::optional<ImportFormat> importFormatOf(std::string_view text);

/// The two reductions of the paper's Appendix D.
enum class CounterEncoding { Unary, Binary };

constexpr int maxCapacity = 1000;

struct ImportOptions {
    /// A net's tokens become fresh values. That is also the default if a place starts with several.
    bool tokens = false;
    /// Counts a net's tokens, up to this many in a place: from 1 to `maxCapacity`. It overrides `tokens`.
    std::optional<int> capacity;
    CounterEncoding counters = CounterEncoding::Unary;
};

struct Imported {
    std::optional<std::string> text; ///< A `.dms` file that loads. Unset if, and only if, there is an error.
    std::vector<std::vector<Diagnostic>> diagnostics; ///< For each file given.
};

/// Makes a model from a PNML net with any contest LTL files, from a PDDL domain and problem, or from a
/// counter machine. It takes the texts of one or more files as decodeText() gives them, in any order. Throws
/// Interrupted at a limit of the budget. Safe to call concurrently.
[[nodiscard]] Imported importModel(const std::vector<std::string>& texts, const ImportOptions& options,
                                   Budget& budget);

} // namespace nestor
