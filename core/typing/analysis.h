#pragma once

#include "core/base/diagnostic.h"
#include "core/model/model.h"
#include "core/typing/load_options.h"

#include <string_view>

namespace nestor {

/// Stands for a type that an error keeps from being known.
constexpr TypeId unknownType = -1;

enum class SymbolKind {
    Type,
    Constant,
    Relation,
    Query,
    Action,
    Check,
    Constraint,
    Assumption,
    Lifecycle,
    Variable,
    Parameter,
};

/// A declared thing: `id` indexes the model's vector for its kind. A field and a `var` are relations, and an
/// entity is defined as a type, whose name its relation shares.
struct Symbol {
    SymbolKind kind = SymbolKind::Type;
    int id = 0;

    bool operator==(const Symbol&) const = default;
};

/// A place where the text names a symbol.
struct Occurrence {
    SourceRange range;
    Symbol symbol;
    bool isDefinition = false;
};

/// All that is known of a text, errors or not.
struct Analysis {
    /// With errors it is fit for display only: types may be `unknownType`, and formulas may lack parts.
    Model model;
    std::vector<Diagnostic> diagnostics;
    std::vector<Occurrence> occurrences; ///< In no particular order.
};

/// Parses, resolves and types a model. All of loadModel() but the test of `init` against the constraints.
[[nodiscard]] Analysis analyse(std::string_view utf8, const LoadOptions& options = {});

} // namespace nestor
