#include "app/ide/document/files.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/formats/trace_json.h"
#include "core/text/line_map.h"
#include "widgets/base/notice_bar.h"

#include <QFileInfo>

namespace nestor {
namespace {

/// Takes runs to files and back, and over to an edited model. Both go by names, since ids change with the
/// text. Its bar says when a run is of an older text, does not replay, or starts from a supposed database.
class TraceFiles : public NoticeBar {
    Q_DECLARE_TR_FUNCTIONS(nestor::TraceFiles)

public:
    explicit TraceFiles(Ide& ide)
        : NoticeBar(ide.theme)
        , m_ide(ide)
    {
        setObjectName(u"runNotice"_s);
        ide.window.addUnderViews(this);
        ide.actions.add({"run.replay", Menu::Run, 40, tr("Replay on the &Edited Model"), tr("Ctrl+Shift+R")},
                        [this] {
                            load([run = m_ide.run.data()](const SnapshotPtr& snapshot) {
                                return replayOn(*run, snapshot);
                            });
                        });
        ide.actions.add({"run.open", Menu::Run, 40, tr("&Open Trace…"), {}, "open"}, [this] { open(); });
        ide.actions.add({"run.save", Menu::Run, 40, tr("&Save Trace…"), {}, "save"}, [this] {
            m_ide.exportFile(u".trace.json"_s, filter(), [run = m_ide.run.data()](const Job&) {
                return writeTrace(run->model(), run->trace);
            });
        });
        connect(&ide.run, &Run::changed, this, &TraceFiles::refresh);
        connect(&ide.workspace, &Workspace::textChanged, this, &TraceFiles::refresh);
        refresh();
    }

private:
    static QString filter() { return tr("Traces (*.json);;All files (*)"); }

    void refresh()
    {
        const RunDataPtr& run = m_ide.run.data();
        const bool isStale = m_ide.run.isStale() && (!run->trace.steps.empty() || run->check);
        QAction* replay = m_ide.actions["run.replay"];
        replay->setEnabled(isStale && !run->supposed);
        m_ide.actions["run.save"]->setEnabled(run && !run->supposed);
        m_ide.actions["run.open"]->setEnabled(m_ide.workspace.current() != nullptr);
        if (run && run->supposed)
            showNotice(tr("The database at step 0 is not known to be reachable. If it cannot occur, write an "
                          "invariant that rules it out, and check again."),
                       {{tr("Show Step 0"), [this] { m_ide.run.goTo(0); }}});
        else if (isStale)
            showNotice(tr("This run is of the model before your edit."),
                       {{tr("Replay"), [replay] { replay->trigger(); }}});
        else if (run && run->replay.refusal)
            showNotice(tr("Step %1 cannot fire: %2")
                           .arg(run->length() + 1)
                           .arg(translated(run->replay.refusal->message)),
                       {{tr("Show in Model"),
                         [this, range = run->replay.refusal->range] { m_ide.run.reveal(range); }}});
        else
            hide();
    }

    /// Shows the run that `read` makes for the model as it stands.
    void load(const std::function<RunSource(const SnapshotPtr&)>& read)
    {
        Document* document = m_ide.workspace.current();
        document->whenAnalysed([this, document, read] {
            if (document != m_ide.workspace.current())
                return;
            if (document->snapshot()->model)
                m_ide.run.load([read, snapshot = document->snapshot()] { return read(snapshot); });
            else
                m_ide.inform(tr("A trace cannot be replayed while the model has errors."));
        });
    }

    /// What fires on the new model need not be a counterexample any more, so it is not called one.
    static RunSource replayOn(const RunData& run, const SnapshotPtr& snapshot)
    {
        auto read = readTrace(*snapshot->model, writeTrace(run.model(), run.trace));
        if (const auto* error = std::get_if<JsonError>(&read))
            throw JobError(tr("The run does not fit the edited model: %1").arg(translated(error->message)));
        RunSource source{snapshot, RunSource::Kind::File, tr("Replay"), std::get<Trace>(std::move(read))};
        if (run.check)
            source.check = findByName(snapshot->model->checks, run.model().checks[*run.check].name);
        return source;
    }

    void open()
    {
        const QString path = m_ide.prompts.fileToOpen(this, m_ide.currentFolder(), filter());
        if (!path.isEmpty())
            load([path](const SnapshotPtr& snapshot) { return readRun(path, snapshot); });
    }

    static RunSource readRun(const QString& path, const SnapshotPtr& snapshot)
    {
        const QString name = QFileInfo(path).fileName();
        const DecodedText file = readText(path);
        if (file.error)
            throw JobError(tr("Could not open %1: %2").arg(name, translated(*file.error)));
        auto read = readTrace(*snapshot->model, file.text);
        if (const auto* error = std::get_if<JsonError>(&read)) {
            const LineColumn place = LineMap(file.text).position(error->range.begin);
            throw JobError(tr("%1, line %2, column %3: %4")
                               .arg(name, QString::number(place.line), QString::number(place.column),
                                    translated(error->message)));
        }
        return {snapshot, RunSource::Kind::File, name, std::get<Trace>(std::move(read))};
    }

    Ide& m_ide;
};

} // namespace

void installTraceFiles(Ide& ide)
{
    new TraceFiles(ide);
}

} // namespace nestor
