#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/report/account.h"

namespace nestor {
namespace {

constexpr std::chrono::milliseconds searchPause{700};
/// Nobody asked for this search, so it gives up early.
const Limits searchLimits{.seconds = 10, .memoryBytes = size_t{512} << 20};
constexpr size_t searchStates = 500'000;

std::vector<Diagnostic> findIdleActions(const Model& model, int bound, int catalogue, const Job& job)
{
    const SurveyOptions options{.bound = bound,
                                .states = searchStates,
                                .proof = {.limits = job.limits(searchLimits)},
                                .catalogue = catalogue};
    const Survey survey = surveyModel(model, options, job.stop);
    std::vector<Diagnostic> findings;
    findings.reserve(survey.idleActions.size() + survey.twoStates.size());
    for (const auto& [action, idleness] : survey.idleActions) {
        // What a larger bound lets is no mistake, and the prover covers it.
        findings.push_back({.severity = idleness.letBy ? Severity::Hint : Severity::Warning,
                            .code = idleness.letBy ? "bound-too-small" : "never-fires",
                            .message = idleText(model, {action}, idleness),
                            .range = model.actions[action].range});
    }
    for (const TwoStates& found : survey.twoStates) {
        findings.push_back({.severity = Severity::Warning,
                            .code = "two-states",
                            .message = surveyNotes(model, {.twoStates = {found}}).front().remark.message,
                            .range = model.lifecycles[found.lifecycle].range});
    }
    return findings;
}

/// Searches the current model in the background, and marks the actions that never fire at its bound, and the
/// lifecycles that let an artifact be in two states.
class IdleActions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::IdleActions)

public:
    explicit IdleActions(Ide& ide)
        : QObject(&ide.window)
        , m_workspace(ide.workspace)
        , m_runner(ide.jobs)
    {
        const auto key = "markIdleActions"_L1;
        const bool isOn = ide.settings.choice(key, {u"true"_s, u"false"_s}) != u"false";
        m_enabled =
            ide.actions.addToggle({"check.markIdle", Menu::Check, 30, tr("&Mark Actions That Never Fire")},
                                  isOn, [this, &ide, key](bool on) {
                                      ide.settings.set(key, on ? u"true"_s : u"false"_s);
                                      search();
                                  });
        connect(&m_workspace, &Workspace::textChanged, &m_runner, &JobRunner::cancel);
        connect(&m_workspace, &Workspace::modelChanged, this, &IdleActions::search);
    }

private:
    void search()
    {
        m_runner.cancel();
        Document* document = m_workspace.current();
        if (!document)
            return;
        document->setFindings({});
        const SnapshotPtr& snapshot = document->snapshot();
        if (!m_enabled->isChecked() || !snapshot->model || !document->isCurrent(*snapshot))
            return;
        m_runner.start(
            [model = snapshot->model, bound = document->bound(), size = document->catalogueSize()](
                const Job& job) { return findIdleActions(*model, bound, size, job); },
            [document](std::vector<Diagnostic> findings) { document->setFindings(std::move(findings)); },
            searchPause);
    }

    Workspace& m_workspace;
    QAction* m_enabled;
    JobRunner m_runner;
};

} // namespace

void installIdleActions(Ide& ide)
{
    new IdleActions(ide);
}

} // namespace nestor
