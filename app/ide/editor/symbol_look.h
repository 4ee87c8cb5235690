#pragma once

#include "core/typing/analysis.h"
#include "widgets/rows/row.h"

namespace nestor {

/// A row with the icon of a kind of symbol, whose first cell is the name in the colour of that kind.
[[nodiscard]] Row symbolRow(SymbolKind kind, std::string_view name);

/// One line of a model, coloured as in the editor.
[[nodiscard]] Cell codeCell(std::string_view line);

} // namespace nestor
