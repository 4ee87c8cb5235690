#pragma once

#include "core/engine/prover/system.h"

namespace nestor::prover {

/// Gives a system its counters. Counts that differ only in names and thresholds share one.
class Counters {
public:
    /// The body has `least` or more answers for the variables, among all values. Lemmas may say so in this
    /// role.
    Fo atLeast(System& system, int least, const std::vector<VariableId>& variables, const Fo& body,
               Role role);

private:
    std::map<std::vector<int>, size_t> m_byShape;
};

/// By type: the largest threshold on its values that a formula reads, also through its predicates.
[[nodiscard]] std::vector<int> thresholdsIn(const System& system, const std::vector<Fo>& formulas);

} // namespace nestor::prover
