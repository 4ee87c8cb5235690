#include "core/report/report.h"

#include "core/report/wording.h"

#include <algorithm>

namespace nestor {
namespace {

void count(const ModelResults& checked, Tally& tally)
{
    for (const CheckResult& result : checked.results) {
        switch (standingOf(*checked.model, result)) {
        case Standing::AsExpected: ++tally.asExpected; break;
        case Standing::Unexpected: ++tally.unexpected; break;
        case Standing::Undecided: ++tally.undecided; break;
        }
    }
}

} // namespace

void Report::merge(Report other)
{
    const auto placeOf = [](const CheckResult& result) { return std::pair(result.check, result.bound); };
    for (ModelResults& added : other.models) {
        auto known = std::ranges::find_if(models, [&](const ModelResults& candidate) {
            return candidate.name == added.name && candidate.source == added.source;
        });
        if (known == models.end())
            known = models.insert(known, {added.name, std::move(added.source), added.model});
        for (CheckResult& result : added.results) {
            const auto place = std::ranges::upper_bound(known->results, placeOf(result), {}, placeOf);
            known->results.insert(place, std::move(result));
        }
    }
    std::ranges::move(other.omissions, std::back_inserter(omissions));
}

int Tally::exitStatus() const
{
    if (badModels > 0)
        return 2;
    if (unexpected > 0)
        return 1;
    return undecided + missingJobs > 0 ? 3 : 0;
}

Tally tallyOf(const ModelResults& checked)
{
    Tally tally;
    count(checked, tally);
    return tally;
}

Tally tallyOf(const Report& report)
{
    Tally tally;
    for (const ModelResults& checked : report.models)
        count(checked, tally);
    for (const Omission& omission : report.omissions)
        ++(omission.kind == Omission::Kind::BadModel ? tally.badModels : tally.missingJobs);
    return tally;
}

} // namespace nestor
