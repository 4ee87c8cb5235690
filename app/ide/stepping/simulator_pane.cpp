#include "app/ide/features.h"
#include "app/ide/stepping/next_steps.h"
#include "app/ide/stepping/random_runs.h"
#include "widgets/base/controls.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace nestor {
namespace {

/// What can happen next. Taking a step anywhere but at the end of the run branches off it.
class SimulatorPane : public StepPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::SimulatorPane)

public:
    explicit SimulatorPane(Ide& ide)
        : StepPane(ide, {"pane.simulator", Area::Tools, tr("Next steps"), "simulate", tr("Alt+7")},
                   "nextSteps")
    {
        addActions();
        const auto* random = new RandomRuns(ide);
        QHBoxLayout* strip = addControls();
        strip->setSpacing(4);
        strip->addWidget(makeButton(ide.actions["run.take"], Qt::ToolButtonTextBesideIcon));
        strip->addWidget(makeButton(ide.actions["run.restart"]));
        strip->addWidget(makeButton(ide.actions["run.unbounded"]));
        strip->addStretch();
        strip->addWidget(makeButton(ide.actions["run.untilBroken"]));
        strip->addWidget(makeButton(ide.actions["run.random"]));
        for (const auto& [box, caption] :
             {std::pair(random->lengthBox(), tr("steps")), std::pair(random->seedBox(), tr("seed"))}) {
            box->setToolTip(box->accessibleName());
            box->setButtonSymbols(QAbstractSpinBox::NoButtons);
            strip->addWidget(makeLabel(caption, "muted"));
            strip->addWidget(box);
        }

        list().setRootIsDecorated(true);
        list().setUnfoldsChosen(true);
        connect(&ide.run, &Run::changed, this, &SimulatorPane::enableActions);
        enableActions();
    }

protected:
    [[nodiscard]] Lister lister() const override { return listNextSteps; }

    void activate(const Listing::Target& target) override
    {
        if (target.check) {
            ide().window.showPane(ide().window.findChild<QWidget*>(u"pane.why"_s));
            emit ide().explanationWanted(*target.check);
            return;
        }
        if (!target.step) {
            StepPane::activate(target);
            return;
        }
        Run& run = ide().run;
        run.branch([data = run.data(), database = run.database(), step = *target.step](Budget& budget) {
            return std::vector{
                std::get<Transition>(fire(data->model(), database, step, data->trace.bound, budget))};
        });
    }

    /// Here the usual keys undo steps, not the text in the editor.
    bool event(QEvent* event) override
    {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return StepPane::event(event);
        const auto* key = static_cast<QKeyEvent*>(event);
        if (!key->matches(QKeySequence::Undo) && !key->matches(QKeySequence::Redo))
            return StepPane::event(event);
        if (event->type() == QEvent::KeyPress)
            ide().actions[key->matches(QKeySequence::Undo) ? "run.undo" : "run.redo"]->trigger();
        event->accept();
        return true;
    }

private:
    void addActions()
    {
        ActionRegistry& actions = ide().actions;
        actions.add({"run.take", Menu::Run, 20, tr("&Take Step"), tr("F10"), "step"}, [this] {
            ide().window.showPane(this);
            if (const Listing::Target* target = currentTarget(); target && target->step)
                activate(*target);
            else
                ide().inform(tr("Select an enabled step under “Next steps” first."));
        });

        actions.add({"run.restart", Menu::Run, 20, tr("Ne&w Simulation"), tr("Ctrl+R"), "loop"}, [this] {
            ide().window.showPane(this);
            ide().run.restart();
        });
        actions.addToggle({"run.unbounded", Menu::Run, 20, tr("Switch the &Bound Off"), {}, "unbounded"},
                          false, [this](bool off) { ide().run.setBounded(!off); });
    }

    void enableActions()
    {
        const RunDataPtr& run = ide().run.data();
        for (const char* id : {"run.take", "run.random", "run.untilBroken"})
            ide().actions[id]->setEnabled(run && !run->hasBadCatalogue());
        ide().actions["run.restart"]->setEnabled(run != nullptr);
        ide().actions["run.unbounded"]->setEnabled(run && !run->supposed);
        ide().actions["run.unbounded"]->setChecked(run && !run->trace.bound);
    }
};

} // namespace

void installSimulator(Ide& ide)
{
    new SimulatorPane(ide);
}

} // namespace nestor
