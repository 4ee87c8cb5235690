#include "core/base/crew.h"

#include <gtest/gtest.h>

#include <latch>
#include <stdexcept>

namespace nestor {
namespace {

TEST(ThreadsOfACrew, LeaveEveryJobToAnOwnerWhoHasOneCore)
{
    SpareCores cores(1);
    Crew crew(cores, [](size_t) { FAIL(); });
    for (size_t job = 0; job < Crew::lead; ++job)
        crew.offer();
    for (size_t job = 0; job < Crew::lead; ++job)
        EXPECT_FALSE(crew.collect());
}

TEST(ThreadsOfACrew, DoAJobOnceOrSayThatItIsNotDone)
{
    constexpr size_t jobs = Crew::lead * 20;
    SpareCores cores(4);
    std::vector<int> timesDone(jobs);
    std::latch helped(1);
    std::once_flag once;
    size_t doneAhead = 0;
    {
        Crew crew(cores, [&](size_t job) {
            if (job % 97 == 0)
                throw std::runtime_error("not now");
            ++timesDone[job];
            std::call_once(once, [&] { helped.count_down(); });
        });
        for (size_t job = 0; job < jobs; ++job) {
            while (crew.offered() < std::min(job + Crew::lead, jobs))
                crew.offer();
            const bool done = crew.collect();
            ASSERT_EQ(timesDone[job], done ? 1 : 0) << job;
            doneAhead += done ? 1 : 0;
            helped.wait();
        }
    }
    EXPECT_GT(doneAhead, 0U);
    EXPECT_EQ(cores.take(9), 3U);
}

TEST(ThreadsOfACrew, GiveTheirCoresBackWhenTheOwnerLeavesEarly)
{
    SpareCores cores(4);
    for (int round = 0; round < 50; ++round) {
        Crew crew(cores, [](size_t) {});
        for (size_t job = 0; job < Crew::lead; ++job)
            crew.offer();
        crew.collect();
    }
    EXPECT_EQ(cores.take(9), 3U);
}

} // namespace
} // namespace nestor
