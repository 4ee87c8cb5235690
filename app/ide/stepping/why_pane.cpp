#include "app/ide/checks/lemmas.h"
#include "app/ide/features.h"
#include "app/ide/run/run_text.h"
#include "app/ide/stepping/explanation.h"
#include "widgets/base/controls.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QComboBox>

namespace nestor {
namespace {

/// Why a check is true or false at the current step: at first the check that gave the run, or any other.
class WhyPane : public StepPane {
    Q_DECLARE_TR_FUNCTIONS(nestor::WhyPane)

public:
    explicit WhyPane(Ide& ide)
        : StepPane(ide, {"pane.why", Area::Tools, tr("Why"), "tree", tr("Alt+8")}, "why")
        , m_check(new QComboBox)
    {
        identify(m_check, "why.check", tr("Check to explain"));
        m_check->setMinimumWidth(1);
        list().setRootIsDecorated(true);
        addControls()->addWidget(m_check, 1);
        connect(m_check, &QComboBox::activated, this, &WhyPane::refresh);
        connect(&ide.run, &Run::changed, this, &WhyPane::listChecks);
        connect(&ide, &Ide::explanationWanted, this, [this](CheckId check) {
            m_check->setCurrentIndex(check);
            refresh();
        });
    }

protected:
    [[nodiscard]] Lister lister() const override
    {
        return [check = m_check->currentIndex()](const RunData& run, size_t position, Budget& budget) {
            return check < 0 ? Listing{.message = tr("The model has no check to explain.")}
                             : explainCheck(run, check, position, budget);
        };
    }

    void activate(const Listing::Target& target) override
    {
        if (target.fairness.empty())
            StepPane::activate(target);
        else
            appendDeclaration(*ide().workspace.current(), std::string(target.fairness));
    }

private:
    void listChecks()
    {
        const RunDataPtr& run = ide().run.data();
        setItems(m_check, run ? namesOf(run->model().checks) : QStringList());
        if (run && run->check)
            m_check->setCurrentIndex(*run->check);
    }

    QComboBox* m_check;
};

} // namespace

void installWhy(Ide& ide)
{
    new WhyPane(ide);
}

} // namespace nestor
