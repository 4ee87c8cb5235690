#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "widgets/graph/canvas.h"

#include <QApplication>
#include <QToolBar>
#include <QWheelEvent>

#include <array>

namespace nestor {
namespace {

constexpr std::array zoomPercents{70, 80, 90, 100, 110, 125, 150, 175, 200};
constexpr int usualPercent = 100;

/// The theme, and the one zoom of the whole window.
class Appearance : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Appearance)

public:
    explicit Appearance(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_theme(ide.theme)
    {
        QStringList percents;
        for (const int percent : zoomPercents)
            percents.append(QString::number(percent));
        const QString theme = ide.settings.choice(u"theme"_s, {u"light"_s, u"dark"_s});
        const QString zoom = ide.settings.choice(u"zoom"_s, percents);
        m_percent = zoom.isEmpty() ? usualPercent : zoom.toInt();
        m_theme.setAppearance(theme.isEmpty() ? m_theme.isDark() : theme == u"dark", m_percent / 100.0);
        addZoom();
        addModes();
        qApp->installEventFilter(this);
    }

private:
    void addZoom()
    {
        ActionRegistry& actions = m_ide.actions;
        QAction* in =
            actions.add({"view.zoomIn", Menu::View, 70, tr("Zoom &In"), tr("Ctrl++"), "view-zoom-in"},
                        [this] { zoomBy(1); });
        in->setShortcuts({in->shortcut(), Qt::CTRL | Qt::Key_Equal});
        actions.add({"view.zoomOut", Menu::View, 70, tr("Zoom &Out"), tr("Ctrl+-"), "view-zoom-out"},
                    [this] { zoomBy(-1); });
        actions.add({"view.zoomReset", Menu::View, 70, tr("&Usual Size"), tr("Ctrl+0")},
                    [this] { zoomTo(usualPercent); });
    }

    void addModes()
    {
        ActionRegistry& actions = m_ide.actions;
        QAction* dark = actions.addToggle({"view.dark", Menu::View, 80, tr("&Dark Theme"), {}, "theme"},
                                          m_theme.isDark(), [this](bool on) {
                                              m_ide.settings.set(u"theme"_s, on ? u"dark"_s : u"light"_s);
                                              m_theme.setAppearance(on, m_percent / 100.0);
                                          });
        QAction* presentation =
            actions.addToggle({"view.presentation", Menu::View, 80, tr("&Presentation Mode"),
                               tr("Ctrl+Shift+P"), "presentation"},
                              false, [this](bool on) { m_theme.setPresenting(on); });
        actions.add({"view.fullScreen", Menu::View, 80, tr("&Full Screen"), tr("F11")}, [this] {
            QWidget* window = m_ide.window.holdsPanes(QApplication::activeWindow())
                                  ? QApplication::activeWindow()
                                  : &m_ide.window;
            window->setWindowState(window->windowState() ^ Qt::WindowFullScreen);
        });
        actions.add({"view.resetLayout", Menu::View, 80, tr("&Reset the Layout")},
                    [this] { m_ide.window.resetLayout(); });

        auto* gap = new QWidget;
        gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        m_ide.window.toolBar().addWidget(gap);
        m_ide.window.toolBar().addActions({presentation, dark});
    }

    void zoomBy(int steps)
    {
        const auto index = std::ranges::find(zoomPercents, m_percent) - zoomPercents.begin() + steps;
        zoomTo(zoomPercents[std::clamp<ptrdiff_t>(index, 0, std::ssize(zoomPercents) - 1)]);
    }

    void zoomTo(int percent)
    {
        m_percent = percent;
        m_ide.settings.set(u"zoom"_s, QString::number(percent));
        m_theme.setAppearance(m_theme.isDark(), percent / 100.0);
        m_ide.inform(tr("Zoom: %1%").arg(percent));
    }

    /// Ctrl and the wheel zoom the window, except over a picture, which has a zoom of its own besides.
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel || !watched->isWidgetType()
            || qobject_cast<Canvas*>(watched->parent()))
            return false;
        const auto* wheel = static_cast<QWheelEvent*>(event);
        if (wheel->modifiers() != Qt::ControlModifier)
            return false;
        m_turned += wheel->angleDelta().y();
        const int steps = m_turned / QWheelEvent::DefaultDeltasPerStep;
        m_turned %= QWheelEvent::DefaultDeltasPerStep;
        if (steps != 0)
            zoomBy(steps);
        return true;
    }

    Ide& m_ide;
    Theme& m_theme;
    int m_percent = usualPercent;
    int m_turned = 0; ///< What a touchpad has sent of the next step.
};

} // namespace

void installAppearance(Ide& ide)
{
    new Appearance(ide);
}

} // namespace nestor
