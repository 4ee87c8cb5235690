// Written against release 0.1, with every public header that it had. Mend the library, never this file.

#include "core/base/budget.h"
#include "core/base/message.h"
#include "core/base/source_range.h"
#include "core/check/activity.h"
#include "core/check/checker.h"
#include "core/check/explore.h"
#include "core/check/loop.h"
#include "core/check/result.h"
#include "core/export/html.h"
#include "core/export/junit.h"
#include "core/export/traces.h"
#include "core/import/import.h"
#include "core/lifecycle/lifecycles.h"
#include "core/lowering/lower.h"
#include "core/model/build.h"
#include "core/model/effect_forms.h"
#include "core/model/formula.h"
#include "core/model/formula_printer.h"
#include "core/model/ids.h"
#include "core/model/model.h"
#include "core/model/print.h"
#include "core/model/trace.h"
#include "core/nested/encoding.h"
#include "core/nested/run_word.h"
#include "core/nested/run_word_text.h"
#include "core/report/growth.h"
#include "core/report/json.h"
#include "core/report/report.h"
#include "core/report/results_json.h"
#include "core/report/trace_json.h"
#include "core/report/wording.h"
#include "core/semantics/database.h"
#include "core/semantics/evaluate.h"
#include "core/semantics/names.h"
#include "core/semantics/replay.h"
#include "core/semantics/steps.h"
#include "core/syntax/diagnostic.h"
#include "core/text/encoding.h"
#include "core/text/render.h"
#include "core/typing/load.h"

#include <iostream>

using namespace nestor;

namespace {

constexpr std::string_view source = R"(
type Ticket
enum State { open, done }
relation Status(ticket: Ticket, state: State)
lifecycle Tickets: Status
action file { fresh t  add Status(t, open) }
action finish(t) { when Status(t, open)  set Status(t, done) }
invariant none_done: forall t. not Status(t, done)
property served: forall t. always (Status(t, open) -> eventually Status(t, done))
)";

void show(std::string_view what, bool worked)
{
    std::cout << what << (worked ? " works\n" : " is broken\n");
}

void useRuns(const Model& model, const Trace& finite, const Trace& lasso)
{
    Budget budget(Limits{}, {});
    const Replay run = replay(model, finite, budget);
    const Database& end = run.databases.back();
    const Tuple& arguments = run.steps.back().arguments;
    show("replay", !run.refusal && !holds(model, end, *model.checks[0].formula, {}, budget));
    show("names", valueName(model, arguments.at(0), *findByName(model.types, "Ticket")) == "Ticket#1");
    show("loops", closeLoop(model, lasso, budget).closed && loopGrowth(model, lasso, budget).passes > 0);

    const std::variant<Trace, JsonError> read = readTrace(model, writeTrace(model, finite));
    show("traces", std::get<Trace>(read).steps == finite.steps);
    const RunWord word = std::get<RunWord>(encode(model, finite, budget));
    const std::variant<ParsedWord, Diagnostic> parsed = readWord(model, writeWordText(model, word));
    show("words", decode(model, std::get<ParsedWord>(parsed).word, budget).trace.steps == finite.steps);
    show("exports", !writeItf(model, finite, run, "t.dms", budget).empty()
                        && !writeOcel(model, finite, run, budget).empty());
}

void useModels(const Model& model)
{
    Budget budget;
    const FormulaPtr same = build::equality(Term::constant(0), Term::constant(0));
    show("printing", printFormula(model, *same) == "true" && loadModel(printModel(model)).model != nullptr);
    show("lowering", lowerModel(model, {LoweringPass::Effects}, budget).model != nullptr);
    const Imported imported =
        importModel({"not a net"},
                    {.tokens = true, .capacity = maxCapacity, .counters = CounterEncoding::Binary}, budget);
    show("import", !imported.text && hasErrors(imported.diagnostics.at(0)));
    show("exploring",
         explore(model, {.depth = 2}).configurations > 1 && findActivity(model, 2).actions.at(1).fires);
    show("lifecycles", deriveLifecycles(model, 2).diagrams.size() == 1);
}

} // namespace

int main()
try {
    const DecodedText file = decodeText(source);
    const LoadResult loaded = loadModel(file.text);
    std::cout << renderDiagnostics("t.dms", file.text, loaded.diagnostics);
    if (!loaded.model)
        return 1;
    const Model& model = *loaded.model;
    const std::vector<CheckResult> results = runChecks(model, {0, 1}, {.bound = 2, .threads = 1});
    const Choice& choice = results[1].choices.at(0);
    show("checking", verdictText(model, results[0]).english() == "fails"
                         && results[1].verdict == Verdict::Fail && choice.value.has_value());
    useRuns(model, results[0].trace.value(), results[1].trace.value());
    useModels(model);

    Budget budget;
    const Report report{{{"t.dms", file.text, loaded.model, results}}};
    show("results", tallyOf(std::get<Report>(readResults(writeResults(report), budget))).unexpected == 2);
    show("pages", !writeHtml(report).empty() && !writeJUnit(report).empty());
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
