#include "app/ide/paper/construction_page.h"

#include "core/lowering/lower.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace nestor {
namespace {

constexpr qsizetype mostWarningsShown = 2;

QHBoxLayout* addTextStrip(QVBoxLayout* column, QLabel* label, const char* look)
{
    label->setWordWrap(true);
    QHBoxLayout* strip = addStrip(column, look);
    strip->addWidget(label, 1);
    return strip;
}

} // namespace

Construction remarksOf(const Lowering& lowering, const Snapshot& snapshot)
{
    const SourceMap sources = sourcesOf({}, snapshot.text, snapshot.included);
    QStringList remarks;
    for (const Diagnostic& diagnostic : lowering.diagnostics) {
        QString remark = translated(diagnostic.message);
        for (const Note& note : diagnostic.notes)
            remark += u' ' + translated(note.message);
        const SourceMap::Place place = sources.placeOf(diagnostic.range);
        const QString line = QString::number(place.position.line);
        remarks.append(diagnostic.range.begin == diagnostic.range.end ? remark
                       : place.file == 0
                           ? ConstructionPage::tr("Line %1: %2").arg(line, remark)
                           : ConstructionPage::tr("%1, line %2: %3")
                                 .arg(toQString(sources.files()[place.file].name), line, remark));
    }
    return lowering.model ? Construction{.warnings = remarks} : Construction{.refusal = remarks.join(u'\n')};
}

ConstructionPage::ConstructionPage(Ide& ide, QWidget* view)
    : m_workspace(ide.workspace)
    , m_warnings(makeLabel())
    , m_summary(makeLabel({}, "muted"))
    , m_runner(ide.jobs, [this](const QString& reason) { m_state->showMessage(reason); })
{
    m_warnings->setObjectName(u"paper.warnings"_s);
    m_summary->setObjectName(u"paper.summary"_s);
    auto* content = new QWidget;
    QVBoxLayout* column = makeColumn(content);
    addTextStrip(column, m_warnings, "notice");
    column->addWidget(view, 1);
    m_footer = addTextStrip(column, m_summary, "footer")->parentWidget();
    content->setFocusProxy(view);
    m_state = new EmptyState(ide.theme, "paper", content);
    makeColumn(this, {m_state});
    setFocusProxy(m_state);

    connect(&m_runner, &JobRunner::slow, this, [this] { m_state->showMessage(tr("Working…")); });
    connect(&m_workspace, &Workspace::modelChanged, this, &ConstructionPage::invalidate);
}

void ConstructionPage::addButton(QAction* action)
{
    m_footer->layout()->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
}

void ConstructionPage::invalidate()
{
    m_upToDate = false;
    m_footer->setEnabled(false);
    if (isVisible())
        refresh();
    else
        m_state->showMessage({});
}

void ConstructionPage::showEvent(QShowEvent* /*event*/)
{
    if (!m_upToDate)
        refresh();
}

void ConstructionPage::hideEvent(QHideEvent* /*event*/)
{
    m_runner.cancel();
}

void ConstructionPage::refresh()
{
    const Document* document = m_workspace.current();
    if (!document || !document->snapshot()->model) {
        m_runner.cancel();
        adopt({.refusal = tr("This needs a model with no errors.")});
        return;
    }
    const auto work = [build = builder(), snapshot = document->snapshot()](const Job& job) {
        Budget budget = job.budget();
        return build(*snapshot, budget);
    };
    m_runner.start(work, [this](const Construction& construction) { adopt(construction); });
}

void ConstructionPage::adopt(const Construction& construction)
{
    m_upToDate = true;
    if (!construction.refusal.isEmpty()) {
        m_state->showMessage(construction.refusal);
        return;
    }
    QStringList shown = construction.warnings.mid(0, mostWarningsShown);
    if (construction.warnings.size() > mostWarningsShown)
        shown.append(tr("Point here to read all %1 warnings.").arg(construction.warnings.size()));
    m_warnings->setText(shown.join(u'\n'));
    m_warnings->setToolTip(
        u"<p>%1</p>"_s.arg(construction.warnings.join(u'\n').toHtmlEscaped().replace(u'\n', u"<br>"_s)));
    m_warnings->parentWidget()->setVisible(!shown.isEmpty());
    m_summary->setText(construction.summary);
    m_footer->setEnabled(true);
    present(construction);
    m_state->showContent();
}

} // namespace nestor
