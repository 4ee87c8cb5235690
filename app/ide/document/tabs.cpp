#include "app/ide/document/document_page.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"

#include <QApplication>
#include <QDir>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace nestor {
namespace {

/// Keeps the tabs and the window's title in step with the workspace.
class Tabs : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Tabs)

public:
    explicit Tabs(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_tabs(ide.window.documentTabs())
    {
        m_tabs.setMovable(true);
        QAction* toEditor =
            ide.actions.add({"tabs.editor", Menu::Navigate, 90, tr("Go to the &Editor"), tr("Ctrl+E")},
                            [this] { focusEditor(); });

        toEditor->setShortcuts({toEditor->shortcut(), Qt::ALT | Qt::Key_0});
        ide.actions.add({"tabs.next", Menu::Navigate, 90, tr("Ne&xt Tab"), tr("Ctrl+PgDown")},
                        [this] { rotate(1); });
        ide.actions.add({"tabs.previous", Menu::Navigate, 90, tr("Pre&vious Tab"), tr("Ctrl+PgUp")},
                        [this] { rotate(-1); });
        connect(&ide.workspace, &Workspace::opened, this, &Tabs::add);
        connect(&ide.workspace, &Workspace::closing, this,
                [this](const Document* document) { delete m_pages.extract(document).mapped(); });
        connect(&ide.workspace, &Workspace::currentChanged, this, &Tabs::showCurrent);
        connect(&m_tabs, &QTabWidget::currentChanged, this, [this] {
            if (auto* page = static_cast<DocumentPage*>(m_tabs.currentWidget()))
                m_ide.workspace.setCurrent(&page->document());
        });
        showCurrent();
    }

private:
    void add(Document* document)
    {
        auto* page = new DocumentPage(m_ide, *document);
        m_pages[document] = page;
        auto* close = new QToolButton;
        close->setIcon(m_ide.theme.icon("close"));
        close->setAccessibleName(tr("Close"));
        close->setFocusPolicy(Qt::NoFocus);
        setLook(close, "tight");
        connect(
            close, &QToolButton::clicked, page,
            [this, document] {
                m_ide.workspace.setCurrent(document);
                m_ide.actions["file.close"]->trigger();
            },
            Qt::QueuedConnection);
        connect(document, &Document::fileStateChanged, this, &Tabs::retitle);
        const QSignalBlocker quiet(m_tabs); // The workspace makes it current once everybody knows of it.
        m_tabs.tabBar()->setTabButton(m_tabs.addTab(page, {}), QTabBar::RightSide, close);
    }

    void showCurrent()
    {
        const Document* current = m_ide.workspace.current();
        m_ide.window.showWelcomePage(current == nullptr);
        for (const char* id : {"tabs.editor", "tabs.next", "tabs.previous"})
            m_ide.actions[id]->setEnabled(current != nullptr);
        if (current) {
            m_tabs.setCurrentWidget(m_pages.at(current));
            focusEditor();
        }
        retitle();
    }

    void retitle()
    {
        for (const auto& [document, page] : m_pages) {
            const QString name = document->name().replace(u'&', u"&&"_s);
            m_tabs.setTabText(m_tabs.indexOf(page), document->isModified() ? name + u" •"_s : name);
            m_tabs.setTabToolTip(m_tabs.indexOf(page), QDir::toNativeSeparators(document->path()));
        }
        const Document* current = m_ide.workspace.current();
        m_ide.window.setWindowTitle(current ? tr("%1[*] - Nestor").arg(current->name()) : tr("Nestor"));
        m_ide.window.setWindowModified(current && current->isModified());
    }

    void focusEditor()
    {
        m_ide.window.showPane(m_tabs.currentWidget());
        if (m_ide.window.holdsPanes(QApplication::activeWindow()))
            m_ide.window.activateWindow();
        m_tabs.currentWidget()->setFocus();
    }

    void rotate(int by)
    {
        m_tabs.setCurrentIndex((m_tabs.currentIndex() + by + m_tabs.count()) % m_tabs.count());
    }

    Ide& m_ide;
    QTabWidget& m_tabs;
    std::map<const Document*, DocumentPage*> m_pages;
};

} // namespace

void installTabs(Ide& ide)
{
    new Tabs(ide);
}

} // namespace nestor
