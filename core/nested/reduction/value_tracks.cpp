#include "core/nested/reduction/value_tracks.h"

namespace nestor {

ValueTracks::ValueTracks(const RunWord& word)
{
    size_t block = 0;
    for (const RunLetter& letter : word.letters) {
        const bool isHead = letter.kind == LetterKind::Internal;
        block += isHead ? 1 : 0;
        m_blockOf.push_back(block);
        m_indexAt.push_back(isHead ? std::nullopt : std::optional(letter.index));
        if (letter.kind == (letter.index < 0 ? LetterKind::Push : LetterKind::Pop))
            m_used.emplace(block, letter.index);
    }
    for (const auto& [push, pop] : nestingOf(word).arcs)
        m_steps.emplace(Place{m_blockOf[push], *m_indexAt[push]}, Place{m_blockOf[pop], *m_indexAt[pop]});
}

bool ValueTracks::reaches(size_t x, int i, size_t y, int j) const
{
    std::vector<Place> pending{{m_blockOf[x], i}};
    std::set<Place> reached(pending.begin(), pending.end());
    while (!pending.empty()) {
        const auto [first, last] = m_steps.equal_range(pending.back());
        pending.pop_back();
        for (auto step = first; step != last; ++step) {
            if (step->second.first <= m_blockOf[y] && reached.insert(step->second).second)
                pending.push_back(step->second);
        }
    }
    return reached.contains({m_blockOf[y], j});
}

bool ValueTracks::equal(size_t x, int i, size_t y, int j) const
{
    return isUsed(x, i) && isUsed(y, j) && (reaches(x, i, y, j) || reaches(y, j, x, i));
}

bool ValueTracks::carrySameValue(size_t x, size_t y) const
{
    return m_indexAt[x] && m_indexAt[y] && equal(x, *m_indexAt[x], y, *m_indexAt[y]);
}

} // namespace nestor
