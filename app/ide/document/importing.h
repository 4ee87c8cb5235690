#pragma once

#include <QStringList>

namespace nestor {

class Ide;

/// Starts to import those of the files that are Petri nets, planning tasks or counter machines, and returns
/// the others. Each import ends in a notice or a new tab. That tab has no file, so saving spares the source.
[[nodiscard]] QStringList importAmong(Ide& ide, const QStringList& paths);

} // namespace nestor
