#include "core/text/spelling.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace nestor {
namespace {

constexpr size_t longestCompared = 64;
constexpr size_t mostEdits = 3;

/// Insertions, deletions, replacements and swaps of neighbours. Above `limit` the result is not exact.
size_t editDistance(std::string_view from, std::string_view to, size_t limit)
{
    std::vector<size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<size_t> above = row;
    std::vector<size_t> twoAbove = row;
    for (size_t i = 1; i <= from.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (size_t j = 1; j <= to.size(); ++j) {
            const size_t replaced = above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, replaced});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
        if (std::ranges::min(row) > limit)
            break;
    }
    return row.back();
}

} // namespace

std::string asciiLowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& byte : lower) {
        if (byte >= 'A' && byte <= 'Z')
            byte = static_cast<char>(byte - 'A' + 'a');
    }
    return lower;
}

Suggestion::Suggestion(std::string_view misspelt)
    : m_word(asciiLowerCase(misspelt))
    , m_distance(std::min(mostEdits, (misspelt.size() + 1) / 3))
{
}

void Suggestion::consider(std::string_view candidate)
{
    const size_t longer = std::max(candidate.size(), m_word.size());
    if (longer > longestCompared || longer - std::min(candidate.size(), m_word.size()) > m_distance)
        return;
    const size_t distance = editDistance(m_word, asciiLowerCase(candidate), m_distance);
    if (distance < m_distance || (distance == m_distance && (m_best.empty() || candidate < m_best))) {
        m_distance = distance;
        m_best = candidate;
    }
}

} // namespace nestor
