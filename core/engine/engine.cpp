#include "core/engine/engine.h"

namespace nestor::engine {

Question questionOf(const Model& model, const Check& check)
{
    if (check.kind != CheckKind::Property)
        return ReachQuery{check.formula.get(), check.kind == CheckKind::Reachable};
    RunQuery runs{.refuted = check.formula.get(), .fairness = model.fairness};
    runs.fairness.insert(runs.fairness.end(), check.fairness.begin(), check.fairness.end());
    for (const NamedFormula& assumption : model.assumptions)
        runs.assumed.push_back(assumption.formula.get());
    return runs;
}

} // namespace nestor::engine
