#pragma once

#include <cstdint>
#include <string>

namespace nestor::test {

struct RandomDataOptions {
    bool catalogue = false;
    bool older = true;
    int properties = 0;
};

/// The text of a well-typed model with entities, paths, vars, numbers, counts, `none` and nested blocks. It
/// has four invariants and reachables, in turn, and most often `in_range`. Its own bound is 1, 2 or 3.
std::string randomDataModelText(uint64_t seed, const RandomDataOptions& options = {});

} // namespace nestor::test
