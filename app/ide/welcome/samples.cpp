#include "app/ide/welcome/samples.h"

#include "app/ide/ide.h"
#include "core/report/trace_json.h"

#include <QFile>

namespace nestor {
namespace {

struct Samples {
    Q_DECLARE_TR_FUNCTIONS(nestor::Samples)
};

std::optional<std::string> sampleFile(const QString& name)
{
    QFile file(u":/samples/"_s + name);
    return file.open(QIODevice::ReadOnly) ? std::optional(file.readAll().toStdString()) : std::nullopt;
}

void showTrace(Ide& ide, Document& document, const QString& name, const std::string& json)
{
    document.whenAnalysed([&ide, &document, name, json] {
        const SnapshotPtr& snapshot = document.snapshot();
        if (ide.workspace.current() != &document || !snapshot->model)
            return;
        const auto read = readTrace(*snapshot->model, json);
        if (const auto* trace = std::get_if<Trace>(&read))
            ide.run.show({snapshot, RunSource::Kind::File, name, *trace}, 0);
    });
}

} // namespace

std::vector<Sample> samples()
{
    return {
        {"running", "sample-running", Samples::tr("The running example"),
         Samples::tr("The paper's four actions, with the run of its Figure 1 ready to step through."),
         Samples::tr("Fresh values and recency")},
        {"booking", "sample-booking", Samples::tr("Restaurant booking"),
         Samples::tr("Offers, bookings and gold customers in a database that never stops growing."),
         Samples::tr("Artifacts and lifecycles")},
        {"booking_bug", "sample-bug", Samples::tr("A booking bug"),
         Samples::tr("Follow a counterexample to the faulty guard, and fix it with one line."),
         Samples::tr("Debugging")},
        {"students", "tutorial", Samples::tr("Students"),
         Samples::tr("Does everybody graduate? One question, asked with time and with positions."),
         Samples::tr("Properties and lassos")},
        {"preemption", "sample-stack", Samples::tr("Pre-emption"),
         Samples::tr("Tasks interrupt each other to any depth, and bound 2 covers every run."),
         Samples::tr("Proofs for every bound")},
        {"seats", "sample-seats", Samples::tr("Seat holds"),
         Samples::tr("A payment arrives after its hold has expired, and a seat is sold twice."),
         Samples::tr("Races")},
        {"hotel", "sample-key", Samples::tr("Hotel keys"),
         Samples::tr("Locks that learn their next key from the card. Who else can get in?"),
         Samples::tr("Protocols and fairness")},
        {"warehouse", "sample-box", Samples::tr("Warehouse"),
         Samples::tr("One order takes all the products that have run low, in a single step."),
         Samples::tr("Bulk actions")},
        {"counters", "sample-counter", Samples::tr("Counter machines"),
         Samples::tr("Two relations can run any program. That is why there is a bound."),
         Samples::tr("The limits of checking")},
    };
}

bool openSample(Ide& ide, const QString& name)
{
    const QString fileName = name + u".dms"_s;
    const std::optional<std::string> text = sampleFile(fileName);
    if (!text)
        return false;
    const auto& open = ide.workspace.documents();
    const auto copy = std::ranges::find_if(
        open, [&](const auto& document) { return document->path().isEmpty() && document->text() == *text; });
    Document& document = copy == open.end() ? ide.workspace.create(fileName, *text) : **copy;
    ide.workspace.setCurrent(&document);
    const QString traceName = name + u".trace.json"_s;
    if (const std::optional<std::string> trace = sampleFile(traceName))
        showTrace(ide, document, traceName, *trace);
    return true;
}

} // namespace nestor
