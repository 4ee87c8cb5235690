#include "app/ide/checks/check_results.h"

#include "core/report/wording.h"
#include "widgets/base/text.h"

namespace nestor {
namespace {

/// Thousands of checks can end within a second, and each announcement lists them all again.
constexpr std::chrono::milliseconds resultLag{100};

template <class Map, class Key>
const CheckRecord* lookUp(const Map& map, const Key& key)
{
    const auto found = map.find(key);
    return found == map.end() ? nullptr : &found->second;
}

} // namespace

std::optional<RunSource> CheckRecord::run() const
{
    if (result.trace) {
        const auto kind =
            check().kind == CheckKind::Reachable ? RunSource::Kind::Witness : RunSource::Kind::Counterexample;
        return RunSource{snapshot,      kind,         toQString(check().name),
                         *result.trace, result.check, result.choices};
    }
    const std::vector<Remark> remarks = remarksOn(model(), result);
    return runOfRemark(
        std::ranges::find_if(remarks, [](const Remark& remark) { return remark.run.has_value(); })
        - remarks.begin());
}

std::optional<RunSource> CheckRecord::runOfRemark(size_t index) const
{
    std::vector<Remark> remarks = remarksOn(model(), result);
    if (index >= remarks.size() || !remarks[index].run)
        return {};
    return RunSource{.snapshot = snapshot,
                     .kind = RunSource::Kind::Remark,
                     .name = toQString(check().name),
                     .trace = std::move(*remarks[index].run),
                     .check = result.check,
                     .blockedStep = std::move(remarks[index].blockedStep)};
}

CheckResults::CheckResults(Document& document, JobPool& jobs)
    : QObject(&document)
    , m_document(document)
    , m_runner(jobs)
    , m_announcer(jobs)
{
    connect(&m_runner, &JobRunner::busyChanged, this, &CheckResults::changed);
}

CheckResults* CheckResults::of(const Document* document)
{
    return document ? document->findChild<CheckResults*>() : nullptr;
}

void CheckResults::start(const CheckRequest& request)
{
    const SnapshotPtr snapshot = m_document.snapshot();
    std::vector<CheckId> checks;
    m_pending.clear();
    for (CheckId id = 0; id < std::ssize(snapshot->model->checks); ++id) {
        const std::string& name = snapshot->model->checks[id].name;
        if (request.only.value_or(name) == name) {
            checks.push_back(id);
            m_pending.insert(name);
        }
    }
    m_progress = tr("Checking…");

    const auto work = [this, snapshot, checks, request](const Job& job) {
        CheckObserver observer;
        observer.progress = [&](const CheckProgress& now) {
            job.post([this, snapshot, now] {
                m_progress = tr("Checking %1 at bound %2: %L3 states")
                                 .arg(toQString(snapshot->model->checks[now.check].name))
                                 .arg(now.bound)
                                 .arg(now.states);
                emit progressed();
            });
        };
        std::vector<CheckRecord> records;
        for (int bound = request.firstBound; bound <= request.lastBound; ++bound) {
            observer.finished = [&](const CheckResult& result) {
                job.post([this, found = CheckRecord{snapshot, result}, isLast = bound == request.lastBound] {
                    record(found, isLast);
                });
            };
            records.clear();
            const CheckOptions options{.bound = bound,
                                       .autoBound = request.automatic,
                                       .limits = job.limits({.memoryBytes = defaultMemoryLimit()}),
                                       .moreFollows = bound < request.lastBound};
            for (CheckResult& result : runChecks(*snapshot->model, checks, options, job.stop, observer))
                records.push_back({snapshot, std::move(result)});
            if (job.stop.stop_requested())
                break;
        }
        return records;
    };
    m_runner.start(work, [this](const std::vector<CheckRecord>& records) { emit finished(records); });
    emit changed();
}

void CheckResults::record(const CheckRecord& record, bool isLastBound)
{
    const std::string& name = record.check().name;
    // A search that was cut short takes nothing away from what is known about the same text. A fault of ours
    // casts doubt on that too, and must be seen.
    const auto outranks = [&](const CheckRecord* earlier) {
        return earlier && record.result.verdict == Verdict::Unknown
               && record.result.stopReason != StopReason::InternalError
               && earlier->result.verdict != Verdict::Unknown
               && (earlier->result.exact || earlier->result.bound == record.result.bound)
               && earlier->snapshot->text == record.snapshot->text;
    };
    if (!outranks(latest(name)))
        m_latest.insert_or_assign(name, record);
    if (!outranks(at(name, record.result.bound)))
        m_byBound.insert_or_assign({name, record.result.bound}, record);
    if (isLastBound)
        m_pending.erase(name);
    m_announcer.throttle(resultLag, [this] { emit changed(); });
}

const CheckRecord* CheckResults::latest(const std::string& name) const
{
    return lookUp(m_latest, name);
}

const CheckRecord* CheckResults::at(const std::string& name, int bound) const
{
    return lookUp(m_byBound, std::pair(name, bound));
}

} // namespace nestor
