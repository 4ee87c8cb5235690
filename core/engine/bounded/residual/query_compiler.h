#pragma once

#include "core/engine/bounded/residual/residuals.h"

#include <functional>

namespace nestor::engine {

/// Turns a model's plain formulas into residuals, for a database with nothing frozen.
class QueryCompiler {
public:
    /// What the variables in scope stand for. Quantifiers take their names from `Arg::free(nextFree)` up.
    struct Scope {
        absl::flat_hash_map<VariableId, Arg> values;
        uint32_t nextFree = 0;

        Arg declare(VariableId variable) { return values[variable] = Arg::free(nextFree++); }
        [[nodiscard]] Arg operator[](const Term& term) const
        {
            switch (term.kind) {
            case Term::Kind::Variable: return values.at(term.id);
            case Term::Kind::Constant: return Arg::constant(term.id);
            case NESTOR_NOTATION_TERMS:
            case Term::Kind::Any: break;
            }
            throw std::logic_error("a wildcard has no value");
        }
        [[nodiscard]] Args operator[](const std::vector<Term>& terms) const;
    };

    explicit QueryCompiler(Residuals& residuals);

    [[nodiscard]] Residuals& residuals() const { return m_residuals; }

    Residual compile(const Formula& formula, const Scope& scope);
    Residual compile(const Formula& closed) { return compile(closed, Scope()); }
    /// `body`, and the value is active.
    Residual whileActive(Residual body, TypeId type, Arg value);
    /// `body`, of variables that range over the window and are active.
    Residual among(const std::vector<VariableId>& variables, const Scope& scope, Residual body);
    /// Some active values of the variables make `body` true.
    Residual some(const std::vector<VariableId>& variables, const Scope& scope, Residual body);

    /// The arguments answer the guard. Any may be absent or inactive, which makes it false.
    Residual answers(ActionId action, const Args& arguments, uint32_t nextFree);
    /// That instance could fire if there were no bound.
    Residual enabled(ActionId action, const Args& arguments, uint32_t nextFree);
    Residual anyEnabled(ActionId action);
    Residual deadlock();
    /// The action has a step that only the bound forbids.
    Residual blocked(ActionId action);
    /// Some answer of a bulk guard or of a `for` is frozen. The scope has the parameters, unless the action
    /// is a bulk one, and the new variables.
    Residual reachesFrozen(const Action& action, const Scope& scope);

    /// The variables that an effect applies for, and their condition; a bulk action adds its own.
    struct Block {
        std::vector<VariableId> variables;
        Scope scope;
        Residual condition;
    };
    Block block(const Action& action, const Effect& effect, Scope scope);

private:
    /// Set while a constraint is read in the database after a step, as a query about the one before.
    struct StepAhead {
        struct Created {
            TypeId type = 0;
            Arg value;
            bool surelyBorn = true;
        };

        const Action* action = nullptr;
        Scope scope;
        std::vector<Created> created;
    };
    /// One reading of formulas, before or after a step.
    struct Reading {
        const StepAhead* ahead = nullptr;
        absl::flat_hash_map<std::pair<QueryId, Args>, Residual> calls;
    };

    Residual read(const Formula& formula, const Scope& scope, Reading& reading);
    Residual readCall(const Formula& formula, const Scope& scope, Reading& reading);
    Residual readExists(const Formula& formula, Scope scope, Reading& reading);
    Residual readAtLeast(const Formula& formula, Scope scope, Reading& reading);
    Residual readActive(const Term& term, const Scope& scope, const Reading& reading);
    /// Appends terms whose sum is the number of answers of `body` after the step.
    void addTermsAfter(std::span<const VariableId> variables, const Scope& scope, Residual body,
                       const StepAhead& ahead, std::vector<Residual>& terms);
    Residual tally(VariableId variable, const Scope& scope, Residual body);
    Residual someAfter(const Formula& quantifier, const Scope& scope, Residual body, const StepAhead& ahead);
    Residual bindByCases(TypeId type, Arg variable, Residual body, int splits);
    Residual atomAfter(const ArgFact& atom, const StepAhead& ahead, uint32_t nextFree);
    Residual activeAfter(TypeId type, Arg value, const StepAhead& ahead, uint32_t nextFree);
    Residual constraintsAfter(const StepAhead& ahead);
    Residual someChoice(StepAhead ahead, size_t index, const std::function<Residual(const Scope&)>& also);
    Residual anyFrozen(const std::vector<VariableId>& variables, const Scope& scope);
    [[nodiscard]] bool impliesActive(Residual query, Arg variable) const;
    [[nodiscard]] TypeId typeOf(VariableId variable) const { return m_model.variables[variable].type; }

    Residuals& m_residuals;
    const Model& m_model;
    Reading m_now;
};

} // namespace nestor::engine
