#include "app/cli/batch.h"
#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/check/checker.h"
#include "core/model/data.h"
#include "core/os/process.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <sstream>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

bool isPlain(unsigned char byte)
{
    return std::isalnum(byte) != 0
           || std::string_view("_./-").find(static_cast<char>(byte)) != std::string::npos;
}

/// One word for any POSIX shell, in printable characters on one line.
std::string shellWord(const std::string& word)
{
    if (!word.empty() && std::ranges::all_of(word, isPlain))
        return word;
    std::string text;
    if (printable(word) == word) {
        for (const char byte : word)
            text += byte == '\'' ? "'\\''" : std::string(1, byte);
        return "'" + text + "'";
    }
    if (word.ends_with('\n')) // The shell would drop it from the output of printf.
        throw BadUsage("A name that ends with a line break cannot be put into a command.");
    for (const unsigned char byte : word)
        text += isPlain(byte) ? std::string(1, static_cast<char>(byte)) : fmt::format("\\{:03o}", byte);
    return "\"$(printf '" + text + "')\"";
}

/// As shellWord(), for a path that must not pass for an option.
std::string pathWord(const std::string& path)
{
    return shellWord(path.starts_with('-') ? "./" + path : path);
}

/// Reads lists such as `2..4,6,auto`. A proof has the bound `none`.
std::vector<std::string> boundsOf(const Arguments& arguments)
{
    const auto number = [](const std::string& text) { return *boundOf({{{"--bound", {text}}}}, "auto"); };
    std::set<int> numbers;
    bool automatic = false;
    for (const std::string& list : arguments.texts("--bound")) {
        std::istringstream items(list + ",");
        for (std::string item; std::getline(items, item, ',');) {
            if (item == "auto") {
                automatic = true;
                continue;
            }
            const size_t dots = item.find("..");
            const int first = number(item.substr(0, dots));
            const int last = dots == std::string::npos ? first : number(item.substr(dots + 2));
            if (last < first)
                throw BadUsage("The range of bounds '" + item + "' is empty.");
            for (int bound = first; bound <= last; ++bound)
                numbers.insert(bound);
        }
    }
    std::vector<std::string> bounds(automatic ? 1 : 0, "auto");
    for (const int bound : numbers)
        bounds.push_back(std::to_string(bound));
    if (arguments.has("--prove"))
        bounds.emplace_back("none");
    return bounds;
}

int lastAutoBound(const Arguments& arguments)
{
    return static_cast<int>(
        arguments.integer("--max-bound", 1, maxBound).value_or(CheckOptions().maxAutoBound));
}

/// The words that every job of `check` or of `prove` starts with. Bad limits are refused here, once.
std::string commandPrefix(const Arguments& arguments, const std::string& command)
{
    std::ignore = std::tuple(limitsOf(arguments), lastAutoBound(arguments), catalogueOf(arguments));
    const fs::path self = os::ownProgram().value_or("nestor");
    std::string prefix = pathWord(arguments.text("--program").value_or(self.string()));
    prefix += fmt::format(" {} --threads {}", command, arguments.has("--threads") ? threadsOf(arguments) : 1);
    for (const std::string option : {"--time-limit", "--memory-limit", "--max-bound", "--catalogue"}) {
        if (arguments.has(option) && (option.ends_with("-limit") || command == "check"))
            prefix += fmt::format(" {} {}", option, shellWord(*arguments.text(option)));
    }
    for (const auto& [name, value] : parametersOf(arguments))
        prefix += " --set " + shellWord(fmt::format("{}={}", name, value));
    return prefix;
}

Batch planBatch(const Arguments& arguments, const Console& console)
{
    const std::vector<std::string> given = boundsOf(arguments);
    Batch batch;
    std::set<std::string> seen;
    for (const std::string& path : arguments.texts("MODEL")) {
        if (std::error_code ignored; path == "-" || fs::is_other(fs::status(path, ignored)))
            throw BadUsage("Each job reads its model again, so '" + path + "' must be a file.");
        if (!seen.insert(path).second)
            continue;
        const std::optional<BatchModel> read = readBatchModel(path, arguments, console, batch.badModels);
        if (!read)
            continue;
        const Model& model = *read->checked.model;
        if (read->checks.empty()) {
            // With no job, an empty file would be in no report.
            batch.badModels.push_back({.model = path, .reason = path + ": error: The model has no checks."});
            console.err << batch.badModels.back().reason << '\n';
        }
        const std::string digest = digestOf(wholeSourceOf(read->checked));
        for (const CheckId check : read->checks) {
            for (const std::string& bound :
                 given.empty() ? std::vector{std::to_string(model.bound)} : given) {
                BatchJob job{path, digest, model.checks[check].name, bound};
                if (bound == "auto")
                    job.maxBound = lastAutoBound(arguments);
                if (bound != "none" && hasCatalogue(model))
                    job.catalogue = catalogueOf(arguments);
                batch.entries.push_back({job, job.fileName()});
                if (model.checks[check].scenario) // It runs with no bound.
                    break;
            }
        }
    }
    return batch;
}

bool isFinished(const Report& outcome)
{
    if (!outcome.omissions.empty())
        return false;
    const ModelResults& checked = outcome.models[0];
    return checked.results.empty() ? checked.proofs[0].verdict != Verdict::Unknown
                                   : !checked.results[0].stopReason;
}

int runJobs(const Arguments& arguments, const Console& console)
{
    const std::string check = commandPrefix(arguments, "check");
    const std::string prove = commandPrefix(arguments, "prove");
    const fs::path folder = arguments.text("--results").value_or("nestor-results");
    const Batch batch = planBatch(arguments, console);
    std::string commands;
    for (const Batch::Entry& entry : batch.entries) {
        if (arguments.has("--resume") && isFinished(outcomeOf(folder, entry, console)))
            continue;
        const BatchJob& job = entry.job;
        const bool isProof = job.bound == "none";
        commands += fmt::format("{} {} --only {}{} --job {}\n", isProof ? prove : check, pathWord(job.model),
                                shellWord(job.check), isProof ? "" : " --bound " + job.bound,
                                pathWord(folder / entry.file));
    }
    writeBatch(folder, batch);
    console.out << commands;
    return batch.badModels.empty() ? exitSuccess : exitBadInput;
}

} // namespace

Command jobsCommand()
{
    return {
        "jobs",
        "List a command for each model, check and bound, for GNU parallel or Slurm",
        "nestor jobs homework/*.dms --bound 2..4 --results results | parallel",
        {{"MODEL", "", "One or more .dms files", true},
         {"--results", "FOLDER", "Where the list of jobs and their results go (default: nestor-results)"},
         {"--bound", "LIST", "Bounds, as in 3 or 2..4,6 or auto (default: each model's)", true},
         {"--prove", "", "List a proof of each check, instead of the model's bound or beside those given"},
         {"--max-bound", "N", "The last bound that auto tries (default: 8)"},
         catalogueOption(),
         setOption(),
         {"--only", "NAME", "List only this check; may be repeated", true},
         {"--resume", "", "Leave out the jobs that have a result which no limit cut short"},
         {"--program", "FILE", "How the jobs call Nestor (default: by the path of this program)"},
         {"--threads", "N", "The threads of each job (default: 1)"},
         {"--time-limit", "SECONDS", "The time limit of each job"},
         {"--memory-limit", "MB", "The memory limit of each job (default: half of the machine's)"}},
        runJobs};
}

} // namespace nestor::cli
