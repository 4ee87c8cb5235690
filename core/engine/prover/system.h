#pragma once

#include "core/engine/prover/first_order.h"
#include "core/model/model.h"

#include <array>

namespace nestor::prover {

/// What a predicate is to lemmas. The order is that in which they are preferred.
enum class Role {
    Mark, ///< Says which value is followed.
    Bit, ///< Of a monitor.
    Fact,
    View, ///< A projection, a query, or a quantified subformula that the model writes.
    GuardView, ///< "This action could be taken with these values."
    JoinView, ///< "This value refers to one in that state."
    Hidden, ///< In no lemma.
};

struct Predicate {
    enum class Kind {
        Stored, ///< Part of the state. `body` is its truth in the first one.
        Defined, ///< By `body`, over earlier predicates of the same state.
        Firing, ///< Of a step: it is one of `action`, and `body` holds of the rule's variables.
    };
    /// It says that a counter has at least so many answers. `body` spells that out.
    struct Threshold {
        size_t counter = 0;
        int least = 0;
    };

    /// The atom of the model's language that says it.
    struct Spelling {
        FormulaKind kind = FormulaKind::Atom;
        int symbol = 0;
    };

    std::string name;
    Kind kind = Kind::Defined;
    Role role = Role::Hidden;
    std::vector<VariableId> parameters;
    Fo body;
    ActionId action = 0;
    std::optional<Spelling> spelling;
    std::optional<Threshold> threshold;
    /// Of a stored one: at first it may be anything that System::given allows. `body` has the declared facts.
    bool startsFree = false;
    std::vector<bool> holds; ///< By parameter: it is true of active values only. Worked out by System::add().
    std::array<bool, 2> chains{}; ///< By truth: see System::chains(). Likewise worked out.
};

/// What a `count` counts: the values for the first `arity` parameters of `each` that make it true.
struct Counter {
    PredicateId each = 0;
    size_t arity = 1;
    std::map<int, PredicateId> thresholds; ///< They have the other parameters.
};

/// The ages of the values that are no constants, as a strict total order on all values, active or not. A
/// birth moves a value to its end.
struct Ages {
    using Pair = std::pair<TypeId, TypeId>;

    std::map<Pair, PredicateId> stored; ///< With the lesser type first.
    std::map<Pair, PredicateId> precedes; ///< `older`, if both values are active.
    /// By type, where an input may bring a value back: it has been active, and so has an age to keep.
    std::map<TypeId, PredicateId> known;
};

/// Afterwards the predicate is `added`, or it was true and is not `removed`. Both are over its parameters.
struct Update {
    PredicateId predicate = 0;
    Fo added;
    Fo removed;
};

/// An action as formulas over its variables. A bulk action's parameters are bound inside them.
struct Rule {
    ActionId action = 0;
    std::vector<VariableId> parameters;
    std::vector<NewVariable> newVariables;
    Fo guard; ///< Over the parameters.
    std::vector<Update> updates;

    [[nodiscard]] std::vector<VariableId> variables() const; ///< The parameters, then the new ones.
};

/// What takes part in every step, with choices of its own. It changes no predicate that a rule does.
struct Monitor {
    std::vector<VariableId> choices; ///< Of closed types.
    Fo guard = truth(true);
    std::vector<Update> updates;
};

/// A model with no bound, as one first-order transition system. Both the SAT and the SMT encoding read it.
///
/// The rules and the model's formulas speak of active values only, so they mean the same over any set of
/// values that holds the active ones. Hence a run over a few values is a real run, and a proof over
/// uninterpreted sorts covers them all.
struct System {
    Model vocabulary; ///< The model, with more variables and types. Its ids stay valid.
    std::vector<bool>
        grows; ///< By type: actions or a catalogue give it values. The others are their constants.
    std::vector<Predicate> predicates; ///< Those of the relations come first, under the same ids.
    std::vector<PredicateId> active; ///< By type.
    std::vector<PredicateId> taken; ///< By type: what `fresh` cannot take.
    std::vector<VariableId> followed; ///< Each has one value for the whole run, which may be any.
    std::vector<Rule> rules; ///< One for each action but those that can never be taken.
    Monitor monitor;
    Fo constraint; ///< True of every state; a step that would break it cannot happen.
    Fo given = truth(true); ///< True of every state by what catalogues and ages are.
    std::map<TypeId, PredicateId> members; ///< By catalogue type: the values that the catalogue has picked.
    Ages ages;
    std::map<TypeId, ConstantId> nones; ///< By type: the constant that no fact holds.
    std::vector<Counter> counters;

    PredicateId add(Predicate predicate);
    VariableId newVariable(TypeId type, std::string name = "x");
    /// New variables with the names and types of these.
    std::vector<VariableId> copiesOf(const std::vector<VariableId>& variables);
    TypeId newEnum(const std::string& name, const std::vector<std::string>& constants);

    [[nodiscard]] TypeId typeOf(VariableId variable) const { return vocabulary.variables[variable].type; }
    [[nodiscard]] bool isEmpty(TypeId type) const;
    [[nodiscard]] bool hasManyStarts() const;
    /// Whether the term is one of its type's constants.
    [[nodiscard]] Fo isConstant(Term term) const;
    [[nodiscard]] Fo isActive(Term term) const;
    /// Whether the formula, if it has the given truth, shows the variable to be active. The variables in
    /// `known` are taken to be. It may say no where the answer is yes.
    [[nodiscard]] bool showsActive(const Node& formula, bool truth, VariableId variable,
                                   const std::vector<VariableId>& known = {}) const;
    /// Whether the formula, with the given truth, asks for a value of a type for each value of that same
    /// type. Such a chain can be endless, so a lemma with one may be inductive in every instance, and yet not
    /// for Z3.
    [[nodiscard]] bool chains(const Node& formula, bool truth) const;
    /// The rule's guard, with what its new variables must meet.
    [[nodiscard]] Fo conditionOf(const Rule& rule) const;
};

} // namespace nestor::prover
