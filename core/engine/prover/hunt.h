#pragma once

#include "core/engine/prover/groundwork.h"

// Engines that can only find traces, at any recency. Each object is for one question. A call spends the
// present allowance, and the next call goes on with other sizes and seeds.

namespace nestor::prover {

class RandomWalks final : public engine::Engine {
public:
    explicit RandomWalks(Groundwork& groundwork)
        : m_groundwork(groundwork)
    {
    }

    engine::Finding find(const engine::Question& question) override;

private:
    engine::Finding walk(const engine::Question& question, int attempt);

    Groundwork& m_groundwork;
    int m_attempts = 0;
    int m_mostSlots = 12;
};

/// Asks the SAT solver for runs of one step, of two, and so on.
class Unrolling final : public engine::Engine {
public:
    explicit Unrolling(Groundwork& groundwork)
        : m_groundwork(groundwork)
    {
    }

    engine::Finding find(const engine::Question& question) override;

private:
    Groundwork& m_groundwork;
    int m_attempts = 0;
};

} // namespace nestor::prover
