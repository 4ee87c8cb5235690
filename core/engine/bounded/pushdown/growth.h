#pragma once

#include <atomic>
#include <thread>

namespace nestor::engine {

/// Thrown at a reader who would have to make a table grow, or who has waited long for the owner.
struct TablesShared {};

/// A system's tables grow on demand. They soon have nearly all that heads ask for, so threads can share them
/// by only reading, and leave the odd head that needs more to the owner: the thread that made the system.
/// Every place that adds to a table calls announce() first.
class Growth {
public:
    /// Stops a reader. The owner goes on once no reader is left, and has the tables alone until finish().
    void announce();
    /// For the owner, when the tables are whole.
    void finish()
    {
        if (m_growing.load(std::memory_order_relaxed))
            m_growing = false;
    }

    /// Makes its thread a reader, even if it is the owner's.
    class Reading {
    public:
        explicit Reading(Growth& growth);
        ~Reading() { leave(); }
        Reading(const Reading&) = delete;
        Reading& operator=(const Reading&) = delete;

        /// Lets the owner in, if it waits. Pointers into the tables do not outlast this.
        void giveWay()
        {
            if (m_growth.m_growing.load(std::memory_order_relaxed)) [[unlikely]] {
                leave();
                enter();
            }
        }

    private:
        void enter();
        void leave();

        Growth& m_growth;
        bool m_inside = false;
    };

private:
    [[nodiscard]] bool isOnOwner() const { return std::this_thread::get_id() == m_owner; }

    std::thread::id m_owner = std::this_thread::get_id();
    bool m_ownerReads = false;
    std::atomic<bool> m_growing = false;
    std::atomic<unsigned> m_readers = 0;
};

} // namespace nestor::engine
