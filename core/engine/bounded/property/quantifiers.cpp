#include "core/engine/bounded/property/quantifiers.h"

namespace nestor::engine {
namespace {

class Quantifier : public RunAutomaton {
public:
    Quantifier(Workspace& workspace, Plan plan, AutomatonPtr body, bool outer)
        : m_workspace(workspace)
        , m_plan(std::move(plan))
        , m_body(std::move(body))
        , m_tells(outer && m_plan.variable)
    {
    }

    [[nodiscard]] Strength strength() const final { return m_body->strength(); }
    [[nodiscard]] bool needsPromise() const final { return m_body->needsPromise(); }

protected:
    /// The body's move, with the guess that was made on it.
    Move telling(Move move, std::optional<Arg> value = {})
    {
        Labels& labels = m_workspace.labels;
        if (m_tells)
            move.label =
                labels.join(labels.intern({.picks = {{*m_plan.variable, value, m_plan.sameAs}}}), move.label);
        return move;
    }

    Moves readMarked(StateId state, FrameId frame, Letter& letter, bool marked)
    {
        m_workspace.logic.budget.poll();
        letter.marks[m_plan.proposition] = static_cast<char>(marked);
        Moves moves = m_body->read(state, frame, letter);
        letter.marks[m_plan.proposition] = 0;
        return moves;
    }

    Workspace& m_workspace;
    Plan m_plan;
    AutomatonPtr m_body;

private:
    bool m_tells;
};

class SomeValue final : public Quantifier {
public:
    using Quantifier::Quantifier;

private:
    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        Moves moves;
        if (letter.kind == Letter::Kind::Start) {
            start(letter, moves);
            return moves;
        }
        const auto [place, inner] = m_states[state];
        // The lowest bit of a frame says whether it is the value's own.
        Place next = place;
        if (letter.kind == Letter::Kind::Step)
            next = place.afterStep(letter.step->deaths);
        else
            next = letter.freezes() ? place.afterFreeze() : place.afterThaw((frame & 1) != 0);
        for (Move move : readBody(inner, frame >> 1, letter, place)) {
            move.frame = move.frame << 1 | (letter.freezes() && place.isOldest() ? 1 : 0);
            moves.push_back(placed(move, next));
        }
        if (letter.kind == Letter::Kind::Step && place.isUnborn())
            guessBirth(inner, letter, moves);
        return moves;
    }

    void start(Letter& letter, Moves& moves)
    {
        for (const ConstantId id : m_workspace.logic.model.types[m_plan.type].constants) {
            const Arg constant = Arg::constant(id);
            if (isTaken(constant, letter.values))
                continue;
            for (const Move& move : readBody(0, 0, letter, Place(constant)))
                moves.push_back(placed(telling(move, constant), Place(constant)));
        }
        if (!m_workspace.logic.signature.grows(m_plan.type))
            return;
        for (const Move& move : readBody(0, 0, letter, Place()))
            moves.push_back(placed(move, Place()));
    }

    void guessBirth(StateId inner, Letter& letter, Moves& moves)
    {
        const std::vector<TypeId>& births = letter.step->firing->births;
        for (uint32_t index = 0; index < births.size(); ++index) {
            const Arg slot = Arg::slot(m_workspace.system.shape(letter.head).size + index);
            if (births[index] != m_plan.type || letter.step->deaths[slot.index()]
                || isTaken(slot, letter.births))
                continue;
            for (const Move& move : readBody(inner, 0, letter, Place(), slot))
                moves.push_back(placed(telling(move, slot), Place(slot).afterStep(letter.step->deaths)));
        }
    }

    [[nodiscard]] bool isTaken(Arg value, const Args& outerValues) const
    {
        return std::ranges::any_of(m_plan.apartFrom,
                                   [&](uint32_t outer) { return outerValues[outer] == value; });
    }

    Moves readBody(StateId inner, FrameId frame, Letter& letter, Place place, Arg birth = Arg::absent(0))
    {
        m_workspace.logic.budget.poll();
        letter.values.push_back(place.inSight(letter.values.size()));
        letter.births.push_back(birth);
        Moves moves = m_body->read(inner, frame, letter);
        letter.values.pop_back();
        letter.births.pop_back();
        return moves;
    }

    /// A value that is never born is none of the run's, so nothing accepts before the birth.
    Move placed(Move move, Place place)
    {
        move.accepting = move.accepting && !place.isUnborn();
        if (move.target != satisfied || place.isUnborn())
            move.target = m_states.intern({place, move.target});
        return move;
    }

    OpenStates<std::pair<Place, StateId>> m_states;
};

/// The body already speaks of the outer variable; all that is left is to tell so.
class SameValue final : public Quantifier {
public:
    using Quantifier::Quantifier;

private:
    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        Moves moves = m_body->read(state, frame, letter);
        for (Move& move : moves)
            move = letter.kind == Letter::Kind::Start ? telling(move) : move;
        return moves;
    }
};

class SomePosition final : public Quantifier {
public:
    using Quantifier::Quantifier;

private:
    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        const auto [passed, inner] =
            letter.kind == Letter::Kind::Start ? std::pair(false, StateId{0}) : m_states[state];
        Moves moves;
        for (const Move& move : readMarked(inner, frame, letter, false))
            moves.push_back(placed(move, passed));
        if (letter.kind == Letter::Kind::Step && !passed) {
            for (const Move& move : readMarked(inner, frame, letter, true))
                moves.push_back(placed(telling(move), true));
        }
        return moves;
    }

    Move placed(Move move, bool passed)
    {
        move.accepting = move.accepting && passed;
        if (move.target != satisfied || !passed)
            move.target = m_states.intern({passed, move.target});
        return move;
    }

    OpenStates<std::pair<bool, StateId>> m_states;
};

class SomeSet final : public Quantifier {
public:
    using Quantifier::Quantifier;

private:
    Moves readOpen(StateId state, FrameId frame, Letter& letter) override
    {
        Moves moves = readMarked(state, frame, letter, false);
        if (letter.kind != Letter::Kind::Step)
            return moves;
        for (const Move& move : readMarked(state, frame, letter, true)) {
            m_workspace.logic.budget.poll();
            if (std::ranges::find(moves, move) == moves.end())
                moves.push_back(move);
        }
        return moves;
    }
};

} // namespace

AutomatonPtr guess(Workspace& workspace, const Plan& quantifier, AutomatonPtr body, bool outer)
{
    if (quantifier.sameAs)
        return std::make_unique<SameValue>(workspace, quantifier, std::move(body), outer);
    if (quantifier.kind == Plan::Kind::SomeValue)
        return std::make_unique<SomeValue>(workspace, quantifier, std::move(body), outer);
    if (quantifier.marking == Marking::Position)
        return std::make_unique<SomePosition>(workspace, quantifier, std::move(body), outer);
    return std::make_unique<SomeSet>(workspace, quantifier, std::move(body), outer);
}

} // namespace nestor::engine
