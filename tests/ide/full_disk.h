#pragma once

#include <csignal>
#include <sys/resource.h>

namespace nestor::test {

/// While it lives, no file can grow past a few bytes.
class FullDisk {
public:
    explicit FullDisk(rlim_t bytes = 4)
        : m_handler(std::signal(SIGXFSZ, SIG_IGN))
    {
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit small{bytes, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
    }
    ~FullDisk()
    {
        setrlimit(RLIMIT_FSIZE, &m_before);
        std::signal(SIGXFSZ, m_handler);
    }

private:
    rlimit m_before{};
    void (*m_handler)(int);
};

} // namespace nestor::test
