#pragma once

#include <QObject>
#include <QTimer>

#include <chrono>
#include <functional>
#include <list>
#include <memory>
#include <stop_token>
#include <thread>

namespace nestor {

/// Owns the threads of all long work. Its destructor cancels them and waits; nothing else ever waits.
class JobPool : public QObject {
    Q_OBJECT

public:
    ~JobPool() override;

    /// No job is running or about to start.
    [[nodiscard]] bool isIdle() const { return m_threads.empty() && m_waiting == 0; }

signals:
    /// Send this to start the jobs that wait out a delay, as tests do so as not to wait for the clock.
    void hurried();
    /// A job threw: a fault of ours, or memory ran out.
    void failed(const QString& what);

private:
    friend class JobRunner;

    std::list<std::jthread> m_threads;
    int m_waiting = 0;
};

/// What a piece of work sees of its runner.
struct Job {
    std::stop_token stop;
    /// Runs a function on the GUI thread, in order, unless the job has been dropped by then.
    std::function<void(std::function<void()>)> post;
};

/// One line of long work, in which each job supersedes the one before. Work takes snapshots by value and
/// touches nothing else, so it may outlive its runner; what it posts back never does.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(JobPool& pool);
    ~JobRunner() override;

    /// Calls `work(const Job&)` on another thread, after `delay`, and then `done(value)` on this one.
    template <class Work, class Done>
    void start(Work work, Done done, std::chrono::milliseconds delay = {})
    {
        schedule(
            [work = std::move(work), done = std::move(done)](const Job& job) -> std::function<void()> {
                auto value = std::make_shared<std::invoke_result_t<Work, const Job&>>(work(job));
                return [done, value] { done(std::move(*value)); };
            },
            delay);
    }

    /// Cuts the delay short.
    void hurry();
    /// Asks the job to finish early. Its value still arrives.
    void stop();
    /// Stops the job and drops its value.
    void cancel();
    [[nodiscard]] bool isBusy() const { return m_ticket != nullptr; }

signals:
    void busyChanged();

private:
    /// Does the work, and returns what delivers its value.
    using Task = std::function<std::function<void()>(const Job&)>;

    void schedule(Task task, std::chrono::milliseconds delay);
    void launch();
    void drop();

    JobPool& m_pool;
    QTimer m_delay;
    Task m_waitingTask;
    std::stop_source m_stop{std::nostopstate};
    std::shared_ptr<bool> m_ticket; ///< Lives as long as the latest job's value is wanted.
};

} // namespace nestor
