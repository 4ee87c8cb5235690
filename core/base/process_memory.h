#pragma once

#include <cstddef>
#include <filesystem>

namespace nestor {

/// What the process has in memory now.
[[nodiscard]] size_t residentBytes();

/// Hands freed memory back to the system, so that it counts against no later limit.
void releaseFreeMemory();

struct MachineMemory {
    size_t allowed = 0; ///< The least of the machine's memory, the control groups' limits and `ulimit`.
    size_t available = 0; ///< What can be had now without swapping, and within that.
};

/// `root` has the folders `proc` and `sys`.
[[nodiscard]] MachineMemory machineMemory(const std::filesystem::path& root = "/");

} // namespace nestor
