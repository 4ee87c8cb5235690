#pragma once

#include <optional>
#include <string>

namespace nestor {

enum class ImportFormat { Pnml, ContestLtl, PddlDomain, PddlProblem, CounterMachine, Bpmn };

/// The two reductions of the paper's Appendix D.
enum class CounterEncoding { Unary, Binary };

constexpr int maxCapacity = 1000;

struct ImportOptions {
    /// A net's tokens become fresh values. That is also the default if no capacity is found to suffice.
    bool tokens = false;
    /// Counts a net's tokens, up to this many in a place: from 1 to `maxCapacity`. It overrides `tokens`.
    std::optional<int> capacity;
    CounterEncoding counters = CounterEncoding::Unary;
    /// Each instance of a BPMN process is a fresh value, so that any number run at once.
    bool cases = false;
    /// The path by which the model is to name its BPMN file. Empty for none.
    std::string diagram = {};
};

} // namespace nestor
