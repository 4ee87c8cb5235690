#include "app/ide/checks/check_record.h"

#include "widgets/base/text.h"

namespace nestor {

bool CheckRecord::isVacuous() const
{
    return verdict() == Verdict::Vacuous || (result.verdict == Verdict::Vacuous && !trace());
}

Standing CheckRecord::standing() const
{
    return proof() ? proofStanding(model(), *proof()) : standingOf(model(), result);
}

std::vector<Remark> CheckRecord::remarks() const
{
    // A search that the proof has overtaken met no limit, and is not worth a word.
    const bool isOvertaken = proof() && result.verdict == Verdict::Unknown && !result.stopReason;
    return isOvertaken ? proofRemarks(model(), *proof()) : remarksOn(model(), result);
}

std::optional<RunSource> CheckRecord::run() const
{
    if (trace()) {
        const auto kind =
            check().kind == CheckKind::Reachable ? RunSource::Kind::Witness : RunSource::Kind::Counterexample;
        return RunSource{snapshot, kind,         toQString(check().name),
                         *trace(), result.check, proof() ? proof()->choices : result.choices};
    }
    const std::vector<Remark> all = remarks();
    const auto best = std::ranges::max_element(all, {}, [](const Remark& remark) {
        return std::tuple(remark.kind == Remark::Kind::Prefix, remark.stuck.has_value(),
                          remark.run.has_value());
    });
    return best == all.end() ? std::nullopt : runOf(*best);
}

std::optional<RunSource> CheckRecord::runOf(const Remark& remark) const
{
    RunSource source{.snapshot = snapshot, .name = toQString(check().name), .check = result.check};
    if (remark.stuck) {
        source.kind = RunSource::Kind::Stuck;
        source.trace.steps = {remark.stuck->step};
        source.supposed = remark.stuck->database;
    } else if (remark.run) {
        source.kind = remark.kind == Remark::Kind::Prefix ? RunSource::Kind::Prefix : RunSource::Kind::Remark;
        source.trace = *remark.run;
        source.blockedStep = remark.blockedStep;
    } else {
        return {};
    }
    return source;
}

} // namespace nestor
