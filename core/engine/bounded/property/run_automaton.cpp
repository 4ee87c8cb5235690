#include "core/engine/bounded/property/run_automaton.h"

namespace nestor::engine {

Place Place::afterStep(const Slots& deaths) const
{
    if (!m_arg.is(Arg::Kind::Slot) || deaths.none())
        return *this;
    const uint32_t slot = m_arg.index();
    return Place(deaths[slot] ? Arg::absent(0) : Arg::slot(slot - (deaths << (maxSlots - slot)).count()));
}

Place Place::afterFreeze() const
{
    if (!m_arg.is(Arg::Kind::Slot))
        return *this;
    return Place(isOldest() ? Arg::pin(0) : Arg::slot(m_arg.index() - 1));
}

Place Place::afterThaw(bool itself) const
{
    if (itself)
        return Place(Arg::slot(0));
    return m_arg.is(Arg::Kind::Slot) ? Place(Arg::slot(m_arg.index() + 1)) : *this;
}

Residual afterFreeze(Residual query, const Args& values, const Letter& letter, Logic& logic)
{
    Args before;
    Args after;
    for (uint32_t index = 0; index < values.size(); ++index) {
        const Arg value = values[index];
        before.push_back(value == Arg::slot(0) ? logic.eliminator[letter.frozen].nameBefore()
                                               : Arg::free(index));
        const uint32_t slot = value.index() - 1;
        if (value.is(Arg::Kind::Slot) && value.index() > 0 && letter.after->pinned[slot])
            after.push_back(Arg::pin((letter.after->pinned << (maxSlots - slot)).count()));
        else
            after.push_back(value.is(Arg::Kind::Constant) ? value : Arg::free(index));
    }
    query = logic.eliminator.eliminate(logic.residuals.substitute(query, {.frees = before}), letter.frozen);
    // Until the thaw a value stays the pin that it is, or stays none. Saying so forgets the facts of the
    // others.
    return logic.residuals.substitute(query, {.frees = after, .freesApart = true});
}

LabelId Labels::join(LabelId left, LabelId right)
{
    if (left == 0 || right == 0)
        return left | right;
    const auto [entry, added] = m_joins.try_emplace({left, right});
    if (added) {
        Label label = m_labels[left];
        const Label& other = m_labels[right];
        for (const auto pairs : {&Obligations::requested, &Obligations::unserved}) {
            std::vector<uint64_t>& into = label.obligations.*pairs;
            into.insert(into.end(), (other.obligations.*pairs).begin(), (other.obligations.*pairs).end());
            std::ranges::sort(into);
        }
        label.picks.insert(label.picks.end(), other.picks.begin(), other.picks.end());
        entry->second = intern(std::move(label));
    }
    return entry->second;
}

} // namespace nestor::engine
