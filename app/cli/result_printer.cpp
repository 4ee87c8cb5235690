#include "app/cli/result_printer.h"

#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/report/conclusion.h"
#include "core/report/reason.h"
#include "core/semantics/names.h"
#include "core/typing/model_files.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor::cli {
namespace {

constexpr const char* indent = "      ";
constexpr size_t mostLemmas = 8;

std::string badge(Standing standing, const Console& console)
{
    switch (standing) {
    case Standing::AsExpected: return paint(console, Ink::Green, "ok    ");
    case Standing::Unexpected: return paint(console, Ink::Red, "FAIL  ");
    case Standing::Undecided: break;
    }
    return paint(console, Ink::Yellow, "?     ");
}

void printHeadline(const Model& model, const Account& account, const Console& console)
{
    const Check& check = model.checks[account.check];
    console.out << badge(account.look, console) << keywordOf(check.kind) << ' '
                << paint(console, Ink::Bold, check.name) << ": " << account.headline;
    std::string how;
    if (check.scenario)
        how = "no bound, ";
    else if (account.proof && account.proof->method)
        how = methodText(*account.proof->method).english() + ", ";
    else if (account.bound)
        how = fmt::format("bound {}, {}, ", *account.bound, counted(account.states, "state"));
    console.out << paint(
        console, Ink::Faint,
        fmt::format("  ({}{:.2f} s)", how, account.proof ? account.proof->seconds : account.seconds))
                << '\n';
}

void printEvidence(const TracePrinter& printer, const ModelResults& checked, const Account& account,
                   Budget& budget)
{
    const Model& model = printer.model;
    const Check& check = model.checks[account.check];
    const Trace& trace = *account.trace;
    std::ostream& out = printer.console.out;
    out << indent << evidenceTitle(check);
    for (const Choice& choice : *account.choices)
        out << (&choice == account.choices->data() ? " with " : ", ") << choiceText(model, choice).english();
    if (trace.steps.empty())
        out << ": the initial database.\n";
    else
        out << (trace.loop ? "" : " in " + counted(trace.steps.size(), "step")) << ":\n";
    printer.print(trace, budget);
    for (const Message& conclusion : conclusionsOf(model, check, trace, *account.choices))
        out << indent << conclusion.english() << '\n';
    // Of a witness, the lines above have said all.
    const auto reason = check.kind == CheckKind::Reachable
                            ? std::nullopt
                            : briefReasonOf(model, account.check, trace, *account.choices);
    if (!reason)
        return;
    out << indent << reason->sentence.english() << '\n';
    if (const std::string comment = commentOn(check, sourcesOf(checked.name, checked.source, model.included));
        !comment.empty())
        out << indent << paint(printer.console, Ink::Faint, "// " + printable(comment)) << '\n';
    for (const FairnessOffer& offer : reason->offers)
        out << indent << offer.message.english() << '\n';
}

void printLemmas(const TracePrinter& printer, const std::vector<std::string>& lemmas)
{
    const size_t shown = printer.full ? lemmas.size() : std::min(lemmas.size(), mostLemmas);
    for (size_t index = 0; index < shown; ++index)
        printer.console.out << indent << (index == 0 ? "Lemmas: " : "        ") << printable(lemmas[index])
                            << '\n';
    if (shown < lemmas.size())
        printer.console.out << indent
                            << paint(printer.console, Ink::Faint,
                                     "        ... and " + std::to_string(lemmas.size() - shown)
                                         + " more (--full shows all)")
                            << '\n';
}

/// The run or the step that a remark speaks of.
void printSubject(const TracePrinter& printer, const Remark& remark, Budget& budget)
{
    if (remark.stuck)
        printer.print(remark.stuck->database, remark.stuck->step, budget);
    if (!remark.run)
        return;
    if (!remark.blockedStep && remark.kind != Remark::Kind::DeadEnd) {
        if (remark.run->steps.empty())
            printer.console.out << printer.indent << "This is so in the initial database.\n";
        printer.print(*remark.run, budget);
        return;
    }
    std::ostream& out = printer.console.out;
    const std::string ending = remark.blockedStep
                                   ? "the bound forbids " + stepText(printer.model, *remark.blockedStep)
                                   : "nothing is enabled";
    if (printer.full && !remark.run->steps.empty()) {
        printer.print(*remark.run, budget);
        out << printer.indent << "Then " << ending << ".\n";
        return;
    }
    const std::string place = remark.run->steps.empty() ? "At the start "
                                                        : "After " + counted(remark.run->steps.size(), "step")
                                                              + " (" + printer.outline(*remark.run) + ") ";
    out << printer.indent << paint(printer.console, Ink::Faint, place + ending + ".") << '\n';
}

bool isShownWithAResult(const ModelResults& checked, const Remark& note)
{
    const auto isSame = [&](const Remark& remark) {
        return remark.blockedStep == note.blockedStep && remark.run && remark.run->steps == note.run->steps;
    };
    return note.blockedStep && note.run
           && std::ranges::any_of(checked.results, [&](const CheckResult& result) {
                  return std::ranges::any_of(accountOf(*checked.model, checked.survey, result, false).remarks,
                                             isSame);
              });
}

/// A finished result is printed whatever became of the limits. A stop cuts short only what takes longer to
/// print than a heartbeat.
Budget printingBudget(const Console& console)
{
    return Budget({.memoryBytes = SIZE_MAX}, {}, [&console] {
        if (console.stop.stop_requested())
            throw Interrupted(StopReason::Cancelled);
    });
}

void printUnlessStopped(const TracePrinter& printer, const std::function<void()>& print)
{
    try {
        print();
    } catch (const Interrupted&) {
        printer.console.out << printer.indent << "... stopped before the end of this run.\n";
    }
}

void printOmission(const Omission& omission, const Console& console)
{
    const std::string reason = printable(omission.reason.substr(0, omission.reason.find('\n')));
    switch (omission.kind) {
    case Omission::Kind::BadModel: console.out << paint(console, Ink::Red, "ERROR ") << reason << '\n'; break;
    case Omission::Kind::UnreadModel:
        console.out << badge(Standing::Undecided, console) << reason << '\n';
        break;
    case Omission::Kind::MissingJob:
        console.out << badge(Standing::Undecided, console) << "missing: "
                    << printable(omission.model + ", " + jobName(omission.check, omission.bound)) << '\n'
                    << indent << paint(console, Ink::Faint, reason) << '\n';
        break;
    }
}

/// The checks that `check` went on with in vain.
size_t countOpen(const Report& report)
{
    size_t open = 0;
    for (const ModelResults& checked : report.models) {
        open += std::ranges::count_if(checked.results, [](const CheckResult& result) {
            return result.unbounded && !decidedProofOf(result)
                   && !(result.unbounded->obstacle
                        && result.unbounded->obstacle->kind == Obstacle::Kind::JudgeMissing);
        });
    }
    return open;
}

} // namespace

void printResult(const ModelResults& checked, const Account& account, bool full, const Console& console)
{
    const Model& model = *checked.model;
    const TracePrinter printer{model, console, std::string(indent) + "  ", full};
    printHeadline(model, account, console);
    console.out.flush();
    Budget budget = printingBudget(console);
    // A scenario that runs as written has its run in its text.
    const bool isWritten = printer.model.checks[account.check].scenario && account.verdict == Verdict::Pass;
    if (account.trace && (full || !isWritten))
        printUnlessStopped(printer, [&] { printEvidence(printer, checked, account, budget); });
    // How a proof went is for those who asked for one.
    const bool showsProof = full || !account.bound;
    for (const Remark& remark : account.remarks) {
        if (remark.stuck && !showsProof)
            continue;
        console.out << indent << printable(remark.message.english()) << '\n';
        printUnlessStopped(printer, [&] { printSubject(printer, remark, budget); });
    }
    if (account.proof && showsProof)
        printLemmas(printer, account.proof->lemmas);
    console.out.flush();
}

void printNotes(const ModelResults& checked, bool full, const Console& console)
{
    const TracePrinter printer{*checked.model, console, std::string(indent) + "  ", full};
    Budget budget = printingBudget(console);
    const bool several = checked.results.size() + checked.proofs.size() > 1;
    for (const ModelNote& note : notesOn(checked)) {
        console.out << (note.warning ? paint(console, Ink::Yellow, "warn  ") : "note  ");
        if (several && !note.checks.empty())
            console.out << "On " << checkNames(*checked.model, note) << ":\n" << indent;
        console.out << printable(note.remark.message.english()) << '\n';
        if (!isShownWithAResult(checked, note.remark))
            printUnlessStopped(printer, [&] { printSubject(printer, note.remark, budget); });
    }
    console.out.flush();
}

void printModelName(const std::string& name, bool first, const Console& console)
{
    console.out << (first ? "" : "\n") << paint(console, Ink::Bold, printable(name)) << '\n';
}

void printSummary(const Report& report, const Console& console)
{
    const Tally tally = tallyOf(report);
    if (tally.results() == 0 && report.omissions.empty()) {
        console.out << (report.models.size() == 1 ? "The model has no checks.\n" : "There are no checks.\n");
        return;
    }
    if (!report.omissions.empty())
        console.out << '\n';
    for (const Omission& omission : report.omissions)
        printOmission(omission, console);

    std::string counts;
    for (const auto& [count, words] :
         {std::pair(tally.asExpected, " as expected"), std::pair(tally.upheld, " as expected with no bound"),
          std::pair(tally.unexpected, " not as expected"),
          std::pair(tally.overturned, " not as expected with no bound"),
          std::pair(tally.undecided, " unknown or vacuous"),
          std::pair(tally.weak, " too weak for --strict")}) {
        if (count > 0)
            counts.append(counts.empty() ? ": " : ", ").append(std::to_string(count)).append(words);
    }
    console.out << '\n' << counted(tally.results(), "check");
    if (report.models.size() > 1)
        console.out << " of " << counted(report.models.size(), "model");
    console.out << counts << '.';
    if (tally.missingJobs > 0)
        console.out << ' ' << counted(tally.missingJobs, "job") << " missing.";
    if (tally.badModels + tally.unreadModels > 0)
        console.out << ' ' << counted(tally.badModels + tally.unreadModels, "model") << " not checked.";
    if (tally.emptyModels > 0)
        console.out << ' ' << counted(tally.emptyModels, "model") << " with no checks.";
    console.out << '\n';
    if (tally.overturned + tally.upheld > 0)
        console.out << "The exit status speaks of the model's bound only, unless --strict is given.\n";
    if (const size_t open = countOpen(report); open > 0)
        console.out << counted(open, "check")
                    << " left open for larger bounds: 'nestor prove' tries harder.\n";
}

} // namespace nestor::cli
