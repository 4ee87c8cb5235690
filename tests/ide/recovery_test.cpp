#include "app/ide/document/recovery.h"
#include "app/ide/shell/termination.h"
#include "tests/ide/full_disk.h"
#include "tests/ide/ide_test.h"
#include "tests/ide/stored_files.h"
#include "widgets/editor/code_editor.h"

#include <QDir>

namespace nestor::test {
namespace {

using Recovering = IdeTest;

TEST_F(Recovering, UnsavedTextSurvivesCrashes)
{
    startWith("relation p");
    type("relation q ");
    press("Ctrl+N");
    press("Ctrl+A");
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

TEST_F(Recovering, ASecondIdeLeavesTheJournalOfTheFirstAlone)
{
    startWith("relation p");
    type("relation q ");
    Workspace other(ide->jobs);
    EXPECT_EQ(Recovery(other, ide->jobs, path("data/recovery")).restore(), QStringList());
    start();
    EXPECT_EQ(editor().utf8(), "relation q relation p");
}

TEST_F(Recovering, RecoveredTextDoesNotReplaceANewerFile)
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

TEST_F(Recovering, JournalsOfFormatOneOpenAndDamagedOnesAreKept)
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

TEST_F(Recovering, TheJournalOfRelease01OpensWhole)
{
    const std::string saved = storedFile(*this, "orders.dms");
    write("orders.dms", saved);
    QDir().mkpath(path("data/recovery"));
    write("data/recovery/old.json", storedFile(*this, "recovery.json"));
    start();
    EXPECT_EQ(textOf("notice"),
              "Nestor did not close properly. Unsaved text was recovered: orders.dms, untitled.dms.");
    const auto& documents = ide->workspace.documents();
    ASSERT_EQ(documents.size(), 2U);
    EXPECT_EQ(documents[0]->path(), path("orders.dms"));
    EXPECT_EQ(documents[0]->text(), saved + "// für später ∀");
    EXPECT_EQ(documents[1]->text(), "relation draft");
}

TEST_F(Recovering, AJournalOfAnotherShapeIsKeptAndEmptiesNoDocument)
{
    QDir().mkpath(path("data/recovery"));
    for (const char* journal : {R"({"format": 1, "documents": "text"})", R"({"format": 2, "documents": []})",
                                R"({"format": 1, "documents": [{"name": "a.dms", "text": ["p"]}]})"}) {
        write("data/recovery/a.json", journal);
        start();
        EXPECT_TRUE(ide->workspace.documents().empty());
        EXPECT_EQ(read("data/recovery/a.json.unread"), journal);
        QFile::remove(path("data/recovery/a.json.unread"));
    }
}

TEST_F(Recovering, AFullDiskIsToldAndProtectionResumesAfterIt)
{
    {
        startWith("relation p");
        const FullDisk full;
        type("relation q ");
    }
    EXPECT_TRUE(has(textOf("notice"), "not protected against a crash"));
    QDir(path("data")).removeRecursively();
    type("relation r ");
    Workspace other(ide->jobs);
    EXPECT_EQ(Recovery(other, ide->jobs, path("data/recovery")).restore(), QStringList());
    start();
    EXPECT_EQ(editor().utf8(), "relation q relation r relation p");
}

TEST_F(Recovering, TextComesBackAlsoWhileTheDiskIsFull)
{
    startWith("relation p");
    type("relation q ");
    ide.reset();
    // A process that is killed leaves its lock file behind.
    const QStringList journals = QDir(path("data/recovery")).entryList({u"*.json"_s});
    ASSERT_EQ(journals.size(), 1);
    write(qPrintable(u"data/recovery/%1.lock"_s.arg(journals[0])), "2147483647\nnestor-ide\n\n");
    {
        const FullDisk full;
        start();
    }
    ASSERT_TRUE(ide->workspace.current());
    EXPECT_EQ(editor().utf8(), "relation q relation p");
    start();
    EXPECT_EQ(editor().utf8(), "relation q relation p");
}

TEST_F(Recovering, TheTextOfADeletedFileComesBackWithItsLineEnds)
{
    startWith("relation p\r\n");
    type("relation q ");
    ide.reset();
    QFile::remove(path("model.dms"));
    start();
    press("Ctrl+End");
    type("\n");
    EXPECT_EQ(editor().utf8(), "relation q relation p\r\n\r\n");
}

TEST_F(Recovering, ASignalToEndLosesNotOneKey)
{
    for (const int signal : {SIGTERM, SIGHUP, SIGINT}) {
        const auto before = std::signal(signal, SIG_DFL); // The tests may have been started with it ignored.
        startWith("");
        const std::string text = editor().utf8() + "x";
        int received = 0;
        {
            const Termination termination;
            QObject::connect(&termination, &Termination::requested, [&](int number) {
                received = number;
                ide->workspace.current()->replaceText(text);
                emit ide->ending();
                ide.reset();
            });
            std::raise(signal);
            waitUntil([&] { return !ide; });
        }
        std::signal(signal, before);
        EXPECT_EQ(received, signal);
        start();
        EXPECT_EQ(editor().utf8(), text);
    }
}

} // namespace
} // namespace nestor::test
