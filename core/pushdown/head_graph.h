#pragma once

#include "core/pushdown/system.h"

namespace nestor::engine {

/// A system by itself, for the search of reachable heads. Steps that change nothing are left out.
class HeadGraph final : public PushdownGraph {
public:
    explicit HeadGraph(System& system)
        : m_system(system)
    {
    }

    StateTraits traits(StateId head) override
    {
        return {.kind = m_system.kind(head), .mayReturn = m_system.shape(head).summary != nothingFrozen};
    }

    void moves(StateId head, std::vector<Move>& moves) override
    {
        moves.clear();
        if (m_system.kind(head) == StateKind::Freeze) {
            const auto [target, frame] = m_system.freeze(head);
            moves.push_back({target, frame});
            return;
        }
        for (const System::Step& step : steps(head))
            moves.push_back({step.target});
    }

    void thaws(StateId exit, FrameId frame, std::vector<Move>& moves) override
    {
        moves.assign(1, {m_system.thaw(exit, frame)});
    }

    /// In the order of the moves.
    const std::vector<System::Step>& steps(HeadId head) { return m_system.steps(head, true); }

private:
    System& m_system;
};

} // namespace nestor::engine
