#pragma once

#include "core/report/report.h"
#include "core/report/wording.h"

// All that people are told of a model's results, so that every form of a report says the same.

namespace nestor {

/// What is said of one result, with or without a bound. It points into the result.
struct Account {
    CheckId check = 0;
    std::optional<int> bound; ///< Unset for an answer with no bound.
    Verdict verdict = Verdict::Unknown;
    Standing standing = Standing::Undecided; ///< What it counts as, for an exit status or a test case.
    Standing look = Standing::Undecided; ///< That of the answer with no bound, if there is one.
    bool weak = false; ///< It is Undecided only for strictness.
    Message text;
    std::string headline; ///< In English, with how it stands to `expect fail`.
    const ProofResult* proof = nullptr; ///< The answer with no bound, if there is one and it is decided.
    const Trace* trace = nullptr;
    const std::vector<Choice>* choices = nullptr; ///< Set with `trace`.
    std::vector<Remark> remarks;
    std::vector<Remark> shared; ///< Those that are about the model, which notesOn() gives once.
    size_t states = 0;
    double seconds = 0;
};

/// With `strict` the answer with no bound counts, and what is as expected must be so for every bound and
/// have no idle premise.
[[nodiscard]] Account accountOf(const Model& model, const Survey& survey, const CheckResult& result,
                                bool strict);
[[nodiscard]] Account accountOf(const Model& model, const Survey& survey, const ProofResult& proof,
                                bool strict);
/// By check, and then by bound.
[[nodiscard]] std::vector<Account> accountsOf(const ModelResults& checked, bool strict);

/// In English: "served at bound 3", or "served with no bound" for the bound `none`.
[[nodiscard]] std::string jobName(const std::string& check, const std::string& bound);

/// Something that is said once for a model.
struct ModelNote {
    Remark remark;
    std::vector<CheckId> checks; ///< Those that it bears on. Empty for a note on the model itself.
    bool warning = false; ///< It points to a likely mistake in the model.
};

/// The shared remarks of all the results, then the notes of the survey.
[[nodiscard]] std::vector<ModelNote> notesOn(const ModelResults& checked);
/// The idle actions, in one line for those that are alike, and the artifacts in two states.
[[nodiscard]] std::vector<ModelNote> surveyNotes(const Model& model, const Survey& survey);
/// Whether the verdict's own words name the limit that the remark is about: the bound, or a catalogue's size.
[[nodiscard]] bool isToldByVerdict(const Remark& remark);
/// "a, b, c", with the end of a long list left out.
[[nodiscard]] std::string checkNames(const Model& model, const ModelNote& note);

/// "hire never fires at bound 2, but does at bound 3.", for one action or for several.
[[nodiscard]] Message idleText(const Model& model, const std::vector<ActionId>& actions,
                               const Idleness& idleness);

/// The idle premises of a check that passes under this bound or, with none, for every bound.
[[nodiscard]] std::vector<Remark> premiseRemarks(const Model& model, const Survey& survey, CheckId check,
                                                 std::optional<int> bound);

} // namespace nestor
