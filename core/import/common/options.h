#pragma once

#include <optional>

namespace nestor {

enum class ImportFormat { Pnml, ContestLtl, PddlDomain, PddlProblem, CounterMachine };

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

} // namespace nestor
