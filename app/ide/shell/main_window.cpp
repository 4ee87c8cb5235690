#include "app/ide/shell/main_window.h"

#include "app/ide/shell/pane_tabs.h"
#include "app/ide/shell/settings.h"
#include "widgets/base/controls.h"
#include "widgets/base/notice_bar.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDataStream>
#include <QEvent>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace nestor {
namespace {

/// What a window manager may add to a window.
constexpr QSize windowFrame(8, 40);

void divide(QSplitter* splitter, int percent)
{
    splitter->setSizes({percent * 100, (100 - percent) * 100});
}

bool isFoldedOver(const QSplitter& splitter, const QWidget* widget)
{
    for (int part = 0; part < splitter.count(); ++part) {
        if (splitter.isVisible() && splitter.sizes()[part] == 0
            && splitter.widget(part)->isAncestorOf(widget))
            return true;
    }
    return false;
}

QString settingsKey(const QWidget* part)
{
    return u"layout/"_s + part->objectName();
}

/// Takes only the sizes from a saved state. QSplitter would believe any orientation or width of handle too.
bool restoreSizes(QSplitter& splitter, const QByteArray& state)
{
    constexpr qint32 largest = 1 << 20;
    QDataStream stream(state);
    qint32 count = 0;
    qint32 first = 0;
    qint32 second = 0;
    stream.skipRawData(2 * sizeof(qint32)); // A marker and a version.
    stream >> count >> first >> second;
    if (count != 2 || std::min(first, second) < 0 || std::max(first, second) > largest || first + second == 0)
        return false;
    splitter.setSizes({first, second});
    return true;
}

} // namespace

MainWindow::MainWindow(const Theme& theme)
    : m_toolBar(addToolBar(tr("Toolbar")))
    , m_notice(new NoticeBar(theme))
    , m_pages(new QStackedWidget)
    , m_documentTabs(new PaneTabs("documents", tr("Open models")))
    , m_areas{{Area::Model, new PaneTabs("modelPanes", tr("Panes about the model"))},
              {Area::Views, new PaneTabs("views", tr("Views of the run"))},
              {Area::Steps, new PaneTabs("stepPanes", tr("Steps of the run"))},
              {Area::Tools, new PaneTabs("toolPanes", tr("Panes about the current step"))},
              {Area::Beside, new PaneTabs("besidePanes", tr("Panes beside the views"))}}
{
    setWindowIcon(QIcon(u":/icons/nestor.svg"_s));
    identify(m_toolBar, "main", m_toolBar->windowTitle());
    m_toolBar->setMovable(false);
    m_toolBar->toggleViewAction()->setVisible(false);
    m_notice->setObjectName(u"notice"_s);
    statusBar()->setSizeGripEnabled(false);

    auto* views = new QWidget;
    m_viewColumn = makeColumn(
        views, {split("sideBySide", Qt::Horizontal, m_areas[Area::Views], m_areas[Area::Beside], 50)});
    for (const Area area : {Area::Model, Area::Views, Area::Tools, Area::Beside})
        m_areas[area]->setShortensTitles(true);
    m_areas[Area::Beside]->hide();
    m_areas[Area::Beside]->tabBar()->setFocusPolicy(Qt::NoFocus); // Until it has a tab.
    auto* back = new QToolButton;
    back->setIcon(theme.icon("close"));
    identify(back, "beside.close", tr("Put This Pane Back"));
    back->setToolTip(back->accessibleName());
    connect(back, &QToolButton::clicked, this, [this] { sendHome(m_areas[Area::Beside]->currentWidget()); });
    m_areas[Area::Beside]->setCornerWidget(back);
    m_viewColumn->setStretch(0, 1);
    auto* left = split("model", Qt::Vertical, m_documentTabs, m_areas[Area::Model], 67);
    auto* below = split("underTimeline", Qt::Horizontal, m_areas[Area::Steps], m_areas[Area::Tools], 47);
    auto* right = split("run", Qt::Vertical, views, below, 67);
    m_pages->addWidget(split("window", Qt::Horizontal, left, right, 41));

    setCentralWidget(new QWidget);
    makeColumn(centralWidget(), {m_notice, m_pages});
    const QSize room = screen()->availableSize();
    resize(QSize(1366, 768).expandedTo(room * 0.8).boundedTo(room - windowFrame));
    resetLayout();
}

QSplitter* MainWindow::split(const char* id, Qt::Orientation orientation, QWidget* first, QWidget* second,
                             int percent)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(toQString(id));
    splitter->setHandleWidth(1);
    splitter->addWidget(first);
    splitter->addWidget(second);
    m_splitters[splitter] = percent;
    // What is out of sight must not keep the keyboard.
    connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] {
        if (isFoldedOver(*splitter, focusWidget()))
            focusWidget()->clearFocus();
    });
    return splitter;
}

void MainWindow::addPane(Area area, QWidget* pane, const QString& title, const QIcon& icon)
{
    pane->setWindowTitle(title);
    pane->setWindowIcon(icon);
    const Home home{area, static_cast<int>(m_homes.size())};
    m_homes.emplace(pane, home);
    m_areas[area]->take(pane, home.rank);
}

QTabWidget& MainWindow::documentTabs() const
{
    return *m_documentTabs;
}

PaneTabs* MainWindow::areaOf(const QWidget* pane)
{
    return qobject_cast<PaneTabs*>(pane->parentWidget()->parentWidget());
}

void MainWindow::showPane(QWidget* pane)
{
    if (m_homes.contains(pane))
        offerPane(pane, true);
    areaOf(pane)->setCurrentWidget(pane);
    unfold(pane);
}

void MainWindow::offerPane(QWidget* pane, bool isOffered)
{
    if (!isOffered)
        sendHome(pane);
    PaneTabs& tabs = *areaOf(pane);
    if (tabs.isTabVisible(tabs.indexOf(pane)) == isOffered)
        return;
    if (!isOffered && tabs.currentWidget() == pane)
        tabs.setCurrentIndex(0);
    tabs.setTabVisible(tabs.indexOf(pane), isOffered);
    tabs.retitle();
}

void MainWindow::setViewsCorner(QWidget* widget)
{
    m_areas[Area::Views]->setCornerWidget(widget);
}

QWidget* MainWindow::currentPane() const
{
    for (QWidget* part = QApplication::focusWidget(); part; part = part->parentWidget()) {
        if (m_homes.contains(part))
            return part;
        if (const auto* tabs = qobject_cast<PaneTabs*>(part); tabs && tabs != m_documentTabs)
            return tabs->currentWidget();
    }
    return m_areas.at(Area::Views)->currentWidget();
}

std::vector<QWidget*> MainWindow::panesOf(Area area) const
{
    std::vector<QWidget*> panes;
    for (const auto& [pane, home] : m_homes) {
        if (home.area == area)
            panes.push_back(pane);
    }
    std::ranges::sort(panes, {}, [this](QWidget* pane) { return m_homes.at(pane).rank; });
    return panes;
}

void MainWindow::movePane(QWidget* pane, PaneTabs& to)
{
    PaneTabs& from = *areaOf(pane);
    if (&from == &to)
        return;
    from.removeTab(from.indexOf(pane));
    from.retitle();
    to.take(pane, m_homes.at(pane).rank);
    if (from.isWindow()) {
        from.hide();
        from.deleteLater();
    }
    PaneTabs& beside = *m_areas[Area::Beside];
    if (beside.isHidden() != (beside.count() == 0)) {
        beside.setVisible(beside.count() > 0);
        beside.tabBar()->setFocusPolicy(beside.count() > 0 ? Qt::TabFocus : Qt::NoFocus);
        divide(static_cast<QSplitter*>(beside.parentWidget()), 50);
    }
}

void MainWindow::sendHome(QWidget* pane)
{
    movePane(pane, *m_areas[m_homes.at(pane).area]);
}

void MainWindow::toggleBeside(QWidget* pane)
{
    if (!m_areas[Area::Views]->isVisible())
        endMaximising();
    if (areaOf(pane) == m_areas[Area::Beside])
        sendHome(pane);
    else
        movePane(pane, *m_areas[Area::Beside]);
    showPane(pane);
}

/// Two panes that are side by side are maximised together, and the views keep the slider under them.
void MainWindow::toggleMaximised(QWidget* pane)
{
    if (pane->window() != this) {
        pane->window()->setWindowState(pane->window()->windowState() ^ Qt::WindowMaximized);
        return;
    }
    if (!m_covered.empty()) {
        endMaximising();
        return;
    }
    for (const auto& [splitter, percent] : m_splitters) {
        if (splitter->isAncestorOf(pane) && splitter != m_areas[Area::Beside]->parentWidget())
            m_covered.push_back(splitter->widget(splitter->widget(0)->isAncestorOf(pane) ? 1 : 0));
    }
    for (QWidget* part : m_covered)
        part->hide();
}

void MainWindow::endMaximising()
{
    for (QWidget* part : std::exchange(m_covered, {}))
        part->show();
}

void MainWindow::toggleOwnWindow(QWidget* pane)
{
    endMaximising();
    if (pane->window() != this) {
        sendHome(pane);
        showPane(pane);
        return;
    }
    auto* window = new PaneTabs("paneWindow", pane->windowTitle());
    window->setParent(this, Qt::Window);
    window->setWindowTitle(tr("%1 - Nestor").arg(pane->windowTitle()));
    window->setTabBarAutoHide(true);
    window->resize(size() * 0.7);
    movePane(pane, *window);
    connect(window, &PaneTabs::closed, this, [this, pane] { sendHome(pane); });
    emit windowOpened(window);
    window->show();
}

bool MainWindow::holdsPanes(const QWidget* window) const
{
    return window == this || qobject_cast<const PaneTabs*>(window);
}

void MainWindow::unfold(const QWidget* part)
{
    if (std::ranges::any_of(m_covered, [&](const QWidget* covered) { return covered->isAncestorOf(part); }))
        endMaximising();
    for (const auto& [splitter, percent] : m_splitters) {
        if (isFoldedOver(*splitter, part))
            divide(splitter, percent);
    }
}

void MainWindow::setPaneTitle(QWidget* pane, const QString& title)
{
    pane->setWindowTitle(title);
    areaOf(pane)->retitle();
}

void MainWindow::addUnderViews(QWidget* widget)
{
    m_viewColumn->addWidget(widget);
}

void MainWindow::setWelcomePage(QWidget* page)
{
    const bool shown = m_pages->currentIndex() == 1;
    delete m_pages->widget(1);
    m_pages->addWidget(page);
    showWelcomePage(shown);
}

void MainWindow::showWelcomePage(bool shown)
{
    m_pages->setCurrentIndex(shown ? 1 : 0);
}

void MainWindow::saveLayout(Settings& settings) const
{
    settings.set(u"layout/geometry"_s, saveGeometry());
    for (const auto& [splitter, percent] : m_splitters)
        settings.set(settingsKey(splitter), splitter->saveState());
    for (const auto& [area, tabs] : m_areas) {
        if (tabs->currentWidget())
            settings.set(settingsKey(tabs), tabs->currentWidget()->objectName());
    }
}

void MainWindow::restoreLayout(Settings& settings)
{
    settings.read(u"layout/geometry"_s, [this](const QVariant& value) {
        restoreGeometry(value.toByteArray()); // It also refuses a sound one from another screen.
        return value.typeId() == QMetaType::QByteArray;
    });
    for (const auto& [splitter, percent] : m_splitters) {
        settings.read(settingsKey(splitter),
                      [&](const QVariant& value) { return restoreSizes(*splitter, value.toByteArray()); });
    }
    for (const auto& [area, tabs] : m_areas) {
        const QString id = settings.text(settingsKey(tabs));
        for (int index = 0; index < tabs->count(); ++index) {
            if (tabs->widget(index)->objectName() == id && (area == Area::Views || tabs->isTabVisible(index)))
                showPane(tabs->widget(index));
        }
    }
}

void MainWindow::resetLayout()
{
    endMaximising();
    for (const auto& [pane, home] : m_homes)
        sendHome(pane);
    for (const auto& [splitter, percent] : m_splitters)
        divide(splitter, percent);
}

bool MainWindow::event(QEvent* event)
{
    if (event->type() == QEvent::Close && mayClose && !mayClose()) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::WindowActivate)
        emit activated();
    return QMainWindow::event(event);
}

} // namespace nestor
