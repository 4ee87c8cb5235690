#include "tests/ide/full_disk.h"
#include "tests/ide/ide_test.h"
#include "tests/ide/stored_files.h"
#include "widgets/editor/code_editor.h"

#include <QDir>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>

#include <random>

namespace nestor::test {
namespace {

using Sessions = IdeTest;

TEST_F(Sessions, TheSessionComesBack)
{
    start({write("a.dms", "relation a"), write("b.dms", "relation b")});
    press("Ctrl+PgUp");
    press("Alt+2");
    choose("view.dark");
    find<QSplitter>("window").setSizes({300, 1065});
    press("Ctrl+Q");
    start();
    EXPECT_EQ(ide->window.documentTabs().count(), 2);
    EXPECT_EQ(editor().utf8(), "relation a");
    EXPECT_TRUE(shows("pane.bounds"));
    EXPECT_TRUE(ide->theme.isDark());
    EXPECT_NEAR(find<QSplitter>("window").sizes().front(), 300, 5);
    EXPECT_EQ(ide->recentFiles(), (QStringList{path("b.dms"), path("a.dms")}));
}

TEST_F(Sessions, DamagedSettingsGiveTheDefaults)
{
    write("settings.ini",
          "[layout]\nwindow=@ByteArray(\\xff\\x1)\ngeometry=7\n\x01\x02 no equals sign\n[files\n");
    startWith("relation p");
    EXPECT_TRUE(has(textOf("notice"), "could not be read"));
    EXPECT_GT(editor().width(), 400);
}

TEST_F(Sessions, TheSettingsOfRelease01OpenWhole)
{
    QDir().mkpath(path("Büro + 予約 (1)"));
    const QStringList files{write("Büro + 予約 (1)/Aufträge, alt.dms", "relation a"),
                            write("orders.dms", storedFile(*this, "orders.dms"))};
    write("settings.ini", storedFile(*this, "nestor-ide.conf"));
    // The second time they are as this release writes them.
    for (int round = 0; round < 2; ++round) {
        start();
        EXPECT_FALSE(shows("notice"));
        ASSERT_EQ(ide->workspace.documents().size(), 2U);
        EXPECT_EQ(ide->workspace.documents().front()->path(), files[0]);
        EXPECT_EQ(ide->workspace.current()->path(), files[1]);
        EXPECT_EQ(ide->recentFiles(), (QStringList{files[1], files[0]}));
        EXPECT_TRUE(ide->theme.isDark());
        EXPECT_EQ(settings->text(u"language"_s), u"en"_s);
        EXPECT_FALSE(ide->actions["check.markIdle"]->isChecked());
        EXPECT_TRUE(shows("pane.bounds"));
        EXPECT_NEAR(find<QSplitter>("window").sizes().front(), 700, 5);
        EXPECT_TRUE(find<CodeEditor>("paper.pad").utf8().ends_with("Pending(y)\n// \"café\"; ∀\n"));
        press("Ctrl+Q");
    }
}

TEST_F(Sessions, AValueThatMakesNoSenseIsToldOnceAndKeptInACopy)
{
    const std::string splitter = R"([layout]
window=@ByteArray(\0\0\0\xff\0\0\0\x1)";
    for (const std::string& damage : std::vector<std::string>{
             "theme=purple", "markIdleActions=1, 2", "[paper]\nformula=@Rect(1 2 3 4)",
             "[files]\nrecent=@Size(1 2)", "[layout]\ngeometry=7",
             splitter + R"(\x7f\xff\xff\xff\0\0\0\x1\0\0\0\x1))", splitter + R"(\0\0\0\x2\0\0\0\0\0\0\0\0))",
             splitter + R"(\0\0\0\x2\x7f\xff\xff\xff\xff\xff\xff\xf0))"}) {
        SCOPED_TRACE(damage);
        write("settings.ini", damage);
        startWith("relation p");
        EXPECT_TRUE(has(textOf("notice"), "could not be read"));
        EXPECT_EQ(read("settings.ini.damaged"), damage);
        EXPECT_GT(editor().width(), 400);
        start();
        EXPECT_FALSE(shows("notice"));
    }
}

TEST_F(Sessions, JunkOrAFolderInPlaceOfTheSettingsStopsNothing)
{
    std::mt19937 random(1);
    std::string junk(20'000, ' ');
    std::ranges::generate(junk, [&] { return static_cast<char>(random()); });
    write("settings.ini", junk);
    startWith("relation p");
    EXPECT_TRUE(has(textOf("notice"), "could not be read"));
    press("Ctrl+Q");
    start();
    EXPECT_FALSE(shows("notice"));
    EXPECT_EQ(editor().utf8(), "relation p");

    QFile::remove(path("settings.ini"));
    QDir().mkpath(path("settings.ini"));
    startWith("relation p");
    EXPECT_TRUE(has(textOf("notice"), "cannot be written"));
}

TEST_F(Sessions, ADiskThatIsNearlyFullSparesTheSettings)
{
    const std::string formula = "[paper]\npage=pad\nformula=" + std::string(1000, 'x');
    write("settings.ini", formula);
    startWith("relation p");
    const std::string before = read("settings.ini");
    {
        const FullDisk full(500);
        choose("view.dark");
    }
    EXPECT_TRUE(has(textOf("notice"), "cannot be written"));
    EXPECT_EQ(read("settings.ini"), before);
    press("Ctrl+Q");
    start();
    EXPECT_TRUE(ide->theme.isDark());
    EXPECT_EQ(settings->text(u"paper/formula"_s).size(), 1000);
}

TEST_F(Sessions, SettingsThatAreEmptiedMeanwhileAreWrittenWholeAgain)
{
    write("other.ini", "[paper]\nformula=typed\n");
    Settings running(path("other.ini"));
    write("other.ini", "");
    running.set(u"format"_s, u"1"_s);
    ASSERT_EQ(running.save(), std::nullopt);
    EXPECT_EQ(Settings(path("other.ini")).text(u"paper/formula"_s), u"typed"_s);
}

TEST_F(Sessions, AnyTextIsReadBackAndTwoIdesKeepEachOthersChanges)
{
    QString awkward = u"@ByteArray(a) \"é∀😀\" \\n; =,# "_s;
    for (char16_t code = 0; code < 0x100; ++code)
        awkward += QChar(code) + u"a"_s;
    const QVariantMap values{{u"text"_s, awkward},
                             {u"part/list"_s, QStringList{awkward, u" "_s, u"b"_s}},
                             {u"part/bytes"_s, awkward.toUtf8()}};
    Settings one(path("settings.ini"));
    Settings other(path("settings.ini"));
    for (const auto& [key, value] : values.asKeyValueRange())
        (key == u"text" ? one : other).set(key, value);
    ASSERT_EQ(one.save(), std::nullopt);
    ASSERT_EQ(other.save(), std::nullopt);
    const QSettings written(path("settings.ini"), QSettings::IniFormat);
    for (const auto& [key, value] : values.asKeyValueRange())
        EXPECT_TRUE(written.value(key) == value) << key.toStdString();
}

} // namespace
} // namespace nestor::test
