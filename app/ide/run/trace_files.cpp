#include "app/ide/document/files.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/formats/trace_json.h"
#include "core/text/line_map.h"
#include "widgets/base/notice_bar.h"

#include <QFileInfo>

namespace nestor {
namespace {

/// Takes runs to files and back, and over to an edited model. Its bar says when a run is of an older text,
/// does not replay, or starts from a supposed database, and what a replay has come to.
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
                            load([run = m_ide.run.data()](const SnapshotPtr& snapshot, Budget& budget) {
                                return recall(run->sketch(budget), snapshot, tr("Replay"), budget);
                            });
                        });
        ide.actions.add({"run.open", Menu::Run, 40, tr("&Open Trace…"), {}, "open"}, [this] { open(); });
        ide.actions.add({"run.save", Menu::Run, 40, tr("&Save Trace…"), {}, "save"}, [this] {
            m_ide.exportFile(u".trace.json"_s, filter(), [run = m_ide.run.data()](const Job&) {
                return writeTrace(run->model(), run->trace);
            });
        });
        connect(&ide.run, &Run::changed, this, &TraceFiles::refresh);
        connect(&ide, &Ide::traceNamed, this, [this](const Document* document, const QString& path) {
            m_named[document] = path;
            openNamed();
        });
        connect(&ide.workspace, &Workspace::modelChanged, this, &TraceFiles::openNamed);
        connect(&ide.workspace, &Workspace::closing, this,
                [this](const Document* document) { m_named.erase(document); });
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
        else if (const QString report = run ? reportOn(*run) : QString(); report.isEmpty())
            hide();
        else if (run->replay.refusal)
            showNotice(report, {{tr("Show in Model"),
                                 [this, range = run->replay.refusal->range] { m_ide.run.reveal(range); }}});
        else
            showNotice(report);
    }

    static QString reportOn(const RunData& run)
    {
        QStringList sentences;
        for (const Message& note : run.notes)
            sentences.append(translated(note));
        if (run.hasBadCatalogue())
            sentences.append(
                tr("No run starts from this catalogue: %1").arg(translated(run.replay.refusal->message)));
        else if (run.replay.refusal)
            sentences.append(tr("Step %1 cannot fire: %2")
                                 .arg(run.length() + 1)
                                 .arg(translated(run.replay.refusal->message)));
        if (run.outcome)
            sentences.append(translated(*run.outcome));
        return sentences.join(u' ');
    }

    /// Shows the run that `read` makes for the model as it stands.
    void load(const std::function<RunSource(const SnapshotPtr&, Budget&)>& read)
    {
        m_ide.withdraw(Attempt::Run);
        Document* document = m_ide.workspace.current();
        document->whenAnalysed([this, document, read] {
            if (document != m_ide.workspace.current())
                return;
            if (document->snapshot()->model)
                m_ide.run.load([read, snapshot = document->snapshot()](Budget& budget) {
                    return read(snapshot, budget);
                });
            else
                m_ide.inform(tr("A trace cannot be replayed while the model has errors."));
        });
    }

    /// A trace that was named with its model waits until that is in front, and has no errors.
    void openNamed()
    {
        const Document* document = m_ide.workspace.current();
        if (!m_named.contains(document) || !document->snapshot()->model)
            return;
        openFile(m_named.extract(document).mapped());
    }

    void open()
    {
        const QString path = m_ide.prompts.fileToOpen(this, m_ide.currentFolder(), filter());
        if (!path.isEmpty())
            openFile(path);
    }

    /// A trace that was made with other parameters is a run only with those.
    void openFile(const QString& path)
    {
        Document& document = *m_ide.workspace.current();
        if (document.lastGoodSnapshot() && !document.lastGoodSnapshot()->model->parameters.empty()) {
            auto read = traceParameters(readText(path).text);
            if (auto* overrides = std::get_if<std::map<std::string, int>>(&read)) {
                overrides->insert(document.overrides().begin(), document.overrides().end());
                document.setOverrides(std::move(*overrides));
            }
        }
        load([path](const SnapshotPtr& snapshot, Budget&) { return readRun(path, snapshot); });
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
    std::map<const Document*, QString> m_named;
};

} // namespace

void installTraceFiles(Ide& ide)
{
    new TraceFiles(ide);
}

} // namespace nestor
