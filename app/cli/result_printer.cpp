#include "app/cli/result_printer.h"

#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/report/growth.h"
#include "core/report/wording.h"
#include "core/semantics/names.h"

#include <fmt/core.h>

namespace nestor::cli {
namespace {

constexpr const char* indent = "      ";

std::string badge(Standing standing, const Console& console)
{
    switch (standing) {
    case Standing::AsExpected: return paint(console, Ink::Green, "ok    ");
    case Standing::Unexpected: return paint(console, Ink::Red, "FAIL  ");
    case Standing::Undecided: break;
    }
    return paint(console, Ink::Yellow, "?     ");
}

void printHeadline(const Model& model, const CheckResult& result, const Console& console)
{
    const Check& check = model.checks[result.check];
    const Standing standing = standingOf(model, result);
    console.out << badge(standing, console) << keywordOf(check.kind) << ' '
                << paint(console, Ink::Bold, check.name) << ": " << headlineText(model, result);
    const std::string effort = fmt::format("  (bound {}, {}, {:.2f} s)", result.bound,
                                           counted(result.states, "state"), result.seconds);
    console.out << paint(console, Ink::Faint, effort) << '\n';
}

void printEvidence(const TracePrinter& printer, const CheckResult& result, Budget& budget)
{
    const Model& model = printer.model;
    const Check& check = model.checks[result.check];
    const Trace& trace = *result.trace;
    std::ostream& out = printer.console.out;
    const bool witness = check.kind == CheckKind::Reachable;
    out << indent << (witness ? "Witness" : "Counterexample");
    for (const Choice& choice : result.choices)
        out << (&choice == result.choices.data() ? " with " : ", ") << choiceText(model, choice).english();
    if (trace.steps.empty())
        out << ": the initial database.\n";
    else
        out << (trace.loop ? "" : " in " + counted(trace.steps.size(), "step")) << ":\n";

    const Database last = printer.print(trace, budget).database;
    if (trace.loop) {
        out << indent << growthText(model, briefLoopGrowth(model, trace)).english() << '\n';
    } else if (const Assignment values = decisiveValues(model, last, *check.formula, {}, budget);
               !values.empty()) {
        out << indent << (witness ? "Met by " : "Broken by ") << assignmentText(model, values) << ".\n";
    }
}

void printRemark(const TracePrinter& printer, const Remark& remark, Budget& budget)
{
    std::ostream& out = printer.console.out;
    out << indent << remark.message.english() << '\n';
    if (!remark.run)
        return;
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

void printOmission(const Omission& omission, const Console& console)
{
    const std::string reason = printable(omission.reason.substr(0, omission.reason.find('\n')));
    if (omission.kind == Omission::Kind::BadModel) {
        console.out << paint(console, Ink::Red, "ERROR ") << reason << '\n';
        return;
    }
    console.out << paint(console, Ink::Yellow, "?     ") << "missing: "
                << printable(omission.model + ", " + omission.check + " at bound " + omission.bound) << '\n'
                << indent << paint(console, Ink::Faint, reason) << '\n';
}

} // namespace

void printResult(const Model& model, const CheckResult& result, bool full, const Console& console)
{
    const TracePrinter printer{model, console, std::string(indent) + "  ", full};
    printHeadline(model, result, console);
    console.out.flush();
    // A finished result is printed whatever became of the limits. A stop cuts short only what takes longer to
    // print than a heartbeat.
    Budget budget({.memoryBytes = SIZE_MAX}, {}, [&] {
        if (console.stop.stop_requested())
            throw Interrupted(StopReason::Cancelled);
    });
    const auto printUnlessStopped = [&](const auto& print) {
        try {
            print();
        } catch (const Interrupted&) {
            console.out << printer.indent << "... stopped before the end of this run.\n";
        }
    };
    if (result.trace)
        printUnlessStopped([&] { printEvidence(printer, result, budget); });
    for (const Remark& remark : remarksOn(model, result))
        printUnlessStopped([&] { printRemark(printer, remark, budget); });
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
         {std::pair(tally.asExpected, " as expected"), std::pair(tally.unexpected, " not as expected"),
          std::pair(tally.undecided, " unknown or vacuous")}) {
        if (count > 0)
            counts.append(counts.empty() ? ": " : ", ").append(std::to_string(count)).append(words);
    }
    console.out << '\n' << counted(tally.results(), "check");
    if (report.models.size() > 1)
        console.out << " of " << counted(report.models.size(), "model");
    console.out << counts << '.';
    if (tally.missingJobs > 0)
        console.out << ' ' << counted(tally.missingJobs, "job") << " missing.";
    if (tally.badModels > 0)
        console.out << ' ' << counted(tally.badModels, "model") << " not checked.";
    console.out << '\n';
}

} // namespace nestor::cli
