#include "app/ide/language/language.h"

#include "app/ide/features.h"
#include "app/ide/ide.h"

#include <QActionGroup>
#include <QDir>
#include <QLibraryInfo>
#include <QMenu>

namespace nestor {
namespace {

constexpr auto settingsKey = "language"_L1;
constexpr auto english = "en"_L1;

struct LanguageMenu {
    Q_DECLARE_TR_FUNCTIONS(nestor::LanguageMenu)
};

/// Codes such as "de": English, and one for each file translations/nestor_CODE.ts.
QStringList availableLanguages()
{
    QStringList codes{english};
    for (const QFileInfo& file : QDir(u":/translations"_s).entryInfoList())
        codes.append(file.baseName().section(u'_', 1));
    codes.removeDuplicates();
    return codes;
}

QString chooseLanguage(Settings& settings)
{
    const QStringList available = availableLanguages();
    for (const QString& wanted :
         QStringList(settings.choice(settingsKey, available)) + QLocale().uiLanguages()) {
        if (const QString code = wanted.section(u'-', 0, 0); available.contains(code))
            return code;
    }
    return english;
}

} // namespace

Language::Language(Settings& settings)
{
    const QString code = chooseLanguage(settings);
    if (m_nestor.load(u":/translations/nestor_"_s + code))
        QCoreApplication::installTranslator(&m_nestor);
    if (m_qt.load(u"qtbase_"_s + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
}

void installLanguageMenu(Ide& ide)
{
    QMenu* menu = ide.actions.addSubmenu(
        {"view.language", Menu::View, 90, LanguageMenu::tr("&Language"), {}, "language"});
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& code, const QString& name) {
        QAction* action = menu->addAction(name, &ide, [&ide, code] {
            ide.settings.set(settingsKey, code);
            ide.warn(LanguageMenu::tr("The language changes when you next start Nestor."));
        });
        action->setActionGroup(group);
        action->setCheckable(true);
        action->setChecked(code.isEmpty() || code == ide.settings.text(settingsKey));
    };
    add({}, LanguageMenu::tr("As the System"));
    // Qt calls English "American English".
    for (const QString& code : availableLanguages())
        add(code, code == english ? u"English"_s : QLocale(code).nativeLanguageName());
}

} // namespace nestor
