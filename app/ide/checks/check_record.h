#pragma once

#include "app/ide/run/run_data.h"
#include "core/report/wording.h"

namespace nestor {

/// A result, with the text that it is about. Where its `unbounded` is decided, that is the answer.
struct CheckRecord {
    SnapshotPtr snapshot;
    CheckResult result;
    std::vector<Message> conclusions; ///< What trace() amounts to, such as the false part of the check.

    [[nodiscard]] const Model& model() const { return *snapshot->model; }
    [[nodiscard]] const Check& check() const { return model().checks[result.check]; }
    /// Null unless the answer with no bound is decided.
    [[nodiscard]] const ProofResult* proof() const { return decidedProofOf(result); }

    [[nodiscard]] Verdict verdict() const { return proof() ? proof()->verdict : result.verdict; }
    [[nodiscard]] bool isExact() const { return proof() || result.exact; }
    /// A proof does not rule that out, so where the search found it, there is no plain pass.
    [[nodiscard]] bool isVacuous() const;
    [[nodiscard]] Standing standing() const;
    /// The counterexample or witness.
    [[nodiscard]] const std::optional<Trace>& trace() const
    {
        return proof() ? proof()->trace : result.trace;
    }

    [[nodiscard]] std::vector<Remark> remarks() const;

    /// The trace, or else what keeps the check from being proved, or else the first run that the verdict
    /// leaves out.
    [[nodiscard]] std::optional<RunSource> run() const;
    [[nodiscard]] std::optional<RunSource> runOf(const Remark& remark) const;
};

} // namespace nestor
