#pragma once

#include "core/model/model.h"
#include "core/nested/nesting.h"

#include <compare>

namespace nestor {

/// What an action letter gives a variable in place of a value.
struct AbstractValue {
    bool isConstant = false;
    /// The constant; or a recency index, from 0; or -k for the k-th new value of the step.
    int index = 0;

    auto operator<=>(const AbstractValue&) const = default;
};

/// A letter of the visible alphabet that encodes the runs of a model (the paper's Section 6.3).
struct RunLetter {
    LetterKind kind = LetterKind::Internal;
    int index = 0; ///< Of a push or pop.
    std::optional<ActionId> action; ///< Of an internal letter other than I0.
    std::vector<AbstractValue> arguments; ///< One for each of the action's letterVariables().

    static RunLetter initial() { return {}; }
    static RunLetter push(int index) { return {LetterKind::Push, index}; }
    static RunLetter pop(int index) { return {LetterKind::Pop, index}; }

    auto operator<=>(const RunLetter&) const = default;
};

/// The variables whose values a letter must state: the parameters, unless the action is bulk, and then the
/// overlapping and input variables. Any other fresh variable takes the next new value.
[[nodiscard]] std::vector<VariableId> letterVariables(const Action& action);

/// Any word over that alphabet: `I0`, then a block per step, if it is a valid encoding.
struct RunWord {
    int bound = 0;
    std::vector<RunLetter> letters;
    std::optional<size_t> loop; ///< The letters from this position on repeat forever.

    bool operator==(const RunWord&) const = default;
};

/// The positions [begin, end): an internal letter, its *head*, and all up to the next one.
struct BlockSpan {
    size_t begin = 0;
    size_t end = 0;
};

/// Block 0 starts at position 0, and is `I0` alone in a valid word. Block `i` encodes step `i - 1`.
[[nodiscard]] std::vector<BlockSpan> blocksOf(const RunWord& word);
/// Among the letters as listed, so a push may be pending here and popped in the loop's next pass.
[[nodiscard]] Nesting nestingOf(const RunWord& word);

/// `I0`, `beta(u=1)`, `push -1` or `pop 0`.
[[nodiscard]] std::string letterText(const Model& model, const RunLetter& letter);

} // namespace nestor
