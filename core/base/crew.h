#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace nestor {

/// Counts the cores that a job may use and that none of its threads is using. Thread-safe.
class SpareCores {
public:
    /// Of `threads` in all, 0 being the machine's cores, the caller is one.
    explicit SpareCores(unsigned threads);

    /// Up to `wanted`, which must be given back.
    unsigned take(size_t wanted);
    void giveBack(unsigned count) { m_spare += count; }
    [[nodiscard]] bool any() const { return m_spare > 0; }

private:
    std::atomic<unsigned> m_spare;
};

/// Shares loops out between its owner's thread and helpers, on the cores that are spare at the time.
class Crew {
public:
    explicit Crew(SpareCores& cores)
        : m_cores(cores)
    {
    }
    ~Crew();

    /// Calls `work(index, onOwner)` once for each index below `count`, and returns when all calls have.
    /// If one throws, the rest may be left out, and the exception comes out here.
    void share(size_t count, const std::function<void(size_t, bool)>& work);

private:
    void help();
    void takeIndices(bool onOwner);

    SpareCores& m_cores;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    const std::function<void(size_t, bool)>* m_work = nullptr;
    size_t m_count = 0;
    std::atomic<size_t> m_next = 0;
    unsigned m_invited = 0; ///< Helpers that may still join this loop.
    std::atomic<unsigned> m_helping = 0;
    bool m_closing = false;
    std::exception_ptr m_failure;
    std::vector<std::jthread> m_helpers;
};

} // namespace nestor
