#pragma once

#include "core/json/json.h"
#include "core/report/report.h"

#include <variant>

namespace nestor {

/// The document that `nestor check --json` and `prove --json` print, with a line break at the end.
[[nodiscard]] std::string writeResults(const Report& report);

/// Reads such a document, loads its models and replays its traces. Throws Interrupted at a limit.
[[nodiscard]] std::variant<Report, JsonError> readResults(std::string_view json, Budget& budget);

/// The `kind` of an omission: "bad model", "missing job" or "unread model".
[[nodiscard]] const char* omissionKey(Omission::Kind kind);

/// The `method` of a proof: "induction", "bounded", "random walk" or "sat".
[[nodiscard]] const char* methodKey(ProofMethod method);

/// The `kind` of an obstacle: "unsupported", "z3 missing", and the like.
[[nodiscard]] const char* obstacleKey(Obstacle::Kind kind);

/// The `reason` of a document: "time limit", "memory limit", "stopped", "size limit" or "internal error".
[[nodiscard]] const char* reasonKey(StopReason reason);

/// The `verdict` of a document: "pass", "fail", "vacuous" or "unknown".
[[nodiscard]] const char* verdictKey(Verdict verdict);

} // namespace nestor
