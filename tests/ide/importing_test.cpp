#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

namespace nestor::test {
namespace {

class Importing : public IdeTest {
protected:
    static constexpr std::string_view domain = R"((define (domain lamp) (:predicates (lit))
  (:action press :parameters () :precondition (not (lit)) :effect (lit))))";
    static constexpr std::string_view problem =
        "(define (problem dark) (:domain lamp) (:init) (:goal (lit)))";

    void open(const QString& file)
    {
        prompts.files.push_front(file);
        press("Ctrl+O");
    }

    [[nodiscard]] Lines tabs() const
    {
        Lines names;
        for (const auto& document : ide->workspace.documents())
            names.push_back(document->name().toStdString());
        return names;
    }
};

TEST_F(Importing, ANetBecomesAModelWithItsWarningsAndSavingSparesTheSource)
{
    constexpr std::string_view net = R"(<pnml><net id="n">
<place id="ready"><initialMarking><text>1</text></initialMarking></place><place id="done"/>
<transition id="work"/><arc id="a" source="ready" target="work"/><arc id="b" source="work" target="done"/></net>
<net id="second"/></pnml>)";
    start();
    open(write("job.pnml", net));
    EXPECT_EQ(tabs(), Lines{"job.dms"});
    EXPECT_TRUE(has(editor().utf8(), "action work"));
    EXPECT_TRUE(has(textOf("notice"), "job.pnml:2:"));
    EXPECT_TRUE(has(editor().utf8(), "Only the first net is imported."));
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "final_marking | reachable | reached"));
    prompts.files = {path("job.dms")};
    press("Ctrl+S");
    EXPECT_EQ(read("job.dms"), editor().utf8());
    EXPECT_EQ(read("job.pnml"), net);
}

TEST_F(Importing, ATaskFindsItsOtherHalfBesideItOrAsks)
{
    const QString domainFile = write("domain.pddl", domain);
    start({write("p1.pddl", problem)});
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "goal | reachable | reached"));
    open(domainFile);
    EXPECT_EQ(tabs(), (Lines{"p1.dms", "domain.dms"}));
    write("p2-domain.pddl", domain);
    open(write("p2.pddl", problem));
    EXPECT_EQ(tabs().back(), "p2.dms");
    EXPECT_EQ(prompts.asked, Lines{});

    open(domainFile);
    EXPECT_TRUE(has(prompts.asked, "Which problem goes with it?"));
    EXPECT_TRUE(has(textOf("notice"), "This domain needs a PDDL problem."));
    EXPECT_EQ(tabs().size(), 3U);
    prompts.answers = {0};
    prompts.files = {path("p2.pddl")};
    open(domainFile);
    EXPECT_EQ(tabs().size(), 4U);

    start({domainFile, path("p1.pddl")});
    EXPECT_EQ(tabs(), Lines{"p1.dms"});
}

TEST_F(Importing, AMachineIsToldByItsContentsAndBadFilesOpenNoTab)
{
    start({write("count.txt", "counter-machine 1\nstart a\nhalt b\na inc x b\n")});
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "halts | reachable | reached"));
    open(write("bad.txt", "counter-machine 1\nstart a\nhalt\n"));
    EXPECT_TRUE(has(textOf("notice"), "Could not import bad.txt. bad.txt:3:1: Write"));
    open(write("empty.pnml", ""));
    EXPECT_TRUE(has(textOf("notice"), "This is no BPMN diagram, PNML net"));
    EXPECT_EQ(tabs(), Lines{"count.dms"});
}

} // namespace
} // namespace nestor::test
