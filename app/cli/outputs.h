#pragma once

#include "app/cli/command.h"
#include "core/report/report.h"
#include "core/typing/model_files.h"

// Writing the files that several commands share. Every fault is a BadInput or a BadUsage.

namespace nestor::cli {

/// Writes the file whole, or leaves it as it was. A pipe or a device is simply written to.
void writeFile(const std::string& path, std::string_view bytes);

/// Before long work: refuses a file, named by one of these options, that cannot be written, or is an
/// input, a model, a list of jobs or another of the outputs.
void vetOutputs(const Arguments& arguments, const std::vector<std::string>& options,
                const std::vector<std::string>& inputs);

/// The same for one file. Returns the file that would be written.
std::filesystem::path vetOutput(const std::string& option, const std::filesystem::path& path,
                                const std::vector<std::string>& inputs);

/// Ends the whole command, however many models it has.
struct RefusedOutput : BadUsage {
    using BadUsage::BadUsage;
};

/// Once a model is read: refuses an output that is one of its files. `model` is null after an error.
void protectParts(const Arguments& arguments, const std::string& name, const IncludedFiles& included,
                  const Model* model);

[[nodiscard]] Option junitOption(); ///< `--junit FILE`
[[nodiscard]] Option htmlOption(); ///< `--html FILE`

/// The whole report if `--json` is given, and else its summary.
void printEnding(const Report& report, const Arguments& arguments, const Console& console);

/// Writes what `--junit` and `--html` ask for.
void writeReportFiles(const Report& report, const Arguments& arguments, const Console& console);

} // namespace nestor::cli
