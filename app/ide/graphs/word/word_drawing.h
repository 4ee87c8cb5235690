#pragma once

#include "app/ide/graphs/word/shown_word.h"
#include "widgets/graph/drawing.h"

namespace nestor {

/// The kinds of FigureKey in a word: the index of a block, or the position of a push or pop.
enum WordPart { WordBlock, WordLetter };

struct WordDrawing {
    Drawing drawing;
    std::vector<QRectF> blocks; ///< The column of each.
    std::vector<QRectF> letters;
};

/// The picture of the paper's Figure 2. An arc runs one level below all that it encloses, so no two meet, and
/// the arcs that cross the border after a block are the recency stack there. Safe to call on any thread.
[[nodiscard]] WordDrawing drawWord(const ShownWord& shown);

} // namespace nestor
