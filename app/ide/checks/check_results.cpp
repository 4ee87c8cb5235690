#include "app/ide/checks/check_results.h"

#include "widgets/base/text.h"

namespace nestor {
namespace {

/// Thousands of checks can end within a second, and each announcement lists them all again.
constexpr std::chrono::milliseconds resultLag{100};
/// A count and not a time, so that a small model is answered in the same way on every machine.
constexpr size_t statesOfLargeSearch = 20'000;

template <class Map, class Key>
const typename Map::mapped_type* lookUp(const Map& map, const Key& key)
{
    const auto found = map.find(key);
    return found == map.end() ? nullptr : &found->second;
}

bool isSameText(const SnapshotPtr& one, const SnapshotPtr& other)
{
    return one == other || one->text == other->text;
}

} // namespace

CheckResults::CheckResults(Document& document, JobPool& jobs)
    : QObject(&document)
    , m_document(document)
    , m_searcher(jobs)
    , m_prover(jobs)
    , m_announcer(jobs)
{
    connect(&m_searcher, &JobRunner::busyChanged, this, &CheckResults::changed);
    connect(&m_prover, &JobRunner::busyChanged, this, &CheckResults::changed);
    connect(&document, &Document::textChanged, &m_prover, &JobRunner::cancel);
}

CheckResults* CheckResults::of(const Document* document)
{
    return document ? document->findChild<CheckResults*>() : nullptr;
}

void CheckResults::start(const CheckRequest& request)
{
    m_prover.cancel();
    m_request = request;
    m_snapshot = m_document.snapshot();
    m_isStopped = false;
    m_isSearchLarge = false;
    m_checks.clear();
    m_unsearched.clear();
    for (CheckId id = 0; id < std::ssize(m_snapshot->model->checks); ++id) {
        const std::string& name = nameOf(id);
        if (request.only.value_or(name) != name)
            continue;
        m_checks.push_back(id);
        m_unsearched.insert(name);
        if (!isDecided(name)) // It gets another try.
            m_proofs.erase(name);
    }
    m_progress = tr("Checking…");
    search();
    emit started();
    emit changed();
}

void CheckResults::stop()
{
    m_isStopped = true;
    m_searcher.stop();
    m_prover.stop();
}

void CheckResults::search()
{
    const auto work = [this, model = m_snapshot->model, checks = m_checks, request = m_request](const Job& job) {
        CheckObserver observer;
        observer.progress = [&](const CheckProgress& now) { job.post([this, now] { noteProgress(now); }); };
        for (int bound = request.firstBound; bound <= request.lastBound; ++bound) {
            observer.finished = [&](const CheckResult& result) {
                job.post([this, result, isLast = bound == request.lastBound] { recordResult(result, isLast); });
            };
            const CheckOptions options{.bound = bound,
                                       .autoBound = request.automatic,
                                       .limits = job.limits({.memoryBytes = defaultMemoryLimit()}),
                                       .moreFollows = true};
            std::ignore = runChecks(*model, checks, options, job.stop, observer);
            if (job.stop.stop_requested())
                break;
        }
        return true;
    };
    m_searcher.start(work, [this](bool) {
        m_unsearched.clear();
        emit answered();
        goOn();
    });
}

void CheckResults::noteProgress(const CheckProgress& now)
{
    m_progress = tr("Checking %1 at bound %2: %L3 states")
                     .arg(toQString(nameOf(now.check)))
                     .arg(now.bound)
                     .arg(now.states);
    emit progressed();
    if (now.states >= statesOfLargeSearch && !std::exchange(m_isSearchLarge, true))
        goOn();
}

void CheckResults::recordResult(const CheckResult& result, bool isLastBound)
{
    const std::string& name = nameOf(result.check);
    // A search that was cut short takes nothing away from what is known about the same text. A fault of ours
    // casts doubt on that too, and must be seen.
    const auto outranks = [&](const CheckRecord* earlier) {
        return earlier && result.verdict == Verdict::Unknown && result.stopReason != StopReason::InternalError
               && earlier->verdict() != Verdict::Unknown
               && (earlier->isExact() || earlier->result.bound == result.bound)
               && isSameText(earlier->snapshot, m_snapshot);
    };
    if (!outranks(latest(name)))
        m_latest.insert_or_assign(name, CheckRecord{m_snapshot, result});
    attachProof(m_latest.at(name));
    if (!outranks(at(name, result.bound)))
        m_byBound.insert_or_assign({name, result.bound}, CheckRecord{m_snapshot, result});
    if (isLastBound)
        m_unsearched.erase(name);
    endNeedlessSearch();
    announceSoon();
}

void CheckResults::goOn()
{
    if (!m_prover.isBusy() && !m_isStopped && m_document.isCurrent(*m_snapshot))
        prove();
    endNeedlessSearch();
    if (!isRunning())
        emit finished();
}

void CheckResults::prove()
{
    std::vector<CheckId> open;
    std::ranges::copy_if(m_checks, std::back_inserter(open), [this](CheckId id) { return needsProver(nameOf(id)); });
    if (open.empty())
        return;
    const auto work = [this, model = m_snapshot->model, open, effort = m_request.effort](const Job& job) {
        ProofObserver observer;
        observer.progress = [&](CheckId check) {
            job.post([this, check] {
                if (isSearching())
                    return;
                m_progress = tr("Deciding %1 for every bound…").arg(toQString(nameOf(check)));
                emit progressed();
            });
        };
        observer.finished = [&](const ProofResult& proof) { job.post([this, proof] { recordProof(proof); }); };
        const ProofOptions options{.limits = job.limits({.memoryBytes = defaultMemoryLimit()}), .effort = effort};
        return proveChecks(*model, open, options, job.stop, observer).size();
    };
    m_progress = tr("Checking…");
    m_prover.start(work, [this](size_t) { goOn(); });
}

void CheckResults::recordProof(const ProofResult& proof)
{
    const std::string& name = nameOf(proof.check);
    m_proofs[name] = {m_snapshot, std::make_shared<const ProofResult>(proof)};
    const CheckRecord* record = latest(name);
    if (record && isSameText(record->snapshot, m_snapshot)) {
        attachProof(m_latest.at(name));
    } else if (proof.verdict != Verdict::Unknown) { // It has overtaken the search.
        m_latest.insert_or_assign(name, CheckRecord{m_snapshot, {.check = proof.check, .bound = m_request.lastBound, .unbounded = proofOf(name)}});
    }
    endNeedlessSearch();
    announceSoon();
    if (proof.trace)
        emit answered();
}

void CheckResults::attachProof(CheckRecord& record) const
{
    // An exact search needs no proof, and its trace is a shortest one.
    record.result.unbounded = record.result.exact ? nullptr : proofOf(record.check().name);
}

void CheckResults::endNeedlessSearch()
{
    if (m_isSearchLarge && !m_request.wantsEveryBound && !m_unsearched.empty()
        && std::ranges::all_of(m_unsearched, [this](const std::string& name) { return isDecided(name); }))
        m_searcher.stop();
}

void CheckResults::announceSoon()
{
    m_announcer.throttle(resultLag, [this] { emit changed(); });
}

std::shared_ptr<const ProofResult> CheckResults::proofOf(const std::string& name) const
{
    const Proof* proof = lookUp(m_proofs, name);
    return proof && isSameText(proof->snapshot, m_snapshot) ? proof->result : nullptr;
}

bool CheckResults::isDecided(const std::string& name) const
{
    const auto proof = proofOf(name);
    return proof && proof->verdict != Verdict::Unknown;
}

bool CheckResults::needsProver(const std::string& name) const
{
    const CheckRecord* record = latest(name);
    return !proofOf(name) && !(record && record->isExact() && isSameText(record->snapshot, m_snapshot));
}

bool CheckResults::isPending(const std::string& name) const
{
    return isSearching() && m_unsearched.contains(name) && !isDecided(name);
}

bool CheckResults::isProving(const std::string& name) const
{
    return isRunning() && !m_isStopped && m_request.only.value_or(name) == name
           && m_document.isCurrent(*m_snapshot) && needsProver(name);
}

const CheckRecord* CheckResults::latest(const std::string& name) const
{
    return lookUp(m_latest, name);
}

const CheckRecord* CheckResults::at(const std::string& name, int bound) const
{
    return lookUp(m_byBound, std::pair(name, bound));
}

std::vector<const CheckRecord*> CheckResults::answers() const
{
    std::vector<const CheckRecord*> records;
    for (const CheckId id : m_checks) {
        if (const CheckRecord* record = latest(nameOf(id)); record && !isPending(nameOf(id)))
            records.push_back(record);
    }
    return records;
}

} // namespace nestor
