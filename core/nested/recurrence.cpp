#include "core/nested/recurrence.h"

#include <algorithm>
#include <set>

namespace nestor {
namespace {

/// The window's types, and all facts with constants by id, the window by recency, and frozen values alike.
std::vector<int> lookOf(const Database& database, int bound)
{
    std::set<std::vector<int>> facts;
    for (const Fact& fact : database.facts()) {
        std::vector<int> cells{fact.relation};
        for (const Value value : fact.values)
            cells.push_back(value.isConstant() ? -1 - value.constantId()
                                               : std::min(*database.recency(value), bound));
        facts.insert(std::move(cells));
    }
    std::vector<int> look{std::min<int>(database.stack().size(), bound + 1)};
    for (int recency = 0; recency < std::min(look[0], bound); ++recency)
        look.push_back(database.stack().rbegin()[recency].type);
    for (const std::vector<int>& cells : facts)
        look.insert(look.end(), cells.begin(), cells.end());
    return look;
}

} // namespace

std::optional<size_t> RecurrenceWatch::period(const Database& database)
{
    const size_t frozen = database.stack().size() - std::min<size_t>(database.stack().size(), m_bound);
    for (; !m_sightings.empty() && m_sightings.back().frozen > frozen; m_sightings.pop_back())
        m_seenAt.erase(m_sightings.back().entry);
    const size_t step = m_step++;
    const auto [entry, isNew] = m_seenAt.try_emplace({step % m_loopLength, lookOf(database, m_bound)}, step);
    if (!isNew)
        return step - entry->second;
    m_sightings.push_back({entry, frozen});
    return std::nullopt;
}

} // namespace nestor
