#pragma once

#include "core/base/budget.h"
#include "core/model/trace.h"
#include "core/semantics/periodic_run.h"
#include "core/semantics/quantifier_depth.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <map>

namespace nestor {

/// The truth of formulas on a periodic run: the working part of LassoEvaluator.
class RunEvaluator {
public:
    RunEvaluator(const Model& model, PeriodicRun& run, Budget& budget, size_t effort);

    /// Throws PeriodicRun::CannotTell when the effort is spent.
    [[nodiscard]] std::optional<bool> holds(const FormulaPtr& formula, size_t position,
                                            const std::vector<Choice>& choices);

private:
    /// Kleene's logic: `and` is the minimum, and `or` the maximum.
    enum class Truth : uint8_t { No, Unknown, Yes };

    /// What a variable stands for: a value, a position, or an index into m_sets.
    struct Slot {
        VariableId variable = 0;
        Value value;
        size_t index = 0;

        bool operator==(const Slot&) const = default;
        template <class Hash>
        friend Hash AbslHashValue(Hash hash, const Slot& slot)
        {
            return Hash::combine(std::move(hash), slot.value, slot.index);
        }
    };
    using Slots = absl::InlinedVector<Slot, 3>;

    /// A subformula. A quantifier over several variables is a node for each.
    struct Node {
        const Formula* formula = nullptr;
        VariableId bound = 0; ///< Of a quantifier.
        std::vector<Node*> operands;
        std::vector<VariableId> free;
        size_t transient = 1;
        bool timeless = false; ///< Its truth is the same at every position.
        bool firstOrder = true; ///< It has no set quantifier.
        absl::flat_hash_map<std::pair<size_t, Slots>, Truth> known;
    };

    /// The members before `cycle` positions from its end are a prefix; the rest repeat forever.
    struct PositionSet {
        std::vector<Truth> members;
        size_t cycle = 1;
    };

    /// Where the run and the sets in some slots all repeat, and the last position that the slots mark.
    struct Repetition {
        size_t start = 0;
        size_t period = 0;
        size_t lastAnchor = 0;
    };

    struct SetSearch;

    static Truth truthOf(bool holds) { return holds ? Truth::Yes : Truth::No; }
    static Truth negated(Truth truth)
    {
        return truth == Truth::Unknown ? truth : truthOf(truth == Truth::No);
    }
    static const Slot& slotOf(VariableId variable, const Slots& slots);

    Node* nodeOf(const Formula& formula, size_t variable = 0);
    void describe(Node& node);
    [[nodiscard]] std::optional<size_t> anchorOf(const Slot& slot) const;
    [[nodiscard]] Repetition repetitionOf(const Slots& slots) const;
    void shorten(const Node& node, size_t& position, Slots& slots) const;

    Truth evaluate(Node& node, size_t position, const Slots& outer);
    Truth compute(Node& node, size_t position, const Slots& slots);
    Truth atom(const Formula& formula, size_t position, const Slots& slots);
    Truth connective(Node& node, size_t position, const Slots& slots);
    Truth at(Node& node, const Slots& slots);
    Truth scan(Node& node, size_t position, const Slots& slots);
    Truth someWitness(Node& node, size_t position, const Slots& slots);
    Truth witnesses(Node& quantifier, size_t position, Slots slots, const Slot& slot);
    Truth someSetExtending(SetSearch& search, std::vector<Truth> prefix);

    const Model& m_model;
    PeriodicRun& m_run;
    Budget& m_budget;
    size_t m_effort;
    size_t m_spent = 0;
    QuantifierDepth m_depths;
    std::vector<FormulaPtr> m_roots; ///< Keeps the keys of m_nodes alive.
    std::map<std::pair<const Formula*, size_t>, Node> m_nodes;
    std::vector<PositionSet> m_sets;
};

} // namespace nestor
