#pragma once

#include "app/ide/checks/check_record.h"
#include "app/ide/document/document.h"
#include "core/check/checker.h"
#include "core/check/survey.h"

#include <map>
#include <set>

namespace nestor {

struct CheckRequest {
    std::optional<std::string> only; ///< The name of one check; unset for all.
    int firstBound = 0;
    int lastBound = 0;
    bool automatic = false; ///< Instead of the bounds.
    bool wantsEveryBound = false; ///< The searches go on even when the answers with no bound are known.
    ProofEffort effort = ProofEffort::Full;
};

/// Runs the checks of one document, and keeps their results by name, so that they survive edits.
///
/// It searches under the bound, and then asks the prover about all that is not exact. A search that grows
/// large can take minutes where a proof takes a second, so then the prover starts beside it, and ends it once
/// nothing is left open. After the search, a survey finds out what the passes are worth. An edit ends the
/// prover and the survey; the search goes on, for the checks that the text still has.
class CheckResults : public QObject {
    Q_OBJECT

public:
    CheckResults(Document& document, JobPool& jobs);
    /// Those of a document that installChecks() has seen opened. Null for null.
    [[nodiscard]] static CheckResults* of(const Document* document);

    /// Supersedes the request before. The document's snapshot must have a model.
    void start(const CheckRequest& request);
    /// What is not yet decided becomes unknown.
    void stop();
    [[nodiscard]] bool isSearching() const { return m_searcher.isBusy(); }
    [[nodiscard]] bool isRunning() const { return isSearching() || m_prover.isBusy() || m_surveyor.isBusy(); }
    /// The check has no answer to this request yet.
    [[nodiscard]] bool isPending(const std::string& name) const;
    /// Its answer with no bound is still to come.
    [[nodiscard]] bool isProving(const std::string& name) const;
    /// While running: a line on how far the work is.
    [[nodiscard]] const QString& progress() const { return m_progress; }

    /// With the answer for no bound, if there is one. Null if the check has no result.
    [[nodiscard]] const CheckRecord* latest(const std::string& name) const;
    /// Of the search alone. Null if there is none.
    [[nodiscard]] const CheckRecord* at(const std::string& name, int bound) const;
    /// The latest of each requested check that is not pending.
    [[nodiscard]] std::vector<const CheckRecord*> answers() const;
    /// What never happens in this text, as far as is known. Empty for a text that was not the last to be
    /// checked.
    [[nodiscard]] const Survey& surveyOf(const SnapshotPtr& snapshot) const;
    [[nodiscard]] bool isStale(const CheckRecord& record) const
    {
        return !m_document.isCurrent(*record.snapshot);
    }
    /// The text has changed since the last request, of which there must be one.
    [[nodiscard]] bool isOutdated() const { return !m_document.isCurrent(*m_snapshot); }

signals:
    void started();
    void changed();
    void progressed();
    /// The search has ended, or the prover has found a trace.
    void answered();
    /// No more is to come of the request, unless an edit has cut it short.
    void finished();

private:
    struct Proof {
        SnapshotPtr snapshot;
        std::shared_ptr<const ProofResult> result;
        std::vector<Message> conclusions;
    };

    [[nodiscard]] const std::string& nameOf(CheckId id) const { return m_snapshot->model->checks[id].name; }
    /// Null unless it is about the text of the request.
    [[nodiscard]] std::shared_ptr<const ProofResult> proofOf(const std::string& name) const;
    [[nodiscard]] bool isDecided(const std::string& name) const;
    [[nodiscard]] bool needsProver(const std::string& name) const;

    void search();
    void noteProgress(const CheckProgress& now);
    void recordResult(const CheckRecord& record, bool isLastBound);
    void prove();
    void recordProof(const Proof& proof);
    void attachProof(CheckRecord& record) const;
    void survey();
    void endNeedlessSearch();
    void dropDeletedChecks();
    void goOn();
    void announceSoon();

    Document& m_document;
    std::map<std::string, CheckRecord> m_latest;
    std::map<std::pair<std::string, int>, CheckRecord> m_byBound;
    std::map<std::string, Proof> m_proofs;

    CheckRequest m_request;
    SnapshotPtr m_snapshot;
    std::vector<CheckId> m_checks;
    std::set<std::string> m_unsearched;
    int m_catalogueSize = 0;
    bool m_isStopped = false;
    bool m_isSearchLarge = false;
    QString m_progress;
    Survey m_survey;
    std::optional<std::set<CheckId>>
        m_surveyed; ///< The passes whose premises it has looked at, once it has run.

    JobRunner m_searcher;
    JobRunner m_prover;
    JobRunner m_surveyor;
    JobRunner m_announcer;
};

} // namespace nestor
