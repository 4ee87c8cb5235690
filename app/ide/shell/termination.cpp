#include "app/ide/shell/termination.h"

#include <QSocketNotifier>

#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace nestor {
namespace {

/// A handler may do little more than write to a pipe.
std::atomic<int> writeEnd = -1;

void forward(int signal)
{
    const int error = errno;
    const auto number = static_cast<char>(signal);
    [[maybe_unused]] const ssize_t written = write(writeEnd, &number, 1);
    errno = error;
}

} // namespace

Termination::Termination()
{
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0)
        return;
    m_readEnd = ends[0];
    writeEnd = ends[1];
    connect(new QSocketNotifier(m_readEnd, QSocketNotifier::Read, this), &QSocketNotifier::activated, this,
            [this] {
                if (char number = 0; read(m_readEnd, &number, 1) == 1)
                    emit requested(number);
            });
    struct sigaction action = {};
    action.sa_handler = forward;
    action.sa_flags = SA_RESTART | SA_RESETHAND;
    for (size_t index = 0; index < caught.size(); ++index) {
        sigaction(caught[index], nullptr, &m_before[index]);
        if (m_before[index].sa_handler != SIG_IGN) // As under nohup.
            sigaction(caught[index], &action, nullptr);
    }
}

Termination::~Termination()
{
    if (m_readEnd < 0)
        return;
    for (size_t index = 0; index < caught.size(); ++index)
        sigaction(caught[index], &m_before[index], nullptr);
    delete findChild<QSocketNotifier*>();
    close(m_readEnd);
    close(writeEnd.exchange(-1));
}

} // namespace nestor
