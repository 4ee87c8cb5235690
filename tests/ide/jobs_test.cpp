#include "tests/ide/endless_model.h"
#include "tests/ide/ide_test.h"
#include "widgets/editor/code_editor.h"

#include <atomic>

namespace nestor::test {
namespace {

using LongWork = IdeTest;

int waitForStop(const Job& job)
{
    while (!job.stop.stop_requested())
        std::this_thread::yield();
    return 1;
}

TEST(Jobs, ASupersededJobIsStoppedAndItsValueDropped)
{
    JobPool pool;
    JobRunner runner(pool);
    std::vector<int> values;
    const auto keep = [&](int value) { values.push_back(value); };
    runner.start(waitForStop, keep);
    runner.start([](const Job&) { return 2; }, keep);
    Driver::waitUntil([&] { return pool.isIdle(); });
    EXPECT_EQ(values, std::vector{2});

    runner.start(waitForStop, keep);
    runner.stop();
    Driver::waitUntil([&] { return !runner.isBusy(); });
    EXPECT_EQ(values, (std::vector{2, 1}));
}

TEST(Jobs, OnlyThePoolWaits)
{
    std::atomic<bool> released = false;
    std::atomic<bool> ended = false;
    {
        JobPool pool;
        const auto stubborn = [&](const Job&) {
            released.wait(false);
            return ended = true;
        };
        JobRunner(pool).start(stubborn, [](bool) { FAIL() << "delivered to a runner that is gone"; });
        EXPECT_FALSE(ended);
        released = true;
        released.notify_one();
    }
    EXPECT_TRUE(ended);
}

TEST_F(LongWork, AJobThatThrowsIsReported)
{
    start();
    JobRunner runner(ide->jobs);
    runner.start([](const Job&) -> int { throw std::logic_error("planted"); }, [](int) { FAIL(); });
    settle();
    EXPECT_TRUE(has(textOf("notice"), "planted"));
    EXPECT_FALSE(runner.isBusy());
}

TEST(Jobs, ARunnerHasOneThreadHoweverOftenItIsStarted)
{
    std::atomic<bool> released = false;
    std::atomic<int> started = 0;
    JobPool pool;
    JobRunner runner(pool);
    int delivered = 0;
    for (int number = 1; number <= 20; ++number) {
        const auto stubborn = [&, number](const Job&) {
            ++started;
            released.wait(false);
            return number;
        };
        runner.start(stubborn, [&](int value) { delivered = value; });
    }
    released = true;
    released.notify_all();
    Driver::waitUntil([&] { return pool.isIdle(); });
    EXPECT_EQ(started, 2);
    EXPECT_EQ(delivered, 20);
}

TEST_F(LongWork, AllJobsShareOneCeilingOfMemory)
{
    write("settings.ini", "markIdleActions=false");
    startWith(endlessModel());
    ide->jobs.memoryCeiling = 0;
    press("F5");
    EXPECT_TRUE(has(rows("checks"), "endless | invariant | unknown: memory limit"));
    EXPECT_EQ(Job{.memoryCeiling = SIZE_MAX}.limits().memoryBytes, size_t{2} << 30);
}

/// No step of its action can be ruled out in any time that a test has.
std::string modelWithAnEndlessGuard()
{
    std::string text = "relation R/1, done\nconst c0";
    for (int i = 1; i < 40; ++i)
        text += ", c" + std::to_string(i);
    return text + "\naction go { when forall a, b, c, d, e, f, g, h. (R(a) <-> R(b)) <-> (R(c) <-> R(d))\n"
           + "<-> (R(e) <-> R(f)) <-> (R(g) <-> R(h))  add done }";
}

TEST_F(LongWork, StopEndsTheWorkOfEveryViewWithAMessage)
{
    write("settings.ini", "markIdleActions=false");
    start();
    patient = false;
    const auto stop = [&] {
        waitUntil([&] { return shows("busy"); });
        press("Shift+F5");
        settle();
        EXPECT_FALSE(shows("busy"));
    };
    ide->open(write("model.dms", modelWithAnEndlessGuard()));
    waitUntil([&] { return ide->run.data() != nullptr; });
    stop();
    EXPECT_TRUE(has(textOf("pane.simulator"), "stopped before it was done"));

    press("Ctrl+4");
    stop();
    EXPECT_TRUE(has(textOf("states.state"), "stopped before it was done"));

    press("Ctrl+Shift+N");
    stop();
    EXPECT_TRUE(has(textOf("notice"), "The run could not be shown. The work was stopped"));
    EXPECT_EQ(textOf("position"), "Step 0 of 0");
}

} // namespace
} // namespace nestor::test
