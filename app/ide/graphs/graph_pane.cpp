#include "app/ide/graphs/graph_pane.h"

#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QStylePainter>
#include <QToolButton>

namespace nestor {
namespace {

/// One line that takes the room that is left, and ends in an ellipsis if that is too little.
class Caption : public QLabel {
public:
    Caption()
    {
        setTextFormat(Qt::PlainText);
        setLook(this, "muted");
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QStylePainter(this).drawItemText(rect(), Qt::AlignVCenter, palette(), true,
                                         fontMetrics().elidedText(text(), Qt::ElideRight, width()),
                                         foregroundRole());
    }
};

} // namespace

GraphPane::GraphPane(Ide& ide, const Spec& spec)
    : m_ide(ide)
    , m_spec(spec)
    , m_canvas(new Canvas(ide.theme, ide.run.focus()))
    , m_state(new EmptyState(ide.theme, spec.icon, m_canvas))
    , m_splitter(new QSplitter(Qt::Vertical))
    , m_caption(new Caption)
    , m_controls(new QHBoxLayout)
    , m_pictureControls(new QWidget)
    , m_exportMenu(new QMenu(this))
    , m_retry(makeAction("retry", tr("Try Again"), "loop"))
    , m_runner(ide.jobs, [this](const QString& reason) { showFailure(reason); })
{
    identify(m_canvas, spec.id, spec.title);
    m_state->setObjectName(toQString(spec.id) + u".state"_s);
    m_caption->setObjectName(toQString(spec.id) + u".caption"_s);
    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_state);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(m_splitter, 1);
    QHBoxLayout* strip = addStrip(column, "surface");
    strip->setContentsMargins(10, 2, 6, 2);
    strip->addWidget(m_caption, 1);
    strip->addLayout(m_controls);
    m_controls->setSpacing(2);
    addPictureControls(strip);
    setFocusProxy(m_state);

    connect(&m_runner, &JobRunner::slow, this, [this] {
        if (!m_slowMessage.isEmpty())
            showMessage(std::exchange(m_slowMessage, {}));
    });
    connect(m_retry, &QAction::triggered, this, &GraphPane::tryAgain);
    connect(m_canvas, &Canvas::pointedAt, this,
            [this](const QString& name) { showCaption(name.isEmpty() ? m_captionText : name); });
    connect(m_canvas, &Canvas::copyRequested, m_exportMenu->actions().back(), &QAction::trigger);
}

QAction* GraphPane::makeAction(const char* name, const QString& text, const char* icon)
{
    auto* action = new QAction(icon ? m_ide.theme.icon(icon) : QIcon(), text, this);
    action->setObjectName(toQString(m_spec.id) + u'.' + toQString(name));
    return action;
}

void GraphPane::addPictureControls(QHBoxLayout* strip)
{
    strip->addWidget(m_pictureControls);
    auto* row = new QHBoxLayout(m_pictureControls);
    row->setContentsMargins({});
    row->setSpacing(0);
    const auto addButton = [&](QAction* action, const auto& handler) {
        connect(action, &QAction::triggered, this, handler);
        row->addWidget(makeButton(action));
    };
    addButton(makeAction("zoomOut", tr("Zoom Out (−)"), "view-zoom-out"),
              [this] { m_canvas->zoomBy(1 / Canvas::zoomStep); });
    addButton(makeAction("zoomIn", tr("Zoom In (+)"), "view-zoom-in"),
              [this] { m_canvas->zoomBy(Canvas::zoomStep); });
    addButton(makeAction("fit", tr("Zoom to Fit (0)"), "view-fit"), [this] { m_canvas->zoomToFit(); });
    addButton(makeAction("export", tr("Export Picture"), "export"), [this] {
        m_exportMenu->popup(m_pictureControls->mapToGlobal(m_pictureControls->rect().bottomLeft()));
    });

    const auto addFormat = [&](PictureFormat format, const char* suffix, const QString& name) {
        QAction* action = makeAction(suffix, u"&%1…"_s.arg(name), nullptr);
        connect(action, &QAction::triggered, this, [=, this] {
            exportAs(format, toQString(suffix), u"%1 (*.%2)"_s.arg(name, toQString(suffix)));
        });
        m_exportMenu->addAction(action);
    };
    addFormat(PictureFormat::Svg, "svg", u"SVG"_s);
    addFormat(PictureFormat::Png, "png", u"PNG"_s);
    addFormat(PictureFormat::Pdf, "pdf", u"PDF"_s);
    if (m_spec.exportsTikz)
        addFormat(PictureFormat::Tikz, "tex", u"TikZ"_s);
    QAction* copy = makeAction("copy", tr("&Copy to the Clipboard"), nullptr);
    connect(copy, &QAction::triggered, this,
            [this] { m_ide.copyPicture(writePicture(Picture(*m_canvas), PictureFormat::Png)); });
    m_exportMenu->addAction(copy);
}

void GraphPane::exportAs(PictureFormat format, const QString& suffix, const QString& filter)
{
    const Picture picture(*m_canvas);
    if (!picture.isWhole)
        m_ide.warn(tr("This is too large for one picture, so only the part around the view is exported."));
    m_ide.exportFile(u".%1.%2"_s.arg(toQString(m_spec.id), suffix), filter,
                     [finish = writePicture(picture, format)](const Job&) { return finish(); });
}

QAction* GraphPane::addControl(const char* name, const QString& text, const char* icon,
                               const QString& toolTip)
{
    QAction* action = makeAction(name, text, icon);
    action->setToolTip(toolTip);
    m_controls->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    return action;
}

QHBoxLayout* GraphPane::addStripAbove()
{
    auto* column = static_cast<QVBoxLayout*>(layout());
    QHBoxLayout* strip = addStrip(column);
    column->insertItem(0, column->takeAt(column->count() - 1));
    return strip;
}

void GraphPane::addBelow(QWidget* widget)
{
    m_splitter->addWidget(widget);
    m_splitter->setSizes({6300, 3700});
}

void GraphPane::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void GraphPane::refreshIfVisible()
{
    if (isVisible())
        refresh();
}

void GraphPane::showDrawing(Drawing drawing)
{
    m_slowMessage.clear();
    const bool hadFocus = m_state->isAncestorOf(focusWidget()) || focusWidget() == m_state;
    m_state->showContent();
    if (hadFocus && isAncestorOf(QApplication::focusWidget()))
        m_canvas->setFocus();
    m_pictureControls->setEnabled(true);
    m_exportMenu->setEnabled(true);
    m_canvas->setDrawing(std::move(drawing));
}

void GraphPane::showMessage(const QString& text, QAction* offer)
{
    m_slowMessage.clear();
    // The keyboard waits here for the drawing, or else it would move on to another pane.
    const bool hadFocus = m_canvas->hasFocus();
    m_state->showMessage(text, offer);
    if (hadFocus)
        m_state->setFocus();
    m_pictureControls->setEnabled(false);
    m_exportMenu->setEnabled(false);
    m_canvas->setDrawing({});
    m_followed = {};
    setCaption({});
}

void GraphPane::showMessageSoon(const QString& text)
{
    m_slowMessage = text;
}

void GraphPane::showFailure(const QString& reason)
{
    showMessage(reason, m_retry);
}

void GraphPane::follow(const QRectF& area)
{
    if (std::exchange(m_followed, area) != area)
        m_canvas->reveal(area);
}

void GraphPane::setCaption(const QString& text)
{
    m_captionText = text;
    showCaption(text);
}

void GraphPane::showCaption(const QString& text)
{
    m_caption->setText(text.simplified());
    m_caption->setToolTip(m_caption->text().toHtmlEscaped());
}

} // namespace nestor
