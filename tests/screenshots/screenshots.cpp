// Takes the pictures of the manual by using the IDE.
// usage: screenshots FOLDER [--dark] [SCENE...]

#include "tests/ide/driver.h"
#include "tests/support/files.h"

#include <QApplication>
#include <QDir>
#include <QStatusBar>

#include <iostream>

namespace nestor::test {
namespace {

struct Scene {
    const char* name;
    void (*play)(Driver&);
};

void bookingWitness(Driver& user)
{
    user.startOn("samples/booking.dms");
    user.press("F5");
    user.clickRow("checks", "gold_customer");
    user.press("Alt+8");
    user.press("Ctrl+J");
}

void proof(Driver& user)
{
    user.startOn("samples/workflows/loan.dms");
    user.press("F5");
    user.clickRow("checks", "contract_on_current_score");
    user.press("Return");
}

void stuck(Driver& user)
{
    user.startWith(R"(// True, but by parity, which no lemma can say.
type Sock
relation Have(sock: Sock)

action buy {
  fresh a, b
  add Have(a), Have(b)
}

action wearOut(a, b) {
  when Have(a) and Have(b) and a != b
  del Have(a), Have(b)
}

invariant never_just_one:
  forall a. Have(a) -> exists b. Have(b) and a != b
)");
    user.choose("check.briefProofs");
    user.press("F5");
    user.clickRow("checks", "never_just_one");
    user.press("Alt+8");
}

void welcome(Driver& user)
{
    user.start();
}

void simulator(Driver& user)
{
    user.startOn("samples/booking.dms");
    for (const char* step : {"newOffer(", "preempt(", "newBooking(", "addGuest(", "addGuest(", "submit("}) {
        user.clickRow("nextSteps", step);
        user.press("Return");
    }
    user.clickRow("nextSteps", "checkGuest(");
}

void lasso(Driver& user)
{
    user.startOn("samples/booking.dms");
    user.choose("view.dark");
    user.press("F5");
    user.clickRow("checks", "held_offers_resume");
    user.press("Return");
    user.press("F8");
    user.press("Alt+8");
    user.clickValue("steps", "newOffer", "Offer#1");
}

void bounds(Driver& user)
{
    user.startOn("samples/booking.dms");
    user.press("F6");
    user.clickRow("bounds", "not found");
}

void presentation(Driver& user)
{
    lasso(user);
    user.choose("view.dark");
    user.press("Alt+6");
    user.press("Ctrl+Shift+P");
}

void nestedWord(Driver& user)
{
    user.startOn("tests/models/running.dms");
    user.prompts.files = {toQString(sourcePath("tests/models/running.trace.json").string())};
    user.choose("run.open");
    user.press("Ctrl+2");
    user.clickValue("steps", "gamma", "e7");
    user.clickRow("steps", "beta");
}

void lifecycles(Driver& user)
{
    bookingWitness(user);
    user.press("Ctrl+3");
}

void factGraph(Driver& user)
{
    bookingWitness(user);
    user.choose("view.dark");
    user.click("Graph");
}

void stateGraph(Driver& user)
{
    user.startOn("samples/booking.dms");
    user.press("Ctrl+4");
    for (const char* key : {"Home", "Right", "Return"})
        user.press(key);
}

void wordEditor(Driver& user)
{
    nestedWord(user);
    user.click("Edit");
    for (const char* key : {"Down", "Down", "Down", "Down", "End"})
        user.press(key);
    user.type(" push -3");
}

void shopRun(Driver& user)
{
    user.startOn("tests/models/data/shop.dms");
    for (const char* step : {"place(acme", "bill(", "place(acme", "pay(", "ship(Order#3", "cancel(Order#1"}) {
        user.clickRow("nextSteps", step);
        user.press("Return");
    }
}

void entities(Driver& user)
{
    shopRun(user);
    user.clickRow("table.Order", "Order#1");
}

void timeline(Driver& user)
{
    shopRun(user);
    for (const char* key : {"Ctrl+3", "Ctrl+\\", "Ctrl+6", "Ctrl+Shift+M"})
        user.press(key);
}

void schema(Driver& user)
{
    shopRun(user);
    user.press("Ctrl+7");
}

void process(Driver& user)
{
    shopRun(user);
    user.press("Ctrl+8");
    user.press("Ctrl+Shift+M");
}

void runs(Driver& user)
{
    shopRun(user);
    user.press("Ctrl+K");
    user.type("cancelled\n");
    user.clickRow("steps", "pay(");
    user.clickRow("nextSteps", "ship(Order#1");
    user.press("Return");
}

void catalogue(Driver& user)
{
    user.startOn("tests/models/data/fleet.dms");
    user.clickRow("nextSteps", "hire(");
    user.press("Return");
    user.choose("pane.catalogue");
}

void diagram(Driver& user)
{
    user.write("orders.bpmn", readFile(sourcePath("samples/orders.bpmn")));
    user.startOn("samples/orders_bug.dms");
    user.press("F5");
    user.clickRow("checks", "never_oversold");
    user.choose("pane.diagram");
}

void figure(Driver& user)
{
    nestedWord(user);
    user.choose("pane.figure");
    user.press("Ctrl+Shift+M");
    user.click("Recency");
    user.find("figure.kind").setFocus();
    user.press("End");
    user.find("figure.perLine").setFocus();
    user.press("Down");
    user.press("Down");
}

constexpr Scene scenes[] = {
    {"figure", figure},
    {"diagram", diagram},
    {"entities", entities},
    {"timeline", timeline},
    {"schema", schema},
    {"process", process},
    {"runs", runs},
    {"catalogue", catalogue},
    {"fact-graph", factGraph},
    {"state-graph", stateGraph},
    {"word-editor", wordEditor},
    {"nested-word", nestedWord},
    {"lifecycles", lifecycles},
    {"ide", bookingWitness},
    {"simulator", simulator},
    {"lasso", lasso},
    {"bounds", bounds},
    {"presentation", presentation},
    {"welcome", welcome},
    {"proof", proof},
    {"stuck", stuck},
};

void shoot(const Scene& scene, const QDir& folder, bool dark)
{
    Driver user;
    user.write("settings.ini", dark ? "theme=dark" : "theme=light");
    scene.play(user);
    user.screenshot(folder.filePath(toQString(scene.name) + u".png"_s));
}

} // namespace
} // namespace nestor::test

int main(int argc, char* argv[])
try {
    using namespace nestor;
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English));
    QStringList wanted = QApplication::arguments().mid(2);
    const bool dark = wanted.removeAll(u"--dark"_s) > 0;
    for (const test::Scene& scene : test::scenes) {
        if (wanted.isEmpty() || wanted.contains(toQString(scene.name)))
            test::shoot(scene, QDir(QApplication::arguments().value(1)), dark);
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
