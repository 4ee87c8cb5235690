#pragma once

#include "core/check/prover.h"

namespace nestor {

/// Whether the question with no bound is still open, and worth asking.
[[nodiscard]] bool isOpenWithNoBound(const CheckResult& result);

/// Sets `unbounded` in each result of which that is true, by one call of proveChecks().
void goOnWithNoBound(const Model& model, std::vector<CheckResult>& results, const ProofOptions& options,
                     const std::stop_token& stop = {}, const ProofObserver& observer = {});

} // namespace nestor
