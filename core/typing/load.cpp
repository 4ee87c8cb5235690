#include "core/typing/load.h"

#include "core/base/limits.h"
#include "core/model/data.h"
#include "core/semantics/evaluate.h"
#include "core/syntax/parser.h"
#include "core/typing/data_checks.h"
#include "core/typing/expansion.h"
#include "core/typing/formula_typer.h"

namespace nestor {
namespace {

/// Counted in polls rather than seconds, so that a model loads or fails alike on every machine.
constexpr uint64_t maxInitialWork = 20'000'000;

void checkInitialFacts(const Model& model, std::vector<Diagnostic>& diagnostics)
{
    if (model.constraints.empty() || hasCatalogue(model))
        return;
    const Database initial(model);
    Budget budget({.polls = maxInitialWork});
    for (const NamedFormula& constraint : model.constraints) {
        Diagnostic error{.code = "init-breaks-constraint", .range = constraint.range};
        try {
            if (holds(model, initial, *constraint.formula, {}, budget))
                continue;
        } catch (const Interrupted&) {
            error.code = "limit-initial-work";
            error.message =
                sentence(NESTOR_TEXT("core", "Testing the constraint '%1' on the initial database "
                                             "takes more than the limit of %2 steps."),
                         constraint.name, maxInitialWork);
            diagnostics.push_back(std::move(error));
            break;
        }
        error.message = sentence(NESTOR_TEXT("core", "The initial database breaks the constraint '%1'."),
                                 constraint.name);
        if (!model.initialFacts.empty()) {
            error.notes.push_back({sentence(NESTOR_TEXT("core", "The facts of 'init' start here.")),
                                   model.initialFacts.front().range});
        }
        diagnostics.push_back(std::move(error));
    }
    sortByPlace(diagnostics);
}

/// Unset if the text must be typed again, for its namesakes.
std::optional<FormulaResult> typeQuery(const Model& model, const syntax::Tree& tree, Reporter reporter,
                                       Namesakes& namesakes)
{
    Analysis analysis{model};
    // These ranges belong to another text, so no note may point at them.
    for (Constant& constant : analysis.model.constants)
        constant.range = {};
    Environment environment(analysis, tree, reporter, namesakes);
    environment.adopt(model);

    FormulaResult result;
    FormulaTyper formulas(environment);
    result.formula = formulas.query(tree.formulas.front().formula);
    result.freeVariables = environment.takeFreeVariables();
    if (namesakes.solve(analysis.model, environment.inference()))
        return std::nullopt;
    environment.finishTypes(static_cast<VariableId>(model.variables.size()));
    ExpansionChecker(analysis.model, reporter).checkFormula(*result.formula);
    if (result.freeVariables.size() > maxVariables) {
        reporter.error("limit-variables", result.formula->range,
                       NESTOR_TEXT("core", "The query has more than the limit of %1 free variables."),
                       maxVariables);
    }
    if (reporter.errorCount() == 0) {
        checkOrders(analysis.model, formulas.dataAtoms(), reporter);
        checkInferredRanges(analysis.model, formulas.dataAtoms(), environment.inference(), reporter);
    }
    result.diagnostics = reporter.finish();
    if (hasErrors(result.diagnostics))
        return FormulaResult{.diagnostics = std::move(result.diagnostics)};
    std::ranges::copy(model.constants, analysis.model.constants.begin());
    result.model = std::make_shared<const Model>(std::move(analysis.model));
    return result;
}

} // namespace

LoadResult loadModel(std::string_view utf8)
{
    return loadModel(utf8, {});
}

LoadResult loadModel(std::string_view utf8, const LoadOptions& options)
{
    Analysis analysis = analyse(utf8, options);
    LoadResult result{.diagnostics = std::move(analysis.diagnostics), .included = analysis.model.included};
    if (!hasErrors(result.diagnostics))
        checkInitialFacts(analysis.model, result.diagnostics);
    if (!hasErrors(result.diagnostics))
        result.model = std::make_shared<const Model>(std::move(analysis.model));
    return result;
}

FormulaResult loadQuery(const Model& model, std::string_view utf8)
{
    Reporter parsing;
    const syntax::Tree tree = syntax::parseFormula(utf8, parsing);
    for (Namesakes namesakes;;) {
        if (std::optional<FormulaResult> result = typeQuery(model, tree, parsing, namesakes))
            return *std::move(result);
    }
}

} // namespace nestor
