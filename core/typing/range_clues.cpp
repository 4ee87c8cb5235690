#include "core/typing/range_clues.h"

#include <utility>

namespace nestor {

std::map<VariableId, TypeId> RangeClues::solve(const Model& model, const MakeRange& makeRange) const
{
    std::map<VariableId, TypeId> known = m_written;
    if (known.empty() && m_ranges.empty())
        return known;
    std::map<VariableId, std::vector<TypeId>> offered;
    const auto offer = [&](VariableId variable, TypeId range) {
        if (!known.contains(variable) && range != unknownType)
            offered[variable].push_back(range);
    };
    const auto spanOf = [&](VariableId variable, const std::vector<TypeId>& ranges) {
        const Interval first = model.types[ranges.front()].numbers.value();
        Interval span = first;
        for (const TypeId range : ranges) {
            const Interval next = model.types[range].numbers.value();
            span = {std::min(span.least, next.least), std::max(span.most, next.most)};
        }
        return span == first ? ranges.front() : makeRange(span, variable);
    };

    std::multimap<VariableId, VariableId> links;
    for (const bool weak : {false, true}) {
        for (const Clue& clue : m_ranges) {
            if (clue.weak == weak)
                offer(clue.variable, clue.other);
        }
        for (const Clue& link : m_links) {
            if (link.weak == weak)
                links.insert({{link.variable, link.other}, {link.other, link.variable}});
        }
        std::vector<VariableId> news;
        news.reserve(known.size());
        for (const auto& [variable, range] : known)
            news.push_back(variable);
        // Breadth first, so that the order of the text does not matter.
        while (!news.empty() || !offered.empty()) {
            for (const auto& [variable, ranges] : offered) {
                known[variable] = spanOf(variable, ranges);
                news.push_back(variable);
            }
            offered.clear();
            for (const VariableId variable : std::exchange(news, {})) {
                for (auto [link, end] = links.equal_range(variable); link != end; ++link)
                    offer(link->second, known[variable]);
            }
        }
    }
    return known;
}

} // namespace nestor
