#pragma once

#include "app/ide/document/document.h"

namespace nestor {

/// Whether the text has the invariant that addLemma() makes of this lemma, under whatever name.
[[nodiscard]] bool hasLemma(const Document& document, const std::string& lemma);

/// Appends a lemma from the proof of `check` as an invariant with an unused name, in one step to undo, and
/// shows it. If the text has that invariant already, it is only shown.
void addLemma(Document& document, const std::string& check, const std::string& lemma);

/// Appends the declaration in one step to undo, unless the text has it already, and shows it.
void appendDeclaration(Document& document, const std::string& declaration);

} // namespace nestor
