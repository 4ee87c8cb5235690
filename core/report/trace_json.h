#pragma once

#include "core/base/message.h"
#include "core/model/model.h"
#include "core/model/trace.h"

#include <variant>

namespace nestor {

/// The trace as a file: a line per step, and a line break at the end.
[[nodiscard]] std::string writeTrace(const Model& model, const Trace& trace);

/// A fault in a JSON file.
struct JsonError {
    Message message;
    SourceRange range; ///< In the JSON text.
};

/// Reads a trace of this model; whether its steps fire is for replay() to say. It also reads the output
/// of `check --json`, and takes the trace of the result named `check`, or the only trace there is.
[[nodiscard]] std::variant<Trace, JsonError> readTrace(const Model& model, std::string_view json,
                                                       const std::optional<std::string>& check = {});

} // namespace nestor
