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
    int capacity = 0; ///< Its own, which the links into it enforce. 0 for none.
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
    int rank = 0; ///< It waits while one of a higher rank can fire.
};

using Marking = std::map<size_t, int>; ///< The places that have tokens.

/// A place/transition net.
struct Net {
    std::vector<Place> places;
    std::vector<NetTransition> transitions;
    std::vector<Marking> finalMarkings;
};

[[nodiscard]] Net readPnml(Source& source);
/// Refuses a place that starts with more.
void checkCapacity(Source& source, const Place& place, int capacity);

/// Gives a workflow net the markings that its tool has left out, with a warning.
void completeMarkings(Source& source, Net& net);

/// The fullest that a place gets.
struct Filling {
    size_t place = 0;
    int tokens = 0;
    bool certain = false; ///< All markings were seen. Otherwise places may get fuller.
};
[[nodiscard]] Filling fillingOf(const Net& net, Budget& budget);

} // namespace nestor::importing
