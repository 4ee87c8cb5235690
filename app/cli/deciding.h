#pragma once

#include "app/cli/inputs.h"
#include "app/cli/terminal.h"

#include <functional>
#include <variant>

// What `check` and `prove` have in common: models one after the other, and every form of their report.

namespace nestor::cli {

/// Shows people the work on one model, and its results in their order as soon as nothing more can be said.
class ResultStream {
public:
    ResultStream(const BatchModel& job, const Arguments& arguments, const Console& console);

    /// On the progress line, with the number of finished checks.
    void show(const std::string& work);
    /// Work on a check has ended. Unless `isFinal`, it and those after it wait for finish().
    void add(const CheckResult& result, bool isFinal);
    void add(const ProofResult& proof);
    /// Prints what is left of the job's results, and the notes.
    void finish();

private:
    void printReady();

    const BatchModel& m_job;
    const Arguments& m_arguments;
    const Console& m_console;
    ProgressLine m_progress;
    std::map<CheckId, std::variant<CheckResult, ProofResult>> m_final;
    size_t m_ended = 0;
    size_t m_printed = 0;
};

/// Fills in the results and the survey of the job. `moreFollows` as in CheckOptions.
using Decide = std::function<void(BatchModel& job, ResultStream& stream, bool moreFollows)>;

/// Returns the exit status.
[[nodiscard]] int decideModels(const Arguments& arguments, const Console& console, const Decide& decide);

/// `MODEL`, these options, then those of the report and the limits.
[[nodiscard]] std::vector<Option> withDecidingOptions(const std::vector<Option>& options);
[[nodiscard]] Option strictOption(); ///< `--strict`

} // namespace nestor::cli
