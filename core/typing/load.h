#pragma once

#include "core/base/diagnostic.h"
#include "core/model/model.h"
#include "core/typing/load_options.h"

#include <memory>
#include <string_view>
#include <vector>

namespace nestor {

struct LoadResult {
    std::shared_ptr<const Model> model; ///< Null if, and only if, there is an error.
    std::vector<Diagnostic> diagnostics; ///< In the order of the text.
    std::vector<std::shared_ptr<const IncludedFile>> included; ///< As in the model, also if there is none.
};

/// Parses and type-checks the text of a `.dms` file, as decodeText() gives it. Safe to call concurrently.
[[nodiscard]] LoadResult loadModel(std::string_view utf8);
[[nodiscard]] LoadResult loadModel(std::string_view utf8, const LoadOptions& options);

struct FormulaResult {
    /// The given model with the formula's variables added; all other ids are unchanged. Null after an error.
    std::shared_ptr<const Model> model;
    FormulaPtr formula; ///< Plain; it may use `enabled` and `deadlock`.
    std::vector<VariableId> freeVariables; ///< The names that nothing binds, in the order of first use.
    std::vector<Diagnostic> diagnostics;
};

/// Reads a query that is asked of a model's databases, as in a console. An unknown name among the terms is a
/// free variable. Ranges refer to `utf8`.
[[nodiscard]] FormulaResult loadQuery(const Model& model, std::string_view utf8);

} // namespace nestor
