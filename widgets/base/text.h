#pragma once

#include "core/base/message.h"

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace nestor {

using namespace Qt::StringLiterals;

[[nodiscard]] inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// A sentence from the core, in the user's language.
[[nodiscard]] inline QString translated(const Message& message)
{
    return toQString(message.fill(QCoreApplication::translate("core", message.pattern).toStdString()));
}

} // namespace nestor
