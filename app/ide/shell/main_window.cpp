#include "app/ide/shell/main_window.h"

#include "app/ide/shell/settings.h"
#include "widgets/base/controls.h"
#include "widgets/base/notice_bar.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QBoxLayout>
#include <QDataStream>
#include <QEvent>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

namespace nestor {
namespace {

QTabWidget* makeTabs(const char* id, const QString& name)
{
    auto* tabs = new QTabWidget;
    identify(tabs, id, name);
    tabs->tabBar()->setAccessibleName(name);
    tabs->setElideMode(Qt::ElideRight);
    // The splitters alone decide the sizes, whatever the panes ask for.
    tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    tabs->setMinimumSize(160, 80);
    return tabs;
}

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
    , m_documentTabs(makeTabs("documents", tr("Open models")))
    , m_areas{{Area::Model, makeTabs("modelPanes", tr("Panes about the model"))},
              {Area::Views, makeTabs("views", tr("Views of the run"))},
              {Area::Steps, makeTabs("stepPanes", tr("Steps of the run"))},
              {Area::Tools, makeTabs("toolPanes", tr("Panes about the current step"))}}
{
    setWindowIcon(QIcon(u":/icons/nestor.svg"_s));
    identify(m_toolBar, "main", m_toolBar->windowTitle());
    m_toolBar->setMovable(false);
    m_toolBar->toggleViewAction()->setVisible(false);
    m_notice->setObjectName(u"notice"_s);
    statusBar()->setSizeGripEnabled(false);

    auto* views = new QWidget;
    m_viewColumn = makeColumn(views, {m_areas[Area::Views]});
    m_viewColumn->setStretch(0, 1);
    auto* left = split("model", Qt::Vertical, m_documentTabs, m_areas[Area::Model], 67);
    auto* below = split("underTimeline", Qt::Horizontal, m_areas[Area::Steps], m_areas[Area::Tools], 47);
    auto* right = split("run", Qt::Vertical, views, below, 67);
    m_pages->addWidget(split("window", Qt::Horizontal, left, right, 41));

    setCentralWidget(new QWidget);
    makeColumn(centralWidget(), {m_notice, m_pages});
    resize(QSize(1366, 768).expandedTo(screen()->availableSize() * 0.8));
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
    m_areas[area]->addTab(pane, icon, title);
}

QTabWidget* MainWindow::areaOf(QWidget* pane) const
{
    return qobject_cast<QTabWidget*>(pane->parentWidget()->parentWidget());
}

void MainWindow::showPane(QWidget* pane)
{
    areaOf(pane)->setCurrentWidget(pane);
    unfold(pane);
}

void MainWindow::unfold(const QWidget* part)
{
    for (const auto& [splitter, percent] : m_splitters) {
        if (isFoldedOver(*splitter, part))
            divide(splitter, percent);
    }
}

void MainWindow::setPaneTitle(QWidget* pane, const QString& title)
{
    areaOf(pane)->setTabText(areaOf(pane)->indexOf(pane), title);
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
            if (tabs->widget(index)->objectName() == id)
                tabs->setCurrentIndex(index);
        }
    }
}

void MainWindow::resetLayout()
{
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
