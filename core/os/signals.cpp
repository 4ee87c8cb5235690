#include "core/os/signals.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <thread>

#include <fcntl.h>
#include <semaphore.h>
#include <unistd.h>

namespace nestor::os {
namespace {

constexpr std::array caught{SIGTERM, SIGHUP, SIGINT};

sem_t interrupts;
std::atomic<int> writeEnd = -1;

/// A handler may do little more than write to a pipe.
void forward(int signal)
{
    const int error = errno;
    const auto number = static_cast<char>(signal);
    [[maybe_unused]] const ssize_t written = write(writeEnd, &number, 1);
    errno = error;
}

} // namespace

// A handler may not request a stop itself, so it wakes a thread that does.
std::stop_token stopOnInterrupt()
{
    std::stop_source source;
    sem_init(&interrupts, 0, 0);
    try {
        std::thread([source]() mutable {
            while (sem_wait(&interrupts) != 0) {
            }
            source.request_stop();
            std::this_thread::sleep_for(std::chrono::seconds(1));
            std::signal(SIGINT, SIG_DFL);
        }).detach();
    } catch (const std::system_error&) {
        return {};
    }
    std::signal(SIGINT, [](int) { sem_post(&interrupts); });
    return source.get_token();
}

struct SignalPipe::State {
    std::array<struct sigaction, caught.size()> before{};
    int readEnd = -1;
};

SignalPipe::SignalPipe()
{
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0)
        return;
    m_state = std::make_unique<State>();
    m_state->readEnd = ends[0];
    writeEnd = ends[1];
    struct sigaction action = {};
    action.sa_handler = forward;
    action.sa_flags = SA_RESTART | SA_RESETHAND;
    for (size_t index = 0; index < caught.size(); ++index) {
        sigaction(caught[index], nullptr, &m_state->before[index]);
        if (m_state->before[index].sa_handler != SIG_IGN) // As under nohup.
            sigaction(caught[index], &action, nullptr);
    }
}

SignalPipe::~SignalPipe()
{
    if (!m_state)
        return;
    for (size_t index = 0; index < caught.size(); ++index)
        sigaction(caught[index], &m_state->before[index], nullptr);
    close(m_state->readEnd);
    close(writeEnd.exchange(-1));
}

std::optional<int> SignalPipe::descriptor() const
{
    return m_state ? std::optional(m_state->readEnd) : std::nullopt;
}

std::optional<int> SignalPipe::take()
{
    char number = 0;
    return m_state && read(m_state->readEnd, &number, 1) == 1 ? std::optional<int>(number) : std::nullopt;
}

} // namespace nestor::os
