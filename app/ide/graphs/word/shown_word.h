#pragma once

#include "app/ide/run/run_data.h"
#include "core/nested/encoding.h"

namespace nestor {

/// Throws a JobError for a word of so many steps that its picture or text would hold up the window.
void ensureShowable(size_t steps);

/// A nested word with all that is drawn with it. Block `i` leads to position `i` of its run.
struct ShownWord {
    /// The blocks [first, end).
    struct Pass {
        size_t first = 0;
        size_t end = 0;
    };

    SnapshotPtr snapshot;
    RunWord word;
    std::vector<BlockSpan> blocks;
    /// By position, the value that a push or pop carries. It ends at a fault.
    std::vector<std::optional<StackEntry>> carried;
    std::vector<Pass> passes; ///< Of the loop.
    std::optional<WordFault> fault;

    [[nodiscard]] const Model& model() const { return *snapshot->model; }
    [[nodiscard]] size_t blockAt(size_t position) const;
    /// Null for an action letter, and from a fault on.
    [[nodiscard]] const StackEntry* carriedAt(size_t position) const;
    [[nodiscard]] QString nameOf(const StackEntry& entry) const;
    /// `B₂`.
    [[nodiscard]] static QString blockLabel(size_t block);
    /// `u ↦ 1`, for each variable of an action letter.
    [[nodiscard]] QStringList argumentsAt(size_t position) const;
    /// `B₂ = block(beta, {u ↦ 1}, 2, {0})`, as in the paper's Section 6.3.
    [[nodiscard]] QString blockText(size_t block) const;
};

/// The word of the steps that the timeline has, or why there is none. Throws Interrupted.
[[nodiscard]] std::variant<ShownWord, RefusedStep> wordOfRun(const RunData& run, Budget& budget);

/// Any word, such as one that was typed.
[[nodiscard]] ShownWord shownWord(SnapshotPtr snapshot, RunWord word, const DecodedWord& decoded);

/// `−1`, with a real minus.
[[nodiscard]] QString indexText(int index);

} // namespace nestor
