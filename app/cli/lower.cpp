#include "core/lowering/lower.h"
#include "app/cli/inputs.h"
#include "core/text/render.h"

#include <algorithm>

namespace nestor::cli {
namespace {

std::string passNames()
{
    std::string names;
    for (const LoweringPassInfo& info : loweringPasses())
        names += (names.empty() ? "" : ", ") + std::string(info.name);
    return names;
}

LoweringPass passNamed(const std::string& name)
{
    const std::span<const LoweringPassInfo> passes = loweringPasses();
    const auto found = std::ranges::find(passes, name, &LoweringPassInfo::name);
    if (found == passes.end())
        throw BadUsage("There is no pass '" + name + "'. The passes are " + passNames() + ".");
    return found->pass;
}

int runLower(const Arguments& arguments, const Console& console)
{
    std::vector<LoweringPass> passes;
    for (const std::string& name : arguments.texts("--pass"))
        passes.push_back(passNamed(name));
    const ModelFile file = readModel(arguments, console);
    Budget budget({}, console.stop);
    const Lowering lowered = lowerModel(file.model, passes, budget);
    const std::string report =
        renderDiagnostics(file.sources(), lowered.diagnostics, {.colour = console.errorColour});
    if (!lowered.model)
        throw BadInput(report);
    console.err << report;
    console.out << lowered.text;
    return exitSuccess;
}

} // namespace

Command lowerCommand()
{
    return {"lower",
            "Print a plain model, without constants, types or extensions, that has the same verdicts",
            "nestor lower warehouse.dms --pass bulk",
            {modelOption(),
             setOption(),
             {"--pass", "NAME", "Run only this pass, and those it needs: " + passNames(), true}},
            runLower};
}

} // namespace nestor::cli
