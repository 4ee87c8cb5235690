#include "core/nested/nesting.h"

#include "core/json/json.h"

#include <algorithm>

namespace nestor {

Nesting nestingOf(const std::vector<LetterKind>& kinds)
{
    Nesting nesting;
    for (size_t position = 0; position < kinds.size(); ++position) {
        if (kinds[position] == LetterKind::Push) {
            nesting.pendingPushes.push_back(position);
        } else if (kinds[position] == LetterKind::Pop && nesting.pendingPushes.empty()) {
            nesting.pendingPops.push_back(position);
        } else if (kinds[position] == LetterKind::Pop) {
            nesting.arcs.emplace_back(nesting.pendingPushes.back(), position);
            nesting.pendingPushes.pop_back();
        }
    }
    std::ranges::sort(nesting.arcs);
    return nesting;
}

std::string arcsJson(const Nesting& nesting)
{
    std::vector<std::string> arcs;
    arcs.reserve(nesting.arcs.size());
    for (const auto& [push, pop] : nesting.arcs)
        arcs.push_back(jsonArray({std::to_string(push), std::to_string(pop)}));
    return jsonArray(arcs);
}

} // namespace nestor
