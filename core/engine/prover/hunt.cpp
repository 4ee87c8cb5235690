#include "core/engine/prover/hunt.h"

#include "core/engine/prover/conclusion.h"
#include "core/engine/prover/paths.h"
#include "core/engine/prover/walker.h"

#include <array>

namespace nestor::prover {
namespace {

/// A bug may need many values, but with few of them the walks meet sooner.
constexpr std::array slotsOfWalks{4, 2, 6, 3, 8, 5, 12};
constexpr std::array slotsOfUnrolling{2, 3, 4};
constexpr std::array roundsOfWalks{0, 2, 4};
constexpr int stepsBetweenLooks = 32;
constexpr int looksOfFirstWalk = 6;
constexpr int mostLooks = 64;
constexpr size_t deepestUnrolling = 200;

} // namespace

engine::Finding RandomWalks::find(const engine::Question& question)
{
    engine::Finding finding;
    Effort& effort = m_groundwork.effort();
    effort.within(effort.left(), [&] {
        while (!finding.trace && m_mostSlots > 1) {
            const int attempt = m_attempts++;
            try {
                engine::Finding found = walk(question, attempt);
                if (found.trace || !finding.obstacle)
                    finding = std::move(found);
            } catch (const TooLarge&) {
                m_mostSlots = std::min(m_mostSlots, slotsOfWalks[attempt % slotsOfWalks.size()]) - 1;
            }
        }
    });
    return finding;
}

engine::Finding RandomWalks::walk(const engine::Question& question, int attempt)
{
    const Problem problem = m_groundwork.problemOf(question, {roundsOfWalks[attempt % roundsOfWalks.size()]});
    const int slots = std::min(m_mostSlots, slotsOfWalks[attempt % slotsOfWalks.size()]);
    Instance instance(problem.system, slotsFor(problem, slots), m_groundwork.effort());
    const std::array goal{instance.ground(problem.goal)};
    Samples samples(instance);
    Walker walker(samples, 100 + attempt);
    size_t seen = 0;
    for (int look = 0; walker.hasStart() && look < std::min(looksOfFirstWalk + 2 * attempt, mostLooks);
         ++look) {
        const SampleId found = samples.findWith(goal, std::exchange(seen, samples.blocks().size()));
        if (found != noSample)
            return findingFrom(m_groundwork, question, problem, instance, samples.pathTo(found), 1 + attempt);
        walker.walk(stepsBetweenLooks);
    }
    return {};
}

engine::Finding Unrolling::find(const engine::Question& question)
{
    engine::Finding finding;
    Effort& effort = m_groundwork.effort();
    const int attempt = m_attempts++;
    try {
        effort.within(effort.left(), [&] {
            const Problem problem = m_groundwork.problemOf(question, {});
            Instance instance(problem.system,
                              slotsFor(problem, slotsOfUnrolling[attempt % slotsOfUnrolling.size()]), effort);
            if (std::optional<Path> path =
                    shortestPath(instance, instance.ground(problem.goal), deepestUnrolling))
                finding =
                    findingFrom(m_groundwork, question, problem, instance, std::move(*path), 1 + attempt);
        });
    } catch (const TooLarge&) {
        return {};
    }
    return finding;
}

} // namespace nestor::prover
