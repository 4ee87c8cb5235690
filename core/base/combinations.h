#pragma once

#include <optional>
#include <vector>

namespace nestor {

/// Counts through the ways to take one item from each list, none of which is empty. Unset past the last.
template <class Item>
[[nodiscard]] std::optional<std::vector<Item>>
combinationNumbered(size_t number, const std::vector<std::vector<Item>>& lists)
{
    std::vector<Item> combination;
    for (const std::vector<Item>& list : lists) {
        combination.push_back(list[number % list.size()]);
        number /= list.size();
    }
    return number == 0 ? std::optional(combination) : std::nullopt;
}

} // namespace nestor
