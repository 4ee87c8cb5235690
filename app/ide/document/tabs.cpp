#include "app/ide/editor/editor_pane.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "widgets/base/controls.h"
#include "widgets/base/notice_bar.h"

#include <QDir>
#include <QFileSystemWatcher>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace nestor {
namespace {

/// Lets another program finish writing before we look.
constexpr std::chrono::milliseconds diskPause{150};

/// One document's editor, under a bar that tells when its file has changed or gone.
class DocumentPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::DocumentPage)

public:
    DocumentPage(Ide& ide, Document& document)
        : document(document)
        , m_ide(ide)
        , m_notice(new NoticeBar(ide.theme))
    {
        auto* editor = new EditorPane(ide, document);
        m_notice->setObjectName(u"fileNotice"_s);
        makeColumn(this, {m_notice, editor});
        setFocusProxy(editor);

        m_pause.setSingleShot(true);
        m_pause.setInterval(diskPause);
        const auto soon = [this] {
            if (!m_pause.isActive())
                m_pause.start();
        };
        connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, soon);
        connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, soon);
        connect(&ide.window, &MainWindow::activated, this, soon); // Network drives send no events.
        connect(&m_pause, &QTimer::timeout, this, [this] {
            watch();
            this->document.inspectDisk();
        });
        connect(&document, &Document::fileStateChanged, this, &DocumentPage::refresh);
        connect(&document, &Document::reloaded, this, [this] {
            m_ide.inform(tr("Reloaded %1, which another program has changed. Undo takes that back.")
                             .arg(this->document.name()));
        });
        watch();
    }

    Document& document;

private:
    /// A file that is replaced by renaming drops out of the watcher, so its folder is watched too.
    void watch()
    {
        if (document.path().isEmpty())
            return;
        for (const QString& path : {document.path(), QFileInfo(document.path()).path()}) {
            if (QFileInfo::exists(path) && !m_watcher.files().contains(path)
                && !m_watcher.directories().contains(path))
                m_watcher.addPath(path);
        }
    }

    void refresh()
    {
        watch();
        switch (document.disk()) {
        case Document::Disk::Same: m_notice->hide(); break;
        case Document::Disk::Changed:
            m_notice->showNotice(tr("Another program has changed this file."),
                                 {{tr("Reload"), [this] { document.resolveConflict(true); }},
                                  {tr("Keep My Text"), [this] { document.resolveConflict(false); }}});
            break;
        case Document::Disk::Missing:
            m_notice->showNotice(tr("The file is gone or cannot be read. Your text is still here."),
                                 {{tr("Save"), [this] { m_ide.actions["file.save"]->trigger(); }}});
            break;
        }
    }

    Ide& m_ide;
    NoticeBar* m_notice;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
};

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
        // Under X11 a text field takes Ctrl+E for the end of its line.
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
                m_ide.workspace.setCurrent(&page->document);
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
