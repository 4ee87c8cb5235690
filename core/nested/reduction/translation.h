#pragma once

#include "core/nested/reduction/vocabulary.h"

// From queries and MSO-FO to MSO over valid encodings (the paper's Sections 6.4.2 and 6.5).

namespace nestor {

/// The guard of the letter's action, with the letter's indices, just before the block of `x`.
[[nodiscard]] NestedFormula translateGuard(RunVocabulary& vocabulary, const RunLetter& letter,
                                           NestedVariable x);

/// A closed plain query, at that moment of the block of `x`.
[[nodiscard]] NestedFormula translateQuery(RunVocabulary& vocabulary, const Formula& query, Moment moment,
                                           NestedVariable x);

/// A closed property at position 0. Position `i` is the head of block `i + 1`, so in a finite word the last
/// database has no position, and `next` is false at the last head.
[[nodiscard]] NestedFormula translateProperty(RunVocabulary& vocabulary, const Formula& property);

} // namespace nestor
