#pragma once

#include "core/base/interner.h"
#include "core/model/ids.h"

#include <absl/container/inlined_vector.h>

namespace nestor::engine {

/// What stands in a column of a residual's atom. Distinct values are unequal; pins and slots never meet in
/// one residual, as both name window values.
class Arg {
public:
    enum class Kind : uint32_t {
        Constant,
        Slot, ///< A window value, counted from the oldest.
        Pin, ///< A window value that a frozen fact names, by its rank among those.
        Absent, ///< A value that is in no fact and in no quantifier's range.
        Unborn, ///< As Absent, but a free variable may yet be given this value: one that a step will create.
        Free,
        Bound, ///< By de Bruijn index.
    };

    Arg() = default;
    static Arg constant(ConstantId id) { return {Kind::Constant, static_cast<uint32_t>(id)}; }
    static Arg slot(uint32_t index) { return {Kind::Slot, index}; }
    static Arg pin(uint32_t rank) { return {Kind::Pin, rank}; }
    static Arg absent(uint32_t identity) { return {Kind::Absent, identity}; }
    static Arg unborn(uint32_t identity) { return {Kind::Unborn, identity}; }
    static Arg free(uint32_t index) { return {Kind::Free, index}; }
    static Arg bound(uint32_t index) { return {Kind::Bound, index}; }

    [[nodiscard]] Kind kind() const { return static_cast<Kind>(m_code >> indexBits); }
    [[nodiscard]] uint32_t index() const { return m_code & ((1U << indexBits) - 1); }
    [[nodiscard]] bool is(Kind other) const { return kind() == other; }
    [[nodiscard]] bool isValue() const { return !is(Kind::Free) && !is(Kind::Bound); }
    [[nodiscard]] bool isOutside() const { return is(Kind::Absent) || is(Kind::Unborn); }

    auto operator<=>(const Arg&) const = default;
    NESTOR_HASH_BY(Arg, m_code)

private:
    static constexpr int indexBits = 28;
    Arg(Kind kind, uint32_t index)
        : m_code(static_cast<uint32_t>(kind) << indexBits | index)
    {
    }

    uint32_t m_code = 0;
};

using Args = absl::InlinedVector<Arg, 4>;

/// A relation with its arguments.
struct ArgFact {
    RelationId relation = 0;
    Args args;

    bool operator<(const ArgFact& other) const
    {
        return relation != other.relation ? relation < other.relation : args < other.args;
    }
    NESTOR_HASH_BY(ArgFact, relation, args)
};

} // namespace nestor::engine
