#include "core/engine/bounded/property/product.h"

// A state is one word: the head, the automaton's state, and whether a freeze that is to be undone is still
// open. A frame saves the same three, so the two stacks always move together.

namespace nestor::engine {

Product::Product(System& system, RunAutomaton& automaton, size_t propositionCount)
    : m_system(system)
    , m_automaton(automaton)
    , m_promises(automaton.needsPromise())
    , m_states(1, system.logic().budget)
    , m_frames(1, system.logic().budget)
{
    m_letter.marks.resize(propositionCount);
    intern(m_states, {UINT32_MAX}); // The start, which is no head's.
}

Product::Pair Product::pairOf(const WordTable& table, uint32_t id)
{
    const Word word = *table[id];
    return {static_cast<uint32_t>(word), static_cast<uint32_t>(word >> 33), (word >> 32 & 1) != 0};
}

uint32_t Product::intern(WordTable& table, Pair pair)
{
    const Word word = Word{pair.automaton} << 33 | Word{pair.inStretch} << 32 | pair.system;
    return table.intern(&word);
}

StateTraits Product::traits(StateId state)
{
    if (state == 0)
        return {StateKind::Start};
    const Pair pair = pairOf(m_states, state);
    const bool anyFrozen = m_system.mayThaw() && m_system.shape(pair.system).summary != nothingFrozen;
    return {m_system.kind(pair.system), m_promises ? pair.inStretch : anyFrozen, !pair.inStretch};
}

std::span<const Product::StoredStep> Product::stepsOf(HeadId head)
{
    auto& range = m_stepRanges.reach(head);
    if (!range) {
        const size_t first = m_steps.size();
        for (const System::Step& step : m_system.steps(head, false))
            m_steps.push_back({step.target, m_effects.intern({step.firing, step.deaths})});
        range = {first, m_steps.size() - first};
    }
    return std::span(m_steps).subspan(range->first, range->second);
}

template <class Visit>
void Product::forEachStep(Pair state, const Visit& visit)
{
    m_letter.kind = Letter::Kind::Step;
    m_letter.head = state.system;
    for (const StoredStep& stored : stepsOf(state.system)) {
        const System::Step step{stored.target, m_effects[stored.effect].first,
                                m_effects[stored.effect].second};
        m_letter.step = &step;
        for (Move move : m_automaton.read(state.automaton, 0, m_letter)) {
            move.target = intern(m_states, {step.target, move.target, state.inStretch});
            visit(move, step);
        }
    }
    m_letter.step = nullptr;
}

void Product::expand(std::span<const StateId> states)
{
    m_moves.clear();
    const Pair pair = pairOf(m_states, states[0]);
    switch (traits(states[0]).kind) {
    case StateKind::Start:
        m_letter.kind = Letter::Kind::Start;
        for (const Move& move : m_automaton.read(0, 0, m_letter))
            m_moves.push_back({.target = intern(m_states, {0, move.target}), .label = move.label});
        break;
    case StateKind::Position:
        forEachStep(pair, [&](const Move& move, const System::Step& /*step*/) { m_moves.push_back(move); });
        break;
    case StateKind::Freeze: addFreezes(pair); break;
    case StateKind::Thaw: break;
    }
}

void Product::addFreezes(Pair state)
{
    const auto [head, frame] = m_system.freeze(state.system);
    m_letter.head = state.system;
    m_letter.frozen = m_system.frozenValue(frame);
    m_letter.after = &m_system.shape(head);
    for (const Letter::Kind kind : {Letter::Kind::Freeze, Letter::Kind::Bury}) {
        if (kind == Letter::Kind::Bury && (!m_promises || state.inStretch))
            break;
        if (kind == Letter::Kind::Freeze && m_promises && !m_system.mayThaw())
            continue;
        m_letter.kind = kind;
        for (Move move : m_automaton.read(state.automaton, 0, m_letter)) {
            move.target = intern(m_states, {head, move.target, m_promises && kind == Letter::Kind::Freeze});
            move.frame =
                kind == Letter::Kind::Bury ? 0 : intern(m_frames, {frame, move.frame, state.inStretch});
            m_moves.push_back(move);
        }
    }
}

void Product::thaw(std::span<const StateId> exits, std::span<const FrameId> frames)
{
    const Pair state = pairOf(m_states, exits[0]);
    const Pair saved = pairOf(m_frames, frames[0]);
    const HeadId head = m_system.thaw(state.system, saved.system);
    m_letter.kind = Letter::Kind::Thaw;
    m_letter.head = state.system;
    m_moves.clear();
    for (Move move : m_automaton.read(state.automaton, saved.automaton, m_letter)) {
        move.target = intern(m_states, {head, move.target, saved.inStretch});
        m_moves.push_back(move);
    }
}

Product::Unfolded Product::unfold(PathStep step)
{
    if (step.state == 0) {
        expand({&step.state, 1});
        return {.label = m_moves[step.move].label};
    }
    const Pair state = pairOf(m_states, step.state);
    Unfolded unfolded{state.system};
    uint32_t index = 0;
    forEachStep(state, [&](const Move& move, const System::Step& under) {
        if (index++ == step.move)
            unfolded = {state.system, under, move.label};
    });
    return unfolded;
}

} // namespace nestor::engine
