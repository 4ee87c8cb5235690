#include "app/ide/document/document_page.h"

#include "app/ide/editor/editor_pane.h"
#include "widgets/base/controls.h"
#include "widgets/base/notice_bar.h"

#include <QFileInfo>

namespace nestor {
namespace {

/// Lets another program finish writing before we look.
constexpr std::chrono::milliseconds diskPause{150};

} // namespace

DocumentPage::DocumentPage(Ide& ide, Document& document)
    : m_ide(ide)
    , m_document(document)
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
        m_document.inspectDisk();
        m_document.inspectIncludes();
    });
    connect(&document, &Document::analysed, this, &DocumentPage::watch);
    connect(&document, &Document::fileStateChanged, this, &DocumentPage::refresh);
    connect(&document, &Document::reloaded, this, [this] {
        m_ide.inform(tr("Reloaded %1, which another program has changed. Undo takes that back.")
                         .arg(m_document.name()));
    });
    watch();
}

/// A file that is replaced by renaming drops out of the watcher, so its folder is watched too.
void DocumentPage::watch()
{
    QStringList files = m_document.includedPaths();
    if (!m_document.path().isEmpty())
        files.append(m_document.path());
    for (const QString& file : files) {
        for (const QString& path : {file, QFileInfo(file).path()}) {
            if (QFileInfo::exists(path) && !m_watcher.files().contains(path)
                && !m_watcher.directories().contains(path))
                m_watcher.addPath(path);
        }
    }
}

void DocumentPage::refresh()
{
    watch();
    switch (m_document.disk()) {
    case Document::Disk::Same: m_notice->hide(); break;
    case Document::Disk::Changed:
        m_notice->showNotice(tr("Another program has changed this file."),
                             {{tr("Reload"), [this] { m_document.resolveConflict(true); }},
                              {tr("Keep My Text"), [this] { m_document.resolveConflict(false); }}});
        break;
    case Document::Disk::Missing:
        m_notice->showNotice(tr("The file is gone or cannot be read. Your text is still here."),
                             {{tr("Save"), [this] { m_ide.actions["file.save"]->trigger(); }}});
        break;
    }
}

} // namespace nestor
