#include "core/import/import.h"
#include "app/cli/inputs.h"
#include "core/text/render.h"

namespace nestor::cli {
namespace {

/// The model is taken to be saved in the working directory. What comes through a pipe cannot be read again.
std::string diagramPathOf(const std::string& path)
{
    std::error_code ignored;
    return path != "-" && std::filesystem::is_regular_file(path, ignored) ? path : "";
}

ImportOptions importOptionsOf(const Arguments& arguments)
{
    const std::string counters = arguments.text("--counters").value_or("unary");
    if (counters != "unary" && counters != "binary")
        throw BadUsage("--counters takes 'unary' or 'binary', not '" + counters + "'.");
    if (arguments.has("--tokens") && arguments.has("--capacity"))
        throw BadUsage("--tokens and --capacity are two ways to hold tokens; give one.");
    return {arguments.has("--tokens"), arguments.integer("--capacity", 1, maxCapacity),
            counters == "unary" ? CounterEncoding::Unary : CounterEncoding::Binary, arguments.has("--cases"),
            diagramPathOf(arguments.texts("FILE").front())};
}

int runImport(const Arguments& arguments, const Console& console)
{
    const ImportOptions options = importOptionsOf(arguments);
    std::vector<std::string> names;
    std::vector<std::string> texts;
    for (const std::string& path : arguments.texts("FILE")) {
        SourceFile file = readSource(path, console);
        names.push_back(std::move(file.name));
        texts.push_back(std::move(file.text));
    }
    Budget budget({}, console.stop);
    const Imported imported = importModel(texts, options, budget);
    std::string report;
    for (size_t file = 0; file < texts.size(); ++file)
        report += renderDiagnostics(names[file], texts[file], imported.diagnostics[file],
                                    {.colour = console.errorColour});
    if (!imported.text)
        throw BadInput(report);
    console.err << report;
    console.out << *imported.text;
    return exitSuccess;
}

} // namespace

Command importCommand()
{
    return {"import",
            "Print a model made from a BPMN diagram, a Petri net, a planning task or a counter machine",
            "nestor import domain.pddl problem.pddl > task.dms",
            {{"FILE", "",
              "A BPMN diagram, a PNML net and any contest formulas, a PDDL domain and problem, or a counter "
              "machine",
              true},
             {"--cases", "",
              "Make each instance of a diagram's process a fresh value, so that any number run at once"},
             {"--tokens", "", "Make a net's tokens fresh values, so that a place can hold any number"},
             {"--capacity", "N", "Count a net's tokens, up to N in a place (default: as many as it needs)"},
             {"--counters", "unary|binary", "The relations that hold a machine's counters (default: unary)"}},
            runImport};
}

} // namespace nestor::cli
