#include "core/engine/bounded/pushdown/shapes.h"

// Frozen facts name window values as pins, which are numbered by rank among the pinned slots. A pin cannot
// die, and a birth is newer than all of them, so no step alters a rank: a summary stays true until the next
// freeze or thaw.
//
// A thaw undoes its freeze exactly. The frame holds what that takes: the summary below, the value's facts,
// and which of the pins were pins before.

namespace nestor::engine {

Args Shape::pins() const
{
    Args slots;
    for (uint32_t slot = 0; slot < size; ++slot) {
        if (pinned[slot])
            slots.push_back(Arg::slot(slot));
    }
    return slots;
}

Shapes::Shapes(Eliminator& eliminator, std::vector<Residual> queries, Growth& growth, bool pinsAll)
    : m_eliminator(eliminator)
    , m_growth(growth)
    , m_pinsAll(pinsAll)
{
    m_summaries.intern({false, std::move(queries)});
    intern({});
}

ShapeId Shapes::intern(const Shape& shape)
{
    const auto [entry, added] = m_ids.try_emplace(shape, size());
    if (added)
        m_shapes.append({shape});
    return entry->second;
}

ShapeId Shapes::afterBirth(ShapeId id)
{
    Entry& entry = m_shapes[id];
    if (!entry.afterBirth) {
        m_growth.announce();
        entry.afterBirth = intern({entry.shape.summary, entry.shape.size + 1, entry.shape.pinned});
    }
    return *entry.afterBirth;
}

ShapeId Shapes::afterDeath(ShapeId id, uint32_t slot)
{
    if (const auto known = m_deaths.find({id, slot}); known != m_deaths.end())
        return known->second;
    m_growth.announce();
    Shape shape = (*this)[id];
    --shape.size;
    for (uint32_t above = slot; above <= shape.size; ++above)
        shape.pinned[above] = above < shape.size && shape.pinned[above + 1];
    return m_deaths[{id, slot}] = intern(shape);
}

std::pair<ShapeId, Frame> Shapes::afterFreeze(ShapeId id, TypeId type, std::vector<ArgFact> facts)
{
    const Shape& before = (*this)[id];
    Slots pinned = m_pinsAll ? ~Slots() >> (maxSlots - before.size) : before.pinned;
    for (const ArgFact& fact : facts) {
        for (const Arg arg : fact.args) {
            if (arg.is(Arg::Kind::Slot))
                pinned.set(arg.index());
        }
    }

    // The frame speaks of ranks, not slots, since the slots may have shifted by the time of its thaw.
    FrozenValue value{.type = type, .wasPinned = before.pinned[0]};
    Args names(before.size, FrozenValue::self());
    for (uint32_t slot = 1, rank = 0; slot < before.size; ++slot) {
        if (pinned[slot])
            names[slot] = Arg::pin(rank++);
        if (before.pinned[slot])
            value.oldPins.push_back(names[slot]);
    }
    for (ArgFact& fact : facts) {
        for (Arg& arg : fact.args)
            arg = arg.is(Arg::Kind::Slot) ? names[arg.index()] : arg;
    }
    std::sort(facts.begin(), facts.end());
    value.facts = std::move(facts);

    const Frame frame{m_eliminator.intern(std::move(value)), before.summary};
    return {intern({summaryAfter(frame), before.size - 1, pinned >> 1}), frame};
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

std::pair<ShapeId, std::vector<ArgFact>> Shapes::afterThaw(ShapeId id, const Frame& frame)
{
    const Shape& before = (*this)[id];
    const FrozenValue& value = m_eliminator[frame.value];
    const Args pins = before.pins();
    const auto slotOf = [&](Arg arg) {
        if (arg == FrozenValue::self())
            return Arg::slot(0);
        return arg.is(Arg::Kind::Pin) ? Arg::slot(pins[arg.index()].index() + 1) : arg;
    };

    Shape after{frame.summaryBelow, before.size + 1};
    after.pinned[0] = value.wasPinned;
    for (const Arg pin : value.oldPins)
        after.pinned.set(slotOf(pin).index());
    std::vector<ArgFact> facts = value.facts;
    for (ArgFact& fact : facts)
        std::ranges::transform(fact.args, fact.args.begin(), slotOf);
    return {intern(after), std::move(facts)};
}

} // namespace nestor::engine
