#include "tests/ide/full_disk.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <QDir>

#include <sys/stat.h>
#include <unistd.h>

namespace nestor::test {
namespace {

using Files = IdeTest;
using namespace std::string_literals;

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

TEST_F(Files, AReadOnlyFileOrFolderLosesNothing)
{
    using std::filesystem::perms;
    const auto allow = [](const QString& path, int mode) {
        std::filesystem::permissions(path.toStdString(), perms(mode));
    };
    startWith("relation p");
    type("relation q ");
    for (const auto& [fileMode, folderMode] : {std::pair(0444, 0777), std::pair(0666, 0555)}) {
        allow(path("model.dms"), fileMode);
        allow(folder.path(), folderMode);
        const uid_t user = geteuid();
        // Root can write to any file. Qt asks for the rights of the real user, not the effective one.
        const uid_t humble = user == 0 ? 65534 : user;
        ASSERT_EQ(setresuid(humble, humble, user), 0);
        press("Ctrl+S");
        ASSERT_EQ(setresuid(user, user, user), 0);
        allow(folder.path(), 0700);
        EXPECT_EQ(read("model.dms"), "relation p");
        EXPECT_TRUE(has(textOf("notice"), "Could not save"));
        EXPECT_TRUE(ide->window.isWindowModified());
        click("dismiss");
    }
}

TEST_F(Files, ClosingAsksAboutUnsavedText)
{
    start();
    press("Ctrl+N");
    press("Ctrl+A");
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
    EXPECT_TRUE(has(status(), "Reloaded model.dms"));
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

TEST_F(Files, AFileThatIsReplacedAgainAndAgainIsFollowed)
{
    startWith("relation p");
    for (const char* text : {"relation q", "relation r"}) {
        std::filesystem::rename(write("next", text).toStdString(), path("model.dms").toStdString());
        waitUntil([&] { return editor().utf8() == text; });
        EXPECT_FALSE(ide->window.isWindowModified());
    }
}

TEST_F(Files, TwoIdesOnOneFileDoNotOverwriteEachOther)
{
    startWith("relation p");
    type("relation mine ");
    Driver other;
    other.start({path("model.dms")});
    other.type("relation theirs ");
    other.press("Ctrl+S");
    waitUntil([&] { return shows("fileNotice"); });
    prompts.answers = {0};
    prompts.files = {path("mine.dms")};
    choose("file.save");
    EXPECT_EQ(read("model.dms"), "relation theirs relation p");
    EXPECT_EQ(read("mine.dms"), "relation mine relation p");
}

TEST_F(Files, APipeIsNeitherReadNorReplaced)
{
    ASSERT_EQ(mkfifo(QFile::encodeName(path("pipe.dms")).data(), 0600), 0);
    start({path("pipe.dms"), write("model.dms", "relation p")});
    EXPECT_TRUE(has(textOf("notice"), "Could not open"));
    prompts.files = {path("pipe.dms")};
    press("Ctrl+Shift+S");
    EXPECT_TRUE(has(textOf("notice"), "This is not an ordinary file. Your text is still here"));
    EXPECT_TRUE(std::filesystem::is_fifo(path("pipe.dms").toStdString()));
}

TEST_F(Files, QuittingAsksAlsoAboutADocumentThatOpensMeanwhile)
{
    startWith("relation p");
    type("relation q ");
    prompts.whileAsking = [&] {
        if (prompts.asked.size() == 1)
            ide->workspace.create(u"late.dms"_s, {}).replaceText("relation late");
    };
    prompts.answers = {1};
    press("Ctrl+Q");
    EXPECT_TRUE(has(prompts.asked, "late.dms has changes"));
    EXPECT_TRUE(ide->window.isVisible());
}

} // namespace
} // namespace nestor::test
