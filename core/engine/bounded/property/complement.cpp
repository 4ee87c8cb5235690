#include "core/engine/bounded/property/complement.h"

#include "core/automata/safra.h"
#include "core/base/sorted.h"
#include "core/engine/bounded/property/all_threads.h"

namespace nestor::engine {
namespace {

class Complement : public AllThreads {
public:
    Complement(Workspace& workspace, AutomatonPtr operand)
        : AllThreads(workspace)
        , m_operand(std::move(operand))
    {
    }

protected:
    [[nodiscard]] virtual Marks marksOf(const Move& move, const Letter& letter) const = 0;

    bool follow(StateId thread, FrameId frame, Letter& letter, Relation& moves) final
    {
        for (const Move& move : m_operand->read(thread, frame, letter)) {
            if (move.target == satisfied)
                return false;
            moves.push_back({thread, move.target, marksOf(move, letter), move.frame});
        }
        return true;
    }

    AutomatonPtr m_operand;
};

/// For a weak operand, which accepts by a thread that from some point on never rejects a step. Watches the
/// threads that have not rejected since the last breakpoint, and accepts when none is left (Miyano and
/// Hayashi). An operand that accepts only by being satisfied needs no watch: this is then the subset
/// automaton.
class Breakpoints final : public Complement {
public:
    Breakpoints(Workspace& workspace, AutomatonPtr operand)
        : Complement(workspace, std::move(operand))
        , m_watches(m_operand->strength() != Strength::Guarantee)
    {
    }

    [[nodiscard]] Strength strength() const override
    {
        return m_watches ? Strength::General : Strength::Weak;
    }
    [[nodiscard]] bool needsPromise() const override { return m_watches || m_operand->needsPromise(); }

private:
    static constexpr Marks rejected = 1;
    struct Sets {
        std::vector<StateId> threads;
        std::vector<StateId> watched;
        NESTOR_HASH_BY(Sets, threads, watched)
    };

    [[nodiscard]] Marks marksOf(const Move& move, const Letter& letter) const override
    {
        return m_watches && letter.kind == Letter::Kind::Step && !move.accepting ? rejected : 0;
    }
    [[nodiscard]] Marks merge(Marks left, Marks right) const override { return left & right; }
    [[nodiscard]] std::vector<StateId> threadsOf(StateId own) const override { return m_sets[own].threads; }

    Moves advance(std::optional<StateId> own, const Relation& relation) override
    {
        Sets next;
        std::vector<StateId> unrejected;
        for (const ThreadMove& move : relation) {
            next.threads.push_back(move.to);
            if (!m_watches || move.marks == rejected)
                continue;
            unrejected.push_back(move.to);
            if (own && std::ranges::binary_search(m_sets[*own].watched, move.from))
                next.watched.push_back(move.to);
        }
        const bool breakpoint = next.watched.empty();
        if (breakpoint)
            next.watched = std::move(unrejected);
        sortUniquely(next.threads);
        sortUniquely(next.watched);
        return {Move{.target = m_sets.intern(std::move(next)), .accepting = breakpoint}};
    }

    bool m_watches;
    Interner<Sets> m_sets;
};

/// Determinises the operand, and accepts when the least priority that recurs is odd.
class SafraComplement final : public Complement {
public:
    SafraComplement(Workspace& workspace, AutomatonPtr operand, bool outermost)
        : Complement(workspace, std::move(operand))
        , m_firstPair(outermost ? std::optional(workspace.labels.reservePairs()) : std::nullopt)
    {
    }

    [[nodiscard]] Strength strength() const override
    {
        return m_firstPair ? Strength::Weak : Strength::General;
    }
    [[nodiscard]] bool needsPromise() const override { return true; }

private:
    static constexpr Marks accepted = 1;
    static constexpr uint32_t noGuess = 0;

    [[nodiscard]] Marks marksOf(const Move& move, const Letter& /*letter*/) const override
    {
        return move.accepting ? accepted : 0;
    }
    [[nodiscard]] Marks merge(Marks left, Marks right) const override { return left | right; }

    [[nodiscard]] std::vector<StateId> threadsOf(StateId own) const override
    {
        std::vector<StateId> threads;
        for (const SafraTree::Member& member : m_trees[own].first.members())
            threads.push_back(member.first);
        return threads;
    }

    Moves advance(std::optional<StateId> own, const Relation& relation) override
    {
        if (!own) {
            std::vector<StateId> threads;
            std::ranges::transform(relation, std::back_inserter(threads), &ThreadMove::to);
            return {Move{m_trees.intern({SafraTree(std::move(threads)), noGuess})}};
        }
        const auto& [tree, guess] = m_trees[*own];
        const SafraStep next = step(tree, [&](StateId thread) {
            std::vector<std::pair<StateId, bool>> successors;
            for (const ThreadMove& move : movesFrom(relation, thread))
                successors.emplace_back(move.to, move.marks == accepted);
            return successors;
        });
        if (m_firstPair)
            return {Move{.target = m_trees.intern({next.tree, noGuess}), .label = obligations(tree, next)}};

        // Under another complement only Büchi acceptance will do, so the priority is guessed.
        const uint32_t priority = next.priority();
        Moves moves;
        if (priority >= guess)
            moves.push_back({.target = m_trees.intern({next.tree, guess}), .accepting = priority == guess});
        if (guess == noGuess && priority % 2 == 1)
            moves.push_back({m_trees.intern({next.tree, priority})});
        return moves;
    }

    /// One pair for each rank: a node that is green again and again must not keep its rank for good.
    LabelId obligations(const SafraTree& tree, const SafraStep& next)
    {
        const uint32_t kept = std::min<uint32_t>(tree.nodeCount(), next.removed.value_or(UINT32_MAX));
        Label label;
        for (uint32_t rank = 0; rank < kept; ++rank)
            label.obligations.unserved.push_back(*m_firstPair + rank);
        if (next.green && *next.green < kept)
            label.obligations.requested.push_back(*m_firstPair + *next.green);
        return m_workspace.labels.intern(std::move(label));
    }

    std::optional<uint64_t> m_firstPair;
    Interner<std::pair<SafraTree, uint32_t>> m_trees; ///< With the guessed priority.
};

} // namespace

AutomatonPtr complement(Workspace& workspace, AutomatonPtr operand, bool outermost)
{
    if (operand->strength() == Strength::General)
        return std::make_unique<SafraComplement>(workspace, std::move(operand), outermost);
    return std::make_unique<Breakpoints>(workspace, std::move(operand));
}

} // namespace nestor::engine
