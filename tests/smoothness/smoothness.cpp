// Measures what a frame of the Timeline costs on a long run, against a short one that also fills the view.
// It prints a table of docs/performance.md, and exits with 1 if the target is missed.

#include "tests/ide/driver.h"
#include "widgets/lanes/lane_view.h"

#include <QApplication>
#include <QScrollBar>

#include <fmt/core.h>

#include <ctime>

namespace nestor::test {
namespace {

constexpr int frames = 200;
constexpr double mostRatio = 2;

constexpr std::string_view model = R"(enum Stage { open, paid, packed, shipped }
entity Order { stage: Stage }
action place { fresh o: Order { stage: open } }
action pay(o: Order) { when o.stage = open  set o.stage = paid }
action pack(o: Order) { when o.stage = paid  set o.stage = packed }
action ship(o: Order) { when o.stage = packed  set o.stage = shipped }
invariant all_exist: forall o: Order. Order(o)
)";

struct Cost {
    double scroll = 0;
    double step = 0;
};

/// In milliseconds of the processor's time.
double perFrame(const std::function<void(int)>& frame)
{
    const std::clock_t start = std::clock();
    for (int index = 0; index < frames; ++index) {
        frame(index);
        QApplication::processEvents();
    }
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / frames;
}

Cost costWith(int values)
{
    std::string steps;
    for (int number = 1; number <= values; ++number) {
        steps +=
            fmt::format(R"({}{{"action": "place", "new": {{"o": "#{}"}}}})", number == 1 ? "" : ",", number);
        for (const char* action : {"pay", "pack", "ship"})
            steps += fmt::format(R"(,{{"action": "{}", "args": {{"o": "#{}"}}}})", action, number);
    }
    Driver user;
    user.startWith(model);
    user.openTrace(R"({"format": 1, "steps": [)" + steps + "]}");
    user.press("Ctrl+6");
    user.press("Ctrl+Shift+M");
    auto& view = user.find<LaneView>("lanes");
    if (std::ssize(view.lanes()) != values + 1)
        throw std::runtime_error("the timeline lacks lanes");
    const auto scroll = [&](int frame) {
        for (QScrollBar* bar : {view.horizontalScrollBar(), view.verticalScrollBar()})
            bar->setValue(bar->maximum() * frame / frames);
        view.viewport()->update();
    };
    return {perFrame(scroll),
            perFrame([&](int frame) { user.ide->run.goTo(1 + (4 * values - 1) * frame / frames); })};
}

} // namespace
} // namespace nestor::test

int main(int argc, char* argv[])
try {
    using namespace nestor::test;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const Cost small = costWith(100);
    const Cost large = costWith(500);
    fmt::print("| A frame of the Timeline | 2,000 steps, 500 values | Of that for 400 steps, 100 values |\n| "
               "--- | --- | --- |\n");
    bool isMet = true;
    for (const auto& [name, cost] :
         {std::pair("while scrolling", &Cost::scroll), std::pair("after a step", &Cost::step)}) {
        fmt::print("| {} | {:.1f} ms | {:.2f} (≤ {}) |\n", name, large.*cost, large.*cost / small.*cost,
                   mostRatio);
        isMet = isMet && large.*cost <= mostRatio * small.*cost;
    }
    return isMet ? 0 : 1;
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 2;
}
