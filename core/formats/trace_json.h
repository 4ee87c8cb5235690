#pragma once

#include "core/json/json.h"
#include "core/model/model.h"
#include "core/model/trace.h"

#include <map>
#include <variant>

namespace nestor {

/// The trace as a file: a line per step, and a line break at the end.
[[nodiscard]] std::string writeTrace(const Model& model, const Trace& trace);

/// The trace as a value within a document, with its steps indented this far.
[[nodiscard]] std::string traceJson(const Model& model, const Trace& trace, size_t indent);
[[nodiscard]] std::string stepJson(const Model& model, const Step& step);
[[nodiscard]] std::string factsJson(const Model& model, const std::vector<Fact>& facts);
[[nodiscard]] std::string catalogueJson(const Model& model, const Catalogue& catalogue);

/// Reads a trace of this model; whether its steps fire is for replay() to say. It also reads the output
/// of `check --json`, and takes the trace of the result named `check`, or the only trace there is. If some
/// results are of the file `modelName`, it passes over the others.
[[nodiscard]] std::variant<Trace, JsonError> readTrace(const Model& model, std::string_view json,
                                                       const std::optional<std::string>& check = {},
                                                       std::string_view modelName = {});

/// The parameters that were overridden when that trace was made: load its model with these, then read it.
[[nodiscard]] std::variant<std::map<std::string, int>, JsonError>
traceParameters(std::string_view json, const std::optional<std::string>& check = {},
                std::string_view modelName = {});

// For readers of other documents. Each throws a JsonError.

[[nodiscard]] Trace traceFrom(const Model& model, const JsonNode& node);
[[nodiscard]] Step stepFrom(const Model& model, const JsonNode& node);
[[nodiscard]] Value valueFrom(const Model& model, const JsonNode& node, const Variable& variable);

} // namespace nestor
