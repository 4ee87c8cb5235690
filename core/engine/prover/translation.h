#pragma once

#include "core/engine/effort.h"
#include "core/engine/prover/counters.h"
#include "core/engine/prover/system.h"

namespace nestor::prover {

using engine::Effort;

/// Turns a model into a System, and its formulas into the system's.
class Translation {
public:
    Translation(const Model& model, Effort& effort, const std::vector<ConstantId>& nones = {});

    [[nodiscard]] System& system() { return m_system; }
    [[nodiscard]] const System& system() const { return m_system; }
    [[nodiscard]] Effort& effort() const { return m_effort; }

    /// A plain formula. Its free variables may have any values, active or not.
    Fo plain(const Formula& formula);
    /// Some active values of the variables make the body true.
    Fo someActive(const std::vector<VariableId>& variables, const Fo& body);
    /// Violations of what entities guarantee, and `none` being in no fact. They are yet to be proved.
    std::vector<Fo> flawsOfData();
    /// The predicate for `enabled`, with a parameter for each of the action's.
    PredicateId enabled(ActionId action);
    /// The predicate for `fires`, likewise.
    PredicateId fires(ActionId action);

private:
    void addRelations();
    void addActivity();
    void addRule(ActionId id);
    Fo touched(const Action& action, const Effect& effect, const Fo& condition, const Atom& fact);
    /// The guard with its parameters active, over those.
    Fo answerOf(ActionId action);
    Fo quantified(const Formula& formula);
    Fo atLeast(const Formula& formula);
    Fo older(const std::vector<Term>& terms);
    Fo withActive(const std::vector<VariableId>& variables, const Fo& body);
    PredicateId query(QueryId query);
    PredicateId deadlock();

    const Model& m_model;
    Effort& m_effort;
    System m_system;
    Counters m_counters;
    std::vector<VariableId> m_knownActive; ///< In the scope that is being translated.
    std::map<QueryId, PredicateId> m_queries;
    std::map<ActionId, PredicateId> m_enabled;
    std::map<ActionId, PredicateId> m_fires;
    std::optional<PredicateId> m_deadlock;
};

} // namespace nestor::prover
