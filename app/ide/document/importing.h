#pragma once

#include <QStringList>

namespace nestor {

class Ide;

/// Adds the command that asks for the options of an import.
void installImport(Ide& ide);

/// Starts to import those of the files that are diagrams, Petri nets, planning tasks or counter machines, and
/// returns the others. Each import ends in a notice or a new tab. That tab has no file, so saving spares the
/// source.
[[nodiscard]] QStringList importAmong(Ide& ide, const QStringList& paths);

} // namespace nestor
