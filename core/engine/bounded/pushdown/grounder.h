#pragma once

#include "core/engine/bounded/pushdown/shapes.h"

#include <deque>
#include <memory_resource>

namespace nestor::engine {

struct Test;

/// A closed query, ready to be evaluated on heads.
struct Condition {
    Test* test = nullptr; ///< None is true.
    bool negated = false;
};

/// The values worth trying for a variable, as ordinals of its type.
struct Range {
    TypeId type = 0;
    /// An atom that the variable must be in: only the values in `column` of the head's facts of it can do.
    const Mask* facts = nullptr;
    uint32_t column = 0;
    bool repeats = false; ///< Several facts may give one value.
    std::vector<uint32_t> constants; ///< With no such atom: these, and
    bool slots = false; ///< the window's values of the type.
};

struct Test {
    struct Literals {
        uint32_t word = 0;
        Word known = 0;
        Word set = 0;
    };
    enum class Kind { All, Some, Active, AtLeast, Tally };

    Kind kind = Kind::All;
    uint32_t slot = 0; ///< Of Active.
    int least = 0; ///< Of AtLeast, with `parts`.
    absl::InlinedVector<Literals, 1> literals; ///< Of All, with `parts`.
    std::vector<Condition> parts;
    Range
        range; ///< Of Some and Tally, with `body` and its `instances` by ordinal, as far as they were needed.
    Residual body;
    std::vector<std::optional<Condition>> instances;
};

/// The answers of a query, as a tree that binds one variable at each level and grows where it is walked. What
/// a walk reads of a node lies in one line of the cache, since a large tree fits no cache.
struct alignas(64) Answers {
    struct Plan {
        Range range;
        Arg variable;
        Residual rest;
        Args values; ///< By the index of the free variable; one that is not bound yet stands for itself.
        const std::vector<TypeId>* types = nullptr;
    };

    Condition
        condition; ///< The conjuncts that the values so far have closed, and that the ranges do not imply.
    const Mask* facts = nullptr; ///< The range's, unless they repeat values.
    std::span<Answers*> children; ///< By ordinal; null where there is none yet.
    Plan* plan = nullptr;
    const void* shortcut = nullptr; ///< For the owner of the tree,
    uint32_t payload = 0; ///< and so is this.
    uint16_t column = 0; ///< The range's.
    bool deep = false; ///< So many variables are left that the tree below may not fit a cache.
    bool complete = false; ///< No variable is left: the plan's values are an answer.
};

/// Turns residuals over slots and constants into bit tests, and evaluates them. A quantifier or parameter is
/// joined with an atom that guards it, and an instance is ground only when a head first has it, so the work
/// follows the facts that occur and not the size of the domain.
class Grounder {
public:
    Grounder(Residuals& residuals, FactTable& facts);

    Condition ground(Residual query);
    /// `values` gives each free variable a value, or leaves it to be found. `types` must outlive the result.
    Answers* answers(Residual query, Args values, const std::vector<TypeId>& types);

    bool holds(Condition condition, const HeadView& head)
    {
        if (condition.test == nullptr)
            return !condition.negated;
        Test& test = *condition.test;
        for (const Test::Literals& literals : test.literals) {
            if ((head.words[literals.word] & literals.known) != literals.set)
                return condition.negated;
        }
        return ((test.kind == Test::Kind::All && test.parts.empty()) || holdsInParts(test, head))
               != condition.negated;
    }

    /// Counts a piece of work on a head. Tests that are shared can make that work exponential with nothing
    /// new to ground, and only the owner of the tables may poll. So a costly head is left to the owner.
    void spend(const HeadView& head)
    {
        constexpr uint32_t effortPerInspection = 1U << 19;
        if (++head.effort % effortPerInspection == 0) [[unlikely]] {
            m_facts.growth().announce();
            m_residuals.budget().inspect();
        }
    }

    /// Calls `visit` once with the complete node of each answer, in an order that the head determines.
    template <class Visit>
    [[gnu::always_inline]] void forEach(Answers& node, const HeadView& head, const Visit& visit)
    {
        if (!holds(node.condition, head))
            return;
        if (node.complete)
            visit(node);
        else
            forEachBelow(node, head, visit);
    }

private:
    /// The ordinals that a range has given so far.
    class Seen {
    public:
        /// Returns whether it is new.
        bool add(uint32_t ordinal)
        {
            if (ordinal < 64)
                return (std::exchange(m_small, m_small | Word{1} << ordinal) >> ordinal & 1) == 0;
            if (std::ranges::find(m_large, ordinal) != m_large.end())
                return false;
            m_large.push_back(ordinal);
            return true;
        }

    private:
        Word m_small = 0;
        absl::InlinedVector<uint32_t, 8> m_large;
    };

    [[gnu::always_inline]] Answers& childOf(Answers& node, uint32_t ordinal)
    {
        const bool known = ordinal < node.children.size() && node.children[ordinal] != nullptr;
        return known ? *node.children[ordinal] : addChild(node, ordinal);
    }

    template <class Visit>
    [[gnu::always_inline]] void forEachChild(Answers& node, const HeadView& head, const Visit& visit)
    {
        if (node.facts != nullptr) {
            node.facts->anyIn(head.words, [&](uint32_t bit) {
                visit(childOf(node, m_facts.ordinal(bit, node.column)));
                return false;
            });
            return;
        }
        const Range& range = node.plan->range;
        Seen seen;
        anyIn(range, head, [&](uint32_t ordinal) {
            if (!range.repeats || seen.add(ordinal))
                visit(childOf(node, ordinal));
            return false;
        });
    }

    template <class Visit>
    void forEachBelow(Answers& node, const HeadView& head, const Visit& visit)
    {
        if (node.deep) {
            Level leaves;
            findLeaves(node, head, leaves);
            for (Answers* leaf : leaves)
                visit(*leaf);
            return;
        }
        forEachChild(node, head, [&](Answers& child) {
            spend(head);
            forEach(child, head, visit);
        });
    }

    using Level = absl::InlinedVector<Answers*, 32>;
    /// Walks the tree a level at a time, so that the waits for the nodes of a level overlap.
    void findLeaves(Answers& root, const HeadView& head, Level& leaves);

    template <class Visit>
    bool anyIn(const Range& range, const HeadView& head, const Visit& visit) const
    {
        if (range.facts != nullptr) {
            return range.facts->anyIn(
                head.words, [&](uint32_t bit) { return visit(m_facts.ordinal(bit, range.column)); });
        }
        for (const uint32_t ordinal : range.constants) {
            if (visit(ordinal))
                return true;
        }
        for (uint32_t slot = 0; range.slots && slot < head.shape->size; ++slot) {
            if (m_facts.typeOf(head.words, slot) == range.type
                && visit(m_signature.ordinal(range.type, Arg::slot(slot))))
                return true;
        }
        return false;
    }

    /// An atom that a query implies, and the column in which it has some variable.
    struct Guard {
        const ResidualNode* atom = nullptr;
        uint32_t column = 0;
        size_t cost = SIZE_MAX;
    };

    bool holdsInParts(Test& test, const HeadView& head);
    Condition instanceOf(Test& test, uint32_t ordinal);
    /// What a term of a count comes to. It may stop at `enough`.
    int count(Condition term, int enough, const HeadView& head);
    Condition groundNode(Residual query);
    Test groundConjunction(const std::vector<Residual>& conjuncts);
    Answers& addChild(Answers& node, uint32_t ordinal);
    void findGuard(Residual query, Arg variable, Guard& best) const;
    Range rangeOf(TypeId type, const Guard& guard);

    Residuals& m_residuals;
    const Signature& m_signature;
    FactTable& m_facts;
    std::deque<Test> m_tests;
    std::pmr::monotonic_buffer_resource m_trees; ///< The nodes of answers and their children, close together.
    std::deque<Answers::Plan> m_plans;
    absl::flat_hash_map<uint32_t, Condition> m_conditions;
};

} // namespace nestor::engine
