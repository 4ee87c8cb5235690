#pragma once

#include <QStringList>

class QTextDocument;

namespace nestor {

class Theme;

/// The scheme of the link under a model, as in "example:0".
inline constexpr QStringView exampleScheme = u"example";

/// Gives a page fresh from Markdown its spacing, colours and coloured models, and under each model a link
/// with the given text. Returns the models, in order.
QStringList styleManualPage(QTextDocument& document, const Theme& theme, const QString& openText);

} // namespace nestor
