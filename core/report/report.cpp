#include "core/report/report.h"

#include "core/report/account.h"

#include <algorithm>

namespace nestor {
namespace {

void count(const ModelResults& checked, bool strict, Tally& tally)
{
    if (strict && checked.model->checks.empty())
        ++tally.emptyModels;
    for (const Account& account : accountsOf(checked, strict)) {
        if (account.look != account.standing && account.look != Standing::Undecided) {
            ++(account.look == Standing::AsExpected ? tally.upheld : tally.overturned);
            tally.someUnexpectedAtBound |= account.standing == Standing::Unexpected;
            tally.someUndecidedAtBound |= account.standing == Standing::Undecided;
            continue;
        }
        switch (account.standing) {
        case Standing::AsExpected: ++tally.asExpected; break;
        case Standing::Unexpected: ++tally.unexpected; break;
        case Standing::Undecided: ++(account.weak ? tally.weak : tally.undecided); break;
        }
    }
}

/// Two results with the same gist are one, though they took different times.
auto gistOf(const CheckResult& result)
{
    return std::tuple(result.verdict, result.exact, result.stopReason, result.onlyNotesCutShort,
                      result.catalogue);
}

void add(CheckResult result, std::vector<CheckResult>& results)
{
    const auto placeOf = [](const CheckResult& any) { return std::pair(any.check, any.bound); };
    const auto alike = std::ranges::equal_range(results, placeOf(result), {}, placeOf);
    const auto same = std::ranges::find(alike, gistOf(result), gistOf);
    if (same == alike.end())
        results.insert(same, std::move(result));
    else if (result.unbounded && !decidedProofOf(*same))
        same->unbounded = result.unbounded;
}

void add(ProofResult proof, std::vector<ProofResult>& proofs)
{
    const auto alike = std::ranges::equal_range(proofs, proof.check, {}, &ProofResult::check);
    if (std::ranges::count(alike, proof.verdict, &ProofResult::verdict) == 0)
        proofs.insert(alike.end(), std::move(proof));
}

} // namespace

std::string titleOf(const ModelResults& checked)
{
    const std::string overrides = overridesText(*checked.model);
    return overrides.empty() ? checked.name : checked.name + " (" + overrides + ")";
}

std::string wholeSourceOf(const ModelResults& checked)
{
    // No model's text has a null byte.
    std::string whole = checked.source;
    for (const auto& file : checked.model->included)
        whole += '\0' + file->path + '\0' + file->text;
    if (const std::string overrides = overridesText(*checked.model); !overrides.empty())
        whole += '\0' + overrides;
    return whole;
}

void Report::merge(Report other)
{
    for (ModelResults& added : other.models) {
        auto known = std::ranges::find_if(models, [&](const ModelResults& candidate) {
            return candidate.name == added.name && wholeSourceOf(candidate) == wholeSourceOf(added);
        });
        if (known == models.end())
            known = models.insert(known, {added.name, std::move(added.source), added.model});
        for (CheckResult& result : added.results)
            add(std::move(result), known->results);
        for (ProofResult& proof : added.proofs)
            add(std::move(proof), known->proofs);
        known->survey.merge(added.survey);
        if (known->diagram.empty())
            known->diagram = std::move(added.diagram);
    }
    const auto subjectOf = [](const Omission& any) {
        return std::tie(any.kind, any.model, any.check, any.bound);
    };
    for (Omission& omission : other.omissions) {
        if (std::ranges::find(omissions, subjectOf(omission), subjectOf) == omissions.end())
            omissions.push_back(std::move(omission));
    }
}

int Tally::exitStatus() const
{
    if (badModels > 0)
        return 2;
    if (unexpected > 0 || someUnexpectedAtBound)
        return 1;
    return undecided + weak + missingJobs + unreadModels + emptyModels > 0 || someUndecidedAtBound ? 3 : 0;
}

Tally tallyOf(const ModelResults& checked, bool strict)
{
    Tally tally;
    count(checked, strict, tally);
    return tally;
}

Tally tallyOf(const Report& report)
{
    Tally tally;
    for (const ModelResults& checked : report.models)
        count(checked, report.strict, tally);
    for (const Omission& omission : report.omissions) {
        switch (omission.kind) {
        case Omission::Kind::BadModel: ++tally.badModels; break;
        case Omission::Kind::MissingJob: ++tally.missingJobs; break;
        case Omission::Kind::UnreadModel: ++tally.unreadModels; break;
        }
    }
    return tally;
}

} // namespace nestor
