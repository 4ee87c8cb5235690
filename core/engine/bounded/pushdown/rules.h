#pragma once

#include "core/engine/bounded/residual/query_compiler.h"

namespace nestor::engine {

/// An effect over free variables: the action's parameters, then its new variables, then the effect's own.
struct RuleEffect {
    std::optional<uint32_t> condition; ///< Unset for one that applies once, always.
    std::vector<TypeId> types; ///< Of all those variables.
    std::vector<ArgFact> deletions;
    std::vector<ArgFact> additions;
};

/// An action as the engine takes it. A bulk action has no parameters here: they have moved to its effects.
/// Its queries lie in a summary from `firstQuery` on, and indices of queries count from there.
struct Rule {
    static constexpr uint32_t guard = 0;
    static constexpr uint32_t reachesFrozen = 1;

    ActionId action = 0;
    uint32_t firstQuery = 0;
    uint32_t queryCount = 0;
    std::vector<TypeId> parameterTypes;
    std::vector<RuleEffect> effects;
};

/// A model's actions and constraints, with the queries that every summary must keep for them.
struct Rules {
    static constexpr uint32_t constraints = 0;

    explicit Rules(QueryCompiler& compiler);

    std::vector<Rule> rules;
    std::vector<Residual> queries;
};

} // namespace nestor::engine
