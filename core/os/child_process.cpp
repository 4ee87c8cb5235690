#include "core/os/child_process.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>
#include <utility>

namespace nestor::os {
namespace {

constexpr int millisecondsBetweenLooks = 20;

class Descriptor {
public:
    explicit Descriptor(int number)
        : m_number(number)
    {
    }
    ~Descriptor() { release(); }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    [[nodiscard]] int number() const { return m_number; }
    void release()
    {
        if (m_number >= 0)
            close(std::exchange(m_number, -1));
    }

private:
    int m_number;
};

/// The child leads a process group, so that what a wrapper script starts ends with it.
class Child {
public:
    explicit Child(pid_t id)
        : m_id(id)
    {
    }
    ~Child() { end(); }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    /// It stays a zombie, so that its id is not given to another process before end().
    [[nodiscard]] bool hasExited() const
    {
        siginfo_t info{};
        return waitid(P_PID, m_id, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
    }

    /// Returns its wait status.
    int end()
    {
        int status = 0;
        if (m_id > 0) {
            kill(-m_id, SIGKILL);
            while (waitpid(m_id, &status, 0) < 0 && errno == EINTR) {
            }
        }
        m_id = 0;
        return status;
    }

private:
    pid_t m_id;
};

/// By vfork, since to copy the page tables of a large search would take longer than the child runs, and
/// posix_spawn can neither limit its memory nor tie its life to ours. Returns the id, and sets `error`.
pid_t start(char* const* words, int input, int output, size_t memoryBytes, volatile int& error)
{
    const pid_t parent = getpid();
    rlimit memory{};
    getrlimit(RLIMIT_AS, &memory);
    memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, memoryBytes);
    const rlimit noCore{};
    const pid_t id = vfork(); // NOLINT(bugprone-unsafe-functions)
    if (id == 0) {
        // If this program has no standard streams, the two may have the numbers of those.
        const int from = fcntl(input, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        const int to = fcntl(output, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        if (setpgid(0, 0) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && getppid() == parent
            && setrlimit(RLIMIT_AS, &memory) == 0 && setrlimit(RLIMIT_CORE, &noCore) == 0
            && dup2(from, STDIN_FILENO) >= 0 && dup2(to, STDOUT_FILENO) >= 0 && dup2(to, STDERR_FILENO) >= 0)
            execvp(words[0], words);
        error = errno;
        _exit(EXIT_FAILURE);
    }
    if (id < 0)
        error = errno;
    return id;
}

/// A file in memory, unlike a pipe, takes all the input before the child reads any.
bool fill(const Descriptor& file, std::string_view text)
{
    for (off_t offset = 0; offset < std::ssize(text);) {
        const ssize_t written = pwrite(file.number(), text.data() + offset, text.size() - offset, offset);
        if (written < 0)
            return false;
        offset += written;
    }
    return true;
}

std::vector<char*> wordsOf(std::vector<std::string>& command)
{
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command)
        words.push_back(word.data());
    words.push_back(nullptr);
    return words;
}

} // namespace

ChildEnd runChild(const std::vector<std::string>& command, std::string_view input, size_t memoryBytes,
                  const std::function<bool(std::string_view)>& goOn)
{
    const Descriptor file(memfd_create("input", MFD_CLOEXEC));
    std::array<int, 2> ends{};
    if (file.number() < 0 || !fill(file, input) || pipe2(ends.data(), O_CLOEXEC) != 0)
        return {ChildEnd::Kind::NotStarted, errno};
    Descriptor reading(ends[0]);
    Descriptor writing(ends[1]);

    std::vector<std::string> owned = command;
    const std::vector<char*> words = wordsOf(owned);
    volatile int error = 0;
    Child child(start(words.data(), file.number(), writing.number(), memoryBytes, error));
    writing.release();
    if (error != 0)
        return {ChildEnd::Kind::NotStarted, error};

    std::string output;
    for (bool exited = false;;) {
        const bool open = reading.number() >= 0;
        pollfd waiting{reading.number(), POLLIN, 0};
        const bool ready = poll(&waiting, 1, exited ? 0 : open ? millisecondsBetweenLooks : 1) > 0;
        std::array<char, 4096> bytes{};
        const ssize_t count = ready ? read(reading.number(), bytes.data(), bytes.size()) : 0;
        if (count > 0)
            output.append(bytes.data(), count);
        else if (exited)
            break;
        else if (ready && count == 0)
            reading.release();
        if (!goOn(output))
            return {ChildEnd::Kind::Dismissed, 0, std::move(output)};
        exited = child.hasExited();
    }
    const int status = child.end();
    return WIFSIGNALED(status) ? ChildEnd{ChildEnd::Kind::Signalled, WTERMSIG(status), std::move(output)}
                               : ChildEnd{ChildEnd::Kind::Exited, WEXITSTATUS(status), std::move(output)};
}

std::error_code startDetached(std::vector<std::string> command)
{
    const std::vector<char*> words = wordsOf(command);
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        posix_spawn_file_actions_addopen(&streams, stream, "/dev/null", O_RDWR, 0);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    pid_t id = 0;
    const int error = posix_spawn(&id, words[0], &streams, &attributes, words.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&streams);
    if (error == 0)
        std::thread([id] { waitpid(id, nullptr, 0); }).detach();
    return {error, std::generic_category()};
}

} // namespace nestor::os
