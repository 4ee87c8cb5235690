#include "core/base/budget.h"
#include "core/base/message.h"

#include <gtest/gtest.h>

namespace nestor {
namespace {

std::optional<StopReason> reasonOfPoll(Budget& budget)
{
    try {
        budget.poll();
        return std::nullopt;
    } catch (const Interrupted& interrupted) {
        return interrupted.reason;
    }
}

TEST(Budget, AllowsExactlyTheGivenNumberOfPolls)
{
    for (const uint64_t allowed : {0, 1, 2, 255, 256, 257, 1000}) {
        Budget budget(Limits{.polls = allowed});
        uint64_t polls = 0;
        while (!reasonOfPoll(budget))
            ++polls;
        EXPECT_EQ(polls, allowed);
    }
}

TEST(Budget, NamesTheLimitThatWasHit)
{
    const std::stop_source source;
    source.request_stop();
    Budget stopped({}, source.get_token());
    EXPECT_EQ(reasonOfPoll(stopped), StopReason::Cancelled);
    Budget late(Limits{.seconds = 0});
    EXPECT_EQ(reasonOfPoll(late), StopReason::TimeLimit);
    EXPECT_THROW(Budget(Limits{.memoryBytes = 1 << 20}).willAllocate(size_t{1} << 30), Interrupted);
}

TEST(Message, LeavesMarksInsideArgumentsAlone)
{
    const Message message{"%2 is 100% like %1%", {"%2", "b"}};
    EXPECT_EQ(message.english(), "b is 100% like %2%");
}

} // namespace
} // namespace nestor
