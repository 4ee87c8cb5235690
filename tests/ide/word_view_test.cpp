#include "app/ide/graphs/word/word_drawing.h"
#include "core/json/json.h"
#include "tests/ide/canvas_user.h"
#include "tests/support/files.h"

#include <QPlainTextEdit>

namespace nestor::test {
namespace {

constexpr std::string_view pile = R"(relation R/1
action put { fresh v  add R(v) }
action take(u) { when R(u)  del R(u) }
property ends: eventually always not exists u. R(u)
)";

class WordView : public CanvasTest {
protected:
    void openTrace(const std::string& steps, const std::string& loop = "null")
    {
        Driver::openTrace(R"({"format": 1, "bound": 2, "loop": )" + loop + R"(, "steps": [)" + steps + "]}");
        press("Ctrl+2");
    }

    static std::string put(int number)
    {
        return R"({"action": "put", "args": {}, "new": {"v": "#)" + std::to_string(number) + "\"}}";
    }

    void replaceInWord(const QString& old, std::string_view replacement)
    {
        auto& text = find<QPlainTextEdit>("word.text");
        text.moveCursor(QTextCursor::Start);
        ASSERT_TRUE(text.find(old)) << text.toPlainText().toStdString();
        type(replacement);
    }
};

TEST_F(WordView, TheRunningExampleHasTheLettersAndArcsOfFigure2)
{
    startOnRunningExample();
    press("Ctrl+2");
    const JsonNode expected = parseJson(readFile(sourcePath("tests/models/running.word.json")));
    Lines letters;
    std::vector<double> columns;
    for (const Figure& shown : canvas("word").drawing().figures) {
        if (!shown.key)
            continue;
        letters.push_back(shown.key->kind == WordLetter ? shown.name.section(u':', 0, 0).toStdString()
                                                        : "internal");
        columns.push_back(shown.bounds().center().x());
    }
    Lines expectedLetters;
    for (const JsonNode& letter : expected.at("letters").elements()) {
        const JsonNode* index = letter.find("index");
        expectedLetters.push_back(letter.at("kind").string()
                                  + (index ? ' ' + std::to_string(index->number) : ""));
    }
    EXPECT_EQ(letters.size(), 42);
    ASSERT_EQ(letters, expectedLetters);

    std::vector<std::pair<double, double>> arcs;
    std::vector<QPainterPath> strokes;
    for (const Figure& shown : canvas("word").drawing().figures) {
        if (!shown.name.contains(u"arc of", Qt::CaseInsensitive))
            continue;
        const auto& line = std::get<QPainterPath>(shown.shapes[0].form);
        if (shown.name.startsWith(u"Arc"))
            arcs.emplace_back(line.elementAt(0).x, line.currentPosition().x());
        const QPainterPath stroke = QPainterPathStroker(QPen(Qt::black, 4)).createStroke(line);
        EXPECT_TRUE(
            std::ranges::none_of(strokes, [&](const auto& other) { return other.intersects(stroke); }));
        strokes.push_back(stroke);
    }
    std::vector<std::pair<double, double>> expectedArcs;
    for (const JsonNode& arc : expected.at("arcs").elements())
        expectedArcs.emplace_back(columns[arc.elements()[0].number], columns[arc.elements()[1].number]);
    EXPECT_EQ(arcs.size(), 14);
    EXPECT_EQ(arcs, expectedArcs);
    EXPECT_EQ(names("word", "Open arc").size(), 5);
    expectNoOverlappingText("word");
}

TEST_F(WordView, ABlockLeadsToItsStepAndAValueLightsItsChain)
{
    startOnRunningExample();
    press("Ctrl+2");
    clickFigure("word", "B₂");
    EXPECT_EQ(textOf("position"), "Step 2 of 8");
    EXPECT_EQ(textOf("word.caption"), "B₂ = block(beta, {u ↦ 1}, 2, {0})");

    hoverFigure("word", "push -2: e7");
    EXPECT_EQ(litNames("word"), (Lines{"push -2: e7", "pop 1: e7", "Arc of e7"}));

    press("Home");
    press("Right");
    press("Right");
    EXPECT_EQ(textOf("word.caption"), "push -1: e1");
    press("Return");
    EXPECT_EQ(textOf("position"), "Step 1 of 8");
    EXPECT_TRUE(has(litNames("word"), "Open arc of e1"));
}

TEST_F(WordView, ALoopIsMarkedAndUnrolled)
{
    startWith(pile);
    openTrace(put(4), "0");
    EXPECT_EQ(names("word", "Pass"), Lines{"Pass 1 of the loop"});
    click("Unroll");
    click("Unroll");
    EXPECT_EQ(names("word", "Pass").size(), 3);
    EXPECT_EQ(names("word", "push -1"), (Lines{"push -1: e4", "push -1: e5", "push -1: e6"}));
}

TEST_F(WordView, ATypedWordShowsItsRunOrItsFault)
{
    startOnRunningExample();
    press("Ctrl+2");
    click("Edit");
    replaceInWord(u"[gamma(u=1)] pop 0 pop 1 push 0"_s, "[gamma(u=1)] pop 0 pop 1 push 1 push 0");
    EXPECT_TRUE(has(textOf("word.verdict"), "Block 4 breaks the condition 'J'."));
    EXPECT_EQ(names("word", "Current"), Lines{"Current block: B₄"});
    EXPECT_EQ(textOf("position"), "Step 3 of 3");

    replaceInWord(u"gamma"_s, "gama");
    EXPECT_TRUE(has(textOf("word.verdict"), "gama"));

    press("Ctrl+A");
    type("[I0] [alpha] push -1 push -2 push -3\n[gamma(u=1)] pop 0 pop 1 push 0");
    EXPECT_TRUE(has(textOf("word.verdict"), "valid"));
    EXPECT_EQ(rows("steps").back(), "2 | gamma(e2)");
    EXPECT_EQ(names("word", "B").size(), 2);
}

TEST_F(WordView, ATypedWordOutlivesOtherRunsAndACrash)
{
    const auto edit = [&] {
        startOnRunningExample();
        press("Ctrl+2");
        click("Edit");
    };
    edit();
    press("Ctrl+A");
    type("[I0] [alpha] push -1 push -2 push -3");
    press("Ctrl+R");
    click("word.restore");
    EXPECT_EQ(textOf("position"), "Step 1 of 1");
    edit();
    click("word.restore");
    EXPECT_EQ(textOf("position"), "Step 1 of 1");
}

TEST_F(WordView, TwoPickedLettersShowWhetherEqHolds)
{
    startOnRunningExample();
    press("Ctrl+2");
    click("Eq");
    clickFigure("word", "pop 1: e3");
    clickFigure("word", "push -3: e3");
    EXPECT_EQ(textOf("word.caption"), "Eq holds: arcs join pop 1 in B₇ and push -3 in B₁.");
    clickFigure("word", "push -1: e1");
    clickFigure("word", "push -1: e4");
    EXPECT_TRUE(has(textOf("word.caption"), "Eq does not hold"));
}

TEST_F(WordView, ALongRunIsDrawnOnceAndFollowed)
{
    startWith(pile);
    std::string steps = put(1);
    for (int number = 2; number <= 2000; ++number)
        steps += ',' + put(number);
    openTrace(steps);
    EXPECT_TRUE(isInView("word", "Current block: B₂₀₀₀"));
    EXPECT_LT(canvas("word").sceneRect().height(), 400);
    const Figure* drawn = canvas("word").drawing().figures.data();
    press("Shift+F7");
    press("F8");
    EXPECT_TRUE(isInView("word", "Current block: B₁"));
    EXPECT_EQ(canvas("word").drawing().figures.data(), drawn);

    EXPECT_TRUE(exportAs("word", "PNG").starts_with("\x89PNG"));
    EXPECT_TRUE(has(textOf("notice"), "only the part around the view"));
}

} // namespace
} // namespace nestor::test
