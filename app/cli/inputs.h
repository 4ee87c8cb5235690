#pragma once

#include "app/cli/command.h"
#include "core/base/budget.h"
#include "core/base/message.h"
#include "core/model/model.h"
#include "core/model/trace.h"
#include "core/report/report.h"
#include "core/text/encoding.h"
#include "core/text/source_map.h"

#include <variant>

// Reading the files and options that several commands share. Every fault is a BadInput or a BadUsage.

namespace nestor::cli {

struct SourceFile {
    std::string name;
    std::string text; ///< UTF-8.
};

struct ModelFile {
    SourceFile source;
    Model model;
    std::string diagram; ///< As in ModelResults.

    /// It refers to this.
    [[nodiscard]] SourceMap sources() const;
};

/// What messages call a file. The path `-` is standard input.
[[nodiscard]] std::string sourceName(const std::string& path);
[[nodiscard]] DecodedText readDecoded(const std::string& path, const Console& console);
[[nodiscard]] SourceFile readSource(const std::string& path, const Console& console);

/// Reads `MODEL` with what it includes, and with the parameters of `--set`. Prints its warnings to standard
/// error.
[[nodiscard]] ModelFile readModel(const Arguments& arguments, const Console& console);

/// A model of a batch, with the checks that `--only` selects.
struct BatchModel {
    ModelResults checked; ///< With no results yet.
    std::vector<CheckId> checks;
};

/// A model that is bad, or lacks one of those checks or parameters, does not end the command: its errors are
/// printed and added to `omissions`.
[[nodiscard]] std::optional<BatchModel> readBatchModel(const std::string& path, const Arguments& arguments,
                                                       const Console& console,
                                                       std::vector<Omission>& omissions);

struct TraceFile {
    ModelFile of;
    Trace trace;
};

/// Reads `TRACE`, and `MODEL` with the parameters that the trace was made with, unless `--set` gives others.
/// `--only` picks a result, if the file is the output of `check --json`.
[[nodiscard]] TraceFile readTraceFile(const Arguments& arguments, const Console& console);

/// `file:line:column: error: ...`, with the line and a caret.
[[nodiscard]] std::string locatedError(const SourceFile& file, SourceRange range, const Message& message,
                                       bool colour);

template <class Read, class Error>
Read orLocatedError(std::variant<Read, Error> read, const SourceFile& source, const Console& console)
{
    if (const auto* error = std::get_if<Error>(&read))
        throw BadInput(locatedError(source, error->range, error->message, console.errorColour));
    return std::get<Read>(std::move(read));
}

[[nodiscard]] Option modelOption(); ///< `MODEL`
[[nodiscard]] Option setOption(); ///< `--set NAME=N`
[[nodiscard]] Option catalogueOption(); ///< `--catalogue N`
[[nodiscard]] Option jsonOption(); ///< `--json`
[[nodiscard]] Option boundOption(); ///< `--bound N`
/// These options, then `--threads`, `--time-limit` and `--memory-limit`.
[[nodiscard]] std::vector<Option> withLimitOptions(std::vector<Option> options);

/// `word` is what else the command takes for a bound, for the error to mention.
[[nodiscard]] std::optional<int> boundOf(const Arguments& arguments, const std::string& word = {});
[[nodiscard]] std::map<std::string, int> parametersOf(const Arguments& arguments);
[[nodiscard]] int catalogueOf(const Arguments& arguments);
[[nodiscard]] unsigned threadsOf(const Arguments& arguments);
[[nodiscard]] Limits limitsOf(const Arguments& arguments);

/// The checks that `--only` names, or else all; in the order of the model.
[[nodiscard]] std::vector<CheckId> selectedChecks(const Model& model, const Arguments& arguments);
/// The one check that `--only` names, or that the model has.
[[nodiscard]] CheckId theSelectedCheck(const Model& model, const Arguments& arguments);

} // namespace nestor::cli
