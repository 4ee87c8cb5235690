#include "core/engine/bounded/property/all_threads.h"

#include "core/base/sorted.h"

namespace nestor::engine {

std::span<const AllThreads::ThreadMove> AllThreads::movesFrom(const Relation& relation, StateId thread)
{
    const auto moves = std::ranges::equal_range(relation, thread, {}, &ThreadMove::from);
    return {moves.begin(), moves.end()};
}

RunAutomaton::Moves AllThreads::readOpen(StateId state, FrameId frame, Letter& letter)
{
    Relation relation;
    if (letter.kind == Letter::Kind::Start)
        return follow(0, 0, letter, relation) ? apply(std::nullopt, std::move(relation), letter) : Moves();

    const State& current = m_states[state];
    if (letter.kind == Letter::Kind::Thaw) {
        if (const auto known = m_thaws.find({state, frame}); known != m_thaws.end())
            return known->second;
        const Saved& saved = m_frames[frame];
        Moves moves = leaveStretch(current.stretch, saved, letter, relation)
                          ? apply(saved.state, std::move(relation), letter)
                          : Moves();
        if (thawsAlike())
            m_thaws.emplace(std::pair(state, frame), moves);
        return moves;
    }

    std::vector<StateId> threads = current.own ? threadsOf(*current.own) : std::vector<StateId>();
    for (const ThreadMove& path : current.stretch)
        threads.push_back(path.to);
    sortUniquely(threads);
    for (const StateId thread : threads) {
        m_workspace.logic.budget.poll();
        if (!follow(thread, 0, letter, relation))
            return {};
    }
    return letter.kind == Letter::Kind::Freeze ? enterStretch(state, std::move(relation))
                                               : apply(state, std::move(relation), letter);
}

bool AllThreads::seesAllThreads(std::optional<StateId> state) const
{
    return !m_someRest || !state || m_states[*state].own;
}

RunAutomaton::Moves AllThreads::enterStretch(StateId state, Relation freezes)
{
    if (freezes.empty() && seesAllThreads(state))
        return {Move{satisfied}};
    Relation identity;
    for (const ThreadMove& freeze : freezes) {
        if (marksAtRest(freeze.to))
            m_someRest = true;
        else
            identity.push_back({freeze.to, freeze.to});
    }
    normalise(identity);
    std::ranges::sort(freezes);
    return {Move{.target = m_states.intern({std::nullopt, std::move(identity)}),
                 .frame = m_frames.intern({state, std::move(freezes)})}};
}

bool AllThreads::leaveStretch(const Relation& stretch, const Saved& saved, Letter& letter, Relation& relation)
{
    for (const ThreadMove& freeze : saved.freezes) {
        const std::optional<Marks> atRest = marksAtRest(freeze.to);
        const ThreadMove rest{freeze.to, freeze.to, atRest.value_or(0)};
        for (const ThreadMove& path : atRest ? std::span(&rest, 1) : movesFrom(stretch, freeze.to)) {
            m_workspace.logic.budget.poll();
            const size_t first = relation.size();
            if (!follow(path.to, freeze.frame, letter, relation))
                return false;
            for (ThreadMove& thaw : std::span(relation).subspan(first))
                thaw = {freeze.from, thaw.to, static_cast<Marks>(freeze.marks | path.marks | thaw.marks)};
        }
    }
    return true;
}

RunAutomaton::Moves AllThreads::apply(std::optional<StateId> state, Relation relation, const Letter& letter)
{
    if (relation.empty() && seesAllThreads(state))
        return {Move{satisfied}};
    normalise(relation);
    Moves moves;
    if (!state || m_states[*state].own) {
        moves = advance(state ? m_states[*state].own : std::nullopt, relation);
        for (Move& move : moves)
            move.target = m_states.intern({move.target});
    } else {
        Relation longer;
        for (const ThreadMove& path : m_states[*state].stretch) {
            m_workspace.logic.budget.poll();
            for (const ThreadMove& move : movesFrom(relation, path.to))
                longer.push_back({path.from, move.to, static_cast<Marks>(path.marks | move.marks)});
        }
        normalise(longer);
        moves.push_back({m_states.intern({std::nullopt, std::move(longer)})});
    }
    // A subclass that is not General accepts by staying alive, and by its obligations.
    if (strength() != Strength::General) {
        for (Move& move : moves)
            move.accepting = letter.kind == Letter::Kind::Step;
    }
    return moves;
}

void AllThreads::normalise(Relation& relation) const
{
    std::ranges::sort(relation);
    size_t kept = 0;
    for (const ThreadMove& move : relation) {
        if (kept > 0 && relation[kept - 1].from == move.from && relation[kept - 1].to == move.to)
            relation[kept - 1].marks = merge(relation[kept - 1].marks, reduce(move.marks));
        else
            relation[kept++] = {move.from, move.to, reduce(move.marks)};
    }
    relation.resize(kept);
}

} // namespace nestor::engine
