#pragma once

#include "core/base/diagnostic.h"
#include "core/nested/run_word.h"

#include <variant>

namespace nestor {

/// The word as a JSON file: a line per letter, then the arcs.
[[nodiscard]] std::string writeWordJson(const Model& model, const RunWord& word);

/// The word for people to read and edit: `format 1`, `bound 2`, and a line per block, such as
/// `[beta(u=1)] pop 0 pop 1 push 0 push -1`. A line `loop` comes before the blocks that repeat.
[[nodiscard]] std::string writeWordText(const Model& model, const RunWord& word);

struct ParsedWord {
    RunWord word;
    std::vector<SourceRange> ranges; ///< Of each letter.
};

/// Reads either form; without a bound it takes the model's. Whether the word is valid is for decode() to say.
[[nodiscard]] std::variant<ParsedWord, Diagnostic> readWord(const Model& model, std::string_view text);

} // namespace nestor
