#pragma once

#include "core/check/proof.h"
#include "core/model/model.h"

#include <memory>

namespace nestor {

/// Results with the text that they are about, so that they can be shown whatever becomes of the file.
struct ModelResults {
    std::string name; ///< Of the file.
    std::string source;
    std::shared_ptr<const Model> model; ///< Loaded from `source`.
    std::vector<CheckResult> results; ///< A check may have several, at different bounds.
    std::vector<ProofResult> proofs; ///< Answers with no bound that are not the `unbounded` of a result.
};

/// Something that was asked for and has no result.
struct Omission {
    enum class Kind { BadModel, MissingJob };

    Kind kind = Kind::BadModel;
    std::string model;
    std::string check; ///< Empty for a bad model, as is `bound`.
    std::string bound; ///< A number, or `auto`.
    std::string reason; ///< In English; it may have several lines.
};

/// The results of any number of models.
struct Report {
    std::vector<ModelResults> models;
    std::vector<Omission> omissions;

    /// Adds another report. The results of one model come together, by check and then by bound.
    void merge(Report other);
};

struct Tally {
    size_t asExpected = 0;
    size_t unexpected = 0;
    size_t undecided = 0;
    size_t badModels = 0;
    size_t missingJobs = 0;

    [[nodiscard]] size_t results() const { return asExpected + unexpected + undecided; }
    /// 2 with a bad model; else 1 if a check came out wrong; else 3 if one is undecided or missing; else 0.
    [[nodiscard]] int exitStatus() const;
};

[[nodiscard]] Tally tallyOf(const ModelResults& checked);
[[nodiscard]] Tally tallyOf(const Report& report);

} // namespace nestor
