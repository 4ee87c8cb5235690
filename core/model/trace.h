#pragma once

#include "core/model/ids.h"

#include <compare>
#include <cstddef>
#include <optional>
#include <vector>

namespace nestor {

/// A constant, or the fresh value `#n`. Constants sort first, then fresh values from old to new.
class Value {
public:
    Value() = default;
    static Value constant(ConstantId id) { return Value(id - constantOffset); }
    static Value fresh(int number) { return Value(number); } ///< Numbers start at 1.

    [[nodiscard]] bool isConstant() const { return m_code < 0; }
    [[nodiscard]] ConstantId constantId() const { return m_code + constantOffset; }
    [[nodiscard]] int number() const { return m_code; }

    auto operator<=>(const Value&) const = default;

    template <class Hash>
    friend Hash AbslHashValue(Hash hash, Value value)
    {
        return Hash::combine(std::move(hash), value.m_code);
    }

private:
    static constexpr int constantOffset = 1 << 30;
    explicit Value(int code)
        : m_code(code)
    {
    }

    int m_code = 0;
};

using Tuple = std::vector<Value>;

struct Fact {
    RelationId relation = 0;
    Tuple values;

    auto operator<=>(const Fact&) const = default;
};

/// The master data that a run starts from. Empty for a model with no `given`.
struct Catalogue {
    std::vector<Value> values; ///< Constants from the pools of the catalogue types; sorted.
    std::vector<Fact> facts; ///< Of given relations, besides the model's initial facts; sorted.

    auto operator<=>(const Catalogue&) const = default;
};

struct Step {
    ActionId action = 0;
    std::vector<Value> arguments; ///< One per parameter; none in a bulk step.
    std::vector<Value> newValues; ///< One per entry of Action::newVariables.

    auto operator<=>(const Step&) const = default;
};

/// A run from the initial database: finite, or a lasso.
struct Trace {
    std::optional<int> bound; ///< Unset for a run of the unbounded system.
    std::vector<Step> steps;
    /// The steps from this index on repeat forever, each pass with the recency indices of the first.
    std::optional<size_t> loop;
    Catalogue catalogue;

    bool operator==(const Trace&) const = default;
};

/// What a property's counterexample picks for one of the outer quantifiers.
struct Choice {
    VariableId variable = 0;
    std::optional<Value> value; ///< For a data variable.
    std::optional<size_t> position; ///< For a position variable.
};

} // namespace nestor
