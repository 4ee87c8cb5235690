#include "core/base/process_memory.h"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#include <sys/resource.h>
#include <unistd.h>

namespace nestor {
namespace {

namespace fs = std::filesystem;

size_t pageBytes()
{
    return static_cast<size_t>(sysconf(_SC_PAGESIZE));
}

/// A container, a systemd unit and a Slurm job each set theirs on another level of the tree.
size_t controlGroupLimit(const fs::path& root)
{
    size_t least = SIZE_MAX;
    std::ifstream groups(root / "proc/self/cgroup");
    for (std::string number, controllers, group; std::getline(groups, number, ':')
                                                 && std::getline(groups, controllers, ':')
                                                 && std::getline(groups, group);) {
        // Version 2 of the interface has one tree, and names no controller.
        if (!controllers.empty() && controllers != "memory")
            continue;
        const char* file = controllers.empty() ? "memory.max" : "memory.limit_in_bytes";
        fs::path folder = root / "sys/fs/cgroup" / controllers;
        for (const fs::path& level : fs::path(group)) {
            folder /= level.relative_path();
            if (size_t limit = 0; std::ifstream(folder / file) >> limit)
                least = std::min(least, limit);
        }
    }
    return least;
}

size_t availableBytes(const fs::path& root)
{
    std::ifstream figures(root / "proc/meminfo");
    for (std::string word; figures >> word;) {
        if (size_t kilobytes = 0; word == "MemAvailable:" && figures >> kilobytes)
            return kilobytes << 10;
    }
    return SIZE_MAX;
}

} // namespace

size_t residentBytes()
{
    size_t mapped = 0;
    size_t resident = 0;
    std::ifstream("/proc/self/statm") >> mapped >> resident;
    return resident * pageBytes();
}

void releaseFreeMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

MachineMemory machineMemory(const fs::path& root)
{
    size_t allowed =
        std::min(static_cast<size_t>(sysconf(_SC_PHYS_PAGES)) * pageBytes(), controlGroupLimit(root));
    if (rlimit space{}; getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY)
        allowed = std::min<size_t>(allowed, space.rlim_cur);
    return {allowed, std::min(availableBytes(root), allowed - std::min(allowed, residentBytes()))};
}

} // namespace nestor
