#include "core/semantics/replay.h"

#include "core/semantics/catalogue.h"

#include <algorithm>

namespace nestor {

ReplayEnd replayToEnd(const Model& model, const Trace& trace, Budget& budget,
                      const std::function<void(const Transition&)>& visit)
{
    if (std::optional<Refusal> refusal = refusalOf(model, trace.catalogue, budget))
        return {Database(model), 0, std::move(refusal)};
    Database database(model, trace.catalogue);
    for (size_t fired = 0; fired < trace.steps.size(); ++fired) {
        Outcome outcome = fireInPlace(model, std::move(database), trace.steps[fired], trace.bound, budget);
        if (auto* refusal = std::get_if<Refusal>(&outcome)) {
            // The refused step has used up its database.
            const Trace before{.bound = trace.bound,
                               .steps = {trace.steps.begin(), trace.steps.begin() + fired},
                               .catalogue = trace.catalogue};
            return {replayToEnd(model, before, budget).database, fired, std::move(*refusal)};
        }
        auto& transition = std::get<Transition>(outcome);
        if (visit)
            visit(transition);
        database = std::move(transition.target);
    }
    return {std::move(database), trace.steps.size()};
}

Replay replay(const Model& model, const Trace& trace, Budget& budget)
{
    if (std::optional<Refusal> refusal = refusalOf(model, trace.catalogue, budget))
        return {.databases = {Database(model)}, .refusal = std::move(refusal)};
    Replay result{.databases = {Database(model, trace.catalogue)}};
    const auto keep = [&](const Transition& transition) {
        result.steps.push_back(transition.step);
        result.databases.push_back(transition.target);
    };
    result.refusal = replayToEnd(model, trace, budget, keep).refusal;
    return result;
}

Outcome fireAgain(const Model& model, const Database& original, const Step& step, const Database& database,
                  std::optional<int> bound, Budget& budget)
{
    std::vector<Value> created;
    Step again = step;
    for (std::vector<Value>* values : {&again.arguments, &again.newValues}) {
        for (Value& value : *values) {
            if (value.isConstant())
                continue;
            if (const std::optional<int> recency = original.recency(value)) {
                if (*recency >= std::ssize(database.stack()))
                    return Refusal{
                        Refusal::Kind::NotActive,
                        {NESTOR_TEXT("core", "No value has recency %1."), {std::to_string(*recency)}},
                        model.actions[step.action].range};
                value = database.stack().rbegin()[*recency].value;
            } else {
                const int index = static_cast<int>(std::ranges::find(created, value) - created.begin());
                if (index == std::ssize(created))
                    created.push_back(value);
                value = Value::fresh(database.nextNumber() + index);
            }
        }
    }
    return fire(model, database, again, bound, budget);
}

void appendPass(const Model& model, const Trace& lasso, Replay& replay, Budget& budget)
{
    for (size_t index = lasso.loop.value(); index < lasso.steps.size() && !replay.refusal; ++index) {
        Outcome outcome = fireAgain(model, replay.databases[index], lasso.steps[index],
                                    replay.databases.back(), lasso.bound, budget);
        if (auto* transition = std::get_if<Transition>(&outcome)) {
            replay.steps.push_back(std::move(transition->step));
            replay.databases.push_back(std::move(transition->target));
        } else {
            replay.refusal = std::get<Refusal>(std::move(outcome));
        }
    }
}

Replay unroll(const Model& model, const Trace& lasso, size_t passes, Budget& budget)
{
    Replay result = replay(model, lasso, budget);
    for (size_t pass = 1; pass < passes && !result.refusal; ++pass)
        appendPass(model, lasso, result, budget);
    return result;
}

} // namespace nestor
