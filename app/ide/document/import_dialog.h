#pragma once

#include "core/import/common/options.h"

#include <functional>

class QString;
class QWidget;

namespace nestor {

/// Asks for the options that `nestor import` has for this format, and calls `then` unless the user cancels.
/// For a format that has none, it calls it at once.
void askImportOptions(QWidget* parent, const QString& fileName, std::optional<ImportFormat> format,
                      std::function<void(const ImportOptions&)> then);

} // namespace nestor
