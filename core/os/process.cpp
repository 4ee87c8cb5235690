#include "core/os/process.h"

#include <algorithm>
#include <csignal>
#include <thread>

#include <pthread.h>
#include <sched.h>
#include <sys/prctl.h>
#include <unistd.h>

namespace nestor::os {

unsigned usableCores()
{
#ifdef __linux__
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return std::max(std::thread::hardware_concurrency(), 1U);
}

void enlargeStacks()
{
#ifdef __GLIBC__
    constexpr size_t stackBytes = size_t{16} << 20;
    pthread_attr_t attributes;
    if (pthread_getattr_default_np(&attributes) != 0)
        return;
    if (size_t size = 0; pthread_attr_getstacksize(&attributes, &size) == 0 && size < stackBytes) {
        pthread_attr_setstacksize(&attributes, stackBytes);
        pthread_setattr_default_np(&attributes);
    }
    pthread_attr_destroy(&attributes);
#endif
}

std::optional<std::filesystem::path> ownProgram()
{
    std::error_code error;
    std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", error);
    return error ? std::nullopt : std::optional(std::move(program));
}

bool dieWithParent()
{
    return prctl(PR_SET_PDEATHSIG, SIGKILL) == 0;
}

bool isTerminal(Stream stream)
{
    return isatty(stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO) == 1;
}

} // namespace nestor::os
