#include "app/ide/ide.h"

#include "app/ide/document/files.h"
#include "app/ide/document/importing.h"
#include "app/ide/editor/editor_pane.h"
#include "app/ide/features.h"
#include "app/ide/paper/paper.h"
#include "widgets/base/notice_bar.h"

#include <QDir>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>

namespace nestor {
namespace {

constexpr int settingsFormat = 1;
constexpr qsizetype mostWarningsShown = 3;
constexpr int informMilliseconds = 8000;

void installFeatures(Ide& ide)
{
    installFileCommands(ide);
    installTabs(ide);
    installEditor(ide);

    installChecks(ide);
    installBounds(ide);
    installProblems(ide);
    installOutline(ide);
    installIdleActions(ide);

    installDatabase(ide);
    installGraphs(ide);
    installPaper(ide);

    installTraceFiles(ide);
    installExports(ide);
    installTimeline(ide);
    installSteps(ide);
    installLoop(ide);
    installSimulator(ide);
    installWhy(ide);
    installQueries(ide);

    installAppearance(ide);
    installLanguageMenu(ide);
    installHelp(ide);
    installWelcomePage(ide);
}

void saveSession(Ide& ide)
{
    QStringList paths;
    for (const auto& document : ide.workspace.documents()) {
        if (!document->path().isEmpty())
            paths.append(document->path());
    }
    ide.settings.setValue("format"_L1, settingsFormat);
    ide.settings.setValue("files/open"_L1, paths);
    ide.settings.setValue("files/current"_L1,
                          ide.workspace.current() ? ide.workspace.current()->path() : QString());
    ide.window.saveLayout(ide.settings);
}

void reopenSession(Ide& ide)
{
    for (const QString& path : ide.settings.value("files/open"_L1).toStringList()) {
        if (QFileInfo::exists(path))
            ide.open(path);
    }
    if (Document* document = ide.workspace.find(ide.settings.value("files/current"_L1).toString()))
        ide.workspace.setCurrent(document);
}

} // namespace

Ide::Ide(QSettings& settings, Prompts& prompts, QString dataFolder)
    : settings(settings)
    , prompts(prompts)
    , dataFolder(std::move(dataFolder))
{
    installFeatures(*this);

    connect(this, &Ide::quitting, this, [this] { saveSession(*this); });
    connect(&jobs, &JobPool::failed, this, [this](const QString& what) {
        warn(tr("Nestor could not finish a task (%1). Your text is unharmed.").arg(what));
    });
}

Ide::~Ide()
{
    // While the window comes apart its tabs change and its panes show; nothing may react any more.
    window.hide();
    for (QObject* part : window.findChildren<QObject*>()) {
        if (qobject_cast<QTabWidget*>(part))
            part->blockSignals(true);
    }
}

void Ide::start(const QStringList& files)
{
    settings.allKeys(); // Sections are parsed lazily, and only then is damage found.
    if (settings.status() != QSettings::NoError)
        warn(tr("Some settings in %1 could not be read, so their defaults apply.")
                 .arg(QDir::toNativeSeparators(settings.fileName())));
    window.restoreLayout(settings);
    if (files.isEmpty())
        reopenSession(*this);
    for (const QString& file : importAmong(*this, files))
        open(file);
    emit started();
    window.show();
}

bool Ide::open(const QString& path)
{
    if (importAmong(*this, {path}).isEmpty())
        return true;
    const std::optional<QString> error = workspace.open(path);
    if (error)
        warn(*error);
    return !error;
}

void Ide::addPane(const PaneSpec& spec, QWidget* pane)
{
    pane->setObjectName(toQString(spec.id));
    pane->setAccessibleName(spec.title);
    window.addPane(spec.area, pane, spec.title, theme.icon(spec.icon));
    const int section = spec.area == Area::Views ? 10 : spec.area == Area::Model ? 20 : 30;
    actions.add({spec.id, Menu::View, section, spec.title, spec.shortcut, spec.icon}, [this, pane] {
        window.showPane(pane);
        pane->setFocus();
    });
}

void Ide::warn(const QString& message)
{
    // One warning must not hide another that came just before it.
    QStringList lines = window.notice().text().split(u'\n', Qt::SkipEmptyParts);
    lines.removeAll(message);
    lines.append(message);
    window.notice().showNotice(lines.last(std::min(lines.size(), mostWarningsShown)).join(u'\n'));
}

void Ide::inform(const QString& message)
{
    window.statusBar()->showMessage(message, informMilliseconds);
}

void Ide::exportFile(const QString& suffix, const QString& filter, std::string_view bytes)
{
    const QString stem =
        workspace.current() ? QFileInfo(workspace.current()->name()).completeBaseName() : QString();
    const QString path = prompts.fileToSave(&window, QDir(currentFolder()).filePath(stem + suffix), filter);
    if (path.isEmpty())
        return;
    if (const auto error = writeSafely(path, bytes))
        warn(tr("Could not write %1: %2").arg(QDir::toNativeSeparators(path), *error));
    else
        inform(tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
}

QString Ide::currentFolder() const
{
    const Document* document = workspace.current();
    const QString path = document && !document->path().isEmpty() ? document->path() : recentFiles().value(0);
    return path.isEmpty() ? QDir::currentPath() : QFileInfo(path).path();
}

QStringList Ide::recentFiles() const
{
    return settings.value("files/recent"_L1).toStringList();
}

} // namespace nestor
