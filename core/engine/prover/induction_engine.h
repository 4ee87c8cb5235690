#pragma once

#include "core/engine/prover/groundwork.h"

namespace nestor::prover {

class Induction;

/// Seeks lemmas on ever larger instances, and finds traces on the way. Each object is for one question. A
/// call spends the present allowance, and the next call starts from the guesses that were left standing.
class InductionEngine final : public engine::Engine {
public:
    explicit InductionEngine(Groundwork& groundwork)
        : m_groundwork(groundwork)
    {
    }

    engine::Finding find(const engine::Question& question) override;
    void hear(const engine::Objection& objection) override;
    /// The judge has accepted the argument, so its lemmas may serve other questions.
    void share(const engine::Question& question) { m_groundwork.learn(question, m_proof); }

private:
    /// One instance of one problem. Returns whether `finding` is an answer.
    bool attempt(const engine::Question& question, engine::Finding& finding);
    void suggestTo(Induction& induction, const engine::Question& question, Problem& problem) const;
    [[nodiscard]] engine::Argument argumentFor(const engine::Question& question, Problem& problem) const;
    /// Whether the proof stands with one more slot of each type. To ask is far cheaper than to ask the judge.
    [[nodiscard]] bool survivesGrowth(const Problem& problem, Slots slots) const;
    void grow(const std::map<std::string, size_t>& universe);
    /// The next problem asks more of a run: that it meets the assumptions, or lasts more rounds.
    void askMore(const engine::RunQuery& query);

    Groundwork& m_groundwork;
    bool m_assumes = false;
    size_t m_stage = 0; ///< Says how many rounds.
    int m_attempts = 0;
    int m_cutShort = 0;
    int m_failures = 0; ///< The attempts at this problem that gave up.
    bool m_tooLarge = false;
    bool m_chains = true; ///< Whether lemmas may chain. Not after they have left the judge undecided.
    int m_leastSlots = 4;
    int m_mostCounted = 4; ///< A large threshold gets its slots only once a proof with few has failed.
    std::map<std::string, int> m_slots; ///< By sort: those of the last instance, or more if the judge asked.
    std::vector<Pattern> m_guesses;
    std::vector<Lemma> m_proof;
    bool m_proofChains = false;
    std::vector<RelationId> m_orders; ///< The relations that seem to be strict orders.
    bool m_usesOrders = false; ///< They are proved to be, and the judge is told that they have ends.
    bool m_hasAges = false; ///< With m_usesOrders, the judge is told of more ends of those too.
};

} // namespace nestor::prover
