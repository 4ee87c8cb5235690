#include "core/import/bpmn/behaviour.h"

#include "core/import/common/token_game.h"
#include "core/model/build.h"

#include <algorithm>
#include <map>

namespace nestor::bpmn {
namespace {

using namespace importing;

/// With more than this in one place, tokens are taken to pile up.
constexpr int mostCounted = 8;

TokenGame gameOf(const ProcessNet& net)
{
    TokenGame game{net.places.size()};
    for (const int place : net.initial)
        game.initial.push_back({place, 1});
    for (const Move& move : net.moves) {
        TokenRule& rule = game.rules.emplace_back(TokenRule{.cleared = move.clears});
        std::map<int, int> changes;
        for (const int place : build::joined(move.takes, move.needs))
            rule.atLeast.push_back({place, 1});
        for (const int place : move.absent)
            rule.fewerThan.push_back({place, 1});
        for (const int place : move.takes)
            --changes[place];
        for (const int place : move.clears)
            changes.erase(place);
        for (const int place : move.gives) {
            ++changes[place];
            if (net.places[place].isMark())
                rule.cleared.push_back(place);
        }
        for (const auto& [place, change] : changes)
            rule.changes.push_back({place, change});
    }
    // Rule `i` stays move `i`, with the first of its alternatives.
    for (size_t move = 0; move < net.moves.size(); ++move) {
        const std::vector<int>& places = net.moves[move].needsOneOf;
        for (size_t index = places.size(); index-- > 0;) {
            TokenRule& rule =
                index > 0 ? game.rules.emplace_back(TokenRule(game.rules[move])) : game.rules[move];
            rule.atLeast.push_back({places[index], 1});
        }
    }
    return game;
}

/// For each place, those to which a move leads from it.
std::vector<std::vector<int>> successorsIn(const ProcessNet& net)
{
    std::vector<std::vector<int>> successors(net.places.size() + net.moves.size());
    // A move has a vertex too, or a wide join before a wide split would cost their product.
    int vertex = static_cast<int>(net.places.size());
    for (const Move& move : net.moves) {
        for (const int place : build::joined(move.takes, move.needs))
            successors[place].push_back(vertex);
        successors[vertex++] = move.gives;
    }
    return successors;
}

bool isCyclic(const ProcessNet& net)
{
    if (std::ranges::any_of(net.moves,
                            [](const Move& move) { return move.takes.empty() && move.absent.empty(); }))
        return true;
    const std::vector<std::vector<int>> successors = successorsIn(net);
    std::vector<int> waiting(successors.size());
    for (const std::vector<int>& targets : successors) {
        for (const int target : targets)
            ++waiting[target];
    }
    std::vector<int> sorted;
    for (int vertex = 0; vertex < std::ssize(waiting); ++vertex) {
        if (waiting[vertex] == 0)
            sorted.push_back(vertex);
    }
    for (size_t next = 0; next < sorted.size(); ++next) {
        for (const int target : successors[sorted[next]]) {
            if (--waiting[target] == 0)
                sorted.push_back(target);
        }
    }
    return sorted.size() < successors.size();
}

/// Several tokens in one place are likely to be several in the next.
void spreadCrowds(const ProcessNet& net, std::vector<bool>& crowded)
{
    const std::vector<std::vector<int>> successors = successorsIn(net);
    std::vector<bool> reached = crowded;
    reached.resize(successors.size());
    std::vector<int> open;
    for (int place = 0; place < std::ssize(crowded); ++place) {
        if (crowded[place])
            open.push_back(place);
    }
    for (size_t next = 0; next < open.size(); ++next) {
        for (const int target : successors[open[next]]) {
            if (!reached[target])
                open.push_back(target);
            reached[target] = true;
        }
    }
    for (size_t place = 0; place < crowded.size(); ++place)
        crowded[place] =
            reached[place] && !net.places[place].isMark() && net.places[place].role != Place::Role::Running;
}

} // namespace

Behaviour behaviourOf(const ProcessNet& net, Budget& budget)
{
    const TokenGame game = gameOf(net);
    const bool cyclic = isCyclic(net);
    const Census counted = takeCensus(game, {mostCounted, false, cyclic}, budget);
    const bool piles = counted.end == Census::End::PastCeiling;
    const Census census = piles ? takeCensus(game, {2, true, cyclic}, budget) : counted;

    Behaviour behaviour{.certain = census.end == Census::End::Complete,
                        .cyclic = cyclic,
                        .trapless = !cyclic || canAlwaysStop(game, census, budget)};
    for (size_t place = 0; place < net.places.size(); ++place)
        behaviour.crowded.push_back(census.most[place] > 1 || counted.most[place] > 1);
    if (!behaviour.certain)
        spreadCrowds(net, behaviour.crowded);
    if (std::ranges::count(behaviour.crowded, true) == 0)
        behaviour.mostTokens = 0;
    else if (counted.end == Census::End::Complete)
        behaviour.mostTokens =
            takeCensus(game, {mostCounted, false, false, behaviour.crowded}, budget).mostInAll;
    for (size_t move = 0; move < net.moves.size(); ++move) {
        if (net.moves[move].queues && census.inhibited[move])
            behaviour.queued.push_back(net.moves[move].node);
    }
    behaviour.queued.erase(std::ranges::unique(behaviour.queued).begin(), behaviour.queued.end());
    return behaviour;
}

} // namespace nestor::bpmn
