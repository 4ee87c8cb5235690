#include "app/ide/help/manual.h"
#include "app/ide/help/page_view.h"
#include "app/ide/welcome/samples.h"
#include "tests/ide/ide_test.h"
#include "tests/support/files.h"
#include "widgets/editor/code_editor.h"

#include <QDir>
#include <QTabWidget>
#include <QTest>
#include <QTextDocument>

namespace nestor::test {
namespace {

QStringList filesIn(const char* folder, const QString& pattern)
{
    return QDir(sourcePath(folder)).entryList({pattern}, QDir::Files, QDir::Name);
}

class Teaching : public IdeTest {
protected:
    [[nodiscard]] PageView& page() const { return find<PageView>("helpPage"); }

    void waitForFocusIn(const QWidget& window) const
    {
        waitUntil([&] { return QApplication::activeWindow() == &window; });
        settle();
    }

    void clickLink(const QString& text) const
    {
        QTextCursor cursor = page().document()->find(text);
        ASSERT_FALSE(cursor.isNull());
        cursor.setPosition(cursor.selectionStart() + 2);
        page().setTextCursor(cursor);
        QTest::mouseClick(page().viewport(), Qt::LeftButton, {}, page().cursorRect().center());
        settle();
    }

    /// Types what the tutorial gives, less the indentation, which the editor adds.
    void enter(const QString& lines) const
    {
        ASSERT_TRUE(toQString(readFile(sourcePath("docs/tutorial.md"))).contains(lines));
        type(QString(lines).replace(u"\n  "_s, u"\n"_s).toStdString());
    }
};

TEST_F(Teaching, TheGalleryOpensEverySampleAsACopy)
{
    start();
    QStringList files;
    for (const std::string folder : {"", "workflows/", "protocols/", "exercises/"}) {
        for (const QString& file : filesIn(("samples/" + folder).c_str(), u"*.dms"_s))
            files.append(toQString(folder) + file);
    }
    for (int tab = 0; const Shelf& shelf : shelves()) {
        find<QTabWidget>("gallery").setCurrentIndex(tab++);
        for (const Sample& sample : shelf.samples) {
            const std::string file = sample.name + std::string(".dms");
            EXPECT_TRUE(files.removeOne(toQString(file))) << file;
            click((std::string("sample.") + sample.name).c_str());
            EXPECT_EQ(editor().utf8(), readFile(sourcePath("samples") / file));
            EXPECT_EQ(ide->workspace.current()->name(), QFileInfo(toQString(file)).fileName());
            EXPECT_EQ(ide->workspace.current()->path(), QString());
            press("Ctrl+W");
        }
    }
    EXPECT_EQ(files, QStringList());
}

TEST_F(Teaching, TheRunningExampleComesWithItsRun)
{
    startWith("relation p");
    press("Ctrl+Shift+O");
    waitForFocusIn(find("sampleDialog"));
    press("Return");
    ide->window.activateWindow();
    waitForFocusIn(ide->window);
    EXPECT_EQ(textOf("position"), "Step 0 of 8");
    press("F8");
    press("F8");
    EXPECT_EQ(rows("table.R"), (Lines{"e1", "− | e2"}));
}

TEST_F(Teaching, TheWelcomePageListsRecentFilesAndWorksByKeyboard)
{
    startWith("relation p");
    press("Ctrl+W");
    clickRow("recentFiles", "model.dms");
    EXPECT_EQ(editor().utf8(), "relation p");
    press("Ctrl+W");
    press("Tab");
    press("Return");
    EXPECT_EQ(ide->workspace.current()->name(), u"untitled.dms"_s);
}

TEST_F(Teaching, TheManualIsSearchedAndItsLinksFollowed)
{
    start();
    press("Shift+F1");
    waitForFocusIn(find("help"));
    clickLink(u"Limits says"_s);
    EXPECT_EQ(page().page(), u"limits.md"_s);
    click("helpBack");
    clickLink(u"Assumptions and fairness."_s);
    EXPECT_EQ(page().shownAnchor(), u"assumptions-and-fairness"_s);

    press("Ctrl+F");
    type("snippet ESCAPE\n");
    EXPECT_TRUE(has(rows("helpContents"), "Writing"));
    EXPECT_EQ(page().page(), u"editor.md"_s);
    EXPECT_FALSE(page().extraSelections().isEmpty());
    press("Ctrl+F");
    type("xyzzy");
    EXPECT_TRUE(has(textOf("help"), "No section"));
    press("Esc");
    EXPECT_FALSE(shows("help"));
}

TEST(Manual, HasEveryPageAndNoBrokenLinkOrPicture)
{
    QStringList pages = manualPages();
    pages.sort();
    ASSERT_EQ(pages, filesIn("docs", u"*.md"_s));
    QStringList targets = pages;
    for (const ManualSection& section : manualSections())
        targets.append(section.page + u'#' + section.anchor);
    for (const QString& page : pages) {
        QTextDocument document;
        loadManualPage(page, document);
        for (const QTextFormat& format : document.allFormats()) {
            const QString link = format.toCharFormat().anchorHref();
            const QString picture = format.toImageFormat().name();
            SCOPED_TRACE((page + u": "_s + link + picture).toStdString());
            EXPECT_TRUE(picture.isEmpty() || !QImage(u":/docs/"_s + picture).isNull());
            EXPECT_TRUE(
                link.isEmpty() || !QUrl(link).isRelative()
                || targets.contains(link.startsWith(u'#') ? page + link : link)
                || QDir(sourcePath("docs")).exists(link.startsWith(u"..") ? QUrl(link).path() : link));
        }
    }
}

TEST_F(Teaching, TheTutorialCanBeFollowed)
{
    start();
    click("welcome.help.tutorial");
    waitForFocusIn(find("help"));
    clickLink(u"Open in the editor"_s);
    waitForFocusIn(ide->window);
    for (const char* step : {"buy", "lend(Book#1)"}) {
        clickRow("nextSteps", step);
        press("Return");
    }
    EXPECT_EQ(rows("table.Loan"), Lines{"+ | Loan#2 | Book#1"});

    press("Ctrl+E");
    press("Ctrl+End");
    enter(u"\ninvariant one_loan:\n  forall b. count(l. l.book = b) <= 1\n"_s);
    press("F5");
    EXPECT_EQ(rows("checks").front(), "one_loan | invariant | fails");
    EXPECT_EQ(textOf("position"), "Step 3 of 3");
    EXPECT_TRUE(has(rows("why"), "Book#1"));
    press("F7");
    press("Ctrl+J");
    EXPECT_EQ(pointedText(editor()), "lend");

    for (const char* key : {"Ctrl+E", "Down", "Down", "End"})
        press(key);
    enter(u"\n  set b.state = lent"_s);
    press("F5");
    click("Replay");
    EXPECT_TRUE(has(textOf("runNotice"), "Step 3 cannot fire"));
    clickRow("checks", "one_loan | invariant | holds for every bound");
    const std::string lemma = "forall b: Book. b.state = shelved -> not exists l: Loan. l.book = b";
    EXPECT_TRUE(has(readFile(sourcePath("docs/tutorial.md")), lemma));
    clickRowLink("checks", lemma);
    EXPECT_TRUE(has(editor().utf8(), lemma));
    press("Ctrl+Z");

    press("F6");
    clickRow("bounds", "holds here");
    press("Alt+7");
    EXPECT_TRUE(has(rows("nextSteps"), "lend(Book#1)"));

    press("Ctrl+E");
    press("Ctrl+End");
    enter(u"\nproperty comes_back:\n  forall b. always (b.state = lent -> eventually b.state = shelved)"_s);
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "comes_back | property | fails"));
    replaceInEditor("comes_back:", "comes_back under weak giveBack:");
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "comes_back | property | holds for every bound"));
    EXPECT_TRUE(has(readFile(sourcePath("docs/tutorial.md")), editor().utf8()));
}

} // namespace
} // namespace nestor::test
