#pragma once

#include "core/text/encoding.h"

#include <QString>

#include <optional>

class QSettings;

namespace nestor {

/// As readTextFile(), but refuses a pipe or a device, for which the GUI could wait forever.
[[nodiscard]] DecodedText readText(const QString& path);

/// Replaces the file's contents, or leaves them as they were and returns why.
[[nodiscard]] std::optional<QString> writeSafely(const QString& path, std::string_view bytes);

/// Puts a path at the head of the recent files, unless it is empty.
void rememberFile(QSettings& settings, const QString& path);

} // namespace nestor
