#pragma once

#include "core/semantics/replay.h"

// A whole run at a glance: what became of each value, and of each fact. Position `i` is the database after
// `i` steps, and step `i` leads to it.

namespace nestor {

/// The positions [first, end), over which something stays the same.
struct Band {
    size_t first = 0;
    size_t end = 0;
    std::string label;

    bool operator==(const Band&) const = default;
};

struct Lane {
    std::string name;
    std::optional<Value> value; ///< Unset for a proposition or a `var`.
    std::vector<Band> bands; ///< In order. There is none where the value is not there, or has no state.
    std::vector<size_t> touches; ///< The steps that name the value, or change a fact about it.
};

/// A lane for each proposition, `var` and constant whose state changes, and then one for each fresh value.
///
/// A value's state is what its lifecycles say. With none, it is its facts that hold nothing else but enums
/// and numbers; and if its type has no such relation either, all the facts that it leads.
[[nodiscard]] std::vector<Lane> lanesOf(const Model& model, const Replay& run, Budget& budget);

/// Whether the step to the position names the value, or changes a fact about it.
[[nodiscard]] bool touches(const Replay& run, size_t position, Value value);

struct FactEvent {
    size_t position = 0;
    Change change; ///< At position 0, what is there from the start counts as added.
};

/// What the run does to the fact. For that of an entity, its fields count too, and for a `var` all its
/// values.
[[nodiscard]] std::vector<FactEvent> historyOf(const Model& model, const Replay& run, const Fact& fact,
                                               Budget& budget);

} // namespace nestor
