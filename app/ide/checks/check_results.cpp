#include "app/ide/checks/check_results.h"

#include "core/report/conclusion.h"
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
    return one->isLike(*other);
}

template <class Result>
std::vector<Message> conclusionsOn(const Model& model, const Result& result)
{
    return result.trace ? conclusionsOf(model, model.checks[result.check], *result.trace, result.choices)
                        : std::vector<Message>();
}

} // namespace

CheckResults::CheckResults(Document& document, JobPool& jobs)
    : QObject(&document)
    , m_document(document)
    , m_searcher(jobs)
    , m_prover(jobs)
    , m_surveyor(jobs)
    , m_announcer(jobs)
{
    for (JobRunner* runner : {&m_searcher, &m_prover, &m_surveyor})
        connect(runner, &JobRunner::busyChanged, this, &CheckResults::changed);
    for (JobRunner* runner : {&m_prover, &m_surveyor})
        connect(&document, &Document::textChanged, runner, &JobRunner::cancel);
    connect(&document, &Document::analysed, this, &CheckResults::dropDeletedChecks);
}

CheckResults* CheckResults::of(const Document* document)
{
    return document ? document->findChild<CheckResults*>() : nullptr;
}

void CheckResults::start(const CheckRequest& request)
{
    m_prover.cancel();
    m_surveyor.cancel();
    m_survey = request.only ? surveyOf(m_document.snapshot()) : Survey();
    m_surveyed.reset();
    m_request = request;
    m_snapshot = m_document.snapshot();
    m_catalogueSize = m_document.catalogueSize();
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
    m_surveyor.stop();
}

void CheckResults::search()
{
    std::vector<CheckId> checks;
    std::ranges::copy_if(m_checks, std::back_inserter(checks),
                         [this](CheckId id) { return m_unsearched.contains(nameOf(id)); });
    const auto work = [this, snapshot = m_snapshot, checks, request = m_request,
                       size = m_catalogueSize](const Job& job) {
        CheckObserver observer;
        observer.progress = [&](const CheckProgress& now) { job.post([this, now] { noteProgress(now); }); };
        for (int bound = request.firstBound; bound <= request.lastBound; ++bound) {
            observer.finished = [&](const CheckResult& result) {
                const CheckRecord record{snapshot, result, conclusionsOn(*snapshot->model, result)};
                job.post(
                    [this, record, isLast = bound == request.lastBound] { recordResult(record, isLast); });
            };
            const CheckOptions options{.bound = bound,
                                       .autoBound = request.automatic,
                                       .limits = job.limits({.memoryBytes = defaultMemoryLimit()}),
                                       .moreFollows = true,
                                       .catalogue = size};
            std::ignore = runChecks(*snapshot->model, checks, options, job.stop, observer);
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

/// The checks are searched in one call, so those that are left start again.
void CheckResults::dropDeletedChecks()
{
    const std::shared_ptr<const Model>& model = m_document.snapshot()->model;

    if (!isSearching() || m_isStopped || !model || isSameText(m_document.snapshot(), m_snapshot))
        return;
    std::set<std::string> names;
    for (const Check& check : model->checks)
        names.insert(check.name);
    std::erase_if(m_checks, [&](CheckId id) { return !names.contains(nameOf(id)); });
    if (std::erase_if(m_unsearched, [&](const std::string& name) { return !names.contains(name); }) > 0)
        search();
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

void CheckResults::recordResult(const CheckRecord& record, bool isLastBound)
{
    const CheckResult& result = record.result;
    const std::string& name = nameOf(result.check);
    // A search that was cut short takes nothing away from what is known about the same text. A fault of ours
    // casts doubt on that too, and must be seen.
    const auto outranks = [&](const CheckRecord* earlier) {
        return earlier && result.verdict == Verdict::Unknown && result.stopReason != StopReason::InternalError
               && earlier->verdict() != Verdict::Unknown
               && (earlier->isExact()
                   || (earlier->result.bound == result.bound
                       && earlier->result.catalogue.value_or(m_catalogueSize) == m_catalogueSize))
               && isSameText(earlier->snapshot, m_snapshot);
    };
    if (!outranks(latest(name)))
        m_latest.insert_or_assign(name, record);
    attachProof(m_latest.at(name));
    if (!outranks(at(name, result.bound)))
        m_byBound.insert_or_assign({name, result.bound}, record);
    if (isLastBound)
        m_unsearched.erase(name);
    endNeedlessSearch();
    announceSoon();
}

void CheckResults::goOn()
{
    if (!m_isStopped && m_document.isCurrent(*m_snapshot)) {
        if (!m_prover.isBusy())
            prove();
        if (!isSearching() && !m_surveyor.isBusy())
            survey();
    }
    endNeedlessSearch();
    if (!isRunning())
        emit finished();
}

void CheckResults::prove()
{
    std::vector<CheckId> open;
    std::ranges::copy_if(m_checks, std::back_inserter(open),
                         [this](CheckId id) { return needsProver(nameOf(id)); });
    if (open.empty())
        return;
    const auto work = [this, snapshot = m_snapshot, open, effort = m_request.effort](const Job& job) {
        ProofObserver observer;
        observer.progress = [&](CheckId check) {
            job.post([this, check] {
                if (isSearching())
                    return;
                m_progress = tr("Deciding %1 for every bound…").arg(toQString(nameOf(check)));
                emit progressed();
            });
        };
        observer.finished = [&](const ProofResult& result) {
            const Proof proof{snapshot, std::make_shared<const ProofResult>(result),
                              conclusionsOn(*snapshot->model, result)};
            job.post([this, proof] { recordProof(proof); });
        };
        const ProofOptions options{.limits = job.limits({.memoryBytes = defaultMemoryLimit()}),
                                   .effort = effort};
        return proveChecks(*snapshot->model, open, options, job.stop, observer).size();
    };
    m_progress = tr("Checking…");
    m_prover.start(work, [this](size_t) { goOn(); });
}

void CheckResults::recordProof(const Proof& proof)
{
    const CheckId check = proof.result->check;
    const std::string& name = nameOf(check);
    m_proofs[name] = proof;
    if (const CheckRecord* record = latest(name); record && isSameText(record->snapshot, m_snapshot)) {
        attachProof(m_latest.at(name));
    } else if (isDecided(name)) { // It has overtaken the search.
        attachProof(m_latest[name] = {m_snapshot, {.check = check, .bound = m_request.lastBound}});
    }
    endNeedlessSearch();
    announceSoon();
    if (proof.result->trace)
        emit answered();
}

void CheckResults::attachProof(CheckRecord& record) const
{
    // An exact search needs no proof, and its trace is a shortest one.
    record.result.unbounded = record.result.exact ? nullptr : proofOf(record.check().name);
    if (record.proof())
        record.conclusions = m_proofs.at(record.check().name).conclusions;
}

void CheckResults::survey()
{
    const Model& model = *m_snapshot->model;
    std::vector<CheckResult> searched;
    std::set<CheckId> passes;
    for (const CheckRecord* record : answers()) {
        if (record->result.verdict != Verdict::Unknown)
            searched.push_back(record->result);
        if (record->verdict() == Verdict::Pass && record->check().kind != CheckKind::Reachable)
            passes.insert(record->result.check);
    }
    if (m_surveyed ? std::ranges::includes(*m_surveyed, passes) : searched.empty() && passes.empty())
        return;
    SurveyOptions options = searched.empty() ? SurveyOptions() : surveyOptionsFor(model, searched);
    options.passes.assign(passes.begin(), passes.end());
    m_surveyed = std::move(passes);
    m_progress = tr("Checking…");
    m_surveyor.start(
        [snapshot = m_snapshot, options](const Job& job) {
            SurveyOptions limited = options;
            limited.proof.limits = job.limits();
            return surveyModel(*snapshot->model, limited, job.stop);
        },
        [this](const Survey& found) {
            m_survey.merge(found);
            goOn();
        });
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

const Survey& CheckResults::surveyOf(const SnapshotPtr& snapshot) const
{
    static const Survey none;
    return m_snapshot && isSameText(snapshot, m_snapshot) ? m_survey : none;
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
