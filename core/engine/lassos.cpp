#include "core/engine/lassos.h"

namespace nestor::engine {

std::optional<bool> answers(LassoEvaluator& lasso, const RunQuery& query)
{
    bool certain = true;
    const auto isAgainst = [&](std::optional<bool> truth, bool wanted) {
        certain = certain && truth.has_value();
        return truth == !wanted;
    };
    if (query.refuted && isAgainst(lasso.holds(borrowed(query.refuted)), false))
        return false;
    for (const Fairness& fairness : query.fairness) {
        if (isAgainst(lasso.isFair(fairness), true))
            return false;
    }
    for (const Formula* assumption : query.assumed) {
        if (isAgainst(lasso.holds(borrowed(assumption)), true))
            return false;
    }
    return certain ? std::optional(true) : std::nullopt;
}

} // namespace nestor::engine
