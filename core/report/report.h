#pragma once

#include "core/check/survey.h"
#include "core/model/model.h"

#include <memory>

namespace nestor {

/// Results with the text that they are about, so that they can be shown whatever becomes of the file.
struct ModelResults {
    std::string name; ///< Of the file.
    std::string source;
    std::shared_ptr<const Model> model; ///< Loaded from `source`. It has the included files and parameters.
    std::vector<CheckResult> results; ///< A check may have several, at different bounds.
    std::vector<ProofResult> proofs; ///< Answers with no bound that are not the `unbounded` of a result.
    Survey survey;
    std::string diagram = {}; ///< The text of the BPMN file that the model names, if that could be read.
};

/// The name of the file, and any overridden parameters: `shop.dms (Seats = 3)`.
[[nodiscard]] std::string titleOf(const ModelResults& checked);

/// Equal for two results exactly if they are of the same texts and parameters. It is the model's text, if
/// that includes no file and has no parameter overridden.
[[nodiscard]] std::string wholeSourceOf(const ModelResults& checked);

/// Something that was asked for and has no result.
struct Omission {
    enum class Kind { BadModel, MissingJob, UnreadModel };

    Kind kind = Kind::BadModel;
    std::string model;
    std::string check; ///< Empty but for a missing job, as is `bound`.
    std::string bound; ///< A number, `auto`, or `none` for a proof.
    std::string reason; ///< In English; it may have several lines.
};

/// The results of any number of models.
struct Report {
    std::vector<ModelResults> models;
    std::vector<Omission> omissions;
    /// A pass counts only if it is true for every bound and has no idle premise, and a model only with
    /// checks.
    bool strict = false;

    /// Adds another report. The results of one model come together, by check and then by bound. What
    /// is in both counts once.
    void merge(Report other);
};

struct Tally {
    size_t asExpected = 0;
    size_t unexpected = 0;
    size_t undecided = 0;
    size_t badModels = 0;
    size_t missingJobs = 0;
    // Unless it is strict, a report counts a result by its own bound. These differ with no bound.
    size_t overturned = 0; ///< Not as expected with no bound, but as expected or undecided under it.
    size_t upheld = 0; ///< As expected with no bound, but not, or undecided, under it.
    bool someUnexpectedAtBound = false; ///< Among those two kinds.
    bool someUndecidedAtBound = false;

    size_t weak = 0; ///< As expected, but not strictly.
    size_t emptyModels = 0; ///< With no checks; counted only strictly.
    size_t unreadModels = 0;

    [[nodiscard]] size_t results() const
    {
        return asExpected + unexpected + undecided + overturned + upheld + weak;
    }
    /// 2 with a bad model; else 1 if a check came out wrong; else 3 if one is undecided, weak or missing;
    /// else 0.
    [[nodiscard]] int exitStatus() const;
};

[[nodiscard]] Tally tallyOf(const ModelResults& checked, bool strict = false);
[[nodiscard]] Tally tallyOf(const Report& report);

} // namespace nestor
