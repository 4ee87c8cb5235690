#include "app/cli/batch.h"

#include "app/cli/inputs.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/formats/results_json.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

constexpr int listFormat = 1;

/// As much of a name as is safe in a file name on any system.
std::string slugOf(std::string name)
{
    constexpr size_t longest = 40;
    name.resize(std::min(name.size(), longest));
    std::ranges::replace_if(name, [](unsigned char byte) { return std::isalnum(byte) == 0; }, '_');
    return name;
}

/// Whether an automatic bound that ends at `last` would give this result too.
bool fitsLastBound(const CheckResult& result, int last)
{
    // With catalogues, a verdict is not exact even if the bound forbids no step.
    const bool endedEarly = result.exact || (result.catalogue && !result.blocked && !result.stopReason)
                            || (result.stopReason && !result.onlyNotesCutShort);
    return endedEarly ? result.bound <= last : result.bound == last;
}

/// Empty if the report is just what the job should give.
std::string mismatchOf(const BatchJob& job, const Report& report)
{
    if (report.models.size() != 1 || report.models[0].results.size() + report.models[0].proofs.size() != 1)
        return "Its file does not hold exactly one result.";
    const ModelResults& checked = report.models[0];
    if (digestOf(wholeSourceOf(checked)) != job.digest)
        return "The model was changed between listing the job and running it.";
    const bool isProof = checked.results.empty();
    const CheckId check = isProof ? checked.proofs[0].check : checked.results[0].check;
    const std::string bound = isProof ? "none" : std::to_string(checked.results[0].bound);
    if (checked.model->checks[check].name != job.check
        || (job.bound == "auto" ? isProof : job.bound != bound))
        return "Its file holds the result of another job.";
    if (job.maxBound && !isProof && !fitsLastBound(checked.results[0], *job.maxBound))
        return "Its file holds the result for another --max-bound.";
    return {};
}

} // namespace

std::string BatchJob::fileName() const
{
    return fmt::format(
        "{}-{}-{}-{}.json", slugOf(fs::path(model).stem()), slugOf(check), bound,
        digestOf(model + '\0' + digest + check + (catalogue ? '\0' + std::to_string(*catalogue) : "")));
}

std::string digestOf(std::string_view text)
{
    uint64_t hash = 0xcbf29ce484222325; // FNV-1a.
    for (const unsigned char byte : text)
        hash = (hash ^ byte) * 0x100000001b3;
    return fmt::format("{:016x}", hash);
}

fs::path listFileIn(const fs::path& folder)
{
    return folder / "nestor-jobs.json";
}

void writeBatch(const fs::path& folder, const Batch& batch)
{
    std::vector<std::string> jobs;
    jobs.reserve(batch.entries.size());
    for (const auto& [job, file] : batch.entries) {
        JsonMembers members{{"model", jsonString(job.model)},        {"digest", jsonString(job.digest)},
                            {"name", jsonString(job.check)},         {"bound", jsonString(job.bound)},
                            {"maxBound", jsonInteger(job.maxBound)}, {"file", jsonString(file)}};
        if (job.catalogue)
            members.emplace_back("catalogue", jsonInteger(job.catalogue));
        jobs.push_back(jsonObject(members));
    }
    std::vector<std::string> badModels;
    badModels.reserve(batch.badModels.size());
    for (const Omission& bad : batch.badModels)
        badModels.push_back(
            jsonObject({{"model", jsonString(bad.model)}, {"reason", jsonString(bad.reason)}}));

    std::error_code error;
    fs::create_directories(folder, error);
    if (error)
        throw BadInput(folder.string() + ": error: The folder cannot be made: " + error.message() + ".");
    writeFile(listFileIn(folder), jsonObject({{"format", std::to_string(listFormat)},
                                              {"jobs", jsonArray(jobs, 2)},
                                              {"badModels", jsonArray(badModels, 2)}})
                                      + "\n");
}

Batch readBatch(const fs::path& folder, const Console& console)
{
    const SourceFile file = readSource(listFileIn(folder), console);
    try {
        const JsonNode document = parseJson(file.text);
        requireFormat(document, listFormat);
        Batch batch;
        for (const JsonNode& job : document.at("jobs").elements()) {
            const JsonNode* last = job.find("maxBound");
            batch.entries.push_back(
                {{job.at("model").string(), job.at("digest").string(), job.at("name").string(),
                  job.at("bound").string(),
                  last ? std::optional(static_cast<int>(last->integer(1, maxBound))) : std::nullopt},
                 job.at("file").string()});
        }
        for (const JsonNode& bad : document.at("badModels").elements())
            batch.badModels.push_back(
                {.model = bad.at("model").string(), .reason = bad.at("reason").string()});
        return batch;
    } catch (const JsonError& error) {
        throw BadInput(locatedError(file, error.range, error.message, console.errorColour));
    }
}

Report readResultsFile(const std::string& path, const Console& console)
{
    const SourceFile file = readSource(path, console);
    Budget budget({}, console.stop);
    std::variant<Report, JsonError> read = readResults(file.text, budget);
    if (const auto* error = std::get_if<JsonError>(&read))
        throw BadInput(locatedError(file, error->range, error->message, console.errorColour));
    return std::get<Report>(std::move(read));
}

Report outcomeOf(const fs::path& folder, const Batch::Entry& entry, const Console& console)
{
    const BatchJob& job = entry.job;
    const fs::path path = folder / entry.file;
    std::string reason = "There is no file " + path.string() + ".";
    if (std::error_code ignored; fs::exists(path, ignored)) {
        try {
            Report report = readResultsFile(path, console);
            reason = mismatchOf(job, report);
            if (reason.empty())
                return report;
        } catch (const BadInput& error) {
            reason = withoutColour(error.what());
        }
    }
    return {.omissions = {{Omission::Kind::MissingJob, job.model, job.check, job.bound, reason}}};
}

} // namespace nestor::cli
