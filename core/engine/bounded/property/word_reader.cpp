#include "core/engine/bounded/property/word_reader.h"

namespace nestor::engine {
namespace {

class WordReader final : public RunAutomaton {
public:
    WordReader(Workspace& workspace, BuchiAutomaton automaton, const std::vector<Proposition>& propositions)
        : m_workspace(workspace)
        , m_automaton(std::move(automaton))
        , m_propositions(propositions)
    {
    }

    [[nodiscard]] Strength strength() const override { return m_automaton.strength(); }
    [[nodiscard]] bool needsPromise() const override { return false; }

private:
    /// By proposition; true where there is no query, or it cannot matter.
    using Queries = std::vector<Residual>;
    using QueriesId = uint32_t;

    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        if (letter.kind == Letter::Kind::Start)
            return start();
        const auto [wordState, queries] = m_states[state];
        if (letter.freezes())
            return {Move{.target = stateOf(wordState, frozen(queries, letter)), .frame = queries}};
        if (letter.kind == Letter::Kind::Thaw)
            return {Move{stateOf(wordState, frame)}};

        absl::InlinedVector<int8_t, 32> truths(m_propositions.size(), -1);
        const auto truthOf = [&, queries = queries](int proposition) {
            if (truths[proposition] < 0)
                truths[proposition] = holds(proposition, m_queries[queries], letter) ? 1 : 0;
            return truths[proposition] == 1;
        };
        Moves moves;
        for (const BuchiEdge& edge : m_automaton.edges(wordState)) {
            if (!m_automaton.matches(edge, truthOf))
                continue;
            const StateId target = edge.target == wordState ? state : stateOf(edge.target, queries);
            if (target == satisfied)
                return {Move{satisfied}};
            moves.push_back({.target = target, .accepting = edge.accepting});
        }
        return moves;
    }

    Moves start()
    {
        if (m_automaton.isEmpty())
            return {};
        Queries queries;
        queries.reserve(m_propositions.size());
        for (const Proposition& proposition : m_propositions)
            queries.push_back(proposition.query);
        return {Move{stateOf(BuchiAutomaton::initialState, m_queries.intern(std::move(queries)))}};
    }

    bool holds(int number, const Queries& queries, const Letter& letter)
    {
        const Proposition& proposition = m_propositions[number];
        if (proposition.kind == Proposition::Kind::Query)
            return m_workspace.system.holds(letter.head, queries[number], letter.values);
        if (proposition.kind == Proposition::Kind::Mark)
            return letter.marks[number] != 0;
        const Firing& firing = *letter.step->firing;
        if (firing.action != proposition.action)
            return false;
        for (size_t index = 0; index < proposition.arguments.size(); ++index) {
            const std::optional<Arg>& wanted = proposition.arguments[index];
            if (wanted
                && firing.values[index] != (wanted->isValue() ? *wanted : letter.values[wanted->index()]))
                return false;
        }
        return true;
    }

    StateId stateOf(uint32_t wordState, QueriesId queries)
    {
        if (m_automaton.isUniversal(wordState))
            return satisfied;
        const auto [entry, added] = m_stateIds.try_emplace({wordState, queries});
        if (added) {
            Queries relevant(m_propositions.size());
            for (const int proposition : m_automaton.relevantPropositions(wordState))
                relevant[proposition] = m_queries[queries][proposition];
            entry->second = m_states.intern({wordState, m_queries.intern(std::move(relevant))});
        }
        return entry->second;
    }

    QueriesId frozen(QueriesId queries, const Letter& letter)
    {
        const auto [entry, added] =
            m_frozen.try_emplace({queries, letter.frozen, letter.after->pinned, letter.values});
        if (added) {
            Queries after = m_queries[queries];
            for (Residual& query : after)
                query = afterFreeze(query, letter.values, letter, m_workspace.logic);
            entry->second = m_queries.intern(std::move(after));
        }
        return entry->second;
    }

    Workspace& m_workspace;
    BuchiAutomaton m_automaton;
    const std::vector<Proposition>& m_propositions;
    Interner<Queries> m_queries;
    OpenStates<std::pair<uint32_t, QueriesId>> m_states;
    absl::flat_hash_map<std::pair<uint32_t, QueriesId>, StateId> m_stateIds;
    absl::flat_hash_map<std::tuple<QueriesId, FrozenId, Slots, Args>, QueriesId> m_frozen;
};

} // namespace

AutomatonPtr readWords(Workspace& workspace, BuchiAutomaton automaton,
                       const std::vector<Proposition>& propositions)
{
    return std::make_unique<WordReader>(workspace, std::move(automaton), propositions);
}

} // namespace nestor::engine
