#pragma once

#include "core/syntax/token.h"

#include <vector>

// What a token is, where only its neighbours can tell. Both functions take the tokens of one file, and pass
// over its comments.

namespace nestor::syntax {

/// Gives `entity`, `given`, `var`, `param`, `scenario`, `include` and `diagram` their kinds where they open a
/// declaration. It never does so in a text that can be read with them as names.
void markOpeners(std::string_view text, std::vector<Token>& tokens);

/// Makes one flawed name of `pick-up`, wherever it stands, if it is declared so. Any other hyphen is a minus.
void joinDashedNames(std::string_view text, std::vector<Token>& tokens);

} // namespace nestor::syntax
