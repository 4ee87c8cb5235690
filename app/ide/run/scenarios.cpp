#include "app/ide/checks/lemmas.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/model/build.h"
#include "core/model/print.h"
#include "core/model/scenario.h"
#include "core/report/wording.h"
#include "core/runs/watching.h"

namespace nestor {
namespace {

/// A run that reaches something must go on doing so. One that breaks an invariant must become impossible, so
/// its scenario is expected to fail, and is not as expected until the model is mended.
std::string scenarioOf(const RunData& run, Budget& budget)
{
    const Model& model = run.model();
    const std::optional<CheckId> id =
        run.trace.loop ? std::nullopt : findByName(model.checks, run.sketch(budget).check);
    const Check* check =
        id && !model.checks[*id].implicit && settles(model, *id, run.replay.databases.back(), budget)
            ? &model.checks[*id]
            : nullptr;
    build::Names names;
    names.reserve(model.checks);
    const std::string name = names.take(check ? check->name + "_run" : "story");
    const Trace trace = run.traceTo(std::min(run.length(), run.trace.steps.size()));
    if (!check)
        return printScenario(model, name, trace);
    if (check->kind == CheckKind::Reachable)
        return printScenario(model, name, trace, {printFormula(model, *check->formula)});
    return "// "
           + Ide::tr("This run breaks %1, and must not be possible.")
                 .arg(toQString(check->name))
                 .toStdString()
           + "\nexpect fail "
           + printScenario(model, name, trace, {printFormula(model, *build::negation(check->formula))});
}

class Scenarios : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Scenarios)

public:
    explicit Scenarios(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_runner(ide.jobs, [&ide](const QString& reason) { ide.inform(reason); })
    {
        QAction* action = ide.actions.add(
            {"run.scenario", Menu::Run, 40, tr("Write the Run as a Scenar&io"), tr("Ctrl+Shift+K")},
            [this] { write(); });
        action->setEnabled(false);
        connect(&ide.run, &Run::changed, this, [&run = ide.run, action] {
            action->setEnabled(run.data() && !run.data()->supposed && run.data()->length() > 0);
        });
        connect(&ide.workspace, &Workspace::textChanged, &m_runner, &JobRunner::cancel);
    }

private:
    void write()
    {
        if (!m_ide.requireCurrentRun())
            return;
        // Wherever else the scenario is checked, the parameters are those of the text.
        if (const std::string overrides = overridesText(m_ide.run.data()->model()); !overrides.empty()) {
            m_ide.inform(tr("This run was made with %1. Put that in the text first, or reset it.")
                             .arg(toQString(overrides)));
            return;
        }
        const auto work = [run = m_ide.run.data()](const Job& job) {
            Budget budget = job.budget();
            const std::string text = scenarioOf(*run, budget);
            return text.substr(0, text.find_last_not_of('\n') + 1);
        };
        m_runner.start(work, [this](const std::string& text) {
            appendDeclaration(*m_ide.workspace.current(), text);
            m_ide.inform(tr("The run is now a check at the end of the text. Add an “expect” line wherever "
                            "something must hold."));
        });
    }

    Ide& m_ide;
    JobRunner m_runner;
};

} // namespace

void installScenarios(Ide& ide)
{
    new Scenarios(ide);
}

} // namespace nestor
