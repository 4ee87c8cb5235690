#pragma once

#include "app/ide/document/document.h"
#include "app/ide/run/run_data.h"
#include "core/check/checker.h"

#include <map>
#include <set>

namespace nestor {

/// A result, with the text that it is about.
struct CheckRecord {
    SnapshotPtr snapshot;
    CheckResult result;

    [[nodiscard]] const Model& model() const { return *snapshot->model; }
    [[nodiscard]] const Check& check() const { return model().checks[result.check]; }
    /// The counterexample or witness, or else the first run that the verdict leaves out.
    [[nodiscard]] std::optional<RunSource> run() const;
    /// The run of one of remarksOn() the result.
    [[nodiscard]] std::optional<RunSource> runOfRemark(size_t index) const;
};

struct CheckRequest {
    std::optional<std::string> only; ///< The name of one check; unset for all.
    int firstBound = 0;
    int lastBound = 0;
    bool automatic = false; ///< Instead of the bounds.
};

/// Runs the checks of one document, and keeps their results by name, so that they survive edits.
class CheckResults : public QObject {
    Q_OBJECT

public:
    CheckResults(Document& document, JobPool& jobs);
    /// Those of a document that installChecks() has seen opened. Null for null.
    [[nodiscard]] static CheckResults* of(const Document* document);

    /// The document's snapshot must have a model.
    void start(const CheckRequest& request);
    /// What is not yet decided becomes unknown.
    void stop() { m_runner.stop(); }
    [[nodiscard]] bool isRunning() const { return m_runner.isBusy(); }
    [[nodiscard]] bool isPending(const std::string& name) const
    {
        return isRunning() && m_pending.contains(name);
    }
    /// While running: a line on how far the search is.
    [[nodiscard]] const QString& progress() const { return m_progress; }

    /// Both are null if there is none.
    [[nodiscard]] const CheckRecord* latest(const std::string& name) const;
    [[nodiscard]] const CheckRecord* at(const std::string& name, int bound) const;
    [[nodiscard]] bool isStale(const CheckRecord& record) const
    {
        return !m_document.isCurrent(*record.snapshot);
    }

signals:
    void changed();
    void progressed();
    /// With the results for the last bound that was tried.
    void finished(const std::vector<nestor::CheckRecord>& records);

private:
    void record(const CheckRecord& record, bool isLastBound);

    Document& m_document;
    std::map<std::string, CheckRecord> m_latest;
    std::map<std::pair<std::string, int>, CheckRecord> m_byBound;
    std::set<std::string> m_pending;
    QString m_progress;
    JobRunner m_runner;
    JobRunner m_announcer;
};

} // namespace nestor
