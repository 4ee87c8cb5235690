// The work here lingers until the test lets it go, so a caller that waited for it would never return.

#include "core/base/supervision.h"

#include <gtest/gtest.h>

#include <future>
#include <latch>

namespace nestor {
namespace {

/// Stands for tables that take long to free.
class Lingering {
public:
    explicit Lingering(std::shared_ptr<std::latch> release)
        : m_release(std::move(release))
    {
    }
    ~Lingering() { m_release->wait(); }

private:
    std::shared_ptr<std::latch> m_release;
};

struct Count {
    int reached = 0;
    std::optional<StopReason> stopReason;
    std::string stopDetail;
};

TEST(Supervision, LeavesWorkThatIgnoresAStopOrTheTimeAndHearsNoMoreOfIt)
{
    for (const StopReason reason : {StopReason::Cancelled, StopReason::TimeLimit}) {
        const std::stop_source source;
        if (reason == StopReason::Cancelled)
            source.request_stop();
        const auto release = std::make_shared<std::latch>(1);
        const auto heard = std::make_shared<std::promise<bool>>();
        const auto work = [release, heard](Handover& handover) {
            release->wait();
            bool touched = false;
            handover.tell([&] { touched = true; });
            heard->set_value(touched);
        };
        std::future<bool> touched = heard->get_future();
        EXPECT_EQ(supervise(work, reason == StopReason::TimeLimit ? 0 : 1e300, source.get_token()), reason);
        release->count_down();
        EXPECT_FALSE(touched.get());
    }
}

TEST(Supervision, TellsOfALimitBeforeTheWorkHasClearedUp)
{
    const auto release = std::make_shared<std::latch>(1);
    const Limits small{.memoryBytes = 1 << 20};
    const Count count = attemptSupervised(Count(), small, {}, [release](Count& own, Budget& budget) {
        const Lingering tables(release);
        own.reached = 7;
        budget.willAllocate(size_t{1} << 40);
    });
    EXPECT_EQ(count.reached, 7);
    EXPECT_EQ(count.stopReason, StopReason::MemoryLimit);

    try {
        ADD_FAILURE() << supervised(small, {}, [release](Budget& budget) {
            const Lingering tables(release);
            budget.willAllocate(size_t{1} << 40);
            return "no limit was met";
        });
    } catch (const Interrupted& interrupted) {
        EXPECT_EQ(interrupted.reason, StopReason::MemoryLimit);
    }
    release->count_down();
}

TEST(Supervision, AwaitsTheEndWhenAskedUnlessStopped)
{
    // The work outlasts a supervision of its own, which takes as long as ours would if it did not wait.
    const auto release = std::make_shared<std::latch>(1);
    const auto linger = [release](Handover& handover) {
        handover.finish();
        release->wait();
    };
    const auto cleared = std::make_shared<std::atomic<bool>>();
    const auto work = [linger, cleared](Handover& handover) {
        handover.finish();
        *cleared = !supervise(linger, {}, {}) && !supervise(linger, {}, {});
    };
    EXPECT_EQ(supervise(work, {}, {}, true), std::nullopt);
    EXPECT_TRUE(*cleared);

    const std::stop_source source;
    source.request_stop();
    EXPECT_EQ(supervise([release](Handover&) { release->wait(); }, {}, source.get_token(), true),
              StopReason::Cancelled);
    release->count_down();
}

TEST(Supervision, PassesOnValuesAndFaults)
{
    EXPECT_EQ(*supervised({}, {}, [](Budget&) { return std::make_unique<int>(3); }), 3);
    EXPECT_THROW(supervised({}, {}, [](Budget&) -> int { throw std::logic_error("fault"); }),
                 std::logic_error);
    const Count count =
        attemptSupervised(Count(), {}, {}, [](Count&, Budget&) { throw std::logic_error("fault"); });
    EXPECT_EQ(count.stopReason, StopReason::InternalError);
    EXPECT_EQ(count.stopDetail, "fault");
}

} // namespace
} // namespace nestor
