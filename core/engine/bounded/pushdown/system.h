#pragma once

#include "core/engine/bounded/pushdown/stepper.h"
#include "core/engine/bounded/residual/logic.h"
#include "core/engine/bounded/search/pushdown_graph.h"

namespace nestor::engine {

using HeadId = StateId;

/// A model under a recency bound, as a pushdown system. A head holds the window's facts, the pins and a
/// summary of all that is frozen; the stack holds one frame for each frozen value. Head 0 is the initial one.
class System {
public:
    /// `watched` are closed queries for holds(). Each one splits heads, so watch no more than is needed.
    System(Logic& logic, int bound, const std::vector<Residual>& watched = {});

    [[nodiscard]] Logic& logic() const { return m_logic; }
    [[nodiscard]] int bound() const { return static_cast<int>(m_bound); }
    [[nodiscard]] const Rules& rules() const { return m_rules; }
    /// The rules' queries and the watched ones, with nothing frozen.
    [[nodiscard]] const std::vector<Residual>& queries() const { return m_shapes.residuals(nothingFrozen); }
    /// False if it is known that no value dies.
    [[nodiscard]] bool mayThaw() const { return m_lives == Lives::MayEnd; }
    [[nodiscard]] size_t headCount() const { return m_heads.size(); }
    [[nodiscard]] size_t summaryCount() const { return m_shapes.summaryCount(); }
    [[nodiscard]] const Shape& shape(HeadId head) const { return m_shapes[m_stepper.shapeOf(m_heads[head])]; }
    [[nodiscard]] StateKind kind(HeadId head) const
    {
        const Shape& window = shape(head);
        if (window.size > m_bound)
            return StateKind::Freeze;
        return window.size < m_bound && window.summary != nothingFrozen ? StateKind::Thaw
                                                                        : StateKind::Position;
    }

    struct Step {
        HeadId target = 0; ///< It may have to freeze or thaw.
        const Firing* firing = nullptr;
        Slots deaths;
    };
    /// The steps of a Position, in the same order each time; valid until the next call. With `skipLoops`,
    /// those that lead back to the same head are left out.
    const std::vector<Step>& steps(HeadId head, bool skipLoops);

    std::pair<HeadId, FrameId> freeze(HeadId head);
    HeadId thaw(HeadId head, FrameId frame);
    [[nodiscard]] FrozenId frozenValue(FrameId frame) const { return m_frames[frame].value; }

    /// The place in a head of a fact over constants.
    uint32_t bitOf(const ArgFact& fact);
    /// The head's facts of a relation that is not rigid.
    std::vector<Args> facts(HeadId head, RelationId relation);
    bool holds(HeadId head, uint32_t watched);
    /// Evaluates a residual that is up to date with the head's stack, given values for its free variables.
    bool holds(HeadId head, Residual query, const Args& frees);

    // What Expander needs to do the work of steps(), freeze() and thaw() in stages.

    [[nodiscard]] WordTable& heads() { return m_heads; }
    [[nodiscard]] Growth& growth() { return m_growth; }
    /// The steps or the freeze of a head. Call it under widening(), or as a reader.
    void appendSuccessors(HeadId head, Successors& successors, bool skipLoops);
    void appendThaw(HeadId head, FrameId frame, Successors& successors);

    /// Runs `work`, and again with wider heads for as long as it finds them too narrow. Readers may
    /// then come back, so calls of this do not nest.
    template <class Work>
    auto widening(const Work& work)
    {
        for (;;) {
            try {
                const auto result = work();
                m_growth.finish();
                return result;
            } catch (const HeadsTooNarrow&) {
                widen();
            }
        }
    }

private:
    enum class Lives { MayEnd, NeverEnd, StayActive };

    static Lives livesIn(const Logic& logic);
    void widen();
    void appendFreeze(const Word* head, Successors& successors);
    std::pair<ShapeId, FrameId> freezeOf(const Word* head, const Word* key);

    struct Thawed {
        ShapeId shape = 0;
        Mask facts;
    };

    Logic& m_logic;
    uint32_t m_bound;
    Lives m_lives;
    Rules m_rules;
    Growth m_growth;
    FactTable m_facts;
    Shapes m_shapes;
    Grounder m_grounder;
    Stepper m_stepper;
    WordTable m_heads;
    Interner<Frame> m_frames;

    WordTable m_freezeKeys; ///< A shape with the facts of its oldest value.
    std::vector<std::pair<ShapeId, FrameId>> m_freezes;
    absl::flat_hash_map<std::pair<ShapeId, FrameId>, Thawed> m_thaws;
    absl::flat_hash_map<std::tuple<Residual, Slots, Args>, Condition> m_conditions;

    Successors m_successors;
    std::vector<Step> m_steps;
};

} // namespace nestor::engine
