#include "app/ide/language/language.h"
#include "tests/ide/ide_test.h"
#include "tests/support/files.h"

#include <QDir>
#include <QMenu>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace nestor::test {
namespace {

/// What a translation must keep: placeholders, patterns of file names, and the mark of a modified window.
Lines fixedPartsOf(const QString& text)
{
    static const QRegularExpression part(uR"(%L?[\dn]|\*\.[\w.]+|;;|\[\*\])"_s);
    Lines parts;
    for (const auto& match : part.globalMatch(text))
        parts.push_back(match.captured().toStdString());
    std::ranges::sort(parts);
    return parts;
}

TEST(Catalogues, AreFinishedAndKeepThePlaceholders)
{
    int entries = 0;
    for (const QFileInfo& file : QDir(sourcePath("translations")).entryInfoList({u"*.ts"_s})) {
        QXmlStreamReader xml(QByteArray::fromStdString(readFile(file.filesystemFilePath())));
        QString source;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.name() == u"translation") {
                SCOPED_TRACE(source.toStdString());
                EXPECT_FALSE(xml.attributes().hasAttribute("type"_L1));
                const QString translation = xml.readElementText();
                EXPECT_FALSE(translation.isEmpty());
                EXPECT_EQ(fixedPartsOf(translation), fixedPartsOf(source));
                EXPECT_EQ(translation.count(u'&'), source.count(u'&'));
                ++entries;
            }
        }
        EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    }
    EXPECT_GT(entries, 0);
}

using Languages = IdeTest;

TEST_F(Languages, TheSystemDecidesUnlessTheSettingDoes)
{
    const auto wordUnder = [&](const char* system, const char* setting) {
        QSettings chosen(path("chosen.ini"), QSettings::IniFormat);
        chosen.setValue("language"_L1, toQString(setting));
        QLocale::setDefault(QLocale(toQString(system)));
        const Language language(chosen);
        QLocale::setDefault(QLocale::c());
        return QCoreApplication::translate("core", "reached").toStdString();
    };
    EXPECT_EQ(wordUnder("de_AT", ""), "erreicht");
    EXPECT_EQ(wordUnder("de_DE", "en"), "reached");
    EXPECT_EQ(wordUnder("de_DE", "nonsense"), "erreicht");
    EXPECT_EQ(wordUnder("ja_JP", ""), "reached");
}

TEST_F(Languages, GermanIsChosenInTheMenuAndUsedThroughout)
{
    start();
    for (QAction* choice : ide->actions["view.language"]->menu()->actions()) {
        if (choice->text() == u"Deutsch")
            choice->trigger();
    }
    EXPECT_TRUE(has(textOf("notice"), "next start"));
    const Language language(*settings);
    start();
    click("Ein Buchungsfehler");
    press("F5");
    clickRow("checks", "never_double_booked | invariant | verletzt, wie erwartet");
    EXPECT_EQ(textOf("position"), "Schritt 6 von 6");
    EXPECT_EQ(rows("steps").front(), "0 | Anfangsdatenbank");
    replaceInEditor("when OState", "when OStat");
    press("Alt+3");
    EXPECT_TRUE(has(rows("problems"), "Unbekannte Relation oder Anfrage „OStat“; meinten Sie „OState“?"));
}

} // namespace
} // namespace nestor::test
