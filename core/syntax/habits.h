#pragma once

#include "core/syntax/reporter.h"
#include "core/syntax/token.h"

#include <optional>

namespace nestor::syntax {

/// The keyword or operator that someone used to another language means by this word, as `AND`, `G` or
/// `delete`; else Name.
[[nodiscard]] TokenKind habitualMeaning(std::string_view word);

/// A pattern, with %1 for the operator as it is written.
[[nodiscard]] const char* leadsToAdvice();

void reportSpelling(Reporter& reporter, SourceRange range, std::string_view written, TokenKind meant);

/// Says what is wrong with a flawed token of `text`, and what to write.
void reportFlaw(Reporter& reporter, std::string_view text, const Token& token);

/// For the small notations that spell connectives and comments as models do: what to write in place of the
/// habit that `text` starts with, if it starts with one. The range is within `text`.
[[nodiscard]] std::optional<Diagnostic> adviceFor(std::string_view text);

} // namespace nestor::syntax
