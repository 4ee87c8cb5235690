#pragma once

#include "core/semantics/replay.h"

#include <sstream>

namespace nestor::test {

/// A trace from words such as "make use:#1 | spin": actions with their arguments, and `|` before the loop.
/// Fresh and input variables take new values, unless values past the parameters give them.
inline Trace traceOf(const Model& model, const std::string& script, std::optional<int> bound = {})
{
    Budget budget;
    Trace trace{bound};
    std::istringstream words(script);
    for (std::string word; words >> word;) {
        if (word == "|") {
            trace.loop = trace.steps.size();
            continue;
        }
        std::istringstream parts(word);
        std::string part;
        std::getline(parts, part, ':');
        const ActionId id = findByName(model.actions, part).value();
        const size_t arity = model.actions[id].bulk ? 0 : model.actions[id].parameters.size();
        Step step = stepWithNewValues(model, replayToEnd(model, trace, budget).database, id, {});
        for (size_t index = 0; std::getline(parts, part, ':'); ++index) {
            const Value value = part[0] == '#' ? Value::fresh(std::stoi(part.substr(1)))
                                               : Value::constant(findByName(model.constants, part).value());
            (index < arity ? step.arguments.emplace_back() : step.newValues.at(index - arity)) = value;
        }
        trace.steps.push_back(step);
    }
    return trace;
}

} // namespace nestor::test
