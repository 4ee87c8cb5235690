#pragma once

#include <QTranslator>

namespace nestor {

class Settings;

/// While it lives, all text is in the language of the setting "language" or, with none, of the system. It
/// must be made before the IDE, which asks for most of its text only once.
class Language {
public:
    explicit Language(Settings& settings);

private:
    QTranslator m_nestor;
    QTranslator m_qt;
};

} // namespace nestor
