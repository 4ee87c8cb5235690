#include "app/cli/trace_printer.h"

#include "app/cli/terminal.h"
#include "core/model/data.h"
#include "core/report/changes.h"
#include "core/semantics/names.h"

#include <algorithm>
#include <iomanip>

namespace nestor::cli {
namespace {

constexpr size_t longestWholeTrace = 60;
constexpr size_t stepsAtEachEnd = 15;
constexpr size_t mostFacts = 24;
constexpr size_t longestOutline = 12;
constexpr size_t lineWidth = 90;

void printFacts(const TracePrinter& printer, const std::string& margin, const std::vector<Phrase>& facts,
                Ink ink, const char* sign)
{
    std::string line;
    const auto flush = [&] {
        printer.console.out << margin << paint(printer.console, ink, sign + line) << '\n';
        line.clear();
    };
    const size_t shown = printer.full ? facts.size() : std::min(facts.size(), mostFacts);
    for (const Phrase& fact : std::span(facts).first(shown)) {
        const std::string text = phraseText(fact);
        if (!line.empty() && line.size() + text.size() > lineWidth)
            flush();
        line.append(line.empty() ? "" : ", ").append(text);
    }
    if (shown < facts.size())
        line += " and " + counted(facts.size() - shown, "more fact");
    if (!line.empty())
        flush();
}

void printChange(const TracePrinter& printer, const std::string& margin, const Change& change)
{
    const auto [removed, added, changed] = changePhrases(printer.model, change);
    printFacts(printer, margin, removed, Ink::Red, "- ");
    printFacts(printer, margin, added, Ink::Green, "+ ");
    printFacts(printer, margin, changed, Ink::Yellow, "~ ");
}

void printCatalogue(const TracePrinter& printer, const std::string& margin, const Catalogue& catalogue)
{
    const std::vector<Phrase> content = cataloguePhrases(printer.model, catalogue);
    printer.console.out << printer.indent
                        << (content.empty() ? "The catalogue is empty.\n" : "The catalogue:\n");
    printFacts(printer, margin, content, Ink::Faint, "");
}

} // namespace

Option fullOption()
{
    return {"--full", "", "Leave nothing out of long traces"};
}

std::string notARunText(const Refusal& refusal, size_t index, bool inLaterPass)
{
    const std::string step = "Step " + std::to_string(index + 1)
                             + (inLaterPass ? ", in a later pass of the loop," : "") + " cannot fire: ";
    return "The trace is not a run. " + (refusal.kind == Refusal::Kind::Catalogue ? "" : step)
           + refusal.message.english() + "\n";
}

ReplayEnd TracePrinter::print(const Trace& trace, Budget& budget) const
{
    // The last steps that fire tell the most, so their number must be known first.
    const bool abridged = !full && trace.steps.size() > longestWholeTrace;
    const size_t count = abridged ? replayToEnd(model, trace, budget).fired : trace.steps.size();
    const auto isShown = [&](size_t index) {
        return !abridged || index < stepsAtEachEnd || index + stepsAtEachEnd >= count
               || (trace.loop && index >= *trace.loop && index < *trace.loop + stepsAtEachEnd);
    };
    const int width = static_cast<int>(std::to_string(count).size());
    const std::string margin = indent + std::string(width + 4, ' ');
    if (hasCatalogue(model))
        printCatalogue(*this, margin, trace.catalogue);
    size_t next = 0;
    size_t skipped = 0;
    return replayToEnd(model, trace, budget, [&](const Transition& transition) {
        const size_t index = next++;
        if (!isShown(index)) {
            ++skipped;
            return;
        }
        if (skipped > 0)
            console.out << indent
                        << paint(console, Ink::Faint,
                                 "... " + counted(skipped, "step") + " left out (--full shows all)")
                        << '\n';
        skipped = 0;
        if (trace.loop == index)
            console.out << indent << paint(console, Ink::Bold, "Then this loop, forever:") << '\n';
        console.out << indent << std::right << std::setw(width) << index + 1 << ". "
                    << stepText(model, transition.step) << '\n';
        printChange(*this, margin, transition.change);
    });
}

void TracePrinter::print(const Database& database, const Step& step, Budget& budget) const
{
    const std::vector<Phrase> facts = factPhrases(model, database.facts());
    console.out << indent << (facts.empty() ? "In the empty database\n" : "In the database\n");
    printFacts({model, console, indent, true}, indent + "  ", facts, Ink::Faint, "");
    console.out << indent << "the step is " << stepText(model, step) << '\n';
    const Outcome outcome = fire(model, database, step, std::nullopt, budget);
    if (const auto* transition = std::get_if<Transition>(&outcome))
        printChange(*this, indent + "  ", transition->change);
}

std::string TracePrinter::outline(const Trace& trace) const
{
    std::vector<std::string> parts;
    for (auto first = trace.steps.begin(); first != trace.steps.end();) {
        const auto end = std::find_if(first, trace.steps.end(),
                                      [&](const Step& step) { return step.action != first->action; });
        parts.push_back((end - first > 1 ? std::to_string(end - first) + " x " : "")
                        + model.actions[first->action].name);
        first = end;
    }
    if (parts.size() > longestOutline) {
        const auto gap = parts.erase(parts.begin() + longestOutline / 2, parts.end() - longestOutline / 2);
        parts.insert(gap, "...");
    }
    std::string text;
    for (const std::string& part : parts)
        text.append(text.empty() ? "" : ", ").append(part);
    return text;
}

} // namespace nestor::cli
