#pragma once

#include <algorithm>
#include <iterator>
#include <vector>

// Sets as sorted vectors.

namespace nestor {

template <class Values>
void sortUniquely(Values& values)
{
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class T>
[[nodiscard]] std::vector<T> sortedUnion(const std::vector<T>& a, const std::vector<T>& b)
{
    std::vector<T> all;
    all.reserve(a.size() + b.size());
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(all));
    return all;
}

} // namespace nestor
