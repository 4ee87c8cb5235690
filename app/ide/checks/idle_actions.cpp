#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/check/activity.h"

namespace nestor {
namespace {

constexpr std::chrono::milliseconds searchPause{700};
/// Nobody asked for this search, so it gives up early.
const Limits searchLimits{.seconds = 10, .memoryBytes = size_t{512} << 20};

std::optional<Diagnostic> findingOn(const Action& action, const ActionActivity& activity, int bound)
{
    if (activity.fires)
        return {};
    Diagnostic finding{.severity = Severity::Warning, .code = "never-fires", .range = action.range};
    finding.message = {NESTOR_TEXT("core", "%1 never fires at bound %2."),
                       {action.name, std::to_string(bound)}};
    if (activity.blocked && activity.valuesAtOnce > bound) {
        finding.code = "bound-too-small";
        finding.message.pattern =
            NESTOR_TEXT("core", "%1 never fires: it takes %3 values at once, and the bound is %2.");
        finding.message.arguments.push_back(std::to_string(activity.valuesAtOnce));
    } else if (activity.blocked) {
        finding.message.pattern = NESTOR_TEXT("core", "%1 never fires at bound %2. It can at bound %3.");
        finding.message.arguments.push_back(std::to_string(activity.blocked->needs));
    }
    return finding;
}

std::vector<Diagnostic> findIdleActions(const Model& model, int bound, const Job& job)
{
    const Activity activity = findActivity(model, bound, job.limits(searchLimits), job.stop);
    std::vector<Diagnostic> findings;
    for (size_t id = 0; id < model.actions.size() && !activity.stopReason; ++id) {
        if (auto finding = findingOn(model.actions[id], activity.actions[id], bound))
            findings.push_back(std::move(*finding));
    }
    return findings;
}

/// Searches the current model in the background, and marks the actions that never fire at its bound.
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
            [model = snapshot->model, bound = document->bound()](const Job& job) {
                return findIdleActions(*model, bound, job);
            },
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
