#pragma once

#include "core/engine/bounded/residual/elimination.h"
#include "core/engine/bounded/residual/query_compiler.h"
#include "core/engine/reductions.h"

namespace nestor::engine {

/// The residuals of one search, with what makes them. For one thread; the model must outlive it.
struct Logic {
    Logic(const Model& model, Budget& budget, Reductions reductions = Reductions::none())
        : model(model)
        , budget(budget)
        , reductions(reductions)
        , signature(model)
        , residuals(signature, budget)
        , compiler(residuals)
        , eliminator(residuals)
    {
    }
    Logic(const Logic&) = delete;
    Logic& operator=(const Logic&) = delete;

    const Model& model;
    Budget& budget;
    Reductions reductions;
    Signature signature;
    Residuals residuals;
    QueryCompiler compiler;
    Eliminator eliminator;
};

} // namespace nestor::engine
