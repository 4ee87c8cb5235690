#pragma once

#include "app/cli/command.h"
#include "core/report/report.h"

#include <filesystem>

// The folder that `jobs` prepares, the jobs fill and `report` reads.

namespace nestor::cli {

struct BatchJob {
    std::string model;
    std::string digest; ///< Of the model's texts and parameters when the job was listed.
    std::string check;
    std::string bound; ///< A number, `auto`, or `none` for a proof.
    std::optional<int> maxBound; ///< With `auto`, unless release 0.1 listed it.
    std::optional<int> catalogue; ///< For a search under a bound, of a model with a `given`.

    /// The file of its result. Another text of the model gives another name.
    [[nodiscard]] std::string fileName() const;
};

/// What a folder should come to hold.
struct Batch {
    struct Entry {
        BatchJob job;
        std::string file;
    };

    std::vector<Entry> entries;
    std::vector<Omission> badModels;
};

/// A short fingerprint that is the same on every machine. It guards against accidents only.
[[nodiscard]] std::string digestOf(std::string_view text);

[[nodiscard]] std::filesystem::path listFileIn(const std::filesystem::path& folder);
void writeBatch(const std::filesystem::path& folder, const Batch& batch);
[[nodiscard]] Batch readBatch(const std::filesystem::path& folder, const Console& console);

/// Reads the output of `check --json`. Throws BadInput.
[[nodiscard]] Report readResultsFile(const std::string& path, const Console& console);

/// The job's one result or, if that is absent, damaged or of something else, its omission.
[[nodiscard]] Report outcomeOf(const std::filesystem::path& folder, const Batch::Entry& entry,
                               const Console& console);

} // namespace nestor::cli
