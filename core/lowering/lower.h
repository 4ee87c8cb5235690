#pragma once

#include "core/base/budget.h"
#include "core/base/diagnostic.h"
#include "core/model/model.h"

#include <memory>
#include <span>

namespace nestor {

/// Each removes one extension of the language. They run in this order, except that Data is the first.
enum class LoweringPass { Inputs, Overlap, Constraints, Effects, Bulk, Constants, Types, Data };

struct LoweringPassInfo {
    LoweringPass pass = LoweringPass::Inputs;
    std::string_view name; ///< As `--pass` takes it.
    const char* summary = ""; ///< A NESTOR_TEXT literal.
};

/// All of them, in the order in which they run.
[[nodiscard]] std::span<const LoweringPassInfo> loweringPasses();

struct Lowering {
    /// Loaded from `text`. Its checks have the names and the order that they had, less any scenarios. Null
    /// if, and only if, there is an error.
    std::shared_ptr<const Model> model;
    std::string text;
    /// A refusal, or warnings where a bounded verdict may differ. Ranges refer to the original's text.
    std::vector<Diagnostic> diagnostics;
    /// At a bound higher by this much, the result has every run that the original has. Its own `bound` has
    /// been raised already.
    int extraBound = 0;
};

/// The paper's Appendix F: a model with the same verdicts when unbounded, without the extensions that the
/// given passes remove; none given means all. A pass brings in
/// the earlier ones that it cannot do without. After all passes there is at most one type, `Value`, and no
/// constant, constraint, input, overlap, bulk action or effect with a condition. Queries, `enabled`,
/// `deadlock`, `fires`, assumptions and fairness may remain. `older` and `given` are refused. Throws
/// Interrupted at a limit of the budget.
[[nodiscard]] Lowering lowerModel(const Model& model, const std::vector<LoweringPass>& passes,
                                  Budget& budget);

} // namespace nestor
