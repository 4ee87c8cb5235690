#include "app/ide/stepping/step_pane.h"

#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>

namespace nestor {

StepPane::StepPane(Ide& ide, const PaneSpec& spec, const char* listId)
    : m_ide(ide)
    , m_list(new RowView(ide.theme, &ide.run.focus()))
    , m_state(new EmptyState(ide.theme, spec.icon, m_list))
    , m_runner(ide.jobs, [this](const QString& reason) { present({.message = reason}); })
{
    identify(m_list, listId, spec.title);
    m_list->setWrapping(true);
    makeColumn(this, {m_state});
    setFocusProxy(m_state);
    ide.addPane(spec, this);

    connect(&m_runner, &JobRunner::slow, this,
            [this] { m_list->setRows({{.cells = {textCell(tr("Working…"), Theme::Color::MutedText)}}}); });
    connect(&ide.run, &Run::moved, this, &StepPane::refresh);
    connect(m_list, &RowView::rowActivated, this, [this] {
        if (const Listing::Target* target = currentTarget())
            activate(*target);
    });
}

void StepPane::activate(const Listing::Target& target)
{
    if (target.range)
        m_ide.run.reveal(*target.range);
}

QHBoxLayout* StepPane::addControls()
{
    auto* column = static_cast<QVBoxLayout*>(layout());
    column->removeWidget(m_state);
    QHBoxLayout* strip = addStrip(column);
    column->addWidget(m_state);
    return strip;
}

void StepPane::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

const StepPane::Listing::Target* StepPane::currentTarget() const
{
    const int key = m_list->currentKey();
    return key >= 0 && key < std::ssize(m_targets) ? &m_targets[key] : nullptr;
}

void StepPane::refresh()
{
    m_targets.clear();
    if (!isVisible() || !m_ide.run.data()) {
        m_runner.cancel();
        present({.message = tr("This needs a model with no errors.")});
        return;
    }
    const auto work = [list = lister(), run = m_ide.run.data(),
                       position = m_ide.run.position()](const Job& job) {
        Budget budget = job.budget();
        return list(*run, position, budget);
    };
    m_runner.start(work, [this](Listing listing) { present(std::move(listing)); });
}

void StepPane::present(Listing listing)
{
    if (listing.rows.empty())
        m_state->showMessage(listing.message);
    else
        m_state->showContent();
    m_targets = std::move(listing.targets);
    m_list->setRows(std::move(listing.rows));
}

} // namespace nestor
