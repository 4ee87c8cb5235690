#pragma once

#include "core/base/budget.h"
#include "core/semantics/database.h"
#include "core/semantics/term_value.h"

#include <functional>

namespace nestor {

struct Binding {
    VariableId variable = 0;
    Value value;

    bool operator==(const Binding&) const = default;
};

/// Values for data variables. Of two bindings of one variable, the later counts.
using Assignment = std::vector<Binding>;

/// The constant, or the value of the variable, which must be bound.
[[nodiscard]] Value valueOf(const Term& term, const Assignment& assignment);

// In all that follows the formula is plain, and the assignment binds its other free variables. A value in
// it may be absent from the database: it is then in no fact and not active, and `=` is identity.

[[nodiscard]] bool holds(const Model& model, const Database& database, const Formula& formula,
                         const Assignment& assignment, Budget& budget);

[[nodiscard]] TermValue evaluateTerm(const Model& model, const Database& database, const Term& term,
                                     const Assignment& assignment, Budget& budget);

/// What a Call says: the query's body, and the values of its parameters. An argument that its parameter
/// cannot hold, such as `none`, is written into a copy of the body instead.
struct UnfoldedCall {
    FormulaPtr body;
    Assignment parameters;
};
[[nodiscard]] UnfoldedCall unfoldCall(const Model& model, const Database& database, const Formula& call,
                                      const Assignment& assignment, Budget& budget);

/// The tuples of active values for `variables` that make the formula true, sorted.
[[nodiscard]] std::vector<Tuple> answers(const Model& model, const Database& database,
                                         const std::vector<VariableId>& variables, const Formula& formula,
                                         const Assignment& assignment, Budget& budget);

/// Visits the answers of the action's guard that lie in the window of `bound` (unset: all), in no
/// particular order, until `visit` returns false. Returns false if it did.
bool forEachGuardAnswer(const Model& model, const Database& database, const Action& action,
                        std::optional<int> bound, Budget& budget,
                        const std::function<bool(const Tuple&)>& visit);

/// The values behind the formula's truth: those that break a false `forall` or witness a true `exists`,
/// outermost first, found through connectives and query calls. Variables written `_` are left out.
[[nodiscard]] Assignment decisiveValues(const Model& model, const Database& database, const Formula& formula,
                                        const Assignment& assignment, Budget& budget);

} // namespace nestor
