#pragma once

#include "core/automata/word_formula.h"
#include "core/base/diagnostic.h"

#include <optional>
#include <string>
#include <string_view>

namespace nestor {

struct ParsedLtl {
    WordFormula formula = WordFormulas::falsity;
    std::vector<std::string> propositions; ///< By number, which is the order in which they first occur.
    std::optional<Diagnostic> error;
};

/// Reads LTL as Spot and Spin write it, with the past operators `Y`, `Z`, `O`, `H`, `S` and `T`.
///
/// From the loosest: `<->`, `->`, `xor`, `|`, `&`, then `U W R M S T`, then `! X F G Y Z O H`. A proposition
/// is a name or is in double quotes. `GFa` is `G F a`, so quote a name that starts with such a capital.
[[nodiscard]] ParsedLtl parseLtl(std::string_view text, WordFormulas& formulas);

} // namespace nestor
