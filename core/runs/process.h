#pragma once

#include "core/model/model.h"

#include <set>

// The process that a model's text describes: what each action reads and writes, and which can lead to which.
// It is read from the text alone, so it may show a way that no run takes.

namespace nestor {

struct ActionData {
    std::set<RelationId> reads;
    std::set<RelationId> writes; ///< To create or delete an entity is to write that, and not its fields.
};

/// One action makes a fact that the guard of another asks for.
struct Handover {
    ActionId from = 0;
    ActionId to = 0;
    std::set<std::string> labels; ///< The states, or else the relations.
};

struct Process {
    std::vector<ActionData> actions;
    /// Of those that hand over no state, only the ones that are not a short cut past others.
    std::vector<Handover> handovers;
};

[[nodiscard]] Process processOf(const Model& model);

} // namespace nestor
