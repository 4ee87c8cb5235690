#include "app/ide/shell/jobs.h"

#include "core/os/memory.h"
#include "core/os/process.h"
#include "core/report/wording.h"
#include "widgets/base/text.h"

#include <QPointer>

#include <utility>

namespace nestor {
namespace {

/// Quicker work shows no sign of itself, which would only flicker.
constexpr std::chrono::milliseconds slowAfter{300};
constexpr size_t usualMemory = size_t{2} << 30;

} // namespace

// A check may take half of the machine, and the rest of the IDE must still work beside it.
JobPool::JobPool()
    : memoryCeiling(os::machineMemory().allowed / 4 * 3)
{
    os::enlargeStacks();
}

JobPool::~JobPool()
{
    for (const Worker& worker : m_workers)
        worker.stop.request_stop();
    m_workers.clear();
}

void JobPool::send(std::function<void()> function)
{
    {
        const std::scoped_lock guard(m_mutex);
        m_inbox.push(std::move(function));
    }
    QMetaObject::invokeMethod(this, "receive", Qt::QueuedConnection);
}

void JobPool::receive()
{
    std::unique_lock guard(m_mutex);
    const std::function<void()> function = std::move(m_inbox.front());
    m_inbox.pop();
    guard.unlock();
    function();
}

Limits Job::limits(Limits wanted) const
{
    const size_t left = memoryCeiling - std::min(os::residentBytes(), memoryCeiling);
    wanted.memoryBytes =
        std::min(wanted.memoryBytes.value_or(std::min(usualMemory, defaultMemoryLimit())), left);
    return wanted;
}

QString reasonOf(const Interrupted& cut)
{
    return translated(stopText(cut.reason, cut.what()));
}

JobRunner::JobRunner(JobPool& pool, CutShort cutShort)
    : m_pool(pool)
    , m_cutShort(std::move(cutShort))
{
    m_delay.setSingleShot(true);
    m_patience.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &JobRunner::launch);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        setSlow(true);
        emit slow();
    });
    connect(&pool, &JobPool::hurried, this, &JobRunner::hurry);
    if (m_cutShort)
        connect(&pool, &JobPool::stopped, this, &JobRunner::stop);
}

JobRunner::~JobRunner()
{
    drop();
}

void JobRunner::throttle(std::chrono::milliseconds delay, std::function<void()> then)
{
    if (!isBusy())
        schedule([then = std::move(then)](const Job&) { return then; }, delay);
}

void JobRunner::hurry()
{
    if (m_waitingTask)
        launch();
}

void JobRunner::stop()
{
    m_stop.request_stop();
    hurry();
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
    setSlow(false);
}

void JobRunner::setSlow(bool isSlow)
{
    m_patience.stop();
    if (std::exchange(m_isSlow, isSlow) == isSlow)
        return;
    m_pool.m_slow += isSlow ? 1 : -1;
    // Not at once, since a runner may be dying with the window that listens.
    QMetaObject::invokeMethod(&m_pool, &JobPool::slowWorkChanged, Qt::QueuedConnection);
}

void JobRunner::schedule(Task task, std::chrono::milliseconds delay)
{
    const bool wasBusy = isBusy();
    drop();
    m_ticket = std::make_shared<bool>();
    m_stop = std::stop_source();
    m_waitingTask = std::move(task);
    ++m_pool.m_waiting;
    if (m_cutShort)
        m_patience.start(delay + slowAfter);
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
    // Reading a text cannot be stopped halfway, and each key would add a thread with a whole model.
    if (m_hasThread)
        return;
    --m_pool.m_waiting;
    JobPool* pool = &m_pool;
    const auto post = [pool, ticket = std::weak_ptr(m_ticket)](std::function<void()> function) {
        pool->send([ticket, function = std::move(function)] {
            if (!ticket.expired())
                function();
        });
    };
    const auto worker = pool->m_workers.insert(pool->m_workers.end(), {m_stop});
    const auto retire = [pool, worker, runner = QPointer(this)] {
        pool->m_workers.erase(worker);
        if (!runner)
            return;
        runner->m_hasThread = false;
        if (!runner->m_delay.isActive())
            runner->hurry();
    };
    const auto conclude = [this, pool, post, retire](Delivery deliver) {
        post([this, deliver = std::move(deliver)] { finish(deliver); });
        pool->send(retire);
    };
    m_hasThread = true;
    try {
        worker->thread = std::jthread([this, conclude, task = std::exchange(m_waitingTask, {}),
                                       job = Job{m_stop.get_token(), post, pool->memoryCeiling}]() mutable {
            Delivery deliver = perform(task, job, this);
            task = {}; // Snapshots can be large: free them here, not while the GUI thread joins.
            conclude(std::move(deliver));
        });
    } catch (const std::system_error&) { // The system has no room for another thread.
        conclude([this] { fail(reasonOf(Interrupted(StopReason::MemoryLimit)), false); });
    }
}

JobRunner::Delivery JobRunner::perform(const Task& task, const Job& job, JobRunner* runner)
{
    QString reason;
    bool isOurFault = false;
    try {
        return task(job);
    } catch (const JobError& error) {
        reason = toQString(error.what());
    } catch (const Interrupted& cut) {
        reason = reasonOf(cut);
    } catch (const std::bad_alloc&) {
        reason = reasonOf(Interrupted(StopReason::MemoryLimit));
    } catch (const std::exception& fault) {
        reason = reasonOf(Interrupted(StopReason::InternalError, fault.what()));
        isOurFault = true;
    }
    if (!job.stop.stop_requested())
        os::releaseFreeMemory();
    return [runner, reason, isOurFault] { runner->fail(reason, isOurFault); };
}

void JobRunner::finish(const Delivery& deliver)
{
    m_ticket.reset();
    setSlow(false);
    const QPointer alive(this);
    deliver();
    if (alive)
        emit busyChanged();
}

void JobRunner::fail(const QString& reason, bool isOurFault)
{
    if (isOurFault || !m_cutShort)
        emit m_pool.failed(reason);
    if (m_cutShort)
        m_cutShort(reason);
}

} // namespace nestor
