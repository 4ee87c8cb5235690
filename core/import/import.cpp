#include "core/import/import.h"

#include "core/base/ensure.h"
#include "core/import/bpmn/diagram_model.h"
#include "core/import/common/xml.h"
#include "core/import/counters/counter_machine.h"
#include "core/import/pddl/pddl.h"
#include "core/import/pnml/net_model.h"
#include "core/model/print.h"
#include "core/typing/load.h"

#include <algorithm>

namespace nestor {
namespace {

using namespace importing;

ImportFormat leaderOf(ImportFormat format)
{
    return format == ImportFormat::ContestLtl    ? ImportFormat::Pnml
           : format == ImportFormat::PddlProblem ? ImportFormat::PddlDomain
                                                 : format;
}

/// The files, with the net, domain or machine first.
std::vector<Source*> sortedByRole(std::vector<Source>& sources)
{
    std::vector<Source*> sorted;
    std::optional<ImportFormat> leader;
    bool led = false;
    for (Source& source : sources) {
        const std::optional<ImportFormat> format = importFormatOf(source.text);
        if (!format) {
            source.fail("unknown-format", {},
                        NESTOR_TEXT("core",
                                    "This is no BPMN diagram, PNML net, contest LTL file, PDDL domain or "
                                    "problem, or counter machine."));
        }
        const bool leads = leaderOf(*format) == *format;
        if (leader.value_or(leaderOf(*format)) != leaderOf(*format) || (leads && led)) {
            source.fail(
                "mixed-files", {},
                NESTOR_TEXT("core",
                            "This file does not go with those before it. Import one net with "
                            "its LTL files, one domain with one problem, one diagram, or one machine."));
        }
        leader = leaderOf(*format);
        led = led || leads;
        sorted.insert(leads ? sorted.begin() : sorted.end(), &source);
    }
    if (!led) {
        sources.front().fail(
            "missing-file", {},
            leader == ImportFormat::Pnml
                ? NESTOR_TEXT("core", "These formulas need their PNML net. Import both together.")
                : NESTOR_TEXT("core", "This problem needs its PDDL domain. Import both together."));
    }
    return sorted;
}

std::string translate(std::vector<Source>& sources, const ImportOptions& options)
{
    const std::vector<Source*> sorted = sortedByRole(sources);
    Source& leader = *sorted.front();
    const std::optional<ImportFormat> format = importFormatOf(leader.text);
    if (options.cases && format != ImportFormat::Bpmn)
        leader.fail("bad-option", {},
                    NESTOR_TEXT("core", "Only a BPMN diagram can be imported with --cases."));
    if ((options.tokens || options.capacity) && format == ImportFormat::Bpmn)
        leader.fail("bad-option", {},
                    NESTOR_TEXT("core", "--tokens and --capacity are for Petri nets. A diagram's flows hold "
                                        "as many tokens as they need."));
    const Translation made = format == ImportFormat::Pnml   ? translateNet(sorted, options)
                             : format == ImportFormat::Bpmn ? bpmn::translateDiagram(leader, options)
                             : format == ImportFormat::PddlDomain
                                 ? translatePddl(sorted)
                                 : translateMachine(leader, options.counters);
    std::string text = made.header + "\n" + printModel(made.model);
    const LoadResult loaded = loadModel(text);
    if (loaded.model)
        return text;
    const Diagnostic& cause = *std::ranges::find(loaded.diagnostics, Severity::Error, &Diagnostic::severity);
    leader.reporter.error(
        "limit-import", {},
        cause.code.starts_with("limit-")
            ? NESTOR_TEXT("core", "The model made from this file would pass a limit of the language.")
            : NESTOR_TEXT("core", "The model made from this file could not be read back."));
    leader.reporter.note({}, cause.message);
    throw Refused();
}

} // namespace

std::optional<ImportFormat> importFormatOf(std::string_view text)
{
    if (const std::optional<std::string_view> root = rootElementOf(text)) {
        if (root == "definitions")
            return ImportFormat::Bpmn;
        return root == "property-set" ? std::optional(ImportFormat::ContestLtl)
               : root == "pnml"       ? std::optional(ImportFormat::Pnml)
                                      : std::nullopt;
    }
    return isCounterMachine(text) ? ImportFormat::CounterMachine : pddlFormatOf(text);
}

Imported importModel(const std::vector<std::string>& texts, const ImportOptions& options, Budget& budget)
{
    ensure(!texts.empty(), "nothing to import");
    std::vector<Source> sources;
    sources.reserve(texts.size());
    for (const std::string& text : texts)
        sources.push_back({text, budget});
    Imported result;
    try {
        result.text = translate(sources, options);
    } catch (const Refused&) {
        result.text.reset();
    }
    for (Source& source : sources)
        result.diagnostics.push_back(source.reporter.finish());
    return result;
}

} // namespace nestor
