#pragma once

#include "core/engine/prover/random.h"
#include "core/engine/prover/samples.h"
#include "core/engine/prover/simulation.h"
#include "core/engine/prover/starts.h"

namespace nestor::prover {

/// Fills Samples by 64 random walks at once.
///
/// Walks that weigh all actions alike seldom get far into a workflow, where each stage can be cancelled. So
/// each walk draws weights of its own, and many set out from a state just after a rule that is seldom taken,
/// or where the monitor has seldom been.
class Walker {
public:
    /// The samples get the initial states.
    Walker(Samples& samples, unsigned seed);

    /// False if no catalogue over these few values meets the constraints. There are then no samples.
    [[nodiscard]] bool hasStart() const { return !m_initial.empty(); }

    /// Each step adds a block.
    void walk(int steps);
    /// All the walks set out again from this real sample.
    void restartAt(SampleId sample);

private:
    struct Candidate {
        Wire possible = wireFalse;
        Elements values;
    };
    struct Lane {
        SampleId at = noSample;
        int stepsLeft = 0;
        std::vector<uint32_t> weights; ///< By rule.
        size_t laziness = 1; ///< The monitor makes a new choice once in so many steps, unless it must.
        size_t monitorChoice = 0;
    };

    std::vector<Candidate> candidatesFor(const Fo& condition, const std::vector<VariableId>& variables);
    void redraw(Lane& lane);
    void addStarts();
    void restart(int lane);
    std::optional<Move> chooseMove(int lane);
    bool chooseNewValues(Move& move, int lane);
    bool chooseForMonitor(Move& move, int lane);
    /// The index of a random one of those that are possible in the lane.
    std::optional<size_t> pick(const std::vector<Candidate>& candidates, int lane);
    void step();

    Samples& m_samples;
    Instance& m_instance;
    Random m_random;
    Simulation m_simulation;
    std::vector<std::vector<Candidate>> m_arguments; ///< By rule.
    std::vector<std::vector<Candidate>> m_unused; ///< By type: the elements that `fresh` may take.
    std::vector<Candidate> m_monitorChoices;
    std::vector<Wire> m_ruleIsPossible;
    std::vector<uint32_t> m_ruleCone;
    std::vector<uint32_t> m_monitorCone;
    Starts m_starts;
    std::vector<SampleId> m_initial; ///< The first of each block of initial states.
    int m_steps = 0;
    std::array<Lane, laneCount> m_lanes;
    std::vector<std::vector<SampleId>> m_afterRule; ///< By rule.
    std::vector<Wire> m_milestones; ///< The bits of the monitor.
    std::vector<std::vector<SampleId>> m_afterMilestone;
    std::vector<size_t> m_picks;
};

} // namespace nestor::prover
