#include "tests/ide/ide_test.h"
#include "tests/ide/stored_files.h"
#include "widgets/editor/code_editor.h"

#include <QDir>
#include <QPlainTextEdit>

namespace nestor::test {
namespace {

using Encodings = IdeTest;
using namespace std::string_literals;

TEST_F(Encodings, SavingKeepsEncodingAndLineEnds)
{
    const std::pair<std::string, std::string> cases[] = {
        {"\xEF\xBB\xBF// a\r\n", "\xEF\xBB\xBF// a\r\n//\xC3\xA9\r\n"},
        {"// \xE4\r", "// \xE4\r//\xE9\r"},
        {"// \x84Gru\xDF\x93 caf\xE9\n", "// \x84Gru\xDF\x93 caf\xE9\n//\xE9\n"},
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

TEST_F(Encodings, OnlyWhatOutgrowsTheEncodingIsSavedAsUtf8)
{
    startWith("// \xE4");
    press("Ctrl+End");
    type(" ∀");
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), "// \xE4 ∀");
    EXPECT_TRUE(has(textOf("notice"), "saved in UTF-8"));
}

TEST_F(Encodings, AnEncodingThatIsChangedOutsideIsKept)
{
    startWith("// \xE4");
    write("model.dms", "// ä");
    type(" ");
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), " // ä");
}

/// A way in which people save their files.
struct Habit {
    Encoding encoding;
    LineEnding lineEnding;
};

class AsSaved : public IdeTest, public testing::WithParamInterface<Habit> {
protected:
    [[nodiscard]] static std::string saved(std::string_view text)
    {
        return encodeText(withLineEnding(text, GetParam().lineEnding), GetParam().encoding).value();
    }

    QString writeInOffice(const std::string& name, std::string_view text)
    {
        QDir().mkpath(path("Büro + 予約 (1)"));
        return write(("Büro + 予約 (1)/" + name).c_str(), saved(text));
    }
};

TEST_P(AsSaved, AModelIsCheckedEditedAndSavedLikeAPlainOne)
{
    const QString file =
        writeInOffice("a.dms", "// Bär\nrelation  spät\naction go {\nadd spät\n}\nreachable r: spät");
    start({file});
    press("F5");
    EXPECT_EQ(rows("checks"), Lines{"r | reachable | reached"});
    press("Ctrl+Shift+F");
    press("Ctrl+End");
    type("invariant i: spat");
    press("Alt+3");
    EXPECT_TRUE(has(rows("problems").at(0), "7:14"));
    EXPECT_EQ(editor().underlineAt(editor().utf8().rfind("spat")), Severity::Error);
    press("Ctrl+E");
    press("Ctrl+/");
    press("Ctrl+S");
    EXPECT_EQ(
        readFile(file.toStdString()),
        saved("// Bär\nrelation spät\naction go {\n  add spät\n}\nreachable r: spät\n// invariant i: spat"));
}

TEST_P(AsSaved, ATraceIsOpenedAndItsErrorsArePlaced)
{
    startWith(storedFile(*this, "orders.dms"));
    openTrace(saved(storedFile(*this, "lasso.json")));
    EXPECT_EQ(textOf("position"), "Step 2 of 2");
    openTrace(saved("{\"format\": 1, \"bound\": 2,\n\"é\": 0, \"steps\": ?}"));
    EXPECT_TRUE(has(textOf("notice"), "run.json, line 2, column 18"));
}

TEST_P(AsSaved, NetsAndTasksAreImported)
{
    writeInOffice("domain.pddl",
                  "; Tür\n(define (domain d) (:predicates (p))\n(:action a :parameters () :effect (p)))");
    start({writeInOffice("task.pddl", "; Tür\n(define (problem t) (:domain d)\n(:init) (:goal (p)))")});
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "goal | reachable | reached"));
    ide->open(writeInOffice("net.pnml", "<pnml>\n<net id=\"n\"><place id=\"Tür\"/>\n</net></pnml>"));
    settle();
    EXPECT_EQ(ide->workspace.current()->name(), u"net.dms"_s);
    EXPECT_TRUE(has(editor().utf8(), "Tür"));
}

INSTANTIATE_TEST_SUITE_P(Habits, AsSaved,
                         testing::Values(Habit{Encoding::Utf8WithBom, LineEnding::CrLf},
                                         Habit{Encoding::Utf16LittleEndian, LineEnding::CrLf},
                                         Habit{Encoding::Utf16BigEndian, LineEnding::Lf},
                                         Habit{Encoding::Windows1252, LineEnding::Cr}));

TEST_F(Encodings, AnAccentMayBeComposedInOnePlaceAndNotInAnother)
{
    const std::string text = "relation caf\u00E9\naction go { add cafe\u0301 }\nreachable r: cafe\u0301\n";
    startWith(text);
    press("F5");
    EXPECT_EQ(rows("checks"), Lines{"r | reachable | reached"});
    press("Ctrl+S");
    EXPECT_EQ(read("model.dms"), text);
}

TEST_F(Encodings, AKeyMayTypeAnyCharacter)
{
    startWith("");
    for (const QString& text : {u"é"_s, u"😀"_s, u"\u200C"_s, u"𠮷"_s}) {
        QKeyEvent key(QEvent::KeyPress, 0, Qt::NoModifier, text);
        QCoreApplication::sendEvent(&editor(), &key);
    }
    EXPECT_EQ(ide->workspace.current()->text(), "é😀\u200C𠮷");
}

TEST_F(Encodings, APastedWordMayHaveAnyLineEndsAndItsFaultIsUnderlined)
{
    startWith(storedFile(*this, "orders.dms"));
    press("Ctrl+2");
    click("Edit");
    auto& text = find<QPlainTextEdit>("word.text");
    text.setPlainText(u"bound 2\r\n[I0] // é∀😀\r[place]\u00A0push -1"_s);
    settle();
    EXPECT_EQ(textOf("position"), "Step 1 of 1");
    text.setPlainText(u"[I0] // é∀😀\r\n[plaec]"_s);
    settle();
    EXPECT_TRUE(has(textOf("word.verdict"), "Line 2"));
    EXPECT_EQ(text.extraSelections().value(0).cursor.selectedText().toStdString(), "plaec");
}

} // namespace
} // namespace nestor::test
