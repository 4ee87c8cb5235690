#include "app/ide/shell/jobs.h"

#include "core/base/budget.h"
#include "widgets/base/text.h"

#include <QPointer>

#include <utility>

namespace nestor {

JobPool::~JobPool()
{
    for (std::jthread& thread : m_threads)
        thread.request_stop();
    m_threads.clear();
}

JobRunner::JobRunner(JobPool& pool)
    : m_pool(pool)
{
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &JobRunner::launch);
    connect(&pool, &JobPool::hurried, this, &JobRunner::hurry);
}

JobRunner::~JobRunner()
{
    drop();
}

void JobRunner::hurry()
{
    if (m_waitingTask)
        launch();
}

void JobRunner::stop()
{
    hurry();
    m_stop.request_stop();
}

void JobRunner::cancel()
{
    if (!isBusy())
        return;
    drop();
    emit busyChanged();
}

void JobRunner::drop()
{
    m_delay.stop();
    if (std::exchange(m_waitingTask, {}))
        --m_pool.m_waiting;
    m_stop.request_stop();
    m_ticket.reset();
}

void JobRunner::schedule(Task task, std::chrono::milliseconds delay)
{
    const bool wasBusy = isBusy();
    drop();
    m_ticket = std::make_shared<bool>();
    m_waitingTask = std::move(task);
    ++m_pool.m_waiting;
    if (delay.count() > 0)
        m_delay.start(delay);
    else
        launch();
    if (!wasBusy)
        emit busyChanged();
}

void JobRunner::launch()
{
    m_delay.stop();
    --m_pool.m_waiting;
    JobPool* pool = &m_pool;
    const auto post = [pool, ticket = std::weak_ptr(m_ticket)](std::function<void()> function) {
        const auto ifWanted = [ticket, function = std::move(function)] {
            if (!ticket.expired())
                function();
        };
        QMetaObject::invokeMethod(pool, ifWanted, Qt::QueuedConnection);
    };
    const auto thread = pool->m_threads.emplace(pool->m_threads.end());
    *thread = std::jthread(
        [this, pool, post, thread, task = std::exchange(m_waitingTask, {})](std::stop_token stop) mutable {
            std::function<void()> deliver;
            try {
                deliver = task(Job{std::move(stop), post});
            } catch (const Interrupted& cut) {
                if (cut.reason != StopReason::Cancelled)
                    deliver = [pool] { emit pool->failed(tr("it ran out of time or memory")); };
            } catch (const std::exception& fault) {
                deliver = [pool, what = toQString(fault.what())] { emit pool->failed(what); };
            }
            task = {}; // Snapshots can be large: free them here, not while the GUI thread joins.
            post([this, deliver = std::move(deliver)] {
                m_ticket.reset();
                const QPointer alive(this);
                if (deliver)
                    deliver();
                if (alive)
                    emit busyChanged();
            });
            QMetaObject::invokeMethod(
                pool, [pool, thread] { pool->m_threads.erase(thread); }, Qt::QueuedConnection);
        });
    m_stop = thread->get_stop_source();
}

} // namespace nestor
