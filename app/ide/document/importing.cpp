#include "app/ide/document/importing.h"

#include "app/ide/document/files.h"
#include "app/ide/document/import_dialog.h"
#include "app/ide/ide.h"
#include "core/import/import.h"
#include "core/text/line_map.h"

#include <QDir>
#include <QRegularExpression>

namespace nestor {
namespace {

using enum ImportFormat;

struct SourceFile {
    QFileInfo info;
    DecodedText contents;
    std::optional<ImportFormat> format;

    explicit SourceFile(const QString& path)
        : info(QFileInfo(path).absoluteFilePath())
        , contents(readText(path))
        , format(importFormatOf(contents.text))
    {
    }
};

/// The files of one import. The first gives the model its name.
using Sources = std::vector<SourceFile>;

bool hasSuffix(const QString& path, QLatin1StringView suffix)
{
    return path.endsWith(suffix, Qt::CaseInsensitive);
}

bool hasForeignSuffix(const QString& path)
{
    return hasSuffix(path, ".bpmn"_L1) || hasSuffix(path, ".pnml"_L1) || hasSuffix(path, ".tapn"_L1)
           || hasSuffix(path, ".pddl"_L1);
}

/// The kind of file that completes one of this kind.
std::optional<ImportFormat> companionOf(std::optional<ImportFormat> format)
{
    if (format == ContestLtl)
        return Pnml;
    if (format == PddlProblem)
        return PddlDomain;
    return format == PddlDomain ? std::optional(PddlProblem) : std::nullopt;
}

/// The only companion in the file's folder, or the only one named after it, as p01-domain.pddl is.
std::optional<SourceFile> companionBeside(const SourceFile& file, Budget& budget)
{
    Sources found;
    const QString pattern = file.format == ContestLtl ? u"*.pnml"_s : u"*.pddl"_s;
    for (const QFileInfo& entry : file.info.dir().entryInfoList({pattern}, QDir::Files)) {
        budget.poll();
        if (SourceFile other(entry.filePath()); other.format == companionOf(file.format))
            found.push_back(std::move(other));
    }
    const auto stem = [](const SourceFile& source) {
        static const QRegularExpression role(u"domain|problem|[-_.]"_s);
        return source.info.completeBaseName().toLower().remove(role);
    };
    if (found.size() > 1)
        std::erase_if(found, [&](const SourceFile& other) { return stem(other) != stem(file); });
    return found.size() == 1 ? std::optional(std::move(found.front())) : std::nullopt;
}

/// One import, from its files to a tab or a notice. It deletes itself.
class Import : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Import)

public:
    explicit Import(Ide& ide, ImportOptions options = {})
        : QObject(&ide.window)
        , m_ide(ide)
        , m_options(std::move(options))
        , m_runner(ide.jobs, [this](const QString& reason) { refuse(reason); })
    {
        connect(&m_runner, &JobRunner::busyChanged, this, [this] {
            if (!m_runner.isBusy())
                deleteLater();
        });
    }

    void start(const Sources& sources)
    {
        m_name = sources.front().info.fileName();
        m_ide.inform(tr("Importing %1…").arg(m_name));
        // The model has no folder yet that a relative path could start from.
        m_options.diagram = sources.front().info.filePath().toStdString();
        m_runner.start(
            [sources, options = m_options](const Job& job) { return convert(sources, options, job); },
            [this, file = sources.front()](Outcome outcome) { finish(file, std::move(outcome)); });
    }

private:
    struct Outcome {
        std::optional<std::string> text;
        QStringList remarks; ///< Errors first.
        bool lacksCompanion = false;
    };

    static Outcome convert(Sources sources, const ImportOptions& options, const Job& job)
    {
        Budget budget = job.budget();
        Outcome outcome = convertTogether(sources, options, budget);
        if (!outcome.lacksCompanion)
            return outcome;
        std::optional<SourceFile> companion = companionBeside(sources.front(), budget);
        if (!companion)
            return outcome;
        sources.push_back(std::move(*companion));
        return convertTogether(sources, options, budget);
    }

    static Outcome convertTogether(const Sources& sources, const ImportOptions& options, Budget& budget)
    {
        std::vector<std::string> texts;
        for (const SourceFile& source : sources) {
            if (source.contents.error)
                return {.remarks = {source.info.fileName() + u": "_s + translated(*source.contents.error)}};
            texts.push_back(source.contents.text);
        }
        Imported imported = importModel(texts, options, budget);
        Outcome outcome{std::move(imported.text)};
        for (size_t file = 0; file < texts.size(); ++file) {
            const LineMap lines(texts[file]);
            for (const Diagnostic& diagnostic : imported.diagnostics[file]) {
                const LineColumn place = lines.position(diagnostic.range.begin);
                const QString remark =
                    u"%1:%2:%3: %4"_s.arg(sources[file].info.fileName(), QString::number(place.line),
                                          QString::number(place.column), translated(diagnostic.message));
                outcome.remarks.insert(diagnostic.severity == Severity::Error ? 0 : outcome.remarks.size(),
                                       remark.simplified());
                outcome.lacksCompanion |= diagnostic.code == "missing-file" && sources.size() == 1;
            }
        }
        return outcome;
    }

    void finish(const SourceFile& file, Outcome outcome)
    {
        if (outcome.text)
            openModel(file, std::move(*outcome.text), outcome.remarks);
        else if (const QString path = outcome.lacksCompanion ? askForCompanion(file) : QString();
                 !path.isEmpty())
            start({file, SourceFile(path)});
        else
            refuse(outcome.remarks.value(0));
    }

    void refuse(const QString& reason)
    {
        m_ide.inform({});
        m_ide.warnOf(Attempt::Open, tr("Could not import %1. %2").arg(m_name, reason));
    }

    QString askForCompanion(const SourceFile& file)
    {
        const QString question =
            file.format == PddlDomain    ? tr("%1 is a PDDL domain. Which problem goes with it?")
            : file.format == PddlProblem ? tr("%1 is a PDDL problem. Which domain goes with it?")
                                         : tr("%1 has LTL formulas. Which net are they about?");
        if (m_ide.prompts.ask(&m_ide.window, question.arg(m_name), {tr("Choose the File…")}) != 0)
            return {};
        return m_ide.prompts.fileToOpen(&m_ide.window, file.info.path(), tr("All files (*)"));
    }

    /// The warnings also become comments, since they tell what the model leaves out long after the notice.
    void openModel(const SourceFile& file, std::string text, const QStringList& warnings)
    {
        QString comments;
        for (const QString& warning : warnings)
            comments += u"// "_s + warning + u'\n';
        text.insert(0, comments.toStdString());
        m_ide.rememberFile(file.info.filePath());
        m_ide.workspace.create(file.info.completeBaseName() + u".dms"_s, std::move(text));
        if (file.format == Bpmn)
            m_ide.actions["pane.diagram"]->trigger();
        m_ide.inform(tr("Imported %1. The model has no file until you save it.").arg(file.info.fileName()));
        if (warnings.size() == 1)
            m_ide.warn(warnings.front());
        else if (!warnings.isEmpty())
            m_ide.warn(tr("%1 All %2 warnings are at the top of the model.")
                           .arg(warnings.front(), QString::number(warnings.size())));
    }

    Ide& m_ide;
    ImportOptions m_options;
    QString m_name;
    JobRunner m_runner;
};

/// An import for each problem or LTL file, with the nearest domain or net, and one for each file left over.
std::vector<Sources> grouped(const Sources& files)
{
    std::vector<Sources> groups(files.size());
    std::vector<bool> joined(files.size());
    for (int own = 0; own < std::ssize(files); ++own) {
        groups[own] = {files[own]};
        if (files[own].format != PddlProblem && files[own].format != ContestLtl)
            continue;
        std::optional<int> nearest;
        for (int other = 0; other < std::ssize(files); ++other) {
            // The last one before it, or else the first one after.
            if (files[other].format == companionOf(files[own].format) && (other < own || !nearest))
                nearest = other;
        }
        if (nearest) {
            groups[own].push_back(files[*nearest]);
            joined[*nearest] = true;
        }
    }
    std::vector<Sources> imports;
    for (size_t file = 0; file < files.size(); ++file) {
        if (!joined[file])
            imports.push_back(std::move(groups[file]));
    }
    return imports;
}

} // namespace

void installImport(Ide& ide)
{
    ide.actions.add({"file.import", Menu::File, 10, Import::tr("&Import…")}, [&ide] {
        const QString path =
            ide.prompts.fileToOpen(&ide.window, ide.currentFolder(),
                                   Import::tr("Diagrams, nets, tasks and machines (*.bpmn *.pnml *.tapn "
                                              "*.xml *.pddl *.cm);;All files (*)"));
        if (path.isEmpty())
            return;
        const SourceFile file(path);
        askImportOptions(
            &ide.window, file.info.fileName(), file.format,
            [&ide, file](const ImportOptions& options) { (new Import(ide, options))->start({file}); });
    });
}

QStringList importAmong(Ide& ide, const QStringList& paths)
{
    QStringList others;
    Sources foreign;
    for (const QString& path : paths) {
        if (hasSuffix(path, ".dms"_L1) || ide.workspace.find(path)) {
            others.append(path);
            continue;
        }
        // A damaged diagram, net or task is an error of import too: opened as a model, it could be saved
        // over.
        if (SourceFile file(path); file.format || hasForeignSuffix(path))
            foreign.push_back(std::move(file));
        else
            others.append(path);
    }
    for (const Sources& sources : grouped(foreign))
        (new Import(ide))->start(sources);
    return others;
}

} // namespace nestor
