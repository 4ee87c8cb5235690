#pragma once

#include "core/engine/effort.h"
#include "core/engine/prover/circuit.h"
#include "core/engine/prover/system.h"

namespace nestor::prover {

/// A value of a type in an instance: its constants come first, and then its slots.
using Element = int;
using Elements = absl::InlinedVector<Element, 6>;
using Slots = std::vector<int>; ///< How many each type has; ignored for one that does not grow.

enum class When { Now, Next };

/// A step of an instance.
struct Move {
    int rule = 0;
    Elements values; ///< For the rule's variables, then for the monitor's choices.
};

/// Picks one of the initial states.
struct Start {
    Elements followed;
    std::vector<bool> state; ///< By state bit, of which only those that start free count. It may be empty.
};

/// A run of an instance.
struct Path {
    Start start;
    std::vector<Move> moves;
};

/// A system over a few values of each type, as a circuit. Its inputs are a state and a move.
///
/// The slots of a type are interchangeable: nothing here tells one from another.
class Instance {
public:
    struct StateBit {
        Wire now = wireFalse;
        Wire next = wireFalse; ///< For a followed value, the same.
        Wire initial =
            wireFalse; ///< Over the followed values. For one of those, or a bit that starts free, `now`.
    };
    using Choice = std::vector<Wire>; ///< One input for each alternative, of which one is true.

    /// The system must outlive it, and may only gain variables. Throws TooLarge, as may the other members.
    Instance(const System& system, Slots slots, engine::Effort& effort);

    [[nodiscard]] const System& system() const { return m_system; }
    [[nodiscard]] engine::Effort& effort() const { return m_effort; }
    [[nodiscard]] Circuit& circuit() { return m_circuit; }

    [[nodiscard]] int size(TypeId type) const { return m_sizes[type]; }
    [[nodiscard]] int constants(TypeId type) const;
    [[nodiscard]] Element elementOf(ConstantId constant) const { return m_elementOfConstant[constant]; }
    /// The number of tuples of values for the variables, or a large number if there are more.
    [[nodiscard]] size_t tupleCount(const std::vector<VariableId>& variables) const;
    [[nodiscard]] Elements tuple(const std::vector<VariableId>& variables, size_t index) const;

    [[nodiscard]] const std::vector<StateBit>& state() const { return m_state; }
    /// The place in the state of a stored predicate's first tuple. The others follow in order. Past the
    /// last predicate come the followed values.
    [[nodiscard]] size_t firstBitOf(PredicateId predicate) const { return m_firstBits[predicate]; }
    [[nodiscard]] const Choice& ruleChoice() const { return m_ruleChoice; }
    /// Of a followed value, or a variable of a rule or the monitor. Rules share theirs.
    [[nodiscard]] const Choice& choiceOf(VariableId variable) const;
    /// The variables to which a move of this rule gives values.
    [[nodiscard]] const std::vector<VariableId>& variablesOfMove(int rule) const
    {
        return m_moveVariables[rule];
    }
    [[nodiscard]] const std::vector<Wire>& moveInputs() const { return m_moveInputs; }

    [[nodiscard]] Wire isState() const
    {
        return m_isState;
    } ///< The inputs are a state within the constraints.
    [[nodiscard]] Wire keepsConstraints() const { return m_keepsConstraints; }
    [[nodiscard]] Wire meetsGuards() const { return m_meetsGuards; } ///< Those of the rule and the monitor.
    [[nodiscard]] Wire canMove() const { return m_canMove; } ///< The move is one, and is possible.

    /// Gives the inputs of the move their values in one lane, where they must have been false.
    void drive(Signals& signals, const Move& move, int lane) const;

    Wire atom(PredicateId predicate, std::span<const Element> arguments, When when = When::Now);
    Wire ground(const Fo& formula, When when = When::Now);
    /// With the given values for some of its free variables.
    Wire ground(const Fo& formula, const std::vector<VariableId>& variables, std::span<const Element> values);
    /// The formula as a disjunction of conjunctions, split at its outer quantifiers. With `upToRenaming`,
    /// of the cases that differ only by a renaming of slots, some are left out.
    std::vector<Wires> cases(const Fo& formula, When when, bool upToRenaming = false);

private:
    class Bound;
    struct Join;

    void declareState();
    Wire declareMoves();
    void defineNextState();
    int newChoice(int alternatives, std::vector<Wire>& inputs);
    Wire& cell(PredicateId predicate, std::span<const Element> arguments, When when);
    [[nodiscard]] int valueOf(Term term) const;
    Wire groundAtom(PredicateId predicate, Elements& values, When when);
    Wire groundEqual(int left, int right);
    Wire groundThreshold(Predicate::Threshold threshold, std::span<const Element> arguments, When when);
    [[nodiscard]] static Join joinOf(const Fo& formula, When when);
    Wire groundJoin(const Join& join, size_t depth);
    void collectCases(const Join& join, size_t depth, Wires cube, std::vector<Wires>& found);

    const System& m_system;
    engine::Effort& m_effort;
    Circuit m_circuit;
    std::vector<int> m_sizes;
    std::vector<Element> m_elementOfConstant;
    /// By variable: an element, or the complement of an index into m_choices.
    std::vector<int> m_values;
    std::vector<Choice> m_choices;
    std::vector<std::array<std::vector<Wire>, 2>> m_tables; ///< By predicate and When, filled on demand.
    std::vector<StateBit> m_state;
    std::vector<size_t> m_firstBits;
    Choice m_ruleChoice;
    std::vector<std::vector<VariableId>> m_moveVariables;
    std::vector<Wire> m_moveInputs;
    Wire m_isState = wireTrue;
    Wire m_keepsConstraints = wireTrue;
    Wire m_meetsGuards = wireTrue;
    Wire m_canMove = wireTrue;
};

} // namespace nestor::prover
