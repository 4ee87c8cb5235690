#pragma once

#include "core/import/common/source.h"

#include <map>

namespace nestor::importing {

constexpr int maxCount = 1'000'000; ///< Of a marking or a weight.

struct NetNode {
    std::string id;
    std::string name; ///< Its label, or else its id.
    SourceRange range;
};

struct Place : NetNode {
    int tokens = 0;
};

/// All the arcs between one place and one transition.
struct Link {
    int taken = 0;
    int given = 0;
    std::optional<int> inhibitsAt; ///< This many tokens disable the transition.

    [[nodiscard]] int change() const { return given - taken; }
};

struct NetTransition : NetNode {
    std::map<size_t, Link> links; ///< By place.
};

using Marking = std::map<size_t, int>; ///< The places that have tokens.

/// A place/transition net.
struct Net {
    std::vector<Place> places;
    std::vector<NetTransition> transitions;
    std::vector<Marking> finalMarkings;
};

[[nodiscard]] Net readPnml(Source& source);

} // namespace nestor::importing
