#pragma once

#include "core/engine/bounded/pushdown/grounder.h"
#include "core/engine/bounded/pushdown/rules.h"
#include "core/engine/bounded/search/pushdown_graph.h"

namespace nestor::engine {

/// An action with a value for each parameter and new variable. The values that it creates take the slots
/// above the window's.
struct Firing {
    ActionId action = 0;
    Args values; ///< The parameters, unless it is a bulk action, and then the new variables.
    std::vector<TypeId> births;

    NESTOR_HASH_BY(Firing, action, values, births)
};

/// What follows some heads, in the order in which it was found.
class Successors {
public:
    struct Entry {
        const Firing* firing = nullptr; ///< Of a step, with
        Slots deaths; ///< the values that it removes, by their slots before it.
        FrameId frame = 0; ///< Of a freeze.
    };

    [[nodiscard]] size_t size() const { return m_size; }
    void clear() { m_size = 0; }
    void shrinkTo(size_t size) { m_size = size; }

    /// Starts the next successor as a copy of the head. It counts only if it is kept.
    Word* draft(const Word* head, const FactTable& facts)
    {
        const size_t width = facts.width();
        if (m_size == m_capacity || width != m_width) [[unlikely]]
            reserve(facts);
        Word* row = words.data() + m_size * width;
        row[0] = head[0];
        if (width > 1)
            std::copy_n(head + 1, width - 1, row + 1);
        return row;
    }
    /// The condition is an argument because a branch on it would often be mispredicted.
    void keep(const Entry& entry, bool condition = true)
    {
        entries[m_size] = entry;
        m_size += condition ? 1 : 0;
    }

    // Both may run on past size().
    std::vector<Entry> entries;
    std::vector<Word> words; ///< The head after each.
    std::vector<Word> scratch;

private:
    void reserve(const FactTable& facts);

    size_t m_size = 0;
    size_t m_capacity = 0;
    size_t m_width = 0;
};

/// Takes the action steps of heads. Where a model can grow, the low half of a head's first word is its shape.
class Stepper {
public:
    Stepper(const Rules& rules, Residuals& residuals, FactTable& facts, Shapes& shapes, Grounder& grounder);

    static uint32_t firstFactBit(const Signature& signature) { return signature.anyTypeGrows() ? 32 : 0; }
    [[nodiscard]] ShapeId shapeOf(const Word* head) const
    {
        return static_cast<ShapeId>(head[0] & m_shapeBits);
    }
    void setShape(Word* head, ShapeId shape) const { head[0] = (head[0] & ~m_shapeBits) | shape; }
    [[nodiscard]] HeadView view(const Word* head) const { return {head, &m_shapes[shapeOf(head)]}; }

    /// Appends the steps of a head that needs no freeze or thaw. Those that change nothing are left out if
    /// `skipLoops` is set.
    void expand(const Word* head, Successors& successors, bool skipLoops);

    /// The truth of a closed query of the summary, counted from the end of the rules' queries.
    bool holds(const Word* head, uint32_t watched);

private:
    struct Change {
        Mask deletions;
        Mask additions;
        absl::InlinedVector<uint8_t, 4> mortals; ///< The slots in deleted facts that could die of it.
    };
    struct Rewrite {
        uint32_t word = 0;
        Word kept = ~Word{0};
        Word added = 0;
    };
    struct GroundFiring {
        const Firing* firing = nullptr;
        bool masksOnly = false; ///< No value comes or goes and nothing is tested, so `rewrites` say all.
        absl::InlinedVector<Rewrite, 2> rewrites;
        Condition reachesFrozen;
        Change change;
        std::vector<std::pair<const RuleEffect*, Answers*>> blocks;
    };
    /// A rule with the residuals of some summaries, their pins replaced by slots.
    struct GroundRule {
        const Rule* rule = nullptr;
        Answers* instances = nullptr;
        const std::vector<Residual>* queries = nullptr;
        bool hasChoices = false; ///< It has an input, or values that overlap.
        bool createsValues = false;
    };
    /// All that is evaluated on heads with one summary and one set of pins.
    struct Program {
        std::vector<const GroundRule*> rules;
        Condition constraints;
        std::vector<Condition> watched;
    };

    const Program& programOf(ShapeId shape);
    Program compile(const Shape& shape);
    const GroundRule& groundRule(const Rule& rule, std::vector<Residual> queries);
    GroundFiring groundFiring(const GroundRule& rule, const Args& values, uint32_t windowSize);
    void remember(Answers& instance, std::optional<uint32_t> windowSize, const GroundFiring& firing);
    void addTo(Change& change, const RuleEffect& effect, const Args& values);
    const Change& changeOf(const RuleEffect& effect, Answers& answer);

    template <class Fire>
    void choose(const GroundRule& rule, const HeadView& head, Args& values, const Fire& fire);
    void fireNew(const GroundRule& rule, Answers& instance, const HeadView& head, Successors& successors,
                 bool skipLoops);
    void fire(const GroundFiring& firing, const HeadView& head, Successors& successors, bool skipLoops);
    void fireInFull(const GroundFiring& firing, const HeadView& head, Successors& successors, bool skipLoops);
    Slots applyBlocks(const GroundFiring& firing, const HeadView& head, Word* next, Successors& successors);
    /// Returns the deaths.
    Slots updateWindow(const Firing& firing, Slots mortals, Word* next, Successors& successors);

    const Rules& m_rules;
    Residuals& m_residuals;
    const Model& m_model;
    FactTable& m_facts;
    Shapes& m_shapes;
    Grounder& m_grounder;
    Word m_shapeBits;
    bool m_constrained;

    std::vector<const Program*> m_programByShape;
    absl::node_hash_map<std::pair<SummaryId, Slots>, Program> m_programs;
    absl::flat_hash_map<Slots, Residuals::Memo> m_withPins; ///< Summaries share most of their parts.
    absl::node_hash_map<std::pair<ActionId, std::vector<Residual>>, GroundRule> m_groundRules;
    Interner<Firing> m_firings;
    absl::node_hash_map<std::tuple<const GroundRule*, Args, uint32_t>, GroundFiring> m_groundFirings;
    /// By the payload of an instance that creates values, and the window's size. Another has its firing as
    /// its shortcut.
    std::vector<absl::InlinedVector<const GroundFiring*, 1>> m_onlyFirings;
    std::deque<Change> m_changes; ///< By the payload of a block's answer.
};

} // namespace nestor::engine
