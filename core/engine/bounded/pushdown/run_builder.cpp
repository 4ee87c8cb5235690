#include "core/engine/bounded/pushdown/run_builder.h"

#include "core/base/ensure.h"

// Between steps, m_stack holds the live values from old to new, both frozen and in the window. Slot 0 of a
// head is therefore the value as far from the top as the window is large.

namespace nestor::engine {

Step& RunBuilder::append(HeadId head, const System::Step& step)
{
    const size_t windowSize = m_system.shape(head).size;
    ensure(windowSize <= m_stack.size(), "a path has more values in the window than it created");
    m_slots.assign(m_stack.end() - std::ptrdiff_t(windowSize), m_stack.end());
    m_stack.resize(m_stack.size() - windowSize);
    for (size_t birth = 0; birth < step.firing->births.size(); ++birth)
        m_slots.push_back(Value::fresh(m_nextNumber++));
    for (size_t slot = 0; slot < m_slots.size(); ++slot) {
        if (!step.deaths[slot])
            m_stack.push_back(m_slots[slot]);
    }

    const Args& values = step.firing->values;
    const size_t parameters =
        values.size() - m_system.logic().model.actions[step.firing->action].newVariables.size();
    Step& named = m_steps.emplace_back(step.firing->action);
    for (size_t index = 0; index < values.size(); ++index)
        (index < parameters ? named.arguments : named.newValues).push_back(valueOf(values[index]));
    return named;
}

Value RunBuilder::valueOf(Arg arg) const
{
    return arg.is(Arg::Kind::Constant) ? Value::constant(static_cast<ConstantId>(arg.index()))
                                       : m_slots[arg.index()];
}

} // namespace nestor::engine
