#include "core/engine/bounded/property/word_view.h"

#include "core/engine/bounded/property/plan.h"

// The outer data quantifiers are peeled off, and their variables become parameters of the propositions. The
// rest goes through the planner that checks use, so the view shows what the engine reads.

namespace nestor {

std::optional<WordView> wordView(const Model& written, CheckId check, Budget& budget)
{
    const engine::Forms forms(written, budget);
    const Model& model = forms.plain();
    WordView view;
    Formula body = *model.checks[check].formula;
    const auto isData = [&](VariableId variable) { return model.variables[variable].sort == Sort::Data; };
    while (!body.plain && std::ranges::any_of(body.variables, isData)) {
        std::ranges::copy_if(body.variables, std::back_inserter(view.parameters), isData);
        std::erase_if(body.variables, isData);
        if (body.variables.empty())
            body = Formula(*body.operands[0]);
    }

    engine::Logic logic(model, budget);
    engine::Planner planner(logic, &forms);
    const engine::PlanPtr plan = planner.plan(body, view.parameters);
    if (plan->followsValues)
        return std::nullopt;
    view.formula = planner.wordOf(*plan);
    if (model.checks[check].kind == CheckKind::Invariant)
        view.formula = planner.words().always(view.formula);
    else if (model.checks[check].kind == CheckKind::Reachable)
        view.formula = planner.words().eventually(view.formula);
    view.formulas = std::move(planner.words());
    std::ranges::transform(planner.propositions(), std::back_inserter(view.propositionNames),
                           &engine::Proposition::name);
    return view;
}

} // namespace nestor
