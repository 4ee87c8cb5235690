#include "core/import/common/options.h"
#include "core/import/common/token_game.h"
#include "core/import/pnml/net.h"

#include <algorithm>

namespace nestor::importing {
namespace {

/// The places and then the transitions that can be reached from a place, with or against the arcs.
std::vector<bool> reachedFrom(const Net& net, size_t start, bool forwards)
{
    std::vector<std::vector<size_t>> next(net.places.size() + net.transitions.size());
    size_t vertex = net.places.size();
    for (const NetTransition& transition : net.transitions) {
        for (const auto& [place, link] : transition.links) {
            if ((forwards ? link.taken : link.given) > 0)
                next[place].push_back(vertex);
            if ((forwards ? link.given : link.taken) > 0)
                next[vertex].push_back(place);
        }
        ++vertex;
    }
    std::vector<bool> reached(next.size());
    reached[start] = true;
    for (std::vector<size_t> open{start}; !open.empty();) {
        const size_t from = open.back();
        open.pop_back();
        for (const size_t to : next[from]) {
            if (!reached[to])
                open.push_back(to);
            reached[to] = true;
        }
    }
    return reached;
}

/// The only place that has arcs of the one kind and none of the other.
std::optional<size_t> onlyPlaceWith(const Net& net, int Link::* has, int Link::* lacks)
{
    std::vector<bool> fits(net.places.size());
    std::vector<bool> barred(net.places.size());
    for (const NetTransition& transition : net.transitions) {
        for (const auto& [place, link] : transition.links) {
            barred[place] = barred[place] || link.*lacks > 0;
            fits[place] = !barred[place] && (fits[place] || link.*has > 0);
        }
    }
    if (std::ranges::count(fits, true) != 1)
        return std::nullopt;
    return std::ranges::find(fits, true) - fits.begin();
}

bool needsTokens(const NetTransition& transition)
{
    return std::ranges::any_of(transition.links, [](const auto& entry) { return entry.second.taken > 0; });
}

} // namespace

void completeMarkings(Source& source, Net& net)
{
    const std::optional<size_t> first = onlyPlaceWith(net, &Link::taken, &Link::given);
    const std::optional<size_t> last = onlyPlaceWith(net, &Link::given, &Link::taken);
    const auto markedPlaces = [&] { return std::ranges::count_if(net.places, &Place::tokens); };
    if (markedPlaces() == 0 && !net.places.empty() && std::ranges::all_of(net.transitions, needsTokens)) {
        Place& place = net.places[first.value_or(0)];
        place.tokens = first ? 1 : 0;
        source.reporter.warning(
            "no-marking", place.range,
            first
                ? NESTOR_TEXT("core", "No place has a token, so the one source place, '%1', gets one.")
                : NESTOR_TEXT("core", "Neither '%1' nor any other place has a token, so nothing can happen."),
            excerpt(place.name));
    }
    if (!net.finalMarkings.empty() || !first || !last || markedPlaces() != 1
        || net.places[*first].tokens != 1)
        return;
    if (std::ranges::count(reachedFrom(net, *first, true), false) > 0
        || std::ranges::count(reachedFrom(net, *last, false), false) > 0)
        return;
    net.finalMarkings = {{{*last, 1}}};
    source.reporter.warning(
        "workflow-end", net.places[*last].range,
        NESTOR_TEXT("core",
                    "This is a workflow net with no final marking, so one token in '%1' counts as that."),
        excerpt(net.places[*last].name));
}

Filling fillingOf(const Net& net, Budget& budget)
{
    TokenGame game{net.places.size()};
    for (int place = 0; place < std::ssize(net.places); ++place)
        game.initial.push_back({place, net.places[place].tokens});
    for (const NetTransition& transition : net.transitions) {
        TokenRule& rule = game.rules.emplace_back(TokenRule{.priority = transition.rank});
        for (const auto& [index, link] : transition.links) {
            const int place = static_cast<int>(index);
            if (link.taken > 0)
                rule.atLeast.push_back({place, link.taken});
            if (link.inhibitsAt)
                rule.fewerThan.push_back({place, *link.inhibitsAt});
            rule.changes.push_back({place, link.change()});
        }
    }
    const Census census = takeCensus(game, {maxCapacity}, budget);
    const auto fullest = std::ranges::max_element(census.most);
    if (fullest == census.most.end())
        return {.certain = true};
    return {static_cast<size_t>(fullest - census.most.begin()), *fullest,
            census.end == Census::End::Complete};
}

} // namespace nestor::importing
