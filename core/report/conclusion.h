#pragma once

#include "core/base/message.h"
#include "core/check/result.h"
#include "core/semantics/database.h"

namespace nestor {

/// The part of a check that its counterexample makes false.
struct FalsePart {
    std::string text; ///< With values in place of variables: `Billed(g2)`.
    size_t position = 0;
};

/// For an invariant, and for a property that says `always` of one database. Unset if no part is narrower than
/// the check, or if it is costly to find.
[[nodiscard]] std::optional<FalsePart> falsePartOf(const Model& model, const Check& check, const Trace& trace,
                                                   const std::vector<Choice>& choices);

/// For the check `in_range`: a step that would store what does not fit, and why it does not. Empty if the
/// database has no such step. Throws Interrupted at a limit.
[[nodiscard]] std::vector<Message> misfitTexts(const Model& model, const Check& check,
                                               const Database& database, Budget& budget);

/// Which line of a scenario fails, and why. Empty if none does, or if that is costly to find.
[[nodiscard]] std::vector<Message> scenarioFaultTexts(const Model& model, const Check& scenario);

/// What a counterexample or witness amounts to: the values that break or meet the check, its false part with
/// the values of its terms, and what a loop adds. It leaves out what is costly to find.
[[nodiscard]] std::vector<Message> conclusionsOf(const Model& model, const Check& check, const Trace& trace,
                                                 const std::vector<Choice>& choices);

} // namespace nestor
