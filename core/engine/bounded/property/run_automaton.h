#pragma once

#include "core/automata/buchi_automaton.h"
#include "core/engine/bounded/pushdown/system.h"
#include "core/engine/bounded/search/fair_cycles.h"

namespace nestor::engine {

/// Where a value that a run-wide quantifier follows is now.
class Place {
public:
    Place() = default; ///< Unborn.
    explicit Place(Arg constantOrSlot)
        : m_arg(constantOrSlot)
    {
    }

    [[nodiscard]] bool isUnborn() const { return m_arg.is(Arg::Kind::Free); }
    [[nodiscard]] bool isGone() const { return m_arg.is(Arg::Kind::Absent); }
    [[nodiscard]] bool isFrozen() const { return m_arg.is(Arg::Kind::Pin); }
    [[nodiscard]] bool isConstant() const { return m_arg.is(Arg::Kind::Constant); }
    /// The constant or slot; for any other place, an absent value with the given identity.
    [[nodiscard]] Arg inSight(uint32_t identity) const
    {
        return m_arg.kind() <= Arg::Kind::Slot ? m_arg : Arg::absent(identity);
    }
    /// The next freeze takes this value.
    [[nodiscard]] bool isOldest() const { return m_arg == Arg::slot(0); }

    /// The slot may be that of a value which the step creates.
    [[nodiscard]] Place afterStep(const Slots& deaths) const;
    [[nodiscard]] Place afterFreeze() const;
    [[nodiscard]] Place afterThaw(bool itself) const;

    auto operator<=>(const Place&) const = default;
    NESTOR_HASH_BY(Place, m_arg)

private:
    Arg m_arg = Arg::free(0);
};

/// One move of the system as an automaton reads it, with what the quantifiers above it have guessed.
struct Letter {
    enum class Kind {
        Start,
        Step,
        Freeze, ///< To an automaton that needs the promise: one that will be undone.
        Bury, ///< A freeze that never will be.
        Thaw,
    };

    Kind kind = Kind::Start;
    HeadId head = 0; ///< Before the move.
    const System::Step* step = nullptr;
    FrozenId frozen = 0; ///< Of a freeze, with
    const Shape* after = nullptr; ///< the shape that it leads to.

    Args values; ///< Of the run-wide variables, outermost first, as Place::inSight gives them.
    Args births; ///< For each of them, the slot in which this step creates it, or an absent value.
    std::vector<char> marks; ///< By proposition: whether a position or set variable marks this step.

    [[nodiscard]] bool freezes() const { return kind == Kind::Freeze || kind == Kind::Bury; }
};

/// Brings a residual over followed values up to date with a freeze.
Residual afterFreeze(Residual query, const Args& values, const Letter& letter, Logic& logic);

/// What a counterexample picks for an outer quantifier, on the move where it does.
struct Pick {
    VariableId variable = 0;
    std::optional<Arg> value; ///< A constant, or the slot of a new value. Unset: the step's position, or
    std::optional<VariableId> sameAs;

    NESTOR_HASH_BY(Pick, variable, value, sameAs)
};

struct Label {
    Obligations obligations;
    std::vector<Pick> picks;

    NESTOR_HASH_BY(Label, obligations, picks)
};

class Labels {
public:
    Labels() { m_labels.intern({}); }

    const Label& operator[](LabelId id) const { return m_labels[id]; }
    LabelId intern(Label label) { return m_labels.intern(std::move(label)); }
    LabelId join(LabelId left, LabelId right);
    /// The number of the first of many Streett pairs that no other automaton uses.
    uint64_t reservePairs() { return ++m_reservations << 32; }

private:
    Interner<Label> m_labels;
    absl::flat_hash_map<std::pair<LabelId, LabelId>, LabelId> m_joins;
    uint64_t m_reservations = 0;
};

/// A nondeterministic Büchi automaton over the moves of a system, with a stack that moves with the system's.
/// It is built as it is read, so no alphabet is ever listed. An automaton under no complement may also put
/// Streett obligations in its labels.
class RunAutomaton {
public:
    /// The state from which every run is accepted. Its frame is 0.
    static constexpr StateId satisfied = 0;
    using Moves = absl::InlinedVector<Move, 4>;

    virtual ~RunAutomaton() = default;

    /// `state` means nothing at the start, and `frame` nothing but at a thaw. The letter is as before on
    /// return.
    Moves read(StateId state, FrameId frame, Letter& letter)
    {
        if (state == satisfied && letter.kind != Letter::Kind::Start)
            return {Move{.target = satisfied, .accepting = letter.kind == Letter::Kind::Step}};
        return readOpen(state, frame, letter);
    }

    /// Unless it is General, only steps accept, and on every run all or none of them do from some point on.
    [[nodiscard]] virtual Strength strength() const = 0;
    /// It must be told at each freeze whether that will be undone.
    [[nodiscard]] virtual bool needsPromise() const = 0;

protected:
    virtual Moves readOpen(StateId state, FrameId frame, Letter& letter) = 0;
};

using AutomatonPtr = std::unique_ptr<RunAutomaton>;

/// Numbers the states or frames of an automaton from 1, leaving 0 to `satisfied`.
template <class T>
class OpenStates {
public:
    uint32_t intern(T value) { return m_values.intern(std::move(value)) + 1; }
    const T& operator[](uint32_t id) const { return m_values[id - 1]; }

private:
    Interner<T> m_values;
};

/// What all the automata of one search share.
struct Workspace {
    System& system;
    Logic& logic;
    Labels labels;
};

} // namespace nestor::engine
