#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>

namespace nestor::os {

/// What the process has in memory now, or 0 where the system does not tell.
[[nodiscard]] size_t residentBytes();
[[nodiscard]] size_t residentBytesOf(int64_t processId);

/// If not, no memory limit can be kept. `root` has the folder `proc`.
[[nodiscard]] bool canMeasureMemory(const std::filesystem::path& root = "/");

constexpr size_t hugePage = size_t{2} << 20;

/// Zeroed memory, aligned to a huge page, of which `bytes` is a multiple. Null if there is none.
[[nodiscard]] std::byte* mapHugePages(size_t bytes);
void unmapHugePages(std::byte* pages, size_t bytes);

/// Hands freed memory back to the system, so that it counts against no later limit.
void releaseFreeMemory();

struct MachineMemory {
    size_t allowed = 0; ///< The least of the machine's memory, the control groups' limits and `ulimit`.
    size_t available = 0; ///< What can be had now without swapping, and within that.
};

/// `root` has the folders `proc` and `sys`.
[[nodiscard]] MachineMemory machineMemory(const std::filesystem::path& root = "/");

} // namespace nestor::os
