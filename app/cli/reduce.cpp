#include "app/cli/paper_model.h"
#include "core/nested/logic/print.h"
#include "core/nested/reduction/reduction.h"

#include <fmt/format.h>

namespace nestor::cli {
namespace {

int runReduce(const Arguments& arguments, const Console& console)
{
    const ModelFile file = readModel(arguments, console);
    const CheckId id = theSelectedCheck(file.model, arguments);
    const Check& check = file.model.checks[id];
    Budget budget(limitsOf(arguments), console.stop);
    const PaperModel paper = paperModelOf(file, budget, console);
    const int bound = boundOf(arguments).value_or(file.model.bound) + paper.extraBound;
    const Reduction reduction =
        reduceCheck(paper.model, findByName(paper.model.checks, check.name).value(), bound, budget);
    const FormulaSize size = sizeOf(reduction.problem.formulas, reduction.problem.formula);
    const std::string text = printNestedProblem(reduction.problem, budget);
    console.out << fmt::format(
        "// The words of this formula encode the {} of '{}' at bound {}.\n"
        "// Its size: {} letters, {} abbreviations, {} shared nodes; {:.0f} nodes as written, {:.3g} with\n"
        "// every abbreviation expanded.\n",
        check.kind == CheckKind::Reachable ? "witnesses" : "counterexamples", check.name, bound,
        reduction.alphabet.letters().size(), size.abbreviations, size.shared, size.written, size.expanded)
                << text;
    return exitSuccess;
}

} // namespace

Command reduceCommand()
{
    return {"reduce", "Print the MSO formula over nested words that a check reduces to",
            "nestor reduce running.dms --only p_returns",
            withLimitOptions({modelOption(), setOption(), {"--only", "NAME", "The check"}, boundOption()}),
            runReduce};
}

} // namespace nestor::cli
