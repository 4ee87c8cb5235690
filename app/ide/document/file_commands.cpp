#include "app/ide/document/files.h"
#include "app/ide/document/recovery.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "widgets/base/notice_bar.h"

#include <QDir>
#include <QFile>
#include <QMenu>
#include <QToolBar>

namespace nestor {
namespace {

/// New, open, save, close and quit. No path through them drops text without the user's word.
class FileCommands : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::FileCommands)

public:
    explicit FileCommands(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_workspace(ide.workspace)
        , m_recovery(ide.workspace, ide.jobs, ide.dataFolder + u"/recovery"_s)
    {
        addActions();
        for (const char* id : {"file.new", "file.open", "file.save"})
            ide.window.toolBar().addAction(ide.actions[id]);
        ide.window.mayClose = [this] { return mayQuit(); };
        connect(&m_workspace, &Workspace::currentChanged, this, &FileCommands::enableActions);
        connect(&m_workspace, &Workspace::opened, this,
                [this](const Document* document) { m_ide.rememberFile(document->path()); });
        connect(&m_recovery, &Recovery::failed, &ide, &Ide::warn);
        connect(&ide, &Ide::ending, &m_recovery, &Recovery::flush);
        connect(&ide, &Ide::started, this, [this] {
            if (const QStringList names = m_recovery.restore(); !names.isEmpty())
                m_ide.warn(tr("Nestor did not close properly. Unsaved text was recovered: %1.")
                               .arg(names.join(u", "_s)));
        });
        enableActions();
    }

private:
    static QString filter() { return tr("Models (*.dms);;All files (*)"); }

    void addActions()
    {
        ActionRegistry& actions = m_ide.actions;
        actions.add({"file.new", Menu::File, 10, tr("&New"), QKeySequence::New, "new"}, [this] {
            QFile starter(u":/new_model.dms"_s);
            starter.open(QIODevice::ReadOnly);
            m_workspace.create(tr("untitled.dms"), starter.readAll().toStdString());
        });
        actions.add({"file.open", Menu::File, 10, tr("&Open…"), QKeySequence::Open, "open"}, [this] {
            const QString path =
                m_ide.prompts.fileToOpen(&m_ide.window, m_ide.currentFolder(),
                                         tr("Models, diagrams, nets and planning tasks (*.dms *.bpmn *.pnml "
                                            "*.tapn *.pddl);;All files (*)"));
            if (!path.isEmpty())
                m_ide.open(path);
        });
        QMenu* recent = actions.addSubmenu({"file.recent", Menu::File, 10, tr("Open &Recent")});
        connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
        actions.add({"file.save", Menu::File, 20, tr("&Save"), QKeySequence::Save, "save"},
                    [this] { save(*m_workspace.current()); });
        actions.add({"file.saveAs", Menu::File, 20, tr("Save &As…"), tr("Ctrl+Shift+S")},
                    [this] { saveAs(*m_workspace.current()); });
        actions.add({"file.close", Menu::File, 90, tr("&Close"), tr("Ctrl+W")}, [this] {
            if (Document& document = *m_workspace.current(); mayDrop(document))
                m_workspace.close(document);
        });
        actions.add({"file.quit", Menu::File, 90, tr("&Quit"), tr("Ctrl+Q")},
                    [this] { m_ide.window.close(); });
    }

    void enableActions()
    {
        for (const char* id : {"file.save", "file.saveAs", "file.close"})
            m_ide.actions[id]->setEnabled(m_workspace.current() != nullptr);
    }

    void listRecent(QMenu& menu)
    {
        menu.clear();
        for (const QString& path : m_ide.recentFiles())
            menu.addAction(QDir::toNativeSeparators(path).replace(u'&', u"&&"_s), this,
                           [this, path] { m_ide.open(path); });
        if (menu.isEmpty())
            menu.addAction(tr("No recent files"))->setEnabled(false);
    }

    bool save(Document& document)
    {
        if (document.path().isEmpty())
            return saveAs(document);
        document.inspectDisk();
        if (document.disk() != Document::Disk::Same && QFileInfo::exists(document.path())) {
            const int answer = m_ide.prompts.ask(
                &m_ide.window, tr("Another program has changed %1 since you opened it.").arg(document.name()),
                {tr("Save Elsewhere…"), tr("Overwrite")});
            if (answer != 1)
                return answer == 0 && saveAs(document);
        }
        return write(document, document.path());
    }

    bool saveAs(Document& document)
    {
        const QString suggestion = QDir(m_ide.currentFolder()).filePath(document.name());
        const QString path = m_ide.prompts.fileToSave(&m_ide.window, suggestion, filter());
        if (path.isEmpty())
            return false;
        if (const Document* other = m_workspace.find(path); other && other != &document) {
            m_ide.warnOf(Attempt::Save,
                         tr("%1 is open in another tab. Close that first, or choose another name.")
                             .arg(other->name()));
            return false;
        }
        if (const auto refusal = refusalOfName(path, u".dms"_s); refusal && !m_workspace.find(path)) {
            m_ide.warnOf(Attempt::Save, *refusal);
            return false;
        }
        return write(document, path);
    }

    bool write(Document& document, const QString& path)
    {
        m_ide.withdraw(Attempt::Save);
        const Encoding encoding = document.encoding();
        if (const auto error = document.saveAs(path)) {
            m_ide.warnOf(Attempt::Save,
                         tr("Could not save %1: %2. Your text is still here, and the file is as it was.")
                             .arg(QDir::toNativeSeparators(path), *error));
            return false;
        }
        if (document.encoding() != encoding)
            m_ide.warn(tr("The encoding of %1 lacks some new characters. They are saved in UTF-8, and the "
                          "rest as it was.")
                           .arg(document.name()));
        m_ide.inform(tr("Saved %1.").arg(document.name()));
        m_ide.rememberFile(document.path());
        return true;
    }

    bool mayDrop(Document& document)
    {
        document.inspectDisk();
        if (!document.isModified())
            return true;
        m_workspace.setCurrent(&document);
        const int answer =
            m_ide.prompts.ask(&m_ide.window, tr("%1 has changes that are not saved.").arg(document.name()),
                              {tr("Save"), tr("Discard Changes")});
        return answer == 1 || (answer == 0 && save(document));
    }

    bool mayQuit()
    {
        // By index, since an import may add a document while a question is open.
        for (size_t index = 0; index < m_workspace.documents().size(); ++index) {
            if (!mayDrop(*m_workspace.documents()[index]))
                return false;
        }
        m_recovery.finish();
        emit m_ide.ending();
        return true;
    }

    Ide& m_ide;
    Workspace& m_workspace;
    Recovery m_recovery;
};

} // namespace

void installFileCommands(Ide& ide)
{
    new FileCommands(ide);
}

} // namespace nestor
