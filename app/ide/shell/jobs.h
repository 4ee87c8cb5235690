#pragma once

#include "core/base/budget.h"

#include <QObject>
#include <QTimer>

#include <chrono>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <queue>
#include <stdexcept>
#include <stop_token>
#include <thread>

namespace nestor {

/// Owns the threads of all long work. Its destructor cancels them and waits; nothing else ever waits.
class JobPool : public QObject {
    Q_OBJECT

public:
    JobPool();
    ~JobPool() override;

    [[nodiscard]] bool hasThreads() const { return !m_workers.empty(); }
    /// No job is running or about to start.
    [[nodiscard]] bool isIdle() const { return !hasThreads() && m_waiting == 0; }
    /// Some job that the user waits for has been taking a while.
    [[nodiscard]] bool hasSlowWork() const { return m_slow > 0; }

    /// No job may grow the process past this size. Each job's own limit counts from its start, so several
    /// together could otherwise take the whole machine.
    size_t memoryCeiling;

signals:
    /// Send this to start the jobs that wait out a delay, as tests do so as not to wait for the clock.
    void hurried();
    /// Send this to stop the jobs that the user waits for.
    void stopped();
    void slowWorkChanged();
    /// A job met a fault of ours, or was cut short with nobody else to tell. The reason is a sentence.
    void failed(const QString& reason);

private:
    friend class JobRunner;

    struct Worker {
        std::stop_source stop;
        std::jthread thread;
    };

    /// Has the GUI thread call the function. It goes through a queue of our own, since ThreadSanitizer cannot
    /// see the locks inside Qt's.
    void send(std::function<void()> function);
    Q_INVOKABLE void receive();

    std::mutex m_mutex;
    std::queue<std::function<void()>> m_inbox;
    std::list<Worker> m_workers;
    int m_waiting = 0;
    int m_slow = 0;
};

/// What a piece of work sees of its runner.
struct Job {
    std::stop_token stop;
    /// Runs a function on the GUI thread, in order, unless the job has been dropped by then.
    std::function<void(std::function<void()>)> post;
    size_t memoryCeiling = 0;

    /// The wanted limits, with no more memory than the pool has left, and at most 2 GB if they name none.
    [[nodiscard]] Limits limits(Limits wanted = {}) const;
    [[nodiscard]] Budget budget(const Limits& wanted = {}) const { return Budget(limits(wanted), stop); }
};

/// Ends a job that has no value to give. Its text is a sentence for the user.
struct JobError : std::runtime_error {
    explicit JobError(const QString& reason)
        : std::runtime_error(reason.toStdString())
    {
    }
};

/// Why the work was cut short, as a sentence for the user.
[[nodiscard]] QString reasonOf(const Interrupted& cut);

/// One line of long work, in which each job supersedes the one before, and starts once that has ended. Work
/// takes snapshots by value and touches nothing else, so it may outlive its runner; what it posts back never
/// does.
class JobRunner : public QObject {
    Q_OBJECT

public:
    using CutShort = std::function<void(const QString& reason)>;

    /// With `cutShort` this is work that the user waits for: the Stop command applies to it, and `cutShort`
    /// hears why a job threw.
    explicit JobRunner(JobPool& pool, CutShort cutShort = {});
    ~JobRunner() override;

    /// Calls `work(const Job&)` on another thread, after `delay`, and then `done(value)` on this one.
    template <class Work, class Done>
    void start(Work work, Done done, std::chrono::milliseconds delay = {})
    {
        schedule(
            [work = std::move(work), done = std::move(done)](const Job& job) -> Delivery {
                auto value = std::make_shared<std::invoke_result_t<Work, const Job&>>(work(job));
                return [done, value] { done(std::move(*value)); };
            },
            delay);
    }
    /// Calls `then` after the delay, unless a call is due already. So a stream of changes is dealt with
    /// from time to time, and not only once it ends.
    void throttle(std::chrono::milliseconds delay, std::function<void()> then);

    /// Cuts the delay short.
    void hurry();
    /// Asks the job to finish early. Its value still arrives, if it has one.
    void stop();
    /// Stops the job and drops its value.
    void cancel();
    [[nodiscard]] bool isBusy() const { return m_ticket != nullptr; }

signals:
    void busyChanged();
    /// The user has waited long enough to be told that work is going on.
    void slow();

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Job&)>;

    void schedule(Task task, std::chrono::milliseconds delay);
    void launch();
    /// Runs on the job's thread, and so only names the runner.
    [[nodiscard]] static Delivery perform(const Task& task, const Job& job, JobRunner* runner);
    void finish(const Delivery& deliver);
    void fail(const QString& reason, bool isOurFault);
    void drop();
    void setSlow(bool isSlow);

    JobPool& m_pool;
    CutShort m_cutShort;
    QTimer m_delay;
    QTimer m_patience;
    Task m_waitingTask;
    std::stop_source m_stop{std::nostopstate};
    std::shared_ptr<bool> m_ticket; ///< Lives as long as the latest job's value is wanted.
    bool m_hasThread = false;
    bool m_isSlow = false;
};

} // namespace nestor
