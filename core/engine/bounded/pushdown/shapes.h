#pragma once

#include "core/base/block_vector.h"
#include "core/engine/bounded/pushdown/fact_table.h"
#include "core/engine/bounded/residual/elimination.h"

namespace nestor::engine {

using ShapeId = uint32_t;
using SummaryId = uint32_t;

/// The summary of a database with nothing frozen. No other database has it, whatever its residuals.
constexpr SummaryId nothingFrozen = 0;

/// A head less its facts.
struct Shape {
    SummaryId summary = nothingFrozen;
    uint32_t size = 0; ///< The values in the window.
    Slots pinned;

    /// The slot of each pin, by rank.
    [[nodiscard]] Args pins() const;

    NESTOR_HASH_BY(Shape, summary, size, pinned)
};

/// A head as it is read: its words, and the shape that they name.
struct HeadView {
    const Word* words = nullptr;
    const Shape* shape = nullptr;
    mutable uint32_t effort = 0; ///< For Grounder::spend().
};

/// What the stack keeps of one freeze.
struct Frame {
    FrozenId value = 0;
    SummaryId summaryBelow = nothingFrozen;

    NESTOR_HASH_BY(Frame, value, summaryBelow)
};

/// Interns shapes and summaries, and remembers how births and deaths lead from shape to shape.
class Shapes {
public:
    /// `queries` are those to summarise. Shape 0 is that of the initial database. Where all values stay
    /// active, it makes no difference which are pins. With `pinsAll` a freeze pins the whole window, so that
    /// no heads differ in that.
    Shapes(Eliminator& eliminator, std::vector<Residual> queries, Growth& growth, bool pinsAll);

    const Shape& operator[](ShapeId id) const { return m_shapes[id].shape; }
    [[nodiscard]] uint32_t size() const { return m_shapes.size(); }
    [[nodiscard]] const std::vector<Residual>& residuals(SummaryId id) const
    {
        return m_summaries[id].second;
    }
    [[nodiscard]] size_t summaryCount() const { return m_summaries.size(); }

    ShapeId afterBirth(ShapeId id);
    ShapeId afterDeath(ShapeId id, uint32_t slot);
    /// The type and the facts are those of slot 0, over slots.
    std::pair<ShapeId, Frame> afterFreeze(ShapeId id, TypeId type, std::vector<ArgFact> facts);
    /// Also gives the facts that come back, over the slots after the thaw.
    std::pair<ShapeId, std::vector<ArgFact>> afterThaw(ShapeId id, const Frame& frame);

private:
    struct Entry {
        Shape shape;
        std::optional<ShapeId> afterBirth;
    };

    ShapeId intern(const Shape& shape);
    SummaryId summaryAfter(const Frame& frame);

    Eliminator& m_eliminator;
    Growth& m_growth;
    bool m_pinsAll;
    BlockVector<Entry> m_shapes;
    absl::flat_hash_map<Shape, ShapeId> m_ids;
    Interner<std::pair<bool, std::vector<Residual>>> m_summaries; ///< With whether anything is frozen.
    absl::flat_hash_map<std::pair<ShapeId, uint32_t>, ShapeId> m_deaths;
    absl::flat_hash_map<Frame, SummaryId> m_summariesAfter;
};

} // namespace nestor::engine
