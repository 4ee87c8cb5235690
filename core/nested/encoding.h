#pragma once

#include "core/nested/run_word.h"
#include "core/semantics/steps.h"

// Runs as nested words and back (the paper's Section 6.3). Both throw Interrupted at a limit.

namespace nestor {

/// A step of a trace that does not fire. In a lasso its index may lie in a later pass, past the listed steps.
struct RefusedStep {
    size_t index = 0;
    Refusal refusal;
};

/// Why the model's runs have no words: no letter can say what a catalogue holds. encode() then refuses the
/// first step, and decode() the first block.
[[nodiscard]] std::optional<Refusal> refusalOfWords(const Model& model);

/// A trace without a bound is encoded under the model's, or the least above it that allows its steps.
/// A lasso is unrolled by whole passes until its blocks repeat, since the first passes may pop fewer values.
[[nodiscard]] std::variant<RunWord, RefusedStep> encode(const Model& model, const Trace& trace,
                                                        Budget& budget);

/// The conditions for a valid encoding (Section 6.3.1).
enum class WordCondition {
    Form, ///< The block is a head, pops in order, pushes of popped values in order, and the fresh pushes.
    M, ///< It pops the whole window.
    J, ///< It pushes back just the values that stay.
    Guard, ///< Its step fires.
};

[[nodiscard]] std::string_view conditionName(WordCondition condition); ///< `form`, `m`, `J` or `guard`.

struct WordFault {
    size_t block = 0; ///< An index into blocksOf(), which is also the paper's number for it.
    size_t pass = 1; ///< Above 1 if the block breaks only when the loop comes round again.
    size_t position = 0; ///< The letter most at fault.
    WordCondition condition = WordCondition::Form;
    Message reason;

    /// "Block 2 breaks the condition on m.", to go before the reason.
    [[nodiscard]] Message headline() const;
};

struct DecodedWord {
    std::optional<WordFault> fault; ///< The first.
    /// The canonical run: all of it, or its steps before the fault. Passes that encode() unrolls are folded.
    Trace trace;
    /// By position, up to the fault: the value that a push or pop carries, in the first pass of a loop.
    std::vector<std::optional<StackEntry>> carried;
};

[[nodiscard]] DecodedWord decode(const Model& model, const RunWord& word, Budget& budget);

} // namespace nestor
