#include "app/ide/ide.h"

#include "app/ide/document/files.h"
#include "app/ide/document/importing.h"
#include "widgets/base/notice_bar.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QStatusBar>
#include <QTabWidget>

namespace nestor {
namespace {

constexpr qsizetype mostWarningsShown = 3;
constexpr qsizetype mostRecentFiles = 10;
constexpr int informMilliseconds = 8000;

} // namespace

Ide::Ide(Settings& settings, Prompts& prompts, QString dataFolder)
    : settings(settings)
    , prompts(prompts)
    , dataFolder(std::move(dataFolder))
    , m_exporter(jobs, [this](const QString& reason) {
        warnOf(Attempt::Export, tr("Nothing was exported. %1").arg(reason));
    })
{
    connect(&run, &Run::failed, this, [this](const QString& message) { warnOf(Attempt::Run, message); });
    connect(&run, &Run::changed, this, [this] { withdraw(Attempt::Run); });
    connect(&workspace, &Workspace::currentChanged, this, [this] { withdraw(Attempt::Export); });
    connect(&workspace, &Workspace::failed, this,
            [this](const QString& message) { warnOf(Attempt::Open, message); });
    connect(&window, &MainWindow::windowOpened, this, [this](QWidget* other) { actions.serve(*other); });
    connect(&jobs, &JobPool::failed, this, [this](const QString& reason) {
        warn(tr("Nestor could not finish a task. %1 Your text is unharmed.").arg(reason));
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
    emit starting(files.isEmpty());
    QStringList models = importAmong(*this, files);
    // A trace goes with the model before it, or else with the first.
    if (const auto first = std::ranges::find_if_not(models, isJsonFile); first != models.end())
        std::rotate(models.begin(), first, first + 1);
    for (const QString& file : models)
        isJsonFile(file) ? openTrace(file) : openModel(file);
    emit started();
    if (!canKeepMemoryLimit())
        warn(tr("Memory cannot be measured here (is /proc mounted?), so no memory limit is kept."));
    window.show();
}

bool Ide::open(const QString& path)
{
    withdraw(Attempt::Open);
    if (isJsonFile(path) && !workspace.find(path))
        return openTrace(path);
    return importAmong(*this, {path}).isEmpty() || openModel(path);
}

bool Ide::openModel(const QString& path)
{
    const std::optional<QString> error = workspace.open(path);
    if (error)
        warnOf(Attempt::Open, *error);
    return !error;
}

bool Ide::openTrace(const QString& path)
{
    if (workspace.current())
        emit traceNamed(workspace.current(), path);
    else
        warnOf(Attempt::Open,
               tr("%1 is no model. If it is a trace, open its model first.").arg(QFileInfo(path).fileName()));
    return workspace.current() != nullptr;
}

void Ide::addPane(const PaneSpec& spec, QWidget* pane)
{
    pane->setObjectName(toQString(spec.id));
    pane->setAccessibleName(spec.title);
    window.addPane(spec.area, pane, spec.title, theme.icon(spec.icon));
    window.offerPane(pane, !spec.waitsToBeCalled);
    const int section = spec.area == Area::Views ? 10 : spec.area == Area::Model ? 20 : 30;
    actions.add({spec.id, Menu::View, section, spec.title, spec.shortcut, spec.icon}, [this, pane] {
        window.showPane(pane);
        pane->activateWindow();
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

void Ide::warnOf(Attempt attempt, const QString& message)
{
    m_failures.emplace(attempt, message);
    warn(message);
}

void Ide::withdraw(Attempt attempt)
{
    QStringList lines = window.notice().text().split(u'\n', Qt::SkipEmptyParts);
    qsizetype removed = 0;
    while (const auto failure = m_failures.extract(attempt)) {
        for (const QString& line : failure.mapped().split(u'\n'))
            removed += lines.removeAll(line);
    }
    if (lines.isEmpty())
        window.notice().hide();
    else if (removed > 0)
        window.notice().showNotice(lines.join(u'\n'));
}

void Ide::inform(const QString& message)
{
    window.statusBar()->showMessage(message, informMilliseconds);
}

bool Ide::requireCurrentRun()
{
    if (run.isStale())
        inform(tr("This run is of the model before your edit. Replay it first."));
    return !run.isStale();
}

void Ide::exportFile(const QString& suffix, const QString& filter,
                     std::function<std::string(const Job&)> make)
{
    const QString stem =
        workspace.current() ? QFileInfo(workspace.current()->name()).completeBaseName() : QString();
    const QString suggestion = QDir(currentFolder()).filePath(stem + suffix);
    m_exporter.start(std::move(make), [this, suggestion, suffix, filter](const std::string& bytes) {
        const QString path = prompts.fileToSave(&window, suggestion, filter);
        if (path.isEmpty())
            return;
        withdraw(Attempt::Export);
        if (const Document* document = workspace.find(path))
            warnOf(Attempt::Export,
                   tr("%1 is an open model, and was not overwritten.").arg(document->name()));
        else if (const auto refusal = refusalOfName(path, suffix))
            warnOf(Attempt::Export, *refusal);
        else if (const auto error = writeSafely(path, bytes))
            warnOf(Attempt::Export, tr("Could not write %1: %2").arg(QDir::toNativeSeparators(path), *error));
        else
            inform(tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
    });
}

void Ide::copyPicture(std::function<std::string()> make)
{
    m_exporter.start(
        [make = std::move(make)](const Job&) { return QImage::fromData(QByteArray::fromStdString(make())); },
        [this](const QImage& image) {
            QGuiApplication::clipboard()->setImage(image);
            inform(tr("The picture is on the clipboard."));
        });
}

QString Ide::currentFolder() const
{
    const Document* document = workspace.current();
    const QString path = document && !document->path().isEmpty() ? document->path() : recentFiles().value(0);
    return path.isEmpty() ? QDir::currentPath() : QFileInfo(path).path();
}

QStringList Ide::recentFiles() const
{
    return settings.list(u"files/recent"_s).mid(0, mostRecentFiles);
}

void Ide::rememberFile(const QString& path)
{
    if (path.isEmpty())
        return;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    settings.set(u"files/recent"_s, paths.mid(0, mostRecentFiles));
}

} // namespace nestor
