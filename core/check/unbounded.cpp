#include "core/check/unbounded.h"

namespace nestor {

bool isOpenWithNoBound(const CheckResult& result)
{
    return !result.exact && result.stopReason != StopReason::Cancelled;
}

void goOnWithNoBound(const Model& model, std::vector<CheckResult>& results, const ProofOptions& options,
                     const std::stop_token& stop, const ProofObserver& observer)
{
    std::vector<CheckId> checks;
    for (const CheckResult& result : results) {
        if (isOpenWithNoBound(result))
            checks.push_back(result.check);
    }
    if (checks.empty())
        return;
    std::vector<ProofResult> proofs = proveChecks(model, checks, options, stop, observer);
    auto next = proofs.begin();
    for (CheckResult& result : results) {
        if (isOpenWithNoBound(result))
            result.unbounded = std::make_shared<const ProofResult>(std::move(*next++));
    }
}

} // namespace nestor
