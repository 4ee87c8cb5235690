#pragma once

#include "core/pushdown/stepper.h"
#include "core/residual/logic.h"
#include "core/search/pushdown_graph.h"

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
    [[nodiscard]] size_t headCount() const { return m_heads.size(); }
    [[nodiscard]] size_t summaryCount() const { return m_shapes.summaryCount(); }
    [[nodiscard]] const Shape& shape(HeadId head) const { return m_shapes[m_stepper.shapeOf(m_heads[head])]; }
    [[nodiscard]] StateKind kind(HeadId head) const;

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

    /// The head's facts of a relation that is not rigid.
    std::vector<Args> facts(HeadId head, RelationId relation);
    bool holds(HeadId head, uint32_t watched);
    /// Evaluates a residual that is up to date with the head's stack, given values for its free variables.
    bool holds(HeadId head, Residual query, const Args& frees);

private:
    /// Runs `work`, and again with wider heads for as long as it finds them too narrow.
    template <class Work>
    auto widening(const Work& work);

    struct Thawed {
        ShapeId shape = 0;
        Mask facts;
    };

    Logic& m_logic;
    uint32_t m_bound;
    Rules m_rules;
    FactTable m_facts;
    Shapes m_shapes;
    Grounder m_grounder;
    Stepper m_stepper;
    WordTable m_heads;
    Interner<Frame> m_frames;

    WordTable m_freezeKeys; ///< A shape with the facts of its oldest value.
    std::vector<std::optional<std::pair<ShapeId, FrameId>>> m_freezes;
    absl::flat_hash_map<std::pair<ShapeId, FrameId>, Thawed> m_thaws;
    absl::flat_hash_map<std::tuple<Residual, Slots, Args>, Condition> m_conditions;

    Successors m_successors;
    std::vector<uint64_t> m_hashes;
    std::vector<Step> m_steps;
    std::vector<Word> m_row;
    std::vector<Word> m_otherRow;
};

} // namespace nestor::engine
