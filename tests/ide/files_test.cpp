#include "app/ide/document/recovery.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QDir>
#include <QSplitter>
#include <QTabWidget>

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

namespace nestor::test {
namespace {

using Files = IdeTest;
using namespace std::string_literals;

/// While it lives, no file can grow past a few bytes.
class FullDisk {
public:
    FullDisk()
        : m_handler(std::signal(SIGXFSZ, SIG_IGN))
    {
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit small{4, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
    }
    ~FullDisk()
    {
        setrlimit(RLIMIT_FSIZE, &m_before);
        std::signal(SIGXFSZ, m_handler);
    }

private:
    rlimit m_before{};
    void (*m_handler)(int);
};

TEST_F(Files, TitleNamesTheFileAndItsState)
{
    startWith("relation p");
    EXPECT_TRUE(has(ide->window.windowTitle().toStdString(), "model.dms"));
    EXPECT_FALSE(ide->window.isWindowModified());
    type(" ");
    EXPECT_TRUE(ide->window.isWindowModified());
    press("Ctrl+Z");
    EXPECT_FALSE(ide->window.isWindowModified());
}

TEST_F(Files, SavingKeepsEncodingAndLineEnds)
{
    const std::pair<std::string, std::string> cases[] = {
        {"\xEF\xBB\xBF// a\r\n", "\xEF\xBB\xBF// a\r\n//\xC3\xA9\r\n"},
        {"// \xE4\r", "// \xE4\r//\xE9\r"},
        {"// a\r\n// b\n// c\n", "// a\r\n// b\n// c\n//\xC3\xA9\n"},
        {"\xFF\xFE\n\0"s, "\xFF\xFE\n\0/\0/\0\xE9\0\n\0"s},
    };
    start();
    for (const auto& [before, after] : cases) {
        prompts.files = {write("Büro + 予約 (1).dms", before)};
        press("Ctrl+O");
        press("Ctrl+End");
        type("//é\n");
        press("Ctrl+S");
        press("Ctrl+W");
        EXPECT_EQ(read("Büro + 予約 (1).dms"), after);
    }
}

TEST_F(Files, TextThatOutgrowsItsEncodingIsSavedAsUtf8)
{
    startWith("// \xE4");
    press("Ctrl+End");
    type("∀");
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), "// ä∀");
    EXPECT_TRUE(has(textOf("notice"), "now in UTF-8"));
}

TEST_F(Files, WhatIsNoTextIsRefused)
{
    start({write("binary.dms", "a\0b"s), path("missing.dms"), folder.path()});
    EXPECT_TRUE(ide->workspace.documents().empty());
    EXPECT_TRUE(has(textOf("notice"), "Could not open"));
}

TEST_F(Files, AFullDiskLosesNothing)
{
    startWith("relation p");
    type("relation q ");
    {
        const FullDisk full;
        prompts.answers = {0};
        press("Ctrl+W");
    }
    EXPECT_TRUE(has(textOf("notice"), "Could not save"));
    EXPECT_EQ(read("model.dms"), "relation p");
    EXPECT_EQ(editor().utf8(), "relation q relation p");
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), "relation q relation p");
    EXPECT_FALSE(shows("notice"));
}

TEST_F(Files, AReadOnlyFileLosesNothing)
{
    startWith("relation p");
    type("relation q ");
    QFile::setPermissions(path("model.dms"), QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther);
    const uid_t user = geteuid();
    if (user == 0) { // Root can write to any file.
        QFile::setPermissions(folder.path(),
                              QFile::permissions(folder.path()) | QFile::ExeGroup | QFile::ExeOther);
        ASSERT_EQ(seteuid(65534), 0);
    }
    press("Ctrl+S");
    ASSERT_EQ(seteuid(user), 0);
    EXPECT_EQ(read("model.dms"), "relation p");
    EXPECT_TRUE(has(textOf("notice"), "Could not save"));
    EXPECT_TRUE(ide->window.isWindowModified());
}

TEST_F(Files, ClosingAsksAboutUnsavedText)
{
    start();
    press("Ctrl+N");
    type("relation p");
    press("Ctrl+Q");
    EXPECT_EQ(prompts.asked, Lines{"untitled.dms has changes that are not saved."});
    prompts.answers = {0}; // Save, but then cancel the choice of a file.
    press("Ctrl+Q");
    ASSERT_TRUE(ide->window.isVisible());

    prompts.answers = {0};
    prompts.files = {path("new.dms")};
    press("Ctrl+Q");
    EXPECT_FALSE(ide->window.isVisible());
    EXPECT_EQ(read("new.dms"), "relation p");
}

TEST_F(Files, AChangeOutsideIsFollowedAndCanBeUndone)
{
    startWith("relation p");
    write("model.dms", "relation q");
    waitUntil([&] { return editor().utf8() == "relation q"; });
    EXPECT_FALSE(ide->window.isWindowModified());
    press("Ctrl+Z");
    EXPECT_EQ(editor().utf8(), "relation p");
}

TEST_F(Files, AChangeOutsideOverwritesNothingAndIsNotOverwritten)
{
    startWith("relation p");
    type("relation mine ");
    write("model.dms", "relation theirs");
    press("Ctrl+S");
    EXPECT_TRUE(has(prompts.asked, "Another program has changed model.dms"));
    EXPECT_EQ(read("model.dms"), "relation theirs");
    EXPECT_EQ(editor().utf8(), "relation mine relation p");

    click("Keep My Text");
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), "relation mine relation p");
}

TEST_F(Files, AFileThatBecameUnreadableIsNotOverwrittenUnasked)
{
    startWith("relation p");
    write("model.dms", "a\0b"s);
    press("Ctrl+S");
    EXPECT_EQ(prompts.asked.size(), 1U);
    EXPECT_EQ(read("model.dms"), "a\0b"s);
}

TEST_F(Files, ADeletedFileKeepsItsText)
{
    startWith("relation p");
    QFile::remove(path("model.dms"));
    waitUntil([&] { return shows("fileNotice"); });
    EXPECT_TRUE(ide->window.isWindowModified());
    click("Save");
    EXPECT_EQ(read("model.dms"), "relation p");
    EXPECT_FALSE(shows("fileNotice"));
}

TEST_F(Files, UnsavedTextSurvivesCrashes)
{
    startWith("relation p");
    type("relation q ");
    press("Ctrl+N");
    type("// ∀ 😀");
    start();
    start();
    EXPECT_TRUE(has(textOf("notice"), "recovered: model.dms, untitled.dms"));
    EXPECT_EQ(editor().utf8(), "// ∀ 😀");
    press("Ctrl+PgUp");
    EXPECT_EQ(editor().utf8(), "relation q relation p");
    EXPECT_EQ(read("model.dms"), "relation p");

    prompts.answers = {1, 1};
    press("Ctrl+Q");
    start();
    EXPECT_FALSE(shows("notice"));
    EXPECT_EQ(editor().utf8(), "relation p");
}

TEST_F(Files, ASecondIdeLeavesTheJournalOfTheFirstAlone)
{
    startWith("relation p");
    type("relation q ");
    Workspace other(ide->jobs);
    EXPECT_EQ(Recovery(other, ide->jobs, path("data/recovery")).restore(), QStringList());
    start();
    EXPECT_EQ(editor().utf8(), "relation q relation p");
}

TEST_F(Files, RecoveredTextDoesNotReplaceANewerFile)
{
    startWith("relation p");
    type("relation q ");
    ide.reset();
    write("model.dms", "relation newer");
    start();
    EXPECT_EQ(ide->workspace.current()->name().toStdString(), "recovered-model.dms");
    EXPECT_EQ(editor().utf8(), "relation q relation p");
    EXPECT_EQ(ide->workspace.documents().front()->text(), "relation newer");
}

TEST_F(Files, JournalsOfFormatOneOpenAndDamagedOnesAreKept)
{
    QDir().mkpath(path("data/recovery"));
    write("data/recovery/a.json",
          R"({"format": 1, "documents": [{"path": "", "name": "a.dms", "base": "", "text": "relation p"}]})");
    write("data/recovery/b.json", R"({"format": 1, "docum)");
    start();
    EXPECT_EQ(editor().utf8(), "relation p");
    EXPECT_EQ(read("data/recovery/b.json.unread"), R"({"format": 1, "docum)");
    EXPECT_TRUE(has(textOf("notice"), "b.json.unread"));
}

TEST_F(Files, TheSessionComesBack)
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

TEST_F(Files, DamagedSettingsGiveTheDefaults)
{
    write("settings.ini",
          "[layout]\nwindow=@ByteArray(\\xff\\x1)\ngeometry=7\n\x01\x02 no equals sign\n[files\n");
    startWith("relation p");
    EXPECT_TRUE(has(textOf("notice"), "could not be read"));
    EXPECT_GT(editor().width(), 400);
}

} // namespace
} // namespace nestor::test
