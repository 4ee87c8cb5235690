#pragma once

#include "core/json/json.h"
#include "core/model/model.h"
#include "core/model/trace.h"
#include "core/text/name_index.h"

namespace nestor {

constexpr int traceFormat = 1;

/// Reads the runs of one model, which must outlive it, out of JSON documents. It throws JsonError.
class TraceReader {
public:
    explicit TraceReader(const Model& model)
        : m_model(model)
        , m_actions(model.actions)
        , m_constants(model.constants)
    {
    }

    [[nodiscard]] Trace trace(const JsonNode& node) const;
    [[nodiscard]] Step step(const JsonNode& node) const;
    [[nodiscard]] Value value(const JsonNode& node, const Variable& variable) const;

private:
    /// The values that the step's member `key` gives to these variables.
    [[nodiscard]] std::vector<Value> values(const JsonNode& step, const std::string& key,
                                            const std::vector<VariableId>& variables) const;

    const Model& m_model;
    NameIndex m_actions;
    NameIndex m_constants;
};

} // namespace nestor
