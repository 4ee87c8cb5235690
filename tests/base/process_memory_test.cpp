#include "core/base/budget.h"
#include "core/os/memory.h"

#include <gtest/gtest.h>

#include <fstream>

#include <unistd.h>

namespace nestor {
namespace {

namespace fs = std::filesystem;
using namespace os;

constexpr size_t megabyte = size_t{1} << 20;

/// The figures of a machine that has just these files.
MachineMemory memoryWith(const std::vector<std::pair<fs::path, std::string>>& files)
{
    const fs::path root = fs::path(testing::TempDir()) / ("nestor-machine-" + std::to_string(getpid()));
    for (const auto& [name, text] : files) {
        fs::create_directories((root / name).parent_path());
        std::ofstream(root / name) << text << '\n';
    }
    const MachineMemory memory = machineMemory(root);
    fs::remove_all(root);
    return memory;
}

TEST(MachineMemory, CannotBeMeasuredWithoutProc)
{
    EXPECT_TRUE(canKeepMemoryLimit());
    EXPECT_FALSE(canMeasureMemory(fs::path(testing::TempDir()) / "no-such-root"));
}

TEST(MachineMemory, FollowsTheTightestControlGroupAboveTheProcess)
{
    EXPECT_EQ(memoryWith({{"proc/self/cgroup", "0::/batch/job/step"},
                          {"sys/fs/cgroup/batch/memory.max", std::to_string(900 * megabyte)},
                          {"sys/fs/cgroup/batch/job/memory.max", std::to_string(300 * megabyte)},
                          {"sys/fs/cgroup/batch/job/step/memory.max", "max"},
                          {"sys/fs/cgroup/batch/other/memory.max", "4096"}})
                  .allowed,
              300 * megabyte);
    EXPECT_EQ(memoryWith({{"proc/self/cgroup", "5:cpu:/other\n4:memory:/box"},
                          {"sys/fs/cgroup/memory/memory.limit_in_bytes", std::to_string(200 * megabyte)},
                          {"sys/fs/cgroup/memory/other/memory.limit_in_bytes", "4096"}})
                  .allowed,
              200 * megabyte);
}

TEST(MachineMemory, LeavesToOtherProgramsWhatTheyHold)
{
    const MachineMemory memory =
        memoryWith({{"proc/meminfo", "MemTotal: 8000000 kB\nMemFree: 1024 kB\nMemAvailable: 51200 kB"}});
    EXPECT_EQ(memory.available, 50 * megabyte);
    EXPECT_GT(memory.allowed, memory.available);
    EXPECT_GT(defaultMemoryLimit(), 0U);
    EXPECT_LE(defaultMemoryLimit(), machineMemory().allowed / 2);
}

} // namespace
} // namespace nestor
