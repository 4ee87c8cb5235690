#pragma once

#include <array>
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

/// Does jobs ahead of an owner who needs them in order, on the cores that are spare at the time. Jobs are
/// numbered from 0, and no more than `lead` are offered and not yet collected.
class Crew {
public:
    static constexpr size_t lead = 256;

    /// `work` runs on any thread. If it throws, its job counts as not done, and that helper rests.
    Crew(SpareCores& cores, std::function<void(size_t)> work);
    /// Waits for the jobs that have begun.
    ~Crew();

    [[nodiscard]] size_t offered() const { return m_offered; }
    [[nodiscard]] size_t collected() const { return m_collected; }
    void offer() { m_offered.store(offered() + 1, std::memory_order_release); }
    /// Takes the oldest job back, and says whether it is done. While a helper is at it, this does later ones.
    bool collect();

private:
    enum class Outcome : uint8_t { Pending, Done, Failed };

    void invite();
    void help();
    /// False if there is none, or if it failed.
    bool doNextJob();

    SpareCores& m_cores;
    std::function<void(size_t)> m_work;
    size_t m_collected = 0;
    std::atomic<size_t> m_offered = 0;
    std::atomic<size_t> m_begun = 0;
    std::array<std::atomic<Outcome>, lead> m_outcomes{};

    std::mutex m_mutex;
    std::condition_variable m_changed;
    unsigned m_invited = 0; ///< Cores that are taken for helpers who have yet to wake.
    std::atomic<unsigned> m_busy = 0; ///< The same, and those at work.
    std::atomic<bool> m_closing = false;
    std::vector<std::jthread> m_helpers;
};

} // namespace nestor
