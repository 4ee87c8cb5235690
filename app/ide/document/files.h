#pragma once

#include "core/text/encoding.h"

#include <QString>

#include <optional>

namespace nestor {

/// As readTextFile(), but refuses a pipe or a device, for which the GUI could wait forever.
[[nodiscard]] DecodedText readText(const QString& path);

/// As readText(), but also refuses a line so long that the editor would take seconds over each key. A
/// text that the editor itself has saved, given as `known`, is never refused.
[[nodiscard]] DecodedText readEditableText(const QString& path, std::string_view known = {});

/// Why a file that belongs under the ending `suffix`, such as ".svg", is not written to this path: its name
/// promises another format. An ending that means nothing to us is the user's business.
[[nodiscard]] std::optional<QString> refusalOfName(const QString& path, const QString& suffix);

/// Whether the file holds JSON, as a trace does and no model can.
[[nodiscard]] bool isJsonFile(const QString& path);

/// Replaces the file's contents, or leaves them as they were and returns why. It replaces no pipe or device.
[[nodiscard]] std::optional<QString> writeSafely(const QString& path, std::string_view bytes);

} // namespace nestor
