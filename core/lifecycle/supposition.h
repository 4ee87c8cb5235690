#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"

#include <functional>
#include <map>

namespace nestor {

/// Ordered so that `and` is the minimum and `or` the maximum.
enum class Truth { False, Unknown, True };

[[nodiscard]] constexpr Truth operator!(Truth truth)
{
    return truth == Truth::Unknown ? truth : truth == Truth::True ? Truth::False : Truth::True;
}

/// Reads the formulas of one action with no database at hand, knowing only the states of some artifacts.
///
/// It tries each constant for a variable or a path of an enum, and both truth values for any other fact or
/// quantified formula. So it errs on one side only: it may find possible what no database allows.
class Supposition {
public:
    Supposition(const Model& model, Budget& budget);

    /// From now on the artifact has this state in the relation, and no other; or it has none.
    void assumeState(RelationId relation, const Term& artifact, std::optional<ConstantId> state);

    /// Whether some choice makes `goal` true. The goal combines calls of truthOf() and equal().
    [[nodiscard]] bool allows(const std::function<Truth()>& goal);

    [[nodiscard]] Truth truthOf(const Formula& formula) { return truthOf(formula, {}); }
    [[nodiscard]] Truth equal(Term a, Term b);

private:
    using Bindings = std::map<VariableId, Term>;
    /// A fact or a formula that is not looked into: its wording, and what its free variables stand for.
    using Question = std::pair<std::string, std::vector<Term>>;

    /// The first thing that the evaluation under way could not decide.
    struct Doubt {
        std::optional<Term> term; ///< A variable or a path.
        std::optional<Question> question;
    };

    bool search(const std::function<Truth()>& goal);
    Truth truthOf(const Formula& formula, const Bindings& bindings);
    Truth truthOfAtom(RelationId relation, const std::vector<Term>& terms);
    Truth truthOfQuantifier(const Formula& formula, Bindings bindings, size_t bound);
    Truth askAbout(const Formula& formula, const Bindings& bindings);
    Truth ask(Question question);
    Truth compare(const Formula& formula, const std::vector<Term>& terms, const Bindings& bindings);
    /// Unknown, until a value is chosen for the term.
    Truth doubt(const Term& term);
    /// With what is known or chosen put in, and with numbers as such.
    [[nodiscard]] Term resolve(const Term& term, const Bindings& bindings = {}) const;

    const Model& m_model;
    Budget& m_budget;
    std::map<std::pair<RelationId, Term>, Term> m_states;
    std::map<Term, Term> m_chosen;
    std::map<Question, bool> m_answers;
    Doubt m_doubt;
    int m_triesLeft = 0;
};

} // namespace nestor
