#include "app/cli/batch.h"
#include "app/cli/deciding.h"
#include "app/cli/outputs.h"
#include "app/cli/result_printer.h"
#include "app/cli/terminal.h"
#include "app/cli/trace_printer.h"
#include "core/text/encoding.h"

#include <set>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

Report readFolder(const fs::path& folder, const Console& console)
{
    if (std::error_code ignored; !fs::exists(listFileIn(folder), ignored))
        throw BadUsage("'nestor jobs' did not make the folder '" + folder.string()
                       + "'. Name the JSON files in it instead.");
    const Batch batch = readBatch(folder, console);
    Report report{.omissions = batch.badModels};
    for (const Batch::Entry& entry : batch.entries)
        report.merge(outcomeOf(folder, entry, console));
    return report;
}

Report readInput(const fs::path& path, const Console& console)
{
    if (std::error_code ignored; fs::is_directory(path, ignored))
        return readFolder(path, console);
    if (path == listFileIn(path.parent_path()))
        return readFolder(path.parent_path(), console);
    return readResultsFile(path, console);
}

/// `results/*.json` names a list of jobs along with its results, which only the list can vouch for.
std::vector<std::string> withoutListedResults(std::vector<std::string> paths, const Console& console)
{
    const std::set<fs::path> given(paths.begin(), paths.end());
    std::set<fs::path> listed;
    for (const fs::path& path : given) {
        if (path != listFileIn(path.parent_path()))
            continue;
        for (const Batch::Entry& entry : readBatch(path.parent_path(), console).entries)
            listed.insert(path.parent_path() / entry.file);
    }
    std::erase_if(paths, [&](const std::string& path) { return !listed.insert(path).second; });
    return paths;
}

void warnIfEdited(const fs::path& path, const std::string& text, const Console& console)
{
    if (std::error_code ignored; !fs::is_regular_file(path, ignored))
        return;
    if (const DecodedText now = readTextFile(path); !now.error && now.text != text)
        console.err << printable(path.string())
                    << ": warning: These results are of another text than the file has now.\n";
}

int runReport(const Arguments& arguments, const Console& console)
{
    vetOutputs(arguments, {"--junit", "--html"}, arguments.texts("RESULTS"));
    Report report{.strict = arguments.has("--strict")};
    for (const std::string& path : withoutListedResults(arguments.texts("RESULTS"), console))
        report.merge(readInput(path, console));
    for (const ModelResults& checked : report.models)
        protectParts(arguments, checked.name, checked.model->included, checked.model.get());
    for (const ModelResults& checked : report.models) {
        warnIfEdited(checked.name, checked.source, console);
        for (const auto& file : checked.model->included)
            warnIfEdited(includedPath(checked.name, file->path), file->text, console);
        if (arguments.has("--json"))
            continue;
        printModelName(titleOf(checked), &checked == report.models.data(), console);
        for (const Account& account : accountsOf(checked, report.strict))
            printResult(checked, account, arguments.has("--full"), console);
        printNotes(checked, arguments.has("--full"), console);
    }
    printEnding(report, arguments, console);
    writeReportFiles(report, arguments, console);
    return tallyOf(report).exitStatus();
}

} // namespace

Command reportCommand()
{
    return {"report",
            "Merge the results of jobs into one report, and name those that are missing",
            "nestor report results --html report.html",
            {{"RESULTS", "",
              "Folders that 'nestor jobs' made, or files with the output of check or prove --json", true},
             strictOption(),
             jsonOption(),
             junitOption(),
             htmlOption(),
             fullOption()},
            runReport};
}

} // namespace nestor::cli
