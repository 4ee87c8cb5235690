#include "core/pushdown/shapes.h"

namespace nestor::engine {

Args Shape::pins() const
{
    Args slots;
    for (uint32_t slot = 0; slot < size(); ++slot) {
        if (pinned[slot])
            slots.push_back(Arg::slot(slot));
    }
    return slots;
}

Shapes::Shapes(Eliminator& eliminator, std::vector<Residual> queries)
    : m_eliminator(eliminator)
{
    m_summaries.intern({false, std::move(queries)});
    m_shapes.intern({});
}

ShapeId Shapes::afterBirth(ShapeId id, TypeId type)
{
    if (const auto known = m_births.find({id, type}); known != m_births.end())
        return known->second;
    if (type > UINT16_MAX)
        throw Interrupted(StopReason::SizeLimit, "there are more than 65,536 types");
    Shape shape = m_shapes[id];
    shape.types.push_back(type);
    return m_births[{id, type}] = m_shapes.intern(std::move(shape));
}

ShapeId Shapes::afterDeath(ShapeId id, uint32_t slot)
{
    if (const auto known = m_deaths.find({id, slot}); known != m_deaths.end())
        return known->second;
    Shape shape = m_shapes[id];
    shape.types.erase(shape.types.begin() + slot);
    for (uint32_t above = slot; above <= shape.size(); ++above)
        shape.pinned[above] = above < shape.size() && shape.pinned[above + 1];
    return m_deaths[{id, slot}] = m_shapes.intern(std::move(shape));
}

std::pair<ShapeId, Frame> Shapes::afterFreeze(ShapeId id, std::vector<Tuple> facts)
{
    const Shape& before = m_shapes[id];
    Slots pinned = before.pinned;
    for (const Tuple& fact : facts) {
        for (const Arg arg : fact.args) {
            if (arg.is(Arg::Kind::Slot))
                pinned.set(arg.index());
        }
    }

    FrozenValue value{.type = before.types[0], .wasPinned = before.pinned[0]};
    Args names(before.size(), FrozenValue::self());
    for (uint32_t slot = 1, rank = 0; slot < before.size(); ++slot) {
        if (pinned[slot])
            names[slot] = Arg::pin(rank++);
        if (before.pinned[slot])
            value.oldPins.push_back(names[slot]);
    }
    for (Tuple& fact : facts) {
        for (Arg& arg : fact.args)
            arg = arg.is(Arg::Kind::Slot) ? names[arg.index()] : arg;
    }
    std::sort(facts.begin(), facts.end());
    value.facts = std::move(facts);

    const Frame frame{m_eliminator.intern(std::move(value)), before.summary};
    Shape after{summaryAfter(frame), pinned >> 1, {before.types.begin() + 1, before.types.end()}};
    return {m_shapes.intern(std::move(after)), frame};
}

SummaryId Shapes::summaryAfter(const Frame& frame)
{
    if (const auto known = m_summariesAfter.find(frame); known != m_summariesAfter.end())
        return known->second;
    std::vector<Residual> queries = residuals(frame.summaryBelow);
    for (Residual& query : queries)
        query = m_eliminator.eliminate(query, frame.value);
    return m_summariesAfter[frame] = m_summaries.intern({true, std::move(queries)});
}

std::pair<ShapeId, std::vector<Tuple>> Shapes::afterThaw(ShapeId id, const Frame& frame)
{
    const Shape& before = m_shapes[id];
    const FrozenValue& value = m_eliminator[frame.value];
    const Args pins = before.pins();
    const auto slotOf = [&](Arg arg) {
        if (arg == FrozenValue::self())
            return Arg::slot(0);
        return arg.is(Arg::Kind::Pin) ? Arg::slot(pins[arg.index()].index() + 1) : arg;
    };

    Shape after{frame.summaryBelow, {}, before.types};
    after.types.insert(after.types.begin(), value.type);
    after.pinned[0] = value.wasPinned;
    for (const Arg pin : value.oldPins)
        after.pinned.set(slotOf(pin).index());
    std::vector<Tuple> facts = value.facts;
    for (Tuple& fact : facts)
        std::ranges::transform(fact.args, fact.args.begin(), slotOf);
    return {m_shapes.intern(std::move(after)), std::move(facts)};
}

} // namespace nestor::engine
