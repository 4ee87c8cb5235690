#include "app/ide/stepping/random_runs.h"

#include "core/runs/watching.h"
#include "core/semantics/next_steps.h"
#include "widgets/base/controls.h"

#include <QSpinBox>

namespace nestor {
namespace {

constexpr int longestRandomRun = 2000;

} // namespace

RandomRuns::RandomRuns(Ide& ide)
    : QObject(&ide.window)
    , m_ide(ide)
    , m_length(new QSpinBox)
    , m_seed(new QSpinBox)
    , m_runner(ide.jobs, [&ide](const QString& reason) { ide.inform(reason); })
{
    identify(m_length, "random.length", tr("Length of a random run"));
    m_length->setRange(1, longestRandomRun);
    m_length->setValue(10);
    identify(m_seed, "random.seed", tr("Seed of a random run"));
    m_seed->setRange(0, 9999);
    m_seed->setValue(1);

    ide.actions.add({"run.random", Menu::Run, 20, tr("Take &Random Steps"), tr("Ctrl+Shift+N"), "random"},
                    [this] {
                        Run& run = m_ide.run;
                        run.branch([data = run.data(), position = run.position(), length = m_length->value(),
                                    seed = m_seed->value()](Budget& budget) {
                            return randomSteps(data->model(), data->replay.databases[position],
                                               data->trace.bound, length, seed, budget);
                        });
                    });
    ide.actions.add(
        {"run.untilBroken", Menu::Run, 20, tr("Run Until a Rule Brea&ks"), tr("Ctrl+F10"), "until"},
        [this] { runUntilBroken(); });
    connect(&ide.run, &Run::moved, &m_runner, &JobRunner::cancel);
}

void RandomRuns::runUntilBroken()
{
    // What is broken already is no news.
    const auto before = std::make_shared<std::optional<std::vector<CheckId>>>();
    runUntil(
        [run = m_ide.run.data(), start = m_ide.run.database(), before](const Database& database,
                                                                       Budget& budget) {
            if (!*before)
                *before = brokenInvariants(run->model(), start, budget);
            for (const CheckId id : brokenInvariants(run->model(), database, budget)) {
                if (!std::ranges::binary_search(**before, id))
                    return tr("%1 is broken.").arg(toQString(run->model().checks[id].name));
            }
            return QString();
        },
        tr("No random run from here broke an invariant. That proves nothing: check the model."));
}

void RandomRuns::runUntil(Arrival arrival, const QString& otherwise)
{
    using Found = std::pair<std::optional<std::vector<Transition>>, QString>;
    const auto work = [run = m_ide.run.data(), start = m_ide.run.database(), seed = m_seed->value(),
                       arrival = std::move(arrival)](const Job& job) {
        Budget budget = job.budget();
        Found found;
        const auto isWanted = [&](const Database& database) {
            return !(found.second = arrival(database, budget)).isEmpty();
        };
        found.first = randomStepsUntil(run->model(), start, run->trace.bound, seed, isWanted, budget);
        return found;
    };
    m_runner.start(work, [this, otherwise](const Found& found) {
        m_ide.inform(
            found.first
                ? tr("At step %1: %2").arg(m_ide.run.position() + found.first->size()).arg(found.second)
                : otherwise);
        if (found.first)
            m_ide.run.branch([steps = *found.first](Budget&) { return steps; });
    });
}

} // namespace nestor
