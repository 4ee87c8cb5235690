#pragma once

#include "core/engine/engine.h"
#include "core/semantics/lasso.h"

namespace nestor::engine {

/// Whether the evaluator's lasso is one of the runs that are asked for. Unset if it cannot tell.
[[nodiscard]] std::optional<bool> answers(LassoEvaluator& lasso, const RunQuery& query);

/// A query's formula as the evaluator takes it. The model keeps it alive.
[[nodiscard]] inline FormulaPtr borrowed(const Formula* formula)
{
    return {FormulaPtr(), formula};
}

} // namespace nestor::engine
