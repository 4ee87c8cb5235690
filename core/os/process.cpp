#include "core/os/process.h"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <thread>

#include <poll.h>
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

bool isRunning(int64_t processId)
{
    return processId > 0 && (kill(static_cast<pid_t>(processId), 0) == 0 || errno == EPERM);
}

std::optional<std::string> readInput(std::chrono::milliseconds patience)
{
    pollfd waiting{STDIN_FILENO, POLLIN, 0};
    if (poll(&waiting, 1, static_cast<int>(patience.count())) <= 0)
        return "";
    std::string bytes(size_t{1} << 16, '\0');
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN))
        return std::nullopt;
    bytes.resize(std::max<ssize_t>(count, 0));
    return bytes;
}

bool isTerminal(Stream stream)
{
    return isatty(stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO) == 1;
}

} // namespace nestor::os
