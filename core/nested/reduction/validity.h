#pragma once

#include "core/nested/reduction/vocabulary.h"

namespace nestor {

/// True of the words that encode a run, finite or not (the paper's Section 6.4.2).
[[nodiscard]] NestedFormula validityFormula(RunVocabulary& vocabulary);

/// True of the words with infinitely many blocks.
[[nodiscard]] NestedFormula infinityFormula(RunVocabulary& vocabulary);

} // namespace nestor
