#pragma once

#include "core/semantics/names.h"
#include "core/semantics/replay.h"
#include "tests/support/models.h"

#include <gmock/gmock.h>

namespace nestor::test {

using Strings = std::vector<std::string>;

/// Shipping forgets to ask for payment.
inline const std::string shop = R"(enum Stage { open, paid, shipped }
entity Order { stage: Stage }
action place { fresh o: Order { stage: open } }
action pay(o: Order) { when o.stage = open  set o.stage = paid }
action ship(o: Order) { when o.stage in {open, paid}  set o.stage = shipped }
action archive(o: Order) { when o.stage = shipped  del o }
invariant one_on_the_road: forall o: Order, p: Order. o.stage = shipped and p.stage = shipped -> o = p
)";

/// Takes for each text the first enabled step whose own text starts with it.
inline Trace traceOf(const Model& model, const Strings& steps, const Catalogue& catalogue = {})
{
    Budget budget;
    Trace trace{.bound = model.bound, .catalogue = catalogue};
    Database database(model, catalogue);
    for (const std::string& text : steps) {
        const std::vector<Transition> enabled = enabledSteps(model, database, model.bound, budget);
        const auto found = std::ranges::find_if(
            enabled, [&](const Transition& each) { return stepText(model, each.step).starts_with(text); });
        if (found == enabled.end())
            throw std::runtime_error("not enabled: " + text);
        trace.steps.push_back(found->step);
        database = found->target;
    }
    return trace;
}

inline Strings textsOf(const Model& model, const Trace& trace)
{
    Strings texts;
    for (const Step& step : trace.steps)
        texts.push_back(stepText(model, step));
    return texts;
}

inline std::string replaced(std::string text, std::string_view old, std::string_view replacement)
{
    for (size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + replacement.size()))
        text.replace(at, old.size(), replacement);
    return text;
}

} // namespace nestor::test
