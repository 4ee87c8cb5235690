#include "app/ide/welcome/samples.h"

#include "app/ide/ide.h"
#include "core/formats/trace_json.h"

#include <QFileInfo>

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

std::vector<Sample> basics()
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
         Samples::tr("An exact bound")},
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

std::vector<Sample> workflows()
{
    return {
        {"orders", "diagram", Samples::tr("Orders, drawn in BPMN"),
         Samples::tr("Any number of orders share one stock, and the shop never oversells."),
         Samples::tr("BPMN with data")},
        {"workflows/loan", "sample-bank", Samples::tr("Loan applications"),
         Samples::tr("Scored, offered, signed and paid out, while the applicant may change the amount."),
         Samples::tr("Changes of mind")},
        {"workflows/procure", "sample-box", Samples::tr("Procure to pay"),
         Samples::tr("An invoice is paid only if its order, its goods and its price agree."),
         Samples::tr("The three-way match")},
        {"workflows/access", "sample-key", Samples::tr("Access requests"),
         Samples::tr("Nobody may both raise and release payments, and leavers lose their roles."),
         Samples::tr("Separation of duties")},
        {"workflows/clinic", "sample-clinic", Samples::tr("Clinic"),
         Samples::tr("Patients book, move and cancel slots, are seen, and get a bill."),
         Samples::tr("Appointments and referrals")},
        {"workflows/course", "tutorial", Samples::tr("Course enrolment"),
         Samples::tr("A section seats two. The others wait for a seat to fall free."),
         Samples::tr("Waiting lists")},
        {"workflows/rental", "sample-car", Samples::tr("Car rental"),
         Samples::tr("A customer gets the reserved class or a better one, and pays for damage."),
         Samples::tr("Upgrades and deposits")},
        {"workflows/tickets", "sample-seats", Samples::tr("Box office"),
         Samples::tr("Baskets time out, tickets change hands, and shows are called off."),
         Samples::tr("Transfers and refunds")},
        {"workflows/booking", "sample-booking", Samples::tr("Booking with entities"),
         Samples::tr("The paper's restaurant offers once more, as records with fields."),
         Samples::tr("Paths and counts")},
    };
}

std::vector<Sample> protocols()
{
    return {
        {"protocols/lock_server", "sample-lock", Samples::tr("Lock server"),
         Samples::tr("One lock is lent to any number of clients, over a slow network."),
         Samples::tr("Mutual exclusion")},
        {"protocols/two_phase_commit", "lifecycle", Samples::tr("Two-phase commit"),
         Samples::tr("A transaction commits only if all its sites have voted yes."),
         Samples::tr("Atomicity")},
        {"protocols/request_response", "sample-messages", Samples::tr("Request and response"),
         Samples::tr("Every answer that a client gets belongs to one of its own questions."),
         Samples::tr("Matching messages")},
        {"protocols/sharded_store", "database", Samples::tr("Sharded store"),
         Samples::tr("Keys migrate between nodes, and none is ever stored twice."), Samples::tr("One copy")},
        {"protocols/sharded_store_no_loss", "database", Samples::tr("Sharded store, no loss"),
         Samples::tr("Once the network is quiet, every key has an owner."), Samples::tr("One owner")},
        {"protocols/german", "sample-stack", Samples::tr("German's protocol"),
         Samples::tr("A directory recalls the copies of a memory line before it lends it exclusively."),
         Samples::tr("Cache coherence")},
        {"protocols/ring_election", "loop", Samples::tr("Ring election"),
         Samples::tr("A candidacy travels until it meets a stronger node or comes home."),
         Samples::tr("One leader")},
        {"protocols/learning_switch", "fact-graph", Samples::tr("Learning switches"),
         Samples::tr("Switches learn the way back to each source, and never form a loop."),
         Samples::tr("Routing")},
        {"protocols/ticket_lock", "sample-counter", Samples::tr("Ticket lock"),
         Samples::tr("A thread draws a number, and waits until the display shows it."),
         Samples::tr("Orders")},
        {"protocols/toy_consensus", "check-one", Samples::tr("Consensus"),
         Samples::tr("Any two quorums meet, so only one proposal is ever chosen."), Samples::tr("Quorums")},
    };
}

std::vector<Sample> bugs()
{
    return {
        {"workflows/loan_bug", "sample-bug", Samples::tr("A stale offer"),
         Samples::tr("A contract is signed on a score that is out of date."),
         Samples::tr("Loan applications")},
        {"workflows/procure_bug", "sample-bug", Samples::tr("Paid for nothing"),
         Samples::tr("An invoice is paid although its goods never came."), Samples::tr("Procure to pay")},
        {"workflows/access_bug", "sample-bug", Samples::tr("One role too many"),
         Samples::tr("One employee ends up raising and releasing payments."), Samples::tr("Access requests")},
        {"workflows/course_bug", "sample-bug", Samples::tr("An overfull section"),
         Samples::tr("Three students sit in a section for two."), Samples::tr("Course enrolment")},
        {"protocols/lock_server_bug", "sample-bug", Samples::tr("Two holders"),
         Samples::tr("Two clients hold the one lock at the same time."), Samples::tr("Lock server")},
        {"orders_bug", "sample-bug", Samples::tr("Sold twice"),
         Samples::tr("One order is handled soundly, but two are promised the last item."),
         Samples::tr("BPMN with data")},
        {"protocols/two_phase_commit_bug", "sample-bug", Samples::tr("Half a commit"),
         Samples::tr("One site commits a transaction that another has aborted."),
         Samples::tr("Two-phase commit")},
        {"protocols/sharded_store_bug", "sample-bug", Samples::tr("A key in two places"),
         Samples::tr("Two nodes store the same key."), Samples::tr("Sharded store")},
        {"protocols/german_bug", "sample-bug", Samples::tr("An incoherent cache"),
         Samples::tr("A cache reads a line that another holds exclusively."),
         Samples::tr("German's protocol")},
        {"protocols/toy_consensus_bug", "sample-bug", Samples::tr("Two winners"),
         Samples::tr("Two different proposals are both chosen."), Samples::tr("Consensus")},
    };
}

std::vector<Sample> exercises()
{
    return {
        {"exercises/stock", "sample-box", Samples::tr("Out of stock"),
         Samples::tr("A shop sells more than it has."), Samples::tr("Numbers and guards")},
        {"exercises/refund", "sample-bank", Samples::tr("Refunded twice"),
         Samples::tr("Nothing remembers that the money has gone back."), Samples::tr("Stages")},
        {"exercises/approval", "sample-key", Samples::tr("Four eyes"),
         Samples::tr("A clerk ends up having approved their own claim."),
         Samples::tr("Changes after a check")},
        {"exercises/orphan", "sample-booking", Samples::tr("A booking with no room"),
         Samples::tr("What is removed is still referred to."), Samples::tr("References")},
        {"exercises/queue", "sample-messages", Samples::tr("On hold for ever"),
         Samples::tr("The desk keeps working, and one caller never gets through."), Samples::tr("Liveness")},
        {"exercises/licence", "sample-car", Samples::tr("A van with no licence"),
         Samples::tr("The rule must hold for any fleet and any drivers."), Samples::tr("Catalogues")},
    };
}

} // namespace

std::vector<Shelf> shelves()
{
    return {{Samples::tr("Basics"), basics()},
            {Samples::tr("Workflows"), workflows()},
            {Samples::tr("Protocols"), protocols()},
            {Samples::tr("Find the bug"), bugs()},
            {Samples::tr("Exercises"), exercises()}};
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
    Document& document =
        copy == open.end() ? ide.workspace.create(QFileInfo(fileName).fileName(), *text) : **copy;
    ide.workspace.setCurrent(&document);
    const QString traceName = name + u".trace.json"_s;
    if (const std::optional<std::string> trace = sampleFile(traceName))
        showTrace(ide, document, traceName, *trace);
    return true;
}

} // namespace nestor
