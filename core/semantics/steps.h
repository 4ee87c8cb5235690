#pragma once

#include "core/base/budget.h"
#include "core/base/message.h"
#include "core/semantics/database.h"

#include <functional>
#include <variant>

// The plain semantics of a step, on whole databases. It shares no evaluation code with the engine, whose
// traces it replays. Everywhere an unset bound means the unbounded system.

namespace nestor {

/// A step that fires, with what comes of it.
struct Transition {
    Step step;
    Database target;
    Change change;
    int needs = 0; ///< The least bound that allows it.
    /// The instances that fire: the arguments, or every answer of a bulk step. Sorted.
    std::vector<Tuple> instances;
};

/// Why a step cannot fire.
struct Refusal {
    enum class Kind {
        Malformed, ///< The step has too many or too few values for its action.
        WrongType,
        NotActive,
        NotFresh,
        Guard,
        Constraint,
        Bound, ///< Nothing but the bound forbids the step.
        Misfit, ///< It would store a number out of range, two values in one field, or a forbidden `none`.
        Catalogue, ///< The trace starts from a catalogue that the model does not allow.
    };

    Kind kind = Kind::Malformed;
    Message message;
    SourceRange range; ///< In the model: the false conjunct, the constraint, or else the action's name.
    std::optional<Value> value; ///< The one at fault, if any.
    int needs = 0; ///< For Kind::Bound: the least bound that allows the step.
};

using Outcome = std::variant<Transition, Refusal>;

/// Applies any step of an action of the model. New values may skip numbers, as long as they increase.
[[nodiscard]] Outcome fire(const Model& model, const Database& database, const Step& step,
                           std::optional<int> bound, Budget& budget);

/// As fire(), for a database that is needed no more: move it in, and its tables become the target's with no
/// copy. `lastLook` sees it before the change, if the step's values and guard are in order.
[[nodiscard]] Outcome fireInPlace(const Model& model, Database database, const Step& step,
                                  std::optional<int> bound, Budget& budget,
                                  const std::function<void(const Database&)>& lastLook = {});

/// The step that gives each fresh or input variable its own new value (an enum input: the first constant).
/// With fire() it tells why an instance is disabled.
[[nodiscard]] Step stepWithNewValues(const Model& model, const Database& database, ActionId action,
                                     Tuple arguments);

/// Visits the action's steps, with every overlap and every choice of inputs, until `visit` returns false.
/// Returns false if it did.
bool forEachStep(const Model& model, const Database& database, ActionId action, std::optional<int> bound,
                 Budget& budget, const std::function<bool(Transition&&)>& visit);

/// The steps of all actions, sorted.
[[nodiscard]] std::vector<Transition> enabledSteps(const Model& model, const Database& database,
                                                   std::optional<int> bound, Budget& budget);

/// The steps that only the bound forbids, sorted.
[[nodiscard]] std::vector<Transition> blockedSteps(const Model& model, const Database& database, int bound,
                                                   Budget& budget);

/// One of blockedSteps() that needs the least, of the given action or of any, without listing them all.
[[nodiscard]] std::optional<Transition> leastBlockedStep(const Model& model, const Database& database,
                                                         int bound, Budget& budget,
                                                         std::optional<ActionId> action = {});

/// Whether the instance could fire if there were no bound. For a bulk action the arguments are an answer.
[[nodiscard]] bool isEnabled(const Model& model, const Database& database, ActionId action,
                             const Tuple& arguments, Budget& budget);

/// A step of the action that meets its guard and is refused as a misfit, if there is one.
[[nodiscard]] std::optional<std::pair<Step, Refusal>> misfitStep(const Model& model, const Database& database,
                                                                 ActionId action, Budget& budget);

/// Whether nothing could fire even if there were no bound.
[[nodiscard]] bool isDeadlock(const Model& model, const Database& database, Budget& budget);

} // namespace nestor
