#include "app/ide/checks/check_results.h"
#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "core/export/html.h"
#include "core/export/junit.h"
#include "core/export/traces.h"

#include <QDate>

namespace nestor {
namespace {

/// Writes runs and results in the formats of other tools.
class Exports : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Exports)

public:
    explicit Exports(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
    {
        ide.actions.add({"run.exportItf", Menu::Run, 45, tr("Export Trace as ITF…"), {}, "export"},
                        [this] { exportItf(); });
        ide.actions.add({"run.exportOcel", Menu::Run, 45, tr("Export Trace as OCEL 2.0…"), {}, "export"},
                        [this] { exportOcel(); });
        ide.actions.add({"check.exportHtml", Menu::Check, 50, tr("Export Report as HTML…"), {}, "export"},
                        [this] { exportHtml(); });
        ide.actions.add(
            {"check.exportJUnit", Menu::Check, 50, tr("Export Report as JUnit XML…"), {}, "export"},
            [this] { exportJUnit(); });
        connect(&ide.run, &Run::changed, this, &Exports::refresh);
        connect(&ide.workspace, &Workspace::textChanged, this, &Exports::refresh);
        refresh();
    }

private:
    void refresh()
    {
        for (const char* id : {"run.exportItf", "run.exportOcel"})
            m_ide.actions[id]->setEnabled(m_ide.run.data() && !m_ide.run.data()->supposed);
        for (const char* id : {"check.exportHtml", "check.exportJUnit"})
            m_ide.actions[id]->setEnabled(m_ide.workspace.current() != nullptr);
    }

    void exportItf()
    {
        m_ide.exportFile(
            u".itf.json"_s, tr("ITF traces (*.itf.json)"),
            [run = m_ide.run.data(), name = m_ide.workspace.current()->name().toStdString()](const Job& job) {
                Budget budget = job.budget();
                return writeItf(run->model(), run->trace, run->replay, name, budget);
            });
    }

    void exportOcel()
    {
        m_ide.exportFile(u".ocel.json"_s, tr("OCEL 2.0 event logs (*.json *.jsonocel)"),
                         [run = m_ide.run.data()](const Job& job) {
                             Budget budget = job.budget();
                             return writeOcel(run->model(), run->trace, run->replay, budget);
                         });
    }

    void exportHtml()
    {
        const HtmlOptions options{
            .translate = [](const Message& message) { return translated(message).toStdString(); },
            //: The tag of this translation's language, such as "de". It is written into exported web pages.
            .language = tr("en").toStdString(),
            .date = QDate::currentDate().toString(Qt::ISODate).toStdString()};
        if (const std::optional<Report> report = currentReport())
            m_ide.exportFile(u".html"_s, tr("Web pages (*.html)"), [report, options](const Job& job) {
                return writeHtml(*report, options, job.stop);
            });
    }

    void exportJUnit()
    {
        if (const std::optional<Report> report = currentReport())
            m_ide.exportFile(u".junit.xml"_s, tr("JUnit reports (*.xml)"),
                             [report](const Job&) { return writeJUnit(*report); });
    }

    /// The latest results for the text as it stands. A check that has none is reported as missing.
    [[nodiscard]] std::optional<Report> currentReport() const
    {
        const Document& document = *m_ide.workspace.current();
        const Snapshot& snapshot = *document.snapshot();
        const CheckResults& results = *CheckResults::of(&document);
        const std::string name = document.name().toStdString();
        Report report{.models = {{name, snapshot.text, snapshot.model}}};
        report.models[0].survey = results.surveyOf(document.snapshot());
        if (snapshot.model && snapshot.model->diagram)
            report.models[0].diagram = snapshot.readings.at(snapshot.model->diagram->path).value_or("");
        for (const Check& check :
             snapshot.model ? std::span(snapshot.model->checks) : std::span<const Check>()) {
            const CheckRecord* record = results.latest(check.name);
            if (!record || results.isStale(*record))
                report.omissions.push_back(
                    {Omission::Kind::MissingJob, name, check.name, std::to_string(document.bound()),
                     tr("It has not been checked since the last edit.").toStdString()});
            else if (record->proof() && !record->isVacuous())
                report.models[0].proofs.push_back(*record->proof());
            else
                report.models[0].results.push_back(record->result);
        }
        if (document.isCurrent(snapshot)
            && report.models[0].results.size() + report.models[0].proofs.size() > 0)
            return report;
        m_ide.warn(tr("There are no results for this text yet. Check the model first."));
        return std::nullopt;
    }

    Ide& m_ide;
};

} // namespace

void installExports(Ide& ide)
{
    new Exports(ide);
}

} // namespace nestor
