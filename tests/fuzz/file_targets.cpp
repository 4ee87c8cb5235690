// The targets that read files other than models.

#include "app/layout/protocol.h"
#include "core/automata/automaton_text.h"
#include "core/automata/ltl_text.h"
#include "core/automata/translate.h"
#include "core/base/ensure.h"
#include "core/check/loop.h"
#include "core/diagram/sheets.h"
#include "core/diagram/sketch.h"
#include "core/export/html.h"
#include "core/export/junit.h"
#include "core/export/traces.h"
#include "core/formats/results_json.h"
#include "core/formats/trace_json.h"
#include "core/import/import.h"
#include "core/nested/encoding.h"
#include "core/nested/logic/parse.h"
#include "core/nested/logic/print.h"
#include "core/nested/logic/satisfiability.h"
#include "core/nested/run_word_text.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"
#include "tests/support/models.h"

#include <ranges>
#include <sstream>

namespace nestor::fuzz {
namespace {

/// The model of the traces and words. It has every kind of action.
const Model& subject()
{
    static const Model model = test::modelOf(test::readFile(test::sourcePath("tests/fuzz/subject.dms")));
    return model;
}

/// What was read, or null after a well-formed error.
template <class Value, class Error>
Value* orLocated(std::variant<Value, Error>& read, std::string_view text)
{
    if (const Error* error = std::get_if<Error>(&read))
        requireLocated(text, {{.message = error->message, .range = error->range}});
    return std::get_if<Value>(&read);
}

std::optional<std::string> importedOrLocated(const std::vector<std::string>& files,
                                             const ImportOptions& options)
{
    Budget budget(briefly);
    const Imported imported = importModel(files, options, budget);
    ensure(std::ranges::any_of(imported.diagnostics, hasErrors) == !imported.text,
           "errors and a model do not exclude each other");
    for (size_t file = 0; file < files.size(); ++file) {
        requireLocated(files[file], imported.diagnostics[file]);
        // Only a limit of the language may refuse what an importer has made.
        for (const Diagnostic& found : imported.diagnostics[file])
            ensure(found.code != "limit-import" || found.message.english().find("limit") != std::string::npos,
                   "an importer made a model with errors");
    }
    return imported.text;
}

/// Unset unless the text is a run of the model.
std::optional<Trace> exportedRun(const Model& model, std::string_view text, Budget& budget)
{
    auto read = readTrace(model, text);
    const Trace* trace = orLocated(read, text);
    if (!trace)
        return std::nullopt;
    ensure(std::get<Trace>(readTrace(model, writeTrace(model, *trace))) == *trace,
           "a saved trace reads back differently");
    const Replay run = replay(model, *trace, budget);
    if (run.refusal || (trace->loop && !closeLoop(model, *trace, budget).closed))
        return std::nullopt;
    (void)parseJson(writeItf(model, *trace, run, "subject.dms", budget));
    const std::string log =
        writeOcel(model, *trace, trace->loop ? unroll(model, *trace, 2, budget) : run, budget);
    (void)parseJson(log);
    ensure(std::get<std::string>(writeOcel(model, *trace, 2, budget)) == log,
           "a log depends on how it is made");
    return *trace;
}

} // namespace

void readCatalogueTrace(std::string_view text)
{
    static const Model model = test::modelOf(test::readFile(test::sourcePath("tests/fuzz/catalogue.dms")));
    auto parameters = traceParameters(text);
    (void)orLocated(parameters, text);
    Budget budget(briefly);
    (void)exportedRun(model, text, budget);
}

void readTraceFile(std::string_view text)
{
    const Model& model = subject();
    Budget budget(briefly);
    const std::optional<Trace> trace = exportedRun(model, text, budget);
    if (!trace)
        return;
    const std::variant<RunWord, RefusedStep> word = encode(model, *trace, budget);
    ensure(!decode(model, std::get<RunWord>(word), budget).fault, "the word of a run is not valid");
}

void readResultsFile(std::string_view text)
{
    Budget budget(briefly);
    auto read = readResults(text, budget);
    const Report* report = orLocated(read, text);
    if (!report)
        return;
    const std::string saved = writeResults(*report);
    ensure(writeResults(std::get<Report>(readResults(saved, budget))) == saved,
           "saved results read back differently");
    ensure(!writeJUnit(*report).empty() && !writeHtml(*report, {.lifecycleLimits = briefly}).empty(),
           "a report is empty");
}

void readWordFile(std::string_view text)
{
    const Model& model = subject();
    auto read = readWord(model, text);
    const ParsedWord* parsed = orLocated(read, text);
    if (!parsed)
        return;
    const RunWord& word = parsed->word;
    for (const std::string& saved : {writeWordText(model, word), writeWordJson(model, word)})
        ensure(std::get<ParsedWord>(readWord(model, saved)).word == word,
               "a saved word reads back differently");
    Budget budget(briefly);
    const DecodedWord decoded = decode(model, word, budget);
    ensure(!decoded.fault || word.letters.empty() || decoded.fault->position < parsed->ranges.size(),
           "a fault lies outside its word");
    ensure(!replay(model, decoded.trace, budget).refusal, "a decoded trace is no run");
}

void readNestedFormula(std::string_view text)
{
    auto read = readNestedProblem(text);
    NestedProblem* problem = orLocated(read, text);
    if (!problem)
        return;
    Budget budget(briefly);
    const std::string saved = printNestedProblem(*problem, budget);
    // Printing adds parentheses, which can take a deep formula past the limit.
    const auto reread = readNestedProblem(saved);
    const auto* error = std::get_if<Diagnostic>(&reread);
    ensure(!error || error->message.english().find("nested more") != std::string::npos,
           "a printed formula does not read");
    NestedFormulas& formulas = problem->formulas;
    const NestedFormula closed = formulas.exists(formulas.freeVariables(problem->formula), problem->formula);
    if (const auto witness = findNestedWitness(formulas, problem->formula, WordLength::Finite, budget))
        ensure(NestedEvaluator(formulas, witness->letters, budget).holds(closed), "a witness is none");
    (void)findNestedWitness(formulas, problem->formula, WordLength::Infinite, budget);
}

void readLtl(std::string_view text)
{
    WordFormulas formulas;
    const ParsedLtl parsed = parseLtl(text, formulas);
    if (parsed.error) {
        requireLocated(text, {*parsed.error});
        return;
    }
    Budget budget(briefly);
    const BuchiAutomaton automaton = translate(formulas, parsed.formula, budget);
    ensure(toHoa(automaton, std::string(text), parsed.propositions, budget).ends_with("--END--\n"),
           "an automaton is cut off");
}

void importFiles(std::string_view text)
{
    std::vector<std::string> files;
    for (const auto file : std::views::split(text, '\f'))
        files.emplace_back(file.begin(), file.end());
    if (files.empty())
        return;
    for (const ImportOptions& options :
         {ImportOptions{}, ImportOptions{.capacity = 2},
          ImportOptions{.tokens = true, .counters = CounterEncoding::Binary}}) {
        if (!importedOrLocated(files, options))
            return;
    }
}

void readDiagramFile(std::string_view text)
{
    for (const bool cases : {false, true}) {
        const std::optional<std::string> model = importedOrLocated({std::string(text)}, {.cases = cases});
        if (!model || importFormatOf(text) != ImportFormat::Bpmn)
            return;
        Budget budget(briefly);
        const auto [linked, warnings] = bpmn::linkDiagram(test::modelOf(*model), std::string(text), budget);
        ensure(linked && warnings.empty(), "a model does not match its diagram");
        std::vector<bpmn::Sheet> sheets = bpmn::sheetsOf(linked->diagram);
        std::ranges::for_each(sheets, bpmn::placeInColumns);
        const auto widthOf = [](const std::string& label) { return static_cast<double>(label.size()); };
        for (const auto& outlines : {linked->diagram.outlines, bpmn::outlinesOf(linked->diagram, sheets)})
            ensure(bpmn::sketchOf(linked->diagram, linked->net, outlines, widthOf, budget).bounds.width > 0,
                   "a sketch has no size");
    }
}

void readLayout(std::string_view bytes)
{
    std::istringstream in{std::string(bytes)};
    const auto graphs = layout::readGraphs(in);
    if (!graphs)
        return;
    std::stringstream saved;
    layout::write(saved, *graphs);
    ensure(layout::readGraphs(saved).has_value(), "saved graphs do not read");
    if (const auto placements = layout::readPlacements(in, *graphs))
        ensure(placements->size() == graphs->size(), "placements do not fit their graphs");
}

} // namespace nestor::fuzz
