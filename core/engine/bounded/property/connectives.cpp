#include "core/engine/bounded/property/connectives.h"

// The operands read each move side by side. An intersection keeps a state and a frame for each of them; a
// union picks one operand at the start, and keeps to it.

namespace nestor::engine {
namespace {

class Junction : public RunAutomaton {
public:
    explicit Junction(std::vector<AutomatonPtr> operands)
        : m_operands(std::move(operands))
    {
    }

    [[nodiscard]] Strength strength() const final
    {
        Strength strongest = Strength::Guarantee;
        for (const AutomatonPtr& operand : m_operands)
            strongest = std::max(strongest, operand->strength());
        return strongest;
    }
    [[nodiscard]] bool needsPromise() const final
    {
        return std::ranges::any_of(m_operands, &RunAutomaton::needsPromise);
    }

protected:
    std::vector<AutomatonPtr> m_operands;
};

/// Waits for each general operand to accept in turn, and then for a step on which all the weak ones do.
class Intersection final : public Junction {
public:
    Intersection(Workspace& workspace, std::vector<AutomatonPtr> operands)
        : Junction(std::move(operands))
        , m_workspace(workspace)
    {
        const auto isGeneral = [](const AutomatonPtr& operand) {
            return operand->strength() == Strength::General;
        };
        m_generalCount = std::partition(m_operands.begin(), m_operands.end(), isGeneral) - m_operands.begin();
    }

private:
    using Ids = absl::InlinedVector<uint32_t, 4>;
    struct State {
        Ids states;
        uint32_t awaited = 0;
        NESTOR_HASH_BY(State, states, awaited)
    };

    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        const bool starts = letter.kind == Letter::Kind::Start;
        absl::InlinedVector<Moves, 3> options;
        for (size_t index = 0; index < m_operands.size(); ++index) {
            options.push_back(m_operands[index]->read(
                starts ? 0 : m_states[state].states[index],
                letter.kind == Letter::Kind::Thaw ? m_frames[frame][index] : 0, letter));
            if (options.back().empty())
                return {};
        }
        Moves moves;
        for (Ids chosen(options.size(), 0);;) {
            m_workspace.logic.budget.poll();
            Moves parts;
            for (size_t index = 0; index < options.size(); ++index)
                parts.push_back(options[index][chosen[index]]);
            moves.push_back(combine(parts, starts ? 0 : m_states[state].awaited, letter));
            size_t index = 0;
            for (; index < chosen.size() && ++chosen[index] == options[index].size(); ++index)
                chosen[index] = 0;
            if (index == chosen.size())
                return moves;
        }
    }

    Move combine(const Moves& parts, uint32_t awaited, const Letter& letter)
    {
        Move move;
        State next;
        Ids frames;
        for (const Move& part : parts) {
            next.states.push_back(part.target);
            frames.push_back(part.frame);
            move.label = m_workspace.labels.join(move.label, part.label);
        }
        while (awaited < m_generalCount && parts[awaited].accepting)
            ++awaited;
        move.accepting =
            awaited == m_generalCount
            && std::all_of(parts.begin() + m_generalCount, parts.end(), std::mem_fn(&Move::accepting));
        next.awaited = move.accepting ? 0 : awaited;
        if (std::ranges::count(next.states, satisfied) < std::ssize(parts))
            move.target = m_states.intern(std::move(next));
        if (letter.kind == Letter::Kind::Freeze)
            move.frame = m_frames.intern(std::move(frames));
        return move;
    }

    Workspace& m_workspace;
    uint32_t m_generalCount = 0;
    OpenStates<State> m_states;
    Interner<Ids> m_frames;
};

class Union final : public Junction {
public:
    using Junction::Junction;

private:
    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        Moves moves;
        const auto follow = [&](uint32_t operand, StateId inner) {
            for (Move move : m_operands[operand]->read(inner, frame, letter)) {
                move.target = move.target == satisfied ? satisfied : m_states.intern({operand, move.target});
                moves.push_back(move);
            }
        };
        if (letter.kind != Letter::Kind::Start) {
            follow(m_states[state].first, m_states[state].second);
            return moves;
        }
        for (uint32_t operand = 0; operand < m_operands.size(); ++operand)
            follow(operand, 0);
        return moves;
    }

    OpenStates<std::pair<uint32_t, StateId>> m_states;
};

} // namespace

AutomatonPtr intersect(Workspace& workspace, std::vector<AutomatonPtr> operands)
{
    return operands.size() == 1 ? std::move(operands[0])
                                : std::make_unique<Intersection>(workspace, std::move(operands));
}

AutomatonPtr unite(std::vector<AutomatonPtr> operands)
{
    return operands.size() == 1 ? std::move(operands[0]) : std::make_unique<Union>(std::move(operands));
}

} // namespace nestor::engine
