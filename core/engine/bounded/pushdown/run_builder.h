#pragma once

#include "core/engine/bounded/pushdown/system.h"
#include "core/model/trace.h"

namespace nestor::engine {

/// Gives names to the values along a path of heads, which turns it into a run. The window is always the top
/// of the recency stack, so freezes and thaws need not be told.
class RunBuilder {
public:
    explicit RunBuilder(const System& system)
        : m_system(system)
    {
    }

    /// Appends a step of the head where the run now is, and returns it.
    Step& append(HeadId head, const System::Step& step);
    /// A constant, or a slot as the last step saw it, with its new values.
    [[nodiscard]] Value valueOf(Arg arg) const;

    [[nodiscard]] Trace trace() && { return {m_system.bound(), std::move(m_steps)}; }

private:
    const System& m_system;
    std::vector<Step> m_steps;
    std::vector<Value> m_stack;
    std::vector<Value> m_slots;
    int m_nextNumber = 1;
};

} // namespace nestor::engine
