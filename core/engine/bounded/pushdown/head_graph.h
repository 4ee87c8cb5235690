#pragma once

#include "core/engine/bounded/pushdown/expander.h"

namespace nestor::engine {

/// A system by itself, for the search of reachable heads. Steps that change nothing are left out.
class HeadGraph final : public PushdownGraph {
public:
    HeadGraph(System& system, SpareCores& cores)
        : m_system(system)
        , m_symmetry(system)
        , m_expander(system, cores, &m_symmetry)
    {
    }

    StateTraits traits(StateId head) override
    {
        return {.kind = m_system.kind(head),
                .mayReturn = m_system.mayThaw() && m_system.shape(head).summary != nothingFrozen};
    }
    [[nodiscard]] size_t batchSize() const override { return m_expander.batchSize(); }
    void expand(std::span<const StateId> heads) override { m_expander.expand(heads); }
    [[nodiscard]] bool hasRoom() const override { return m_expander.hasRoom(); }
    void offer(std::span<const StateId> heads) override { m_expander.offer(heads); }
    std::span<const StateId> collect() override { return m_expander.collect(); }
    [[nodiscard]] std::span<const Move> moves(size_t index) const override { return m_expander.moves(index); }
    void thaw(std::span<const StateId> exits, std::span<const FrameId> frames) override
    {
        m_expander.expand(exits, frames);
    }

    [[nodiscard]] const Symmetry& symmetry() const { return m_symmetry; }
    /// In the order of the moves, whose targets are theirs once the symmetry has sorted them.
    const std::vector<System::Step>& steps(HeadId head) { return m_system.steps(head, true); }

private:
    System& m_system;
    Symmetry m_symmetry;
    Expander m_expander;
};

} // namespace nestor::engine
