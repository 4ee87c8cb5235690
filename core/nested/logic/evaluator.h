#pragma once

#include "core/base/budget.h"
#include "core/nested/logic/formulas.h"

#include <absl/container/flat_hash_map.h>

#include <functional>
#include <map>
#include <span>

namespace nestor {

/// By variable: the position of a position variable, or the members of a set.
using NestedValuation = std::map<NestedVariable, std::vector<size_t>>;

/// Evaluates formulas on one finite nested word, straight from the definitions.
///
/// A set's members are chosen only when the body asks for them, so a body that fails early cuts the search
/// short; at worst it is exponential. Abbreviations of positions are evaluated once for each tuple.
class NestedEvaluator {
public:
    using Shortcut = std::function<bool(std::span<const size_t> positions)>;

    /// The word has at least one letter. The store and the budget must outlive the evaluator.
    NestedEvaluator(const NestedFormulas& formulas, VisibleWord word, Budget& budget);

    /// Answers for an abbreviation whose parameters are all positions, in place of its body.
    void setShortcut(AbbreviationId abbreviation, Shortcut shortcut);

    /// `valuation` gives each free variable its value.
    [[nodiscard]] bool holds(NestedFormula f, const NestedValuation& valuation = {});

private:
    struct Membership;
    /// The value of a variable.
    struct Slot {
        size_t position = 0;
        Membership* set = nullptr;
    };
    class Rebinding;

    bool evaluate(NestedFormula f);
    bool evaluateUse(const NestedFormulas::Node& node);
    bool somePositions(std::span<const NestedVariable> variables, const std::function<bool()>& succeeds);
    bool someValues(const NestedFormulas::Node& quantifier, bool wanted);

    const NestedFormulas& m_formulas;
    VisibleWord m_word;
    Budget& m_budget;
    std::vector<std::optional<size_t>> m_popOf;
    std::vector<Slot> m_slots;
    absl::flat_hash_map<AbbreviationId, Shortcut> m_shortcuts;
    absl::flat_hash_map<std::pair<AbbreviationId, std::vector<size_t>>, bool> m_known;
};

} // namespace nestor
