#include "core/nested/logic/witness.h"

#include "core/automata/buchi_graph.h"
#include "core/automata/operations.h"

#include <set>

namespace nestor {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();
constexpr double longestWitness = 10'000'000;

/// The last piece of a shortest word that leads somewhere: letters, a stretch of a class, or the end.
struct Way {
    double length = unreached; ///< Of the whole word, in letters.
    uint32_t from = 0;
    Bdd letters = bddFalse;
    std::optional<uint32_t> stretch;
};

bool improve(Way& known, const Way& found)
{
    const bool shorter = found.length < known.length;
    if (shorter)
        known = found;
    return shorter;
}

/// The outlines that real words have: not empty, no pending pop after a pending push, and an end if finite.
BuchiGraph realOutlines(const Symbols& symbols)
{
    enum State : uint32_t { Empty, Level, Nested, Ended };
    Bdds& bdds = symbols.bdds();
    const Bdd pushes = bdds.both(symbols.anyLetter(), symbols.ofKind(LetterKind::Push));
    const Bdd pops = bdds.both(symbols.anyLetter(), symbols.ofKind(LetterKind::Pop));
    const Bdd goesOn = bdds.negation(symbols.end());
    const bool infinite = symbols.length() == WordLength::Infinite;
    const BuchiEdge stay{bdds.without(goesOn, pushes), Level, infinite};
    const BuchiEdge descend{pushes, Nested, infinite};
    const BuchiEdge end{symbols.end(), Ended, true};
    return {
        {stay, descend}, {stay, descend, end}, {{bdds.without(goesOn, pops), Nested, infinite}, end}, {end}};
}

class WitnessSearch {
public:
    WitnessSearch(const NestedAutomaton& automaton, const Symbols& symbols)
        : m_classifier(automaton.classifier)
        , m_symbols(symbols)
        , m_bdds(symbols.bdds())
        , m_outline(trim(intersection({automaton.outline, realOutlines(symbols)}, m_bdds), m_bdds))
    {
    }

    /// Takes the nearest state with an accepting edge on a cycle, and the shortest such cycle from there.
    std::optional<NestedWitness> find()
    {
        if (m_outline[0].empty())
            return std::nullopt;
        findShortestStretches();
        const Components components = findComponents(m_outline, m_bdds.budget());
        const auto recurs = [&](uint32_t state, const BuchiEdge& edge) {
            return edge.accepting && components.together(state, edge.target);
        };
        const std::vector<Way> fromStart = shortestWays(0);
        Way stem;
        for (uint32_t state = 0; state < m_outline.size(); ++state) {
            if (std::ranges::any_of(m_outline[state],
                                    [&](const BuchiEdge& edge) { return recurs(state, edge); }))
                improve(stem, {fromStart[state].length, state});
        }
        spellPath(fromStart, 0, stem.from);
        if (m_symbols.length() == WordLength::Finite)
            return std::move(m_witness);

        const auto edge = std::ranges::min(m_outline[stem.from], {}, [&](const BuchiEdge& candidate) {
            return recurs(stem.from, candidate)
                       ? along(candidate, 0, 0).length + shortestWays(candidate.target)[stem.from].length
                       : unreached;
        });
        m_witness.loop = m_witness.letters.size();
        spell(along(edge, stem.from, 0));
        spellPath(shortestWays(edge.target), edge.target, stem.from);
        return std::move(m_witness);
    }

private:
    void findShortestStretches()
    {
        m_toState.resize(m_classifier.states.size());
        m_toClass.resize(m_classifier.classCount);
        m_toState[0].length = 0;
        for (bool changed = true; std::exchange(changed, false);) {
            for (uint32_t from = 0; from < m_toState.size(); ++from) {
                m_bdds.budget().poll();
                const Classifier::State& state = m_classifier.states[from];
                const double length = m_toState[from].length;
                for (const auto& [letters, target] : state.steps)
                    changed |= improve(m_toState[target], {length + 1, from, letters});
                for (const auto& [letters, target] : state.pops)
                    changed |= improve(m_toClass[target], {length + 1, from, letters});
                for (uint32_t inner = 0; inner < state.afterClass.size(); ++inner)
                    changed |= improve(m_toState[state.afterClass[inner]],
                                       {length + m_toClass[inner].length, from, bddFalse, inner});
            }
        }
    }

    /// The shortest way to take an edge after a word of that length.
    [[nodiscard]] Way along(const BuchiEdge& edge, uint32_t from, double length) const
    {
        if (m_bdds.both(edge.label, m_symbols.end()) != bddFalse)
            return {length, from};
        if (const Bdd letters = m_bdds.both(edge.label, m_symbols.anyLetter()); letters != bddFalse)
            return {length + 1, from, letters};
        Way best;
        for (uint32_t number = 0; number < m_toClass.size(); ++number) {
            if (m_symbols.hasClass(edge.label, number))
                improve(best, {length + m_toClass[number].length, from, bddFalse, number});
        }
        return best;
    }

    [[nodiscard]] std::vector<Way> shortestWays(uint32_t source) const
    {
        std::vector<Way> ways(m_outline.size());
        ways[source].length = 0;
        for (std::set<std::pair<double, uint32_t>> pending{{0, source}}; !pending.empty();) {
            const auto [length, from] = pending.extract(pending.begin()).value();
            for (const BuchiEdge& edge : m_outline[from]) {
                if (improve(ways[edge.target], along(edge, from, length)))
                    pending.emplace(ways[edge.target].length, edge.target);
            }
        }
        return ways;
    }

    void spellPath(const std::vector<Way>& ways, uint32_t source, uint32_t target)
    {
        std::vector<Way> path;
        for (; target != source; target = ways[target].from)
            path.push_back(ways[target]);
        std::for_each(path.rbegin(), path.rend(), [this](const Way& way) { spell(way); });
    }

    void spell(const Way& last)
    {
        if (last.length > longestWitness)
            throw Interrupted(StopReason::SizeLimit,
                              "the formula is satisfiable, but its witness is too long");
        for (std::vector<Way> pending{last}; !pending.empty();) {
            m_bdds.budget().poll();
            const Way way = pending.back();
            pending.pop_back();
            if (way.stretch) {
                pending.push_back(m_toClass[*way.stretch]);
                while (pending.back().from != 0)
                    pending.push_back(m_toState[pending.back().from]);
            } else if (way.letters != bddFalse) {
                const auto [letter, marks] = m_symbols.pickLetter(way.letters);
                for (const NestedVariable variable : marks)
                    m_witness.valuation[variable].push_back(m_witness.letters.size());
                m_witness.letters.push_back(letter);
            }
        }
    }

    const Classifier& m_classifier;
    const Symbols& m_symbols;
    Bdds& m_bdds;
    BuchiGraph m_outline;
    std::vector<Way> m_toState;
    std::vector<Way> m_toClass;
    NestedWitness m_witness;
};

} // namespace

std::optional<NestedWitness> acceptedWord(const NestedAutomaton& automaton, const Symbols& symbols)
{
    return WitnessSearch(automaton, symbols).find();
}

} // namespace nestor
