#pragma once

#include "core/pushdown/grounder.h"
#include "core/pushdown/rules.h"

namespace nestor::engine {

/// An action with a value for each parameter and new variable. The values that it creates take the slots
/// above the window's.
struct Firing {
    ActionId action = 0;
    Args values; ///< The parameters, unless it is a bulk action, and then the new variables.
    std::vector<TypeId> births;

    NESTOR_HASH_BY(Firing, action, values, births)
};

/// The steps from some heads, in the order in which they were found.
struct Successors {
    struct Entry {
        const Firing* firing = nullptr;
        Slots deaths; ///< By the slots before the step.
    };

    std::vector<Entry> entries;
    std::vector<Word> words; ///< The head after each, before any freeze or thaw; there may be more.
    std::vector<Word> scratch;

    void clear() { entries.clear(); }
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
    struct GroundFiring {
        const Firing* firing = nullptr;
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
    void remember(Answers& instance, size_t variant, const GroundFiring& firing);
    void addTo(Change& change, const RuleEffect& effect, const Args& values);
    const Change& changeOf(const RuleEffect& effect, Answers& answer);

    template <class Fire>
    void choose(const GroundRule& rule, const Shape& shape, Args& values, const Fire& fire);
    void fire(const GroundFiring& firing, HeadView head, Successors& successors, bool skipLoops);
    Slots applyBlocks(const GroundFiring& firing, HeadView head, Word* next, Successors& successors);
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
    absl::node_hash_map<std::pair<ActionId, std::vector<Residual>>, GroundRule> m_groundRules;
    Interner<Firing> m_firings;
    absl::node_hash_map<std::tuple<const GroundRule*, Args, uint32_t>, GroundFiring> m_groundFirings;
    /// By an instance's payload and, if it creates values, the window's size.
    std::vector<absl::InlinedVector<const GroundFiring*, 1>> m_onlyFirings;
    std::deque<Change> m_changes; ///< By the payload of a block's answer.
};

} // namespace nestor::engine
