#pragma once

#include "core/engine/prover/instance.h"

namespace nestor::prover {

/// A literal of the solver: a variable's number, or its negative.
using SatLiteral = int;

/// CaDiCaL on the circuit of an instance. A gate is encoded when it is first named. The state of each frame
/// after the first is what the move of the frame before leads to.
class SatSolver {
public:
    explicit SatSolver(Instance& instance);
    ~SatSolver();

    SatLiteral literal(Wire wire, size_t frame = 0);
    SatLiteral newLiteral();
    void addClause(std::span<const SatLiteral> literals);
    void require(Wire wire, size_t frame = 0);
    /// The first frame's state is the initial one.
    std::vector<SatLiteral> initially();

    /// `oneOf`, if not empty, is a clause for this call alone. It spends the instance's effort.
    [[nodiscard]] bool solve(std::span<const SatLiteral> assumptions, std::span<const SatLiteral> oneOf = {});

    /// After a yes: the value of an input, which is false if it was never named.
    [[nodiscard]] bool valueOf(Wire input, size_t frame = 0);
    [[nodiscard]] Move moveAt(size_t frame);
    /// Of a run from an initial state.
    [[nodiscard]] Path pathOf(size_t length);
    /// After a no: whether the assumption took part.
    [[nodiscard]] bool needed(SatLiteral assumption);

private:
    struct Cadical;

    SatLiteral& slot(uint32_t gate, size_t frame);
    Element chosen(const Instance::Choice& choice, size_t frame);

    Instance& m_instance;
    std::unique_ptr<Cadical> m_cadical;
    std::vector<std::vector<SatLiteral>> m_literals; ///< By frame and gate; 0 until it is encoded.
    absl::flat_hash_map<uint32_t, Wire> m_nextOfInput;
    int m_variables = 0;
    int64_t m_clauses = 0;
};

} // namespace nestor::prover
