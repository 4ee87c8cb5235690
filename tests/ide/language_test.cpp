#include "app/ide/language/language.h"
#include "tests/ide/ide_test.h"
#include "tests/support/files.h"

#include <QDir>
#include <QMenu>
#include <QProcess>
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

struct Entry {
    QString context;
    QString source;
    QString translation;
    bool isFinished = false;
};

std::vector<Entry> entriesOf(const QFileInfo& file)
{
    QXmlStreamReader xml(QByteArray::fromStdString(readFile(file.filesystemFilePath())));
    std::vector<Entry> entries;
    Entry entry;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name") {
            entry.context = xml.readElementText();
        } else if (xml.name() == u"source") {
            entry.source = xml.readElementText();
        } else if (xml.name() == u"translation") {
            entry.isFinished = !xml.attributes().hasAttribute("type"_L1);
            entry.translation = xml.readElementText();
            entries.push_back(entry);
        }
    }
    EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    EXPECT_FALSE(entries.empty());
    return entries;
}

QFileInfoList catalogues()
{
    QFileInfoList files = QDir(sourcePath("translations")).entryInfoList({u"*.ts"_s});
    EXPECT_FALSE(files.isEmpty());
    return files;
}

TEST(Catalogues, AreFinishedAndKeepThePlaceholders)
{
    for (const QFileInfo& file : catalogues()) {
        for (const Entry& entry : entriesOf(file)) {
            SCOPED_TRACE(entry.source.toStdString());
            EXPECT_TRUE(entry.isFinished);
            EXPECT_FALSE(entry.translation.isEmpty());
            EXPECT_EQ(fixedPartsOf(entry.translation), fixedPartsOf(entry.source));
            EXPECT_EQ(entry.translation.count(u'&'), entry.source.count(u'&'));
        }
    }
}

TEST(Catalogues, HaveEveryTextOfTheSources)
{
    const QTemporaryDir folder;
    const QString scanned = folder.filePath(u"scanned.ts"_s);
    QProcess lupdate;
    lupdate.setWorkingDirectory(QDir(sourcePath(".")).path());
    lupdate.start(toQString(NESTOR_LUPDATE), toQString(NESTOR_LUPDATE_ARGUMENTS).split(u' ')
                                                 << u"-ts"_s << scanned);
    ASSERT_TRUE(lupdate.waitForFinished(-1) && lupdate.exitCode() == 0)
        << lupdate.readAllStandardError().data();
    for (const QFileInfo& file : catalogues()) {
        std::set<std::pair<QString, QString>> known;
        for (const Entry& entry : entriesOf(file))
            known.emplace(entry.context, entry.source);
        for (const Entry& entry : entriesOf(QFileInfo(scanned))) {
            EXPECT_TRUE(known.contains({entry.context, entry.source}))
                << "Run ./dev translations, and translate: " << entry.source.toStdString();
        }
    }
}

using Languages = IdeTest;

TEST_F(Languages, TheSystemDecidesUnlessTheSettingDoes)
{
    const auto wordUnder = [&](const char* system, const char* setting) {
        Settings chosen(path("chosen.ini"));
        chosen.set(u"language"_s, toQString(setting));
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
