#include "core/import/common/token_game.h"

#include <absl/container/node_hash_map.h>

#include <algorithm>

namespace nestor::importing {
namespace {

constexpr size_t fixedWork = 10'000'000;
constexpr size_t workForARule = 100;
constexpr size_t workForAMarking = 8;

/// The places that have tokens, in order. Its size does not depend on that of the net.
using Marking = std::vector<Tokens>;

class CensusTaker {
public:
    CensusTaker(const TokenGame& game, const CensusOptions& options, Budget& budget)
        : m_game(game)
        , m_options(options)
        , m_budget(budget)
        , m_watchers(game.places)
        , m_counts(game.places)
        , m_mostWork(fixedWork + workForARule * game.rules.size())
    {
        m_census.most.resize(game.places);
        m_census.inhibited.resize(game.rules.size());
        for (size_t rule = 0; rule < game.rules.size(); ++rule) {
            const std::vector<Tokens>& needs = game.rules[rule].atLeast;
            (needs.empty() ? m_unconditional : m_watchers[needs.front().place]).push_back(rule);
        }
    }

    Census run()
    {
        Marking initial;
        for (const Tokens& tokens : m_game.initial)
            change(initial, tokens);
        visit(std::move(initial));
        // Depth first, which comes to the full places sooner.
        while (!m_open.empty() && goesOn()) {
            const auto& [marking, number] = *m_open.back();
            m_open.pop_back();
            for (const size_t rule : enabledIn(marking)) {
                std::vector<int> targets = fire(m_game.rules[rule], marking);
                if (m_options.keepsGraph)
                    m_census.firings.push_back({number, static_cast<int>(rule), std::move(targets)});
            }
        }
        return std::move(m_census);
    }

private:
    bool goesOn()
    {
        m_budget.poll();
        if (m_census.end == Census::End::Complete && m_work > m_mostWork)
            m_census.end = Census::End::TooLarge;
        return m_census.end == Census::End::Complete;
    }

    static void change(Marking& marking, Tokens by)
    {
        auto found = std::ranges::lower_bound(marking, by.place, {}, &Tokens::place);
        if (found == marking.end() || found->place != by.place)
            found = marking.insert(found, {by.place, 0});
        found->count += by.count;
        if (found->count <= 0)
            marking.erase(found);
    }

    std::vector<size_t> enabledIn(const Marking& marking)
    {
        std::vector<size_t> rules = m_unconditional;
        for (const auto [place, count] : marking) {
            m_counts[place] = count;
            rules.insert(rules.end(), m_watchers[place].begin(), m_watchers[place].end());
        }
        const auto has = [&](const Tokens& tokens) {
            ++m_work;
            return m_counts[tokens.place] >= tokens.count;
        };
        std::erase_if(rules, [&](size_t rule) {
            if (!std::ranges::all_of(m_game.rules[rule].atLeast, has))
                return true;
            const bool inhibited = std::ranges::any_of(m_game.rules[rule].fewerThan, has);
            m_census.inhibited[rule] = m_census.inhibited[rule] || inhibited;
            return inhibited;
        });
        int highest = 0;
        for (const size_t rule : rules)
            highest = std::max(highest, m_game.rules[rule].priority);
        std::erase_if(rules, [&](size_t rule) { return m_game.rules[rule].priority < highest; });
        for (const Tokens& tokens : marking)
            m_counts[tokens.place] = 0;
        return rules;
    }

    std::vector<int> fire(const TokenRule& rule, Marking marking)
    {
        m_work += rule.cleared.size() + rule.changes.size();
        for (const int place : rule.cleared)
            change(marking, {place, -m_options.ceiling});
        std::vector<Marking> outcomes;
        outcomes.push_back(std::move(marking));
        for (const Tokens& by : rule.changes) {
            for (size_t i = 0, known = outcomes.size(); i < known && goesOn(); ++i) {
                // What is taken from "that many or more" may leave as many.
                if (m_options.saturates && by.count < 0
                    && std::ranges::count(outcomes[i], Tokens{by.place, m_options.ceiling}) > 0) {
                    outcomes.push_back(Marking(outcomes[i]));
                    m_work += workForAMarking + outcomes[i].size();
                }
                change(outcomes[i], by);
            }
        }
        std::vector<int> targets;
        for (Marking& outcome : outcomes) {
            if (goesOn())
                targets.push_back(visit(std::move(outcome)));
        }
        return targets;
    }

    int visit(Marking marking)
    {
        m_work += workForAMarking + marking.size();
        int sum = 0;
        for (auto& [place, count] : marking) {
            if (m_options.saturates)
                count = std::min(count, m_options.ceiling);
            else if (count > m_options.ceiling)
                m_census.end = Census::End::PastCeiling;
            m_census.most[place] = std::max(m_census.most[place], count);
            sum += !m_options.summed.empty() && m_options.summed[place] ? count : 0;
        }
        m_census.mostInAll = std::max(m_census.mostInAll, sum);
        const auto [entry, isNew] = m_seen.emplace(std::move(marking), m_seen.size());
        if (isNew)
            m_open.push_back(&*entry);
        if (isNew && m_options.keepsGraph) {
            std::vector<int>& piles = m_census.piles.emplace_back();
            for (const auto [place, count] : entry->first) {
                if (m_options.saturates && count == m_options.ceiling)
                    piles.push_back(place);
            }
        }
        return entry->second;
    }

    const TokenGame& m_game;
    const CensusOptions& m_options;
    Budget& m_budget;
    std::vector<std::vector<size_t>> m_watchers; ///< The rules, by the first place that they need.
    std::vector<size_t> m_unconditional;
    std::vector<int> m_counts; ///< All 0 outside enabledIn().
    size_t m_mostWork;
    size_t m_work = 0;
    absl::node_hash_map<Marking, int> m_seen;
    std::vector<const std::pair<const Marking, int>*> m_open;
    Census m_census;
};

} // namespace

Census takeCensus(const TokenGame& game, const CensusOptions& options, Budget& budget)
{
    return CensusTaker(game, options, budget).run();
}

} // namespace nestor::importing
