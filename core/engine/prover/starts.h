#pragma once

#include "core/engine/prover/random.h"
#include "core/engine/prover/sat_solver.h"
#include "core/engine/prover/simulation.h"

namespace nestor::prover {

/// Draws initial states of an instance. A catalogue is drawn with no thought of the constraints, and the SAT
/// solver mends it if it breaks one.
class Starts {
public:
    Starts(Instance& instance, Random& random);

    /// A state for each lane, with a word for each bit. Unset if the instance has no initial state.
    [[nodiscard]] std::optional<std::vector<Lanes>> draw();

private:
    [[nodiscard]] Start wish();
    void drawAges(Start& start) const;
    void drawFacts(RelationId relation, const std::vector<int>& sizes, Start& start);
    [[nodiscard]] bool mend(Start& start);

    Instance& m_instance;
    const System& m_system;
    Random& m_random;
    Simulation m_simulation;
    bool m_startsFree;
    std::optional<SatSolver> m_solver;
};

} // namespace nestor::prover
