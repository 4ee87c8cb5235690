#pragma once

#include "core/json/json.h"
#include "core/model/model.h"
#include "core/model/trace.h"
#include "core/text/name_index.h"

#include <map>

namespace nestor {

constexpr int traceFormat = 1;

/// Reads the runs of one model, which must outlive it, out of JSON documents. It throws JsonError.
class TraceReader {
public:
    explicit TraceReader(const Model& model);

    [[nodiscard]] Trace trace(const JsonNode& node) const;
    [[nodiscard]] Step step(const JsonNode& node) const;
    [[nodiscard]] Value value(const JsonNode& node, const Variable& variable) const;
    [[nodiscard]] Fact fact(const JsonNode& node) const;
    /// That of a trace or a stuck step, which need not have one. Its values and facts are the model's;
    /// whether the model allows it is for a replay to say.
    [[nodiscard]] Catalogue catalogueOf(const JsonNode& owner) const;

private:
    /// The values that the step's member `key` gives to these variables.
    [[nodiscard]] std::vector<Value> values(const JsonNode& step, const std::string& key,
                                            const std::vector<VariableId>& variables) const;
    [[nodiscard]] std::optional<ConstantId> constant(std::string name, TypeId type) const;
    [[nodiscard]] Value catalogueValue(const JsonNode& node) const;

    const Model& m_model;
    NameIndex m_actions;
    NameIndex m_relations;
    NameIndex m_constants; ///< Of any type.
    absl::flat_hash_map<std::pair<TypeId, std::string>, ConstantId> m_typedConstants;
};

/// The `parameters` of a trace, or of a model among results, which need not have any. Throws JsonError.
[[nodiscard]] std::map<std::string, int> parametersOf(const JsonNode& owner);

} // namespace nestor
