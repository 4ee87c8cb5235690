#include "core/import/bpmn/behaviour.h"

#include <algorithm>

// A game on the markings. We pick the rule. If it takes from a pile, the opponent says whether a pile is
// left; but a pile is finite, so he cannot say so forever unless we add to it. Where we can force a dead
// marking, every real marking that this one stands for can come to one.

namespace nestor::bpmn {
namespace {

using importing::Census;
using importing::Firing;

constexpr size_t mostWork = 30'000'000;

class EndGame {
public:
    EndGame(const importing::TokenGame& game, const Census& census, Budget& budget)
        : m_game(game)
        , m_census(census)
        , m_budget(budget)
        , m_won(census.piles.size(), true)
    {
        for (const Firing& firing : census.firings)
            m_won[firing.from] = false;
    }

    bool run()
    {
        for (size_t known = 0; m_work < mostWork;) {
            grow(m_won, [&](const Firing& firing) { return leadsInto(firing, m_won); });
            const auto won = static_cast<size_t>(std::ranges::count(m_won, true));
            if (won == m_won.size() || won == known)
                return won == m_won.size();
            known = won;
            for (int place = 0; place < std::ssize(m_census.most) && m_work < mostWork; ++place) {
                if (m_census.most[place] > 1)
                    drain(place);
            }
        }
        return false;
    }

private:
    using Markings = std::vector<bool>;

    static bool leadsInto(const Firing& firing, const Markings& markings)
    {
        return std::ranges::all_of(firing.to, [&](int marking) { return markings[marking]; });
    }

    /// Adds the markings that have a firing which qualifies, until there are no more or the work is spent.
    void grow(Markings& markings, const auto& qualifies)
    {
        for (bool grew = true; grew && m_work < mostWork;) {
            grew = false;
            m_work += m_census.firings.size();
            for (auto firing = m_census.firings.rbegin(); firing != m_census.firings.rend(); ++firing) {
                m_budget.poll();
                if (!markings[firing->from] && qualifies(*firing))
                    markings[firing->from] = grew = true;
            }
        }
    }

    /// Wins the markings from which we can keep taking from this pile, and are winning once it is gone.
    void drain(int place)
    {
        Markings hoped = m_won;
        for (size_t marking = 0; marking < hoped.size(); ++marking)
            hoped[marking] = hoped[marking] || std::ranges::count(m_census.piles[marking], place) > 0;
        while (m_work < mostWork) {
            Markings kept = m_won;
            grow(kept, [&](const Firing& firing) {
                const auto& changes = m_game.rules[firing.rule].changes;
                const auto found = std::ranges::find(changes, place, &importing::Tokens::place);
                const int change = found == changes.end() ? 0 : found->count;
                return hoped[firing.from] && change <= 0 && leadsInto(firing, change < 0 ? hoped : kept);
            });
            if (kept == hoped) {
                m_won = std::move(kept);
                return;
            }
            hoped = std::move(kept);
        }
    }

    const importing::TokenGame& m_game;
    const Census& m_census;
    Budget& m_budget;
    Markings m_won;
    size_t m_work = 0;
};

} // namespace

bool canAlwaysStop(const importing::TokenGame& game, const Census& census, Budget& budget)
{
    return census.end == Census::End::Complete && EndGame(game, census, budget).run();
}

} // namespace nestor::bpmn
