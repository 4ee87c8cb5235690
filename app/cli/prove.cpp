#include "app/cli/deciding.h"
#include "app/cli/outputs.h"

#include <algorithm>
#include <filesystem>
#include <set>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

/// Of a time limit, the most that the survey may take from the proofs.
constexpr double shareOfSurvey = 0.25;

/// The folder of `--certificate`, with a file for each proof by induction.
class CertificateFolder {
public:
    explicit CertificateFolder(fs::path folder)
        : m_folder(std::move(folder))
    {
        std::error_code error;
        fs::create_directories(m_folder, error);
        if (error)
            throw BadInput(printable(m_folder.string())
                           + ": error: The folder cannot be made: " + error.message() + ".");
    }

    void write(const ModelResults& checked, const Console& console)
    {
        for (const ProofResult& proof : checked.proofs) {
            // A name is taken even with no proof, so that no name depends on a verdict.
            const fs::path path = take(shortened(fs::path(checked.name).stem()) + "-"
                                       + shortened(checked.model->checks[proof.check].name));
            if (!proof.certificate.empty()) {
                vetOutput("--certificate", fs::path(".") / path, {checked.name});
                writeFile(path, proof.certificate);
            } else if (std::error_code ignored; fs::exists(path, ignored)) {
                console.err
                    << printable(path.string())
                    << ": warning: This file is from an earlier run. The check has no certificate now.\n";
            }
        }
    }

private:
    /// Short enough for a file's name, and cut between characters.
    static std::string shortened(std::string name)
    {
        size_t size = std::min<size_t>(name.size(), 100);
        while (size > 0 && (name[size] & 0xC0) == 0x80)
            --size;
        name.resize(size);
        return name;
    }

    fs::path take(const std::string& wish)
    {
        std::string name = wish;
        for (int number = 2; !m_taken.insert(name).second; ++number)
            name = wish + "-" + std::to_string(number);
        return m_folder / (name + ".smt2");
    }

    fs::path m_folder;
    std::set<std::string> m_taken;
};

/// The survey comes first, so that each result can be printed at once, and a hard check cannot use up its
/// time. But a strict verdict hangs on the premises, so there the survey comes last, and gets all that is
/// left.
void proveModel(const Arguments& arguments, ProofOptions options, const Console& console, BatchModel& job,
                ResultStream& stream)
{
    const Model& model = *job.checked.model;
    const Budget whole(options.limits);
    const bool strict = arguments.has("--strict");
    const auto survey = [&](std::vector<CheckId> passes, double share) {
        SurveyOptions asked{.passes = std::move(passes), .thorough = strict, .proof = options};
        if (options.limits.seconds)
            asked.proof.limits.seconds = *whole.rest().seconds * share;
        stream.show("Looking for what never happens");
        job.checked.survey = surveyModel(model, asked, console.stop);
    };
    if (!strict)
        survey(job.checks, shareOfSurvey);

    if (options.limits.seconds)
        options.limits.seconds = *whole.rest().seconds * (strict ? 1 - shareOfSurvey : 1);
    job.checked.proofs =
        proveChecks(model, job.checks, options, console.stop,
                    {.progress = [&](CheckId check) { stream.show("Proving " + model.checks[check].name); },
                     .finished =
                         [&](const ProofResult& proof) {
                             if (!strict)
                                 stream.add(proof);
                         }});
    if (strict) {
        survey(surveyOptionsFor(model, job.checked.proofs).passes, 1);
        for (const ProofResult& proof : job.checked.proofs)
            stream.add(proof);
    }

    // Premises matter to a pass only.
    const std::vector<CheckId> passes = surveyOptionsFor(model, job.checked.proofs).passes;
    const auto isNoPass = [&](CheckId check) { return !std::ranges::binary_search(passes, check); };
    std::erase_if(job.checked.survey.idlePremises,
                  [&](const IdlePremise& idle) { return isNoPass(idle.check); });
    std::erase_if(job.checked.survey.unsettled, isNoPass);
}

int runProve(const Arguments& arguments, const Console& console)
{
    std::ignore = threadsOf(arguments);
    ProofOptions options{.limits = limitsOf(arguments)};
    std::optional<CertificateFolder> certificates;
    if (const std::optional<std::string> folder = arguments.text("--certificate"))
        certificates.emplace(*folder);
    std::optional<BadInput> unwritten; // It must not cost the results.
    const int status =
        decideModels(arguments, console, [&](BatchModel& job, ResultStream& stream, bool moreFollows) {
            options.moreFollows = moreFollows;
            proveModel(arguments, options, console, job, stream);
            try {
                if (certificates)
                    certificates->write(job.checked, console);
            } catch (const BadInput& error) {
                unwritten = error;
            }
        });
    if (unwritten)
        throw BadInput(*unwritten);
    return status;
}

} // namespace

Command proveCommand()
{
    return {"prove", "Decide a model's checks for every bound at once: prove them, or find a run",
            "nestor prove booking.dms --time-limit 60 --certificate proofs",
            withDecidingOptions({{"--certificate", "FOLDER",
                                  "Write each proof there as SMT-LIB 2, for z3 or cvc5 to confirm"}}),
            runProve};
}

} // namespace nestor::cli
