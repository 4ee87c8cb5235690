#include "core/lowering/lower.h"

#include "core/lowering/data.h"
#include "core/lowering/passes.h"
#include "core/model/print.h"
#include "core/typing/load.h"

#include <algorithm>
#include <array>
#include <set>

namespace nestor {
namespace {

using namespace lowering;
using enum LoweringPass;

constexpr std::array<LoweringPassInfo, 8> passTable{{
    {Data, "data", NESTOR_TEXT("core", "Entities, numbers and counts become relations and constants")},
    {Inputs, "inputs", NESTOR_TEXT("core", "Inputs become fresh values or parameters (Appendix F.3)")},
    {Overlap, "overlap",
     NESTOR_TEXT("core", "An action for each way that fresh values coincide (Appendix F.2)")},
    {Constraints, "constraints", NESTOR_TEXT("core", "Constraints move into the guards")},
    {Effects, "effects", NESTOR_TEXT("core", "'for', 'if', 'set' and 'del' with '_' become plain steps")},
    {Bulk, "bulk", NESTOR_TEXT("core", "A bulk step becomes many steps under a lock (Appendix F.4)")},
    {Constants, "constants",
     NESTOR_TEXT("core", "Constants move into the names of relations (Appendix F.1)")},
    {Types, "types", NESTOR_TEXT("core", "All types become one")},
}};

bool usesExtension(const Action& action, LoweringPass pass)
{
    switch (pass) {
    case Inputs: return std::ranges::any_of(action.newVariables, &NewVariable::input);
    case Overlap: return std::ranges::any_of(action.newVariables, &NewVariable::overlapGroup);
    case Effects: return !std::ranges::all_of(action.effects, isUnconditional);
    case Constraints:
    case Bulk:
    case Constants:
    case Data:
    case Types: break;
    }
    return action.bulk;
}

bool usesExtension(const Model& model, LoweringPass pass)
{
    switch (pass) {
    case Data: return usesData(model);
    case Constraints: return !model.constraints.empty();
    case Constants: return !model.constants.empty();
    case Types:
        return std::ranges::any_of(model.types,
                                   [](const Type& type) { return type.closed || type.name != "Value"; });
    case Inputs:
    case Overlap:
    case Effects:
    case Bulk: break;
    }
    return std::ranges::any_of(model.actions,
                               [&](const Action& action) { return usesExtension(action, pass); });
}

std::vector<LoweringPass> prerequisitesOf(LoweringPass pass)
{
    switch (pass) {
    case Constraints:
    case Types: return {Inputs, Overlap};
    case Effects:
    case Bulk: return {Inputs, Constraints};
    case Constants: return {Inputs};
    case Data:
    case Inputs:
    case Overlap: break;
    }
    return {};
}

void include(const Model& model, LoweringPass pass, std::set<LoweringPass>& passes)
{
    passes.insert(pass);
    if (!usesExtension(model, pass))
        return;
    for (const LoweringPass earlier : prerequisitesOf(pass))
        include(model, earlier, passes);
}

void runPasses(Draft& draft, const std::set<LoweringPass>& passes)
{
    const auto due = [&](LoweringPass pass) {
        return passes.contains(pass) && usesExtension(draft.model, pass);
    };
    if (due(Effects))
        expandSweeps(draft);
    if (due(Inputs))
        lowerInputs(draft);
    if (due(Overlap))
        lowerOverlap(draft);
    if (due(Constraints))
        lowerConstraints(draft);
    if (due(Effects))
        splitConditions(draft);
    serialiseSteps(draft, [&](const Action& action) {
        return (passes.contains(Effects) && usesExtension(action, Effects))
               || (passes.contains(Bulk) && action.bulk);
    });
    if (due(Constants))
        lowerConstants(draft);
    if (due(Types))
        lowerTypes(draft);
}

} // namespace

std::span<const LoweringPassInfo> loweringPasses()
{
    return passTable;
}

Lowering lowerModel(const Model& model, const std::vector<LoweringPass>& passes, Budget& budget)
{
    if (std::optional<Diagnostic> refusal = refusalOfData(model))
        return {.diagnostics = {std::move(*refusal)}};
    Draft draft(usesData(model) ? withoutData(model, budget) : model, budget);
    draft.model.diagram.reset();
    std::erase_if(draft.model.checks, [&](const Check& check) {
        if (check.scenario) {
            draft.reporter.warning("lowering-scenario", check.range,
                                   NESTOR_TEXT("core",
                                               "The scenario '%1' is left out, since the lowered model has "
                                               "other steps."),
                                   check.name);
        }
        return check.scenario != nullptr;
    });
    std::set<LoweringPass> included;
    const bool irregular = hasIrregularNewValues(draft.model);
    for (const LoweringPassInfo& info : passTable) {
        const bool mends = irregular && (info.pass == Inputs || info.pass == Overlap || info.pass == Effects);
        if (passes.empty() || mends || std::ranges::count(passes, info.pass) > 0)
            include(draft.model, info.pass, included);
    }
    try {
        if (irregular)
            allowUnbornValues(draft);
        runPasses(draft, included);
        if (irregular)
            dropUnusedFreshVariables(draft.model);
    } catch (const TooLarge& refusal) {
        return {
            .diagnostics = {{.code = "limit-lowering", .message = refusal.message, .range = draft.place}}};
    }
    draft.model.bound = std::min(model.bound + draft.extraBound, maxBound);
    std::string text = printModel(draft.model);
    const LoadResult loaded = loadModel(text);
    if (!loaded.model) {
        const Diagnostic& cause =
            *std::ranges::find(loaded.diagnostics, Severity::Error, &Diagnostic::severity);
        const char* headline =
            cause.code.starts_with("limit-")
                ? NESTOR_TEXT("core", "The lowered model would pass a limit of the language.")
                : NESTOR_TEXT("core", "The lowered model could not be read back.");
        return {
            .diagnostics = {{.code = "limit-lowering", .message = {headline}, .notes = {{cause.message}}}}};
    }
    return {loaded.model, std::move(text), draft.reporter.finish(), draft.extraBound};
}

} // namespace nestor
