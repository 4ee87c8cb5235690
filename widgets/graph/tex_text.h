#pragma once

#include <QString>

namespace nestor {

/// The text as LaTeX must be given it. Latin and small Greek letters need no package, under any engine.
[[nodiscard]] QString texText(const QString& text);

} // namespace nestor
