#include "core/os/memory.h"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace nestor::os {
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

size_t residentBytesIn(const fs::path& figures)
{
    size_t mapped = 0;
    size_t resident = 0;
    std::ifstream(figures) >> mapped >> resident;
    return resident * pageBytes();
}

} // namespace

size_t residentBytes()
{
    return residentBytesIn("/proc/self/statm");
}

size_t residentBytesOf(int64_t processId)
{
    return residentBytesIn("/proc/" + std::to_string(processId) + "/statm");
}

bool canMeasureMemory(const fs::path& root)
{
    return residentBytesIn(root / "proc/self/statm") > 0;
}

std::byte* mapHugePages(size_t bytes)
{
    void* mapped =
        mmap(nullptr, bytes + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        return nullptr;
    const auto address = reinterpret_cast<uintptr_t>(mapped);
    const size_t lead = (hugePage - address % hugePage) % hugePage;
    std::byte* aligned = static_cast<std::byte*>(mapped) + lead;
    if (lead != 0)
        munmap(mapped, lead);
    munmap(aligned + bytes, hugePage - lead);
#ifdef MADV_HUGEPAGE
    madvise(aligned, bytes, MADV_HUGEPAGE);
#endif
    return aligned;
}

void unmapHugePages(std::byte* pages, size_t bytes)
{
    munmap(pages, bytes);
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

} // namespace nestor::os
