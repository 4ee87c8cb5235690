// The IDE says what a pass is worth.

#include "tests/ide/ide_test.h"

namespace nestor::test {
namespace {

using Worth = IdeTest;

/// Nothing is ever `Lost`, and an order is shipped only at bound 3.
constexpr std::string_view idleShop = R"(type Order, Line
relation Open(o: Order), Shipped(o: Order), Lost(o: Order), Refunded(o: Order), Has(l: Line)
action place { fresh o, a, b  add Open(o), Has(a), Has(b) }
action ship(o) { when Open(o)  del Open(o)  add Shipped(o) }
action lose(o) { when Open(o) and Shipped(o)  add Lost(o) }
invariant lost_is_refunded: forall o. Lost(o) -> Refunded(o)
invariant shipped_is_closed: forall o. Shipped(o) -> not Open(o)
)";

TEST_F(Worth, AnIdlePremiseMarksItsCheckEvenUnderAProof)
{
    startWith(idleShop);
    press("F5");
    clickRow("checks", "lost_is_refunded");
    const Lines listed = rows("checks");
    EXPECT_EQ(listed.at(0), "lost_is_refunded | invariant | holds for every bound, with an idle premise");
    EXPECT_EQ(listed.at(1), "  The premise 'Lost(o)' is never true, whatever the bound.");
    // Its premise is idle only under the bound, and the proof is not.
    EXPECT_EQ(std::ranges::count(listed, "shipped_is_closed | invariant | holds for every bound"), 1);

    clickRow("checks", "shipped_is_closed");
    press("Ctrl+F5");
    EXPECT_EQ(rows("checks").at(0), listed.at(0));
    prompts.files = {path("a.html")};
    choose("check.exportHtml");
    EXPECT_TRUE(has(read("a.html"), "is never true, whatever the bound."));
}

TEST_F(Worth, IdleActionsAreToldOnceAndNotOfAnotherText)
{
    startWith(idleShop);
    press("F5");
    const std::string never = "The action lose never fires, whatever the bound.";
    const Lines listed = rows("checks");
    EXPECT_EQ(Lines(listed.begin() + 2, listed.end()), Lines{never});

    // What the bound holds back is news only beside a verdict that rests on the bound. This one is true by
    // parity.
    ide->workspace.current()->replaceText(
        std::string(idleShop)
        + "action drop(a, b) { when Has(a) and Has(b) and a != b  del Has(a), Has(b) }\n"
        + "action hold(o, a, b) { when Open(o) and Has(a) and Has(b) and a != b }\n"
        + "invariant never_odd: forall a. Has(a) -> exists b. Has(b) and a != b");
    choose("check.briefProofs");
    press("F5");
    EXPECT_EQ(std::ranges::count(rows("checks"), never), 1);
    EXPECT_EQ(rows("checks").back(), "The action hold never fires at bound 2, but can at bound 3.");
    replaceInEditor("Open(o) and Shipped(o)", "Shipped(o)");
    EXPECT_FALSE(has(rows("checks"), "never fires"));
}

TEST_F(Worth, AnArtifactInTwoStatesIsMarkedAndItsRunOpens)
{
    startWith(R"(type Order
enum State { open, paid }
relation Is(o: Order, s: State)
lifecycle Order: Is
action place { fresh o  add Is(o, open) }
action pay(o) { when Is(o, open)  add Is(o, paid) }
invariant placed: true
)");
    press("Alt+3");
    EXPECT_TRUE(has(rows("problems"), "Order#1 can be in two states at once: open and paid."));
    press("F5");
    clickRow("checks", "two states at once");
    EXPECT_EQ(rows("table.Is"), (Lines{"Order#1 | open", "+ | Order#1 | paid"}));
}

TEST_F(Worth, ACounterexampleNamesTheFalsePartWithinTheBoundAndBeyond)
{
    for (const char* bound : {"bound 2", "bound 3"}) {
        startWith(std::string(idleShop)
                  + "invariant settled: forall o. Shipped(o) -> not Open(o) and Refunded(o)\n" + bound);
        press("F5");
        EXPECT_TRUE(has(rows("checks"), "  The false part: Refunded(Order#1).")) << bound;
    }
}

} // namespace
} // namespace nestor::test
