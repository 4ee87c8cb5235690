#pragma once

#include "core/check/result.h"
#include "core/model/model.h"

namespace nestor {

/// The document that `nestor check --json` prints, with a line break at the end.
[[nodiscard]] std::string writeResults(const Model& model, const std::vector<CheckResult>& results);

/// The `reason` of a document: "time limit", "memory limit", "stopped", "size limit" or "internal error".
[[nodiscard]] const char* reasonKey(StopReason reason);

/// The `verdict` of a document: "pass", "fail", "vacuous" or "unknown".
[[nodiscard]] const char* verdictKey(Verdict verdict);

} // namespace nestor
