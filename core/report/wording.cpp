#include "core/report/wording.h"

#include "core/semantics/names.h"

namespace nestor {
namespace {

const char* unknownPattern(StopReason reason)
{
    switch (reason) {
    case StopReason::Cancelled: return NESTOR_TEXT("core", "unknown: stopped");
    case StopReason::TimeLimit: return NESTOR_TEXT("core", "unknown: time limit");
    case StopReason::MemoryLimit: return NESTOR_TEXT("core", "unknown: memory limit");
    case StopReason::SizeLimit: return NESTOR_TEXT("core", "unknown: size limit");
    case StopReason::InternalError: break;
    }
    return NESTOR_TEXT("core", "unknown: internal error");
}

const char* vacuousPattern(const Coverage& coverage)
{
    if (coverage.hasInfiniteRun)
        return NESTOR_TEXT("core", "vacuous at bound %1: no run meets the assumptions");
    if (coverage.deadEnd && coverage.stopped)
        return NESTOR_TEXT("core", "vacuous at bound %1: every run ends, in a dead end or at the bound");
    if (coverage.stopped)
        return NESTOR_TEXT("core", "vacuous at bound %1: the bound stops every run");
    return NESTOR_TEXT("core", "vacuous at bound %1: every run comes to a dead end");
}

const char* verdictPattern(CheckKind kind, const CheckResult& result)
{
    const bool reachable = kind == CheckKind::Reachable;
    switch (result.verdict) {
    case Verdict::Pass:
        if (reachable)
            return NESTOR_TEXT("core", "reached");
        return result.exact ? NESTOR_TEXT("core", "holds for every bound")
                            : NESTOR_TEXT("core", "holds up to bound %1");
    case Verdict::Fail:
        if (!reachable)
            return NESTOR_TEXT("core", "fails");
        return result.exact ? NESTOR_TEXT("core", "unreachable for every bound")
                            : NESTOR_TEXT("core", "not found at bound %1");
    case Verdict::Vacuous: return vacuousPattern(result.coverage.value_or(Coverage()));
    case Verdict::Unknown: break;
    }
    return unknownPattern(result.stopReason.value_or(StopReason::InternalError));
}

/// The pattern gets the step as %1, and the bound that it needs as %2.
Remark blockedRemark(const Model& model, const char* pattern, const BlockedRun& run)
{
    return {{pattern, {model.actions[run.step.action].name, std::to_string(run.needs)}}, run.trace, run.step};
}

void addCoverage(const Model& model, const CheckResult& result, std::vector<Remark>& remarks)
{
    const Coverage& coverage = *result.coverage;
    const bool vacuous = result.verdict == Verdict::Vacuous;
    if (coverage.neededAssumptions && !vacuous)
        remarks.push_back(
            {{NESTOR_TEXT("core", "It needs the assumptions and fairness: without them it fails.")}});
    if (coverage.deadEnd)
        remarks.push_back(
            {{NESTOR_TEXT(
                 "core",
                 "Runs that come to a dead end are left out, since a property speaks of infinite runs.")},
             coverage.deadEnd});
    if (coverage.stopped)
        remarks.push_back(blockedRemark(
            model,
            NESTOR_TEXT("core",
                        "Runs that the bound stops are left out: one could go on with %1 at bound %2."),
            *coverage.stopped));
    if (coverage.starved)
        remarks.push_back(blockedRemark(
            model,
            NESTOR_TEXT("core", "Runs in which the bound keeps the fair action %1 waiting count as unfair "
                                "and are left out: a step of it needs bound %2."),
            *coverage.starved));
}

} // namespace

Standing standingOf(const Model& model, const CheckResult& result)
{
    if (result.verdict == Verdict::Unknown || result.verdict == Verdict::Vacuous)
        return Standing::Undecided;
    return (result.verdict == Verdict::Fail) == model.checks[result.check].expectFail ? Standing::AsExpected
                                                                                      : Standing::Unexpected;
}

Message verdictText(const Model& model, const CheckResult& result)
{
    return {verdictPattern(model.checks[result.check].kind, result), {std::to_string(result.bound)}};
}

std::string headlineText(const Model& model, const CheckResult& result)
{
    std::string text = verdictText(model, result).english();
    const Standing standing = standingOf(model, result);
    if (model.checks[result.check].expectFail && standing != Standing::Undecided)
        text += standing == Standing::AsExpected ? ", as expected" : ", but was expected to fail";
    return text;
}

std::vector<Remark> remarksOn(const Model& model, const CheckResult& result)
{
    std::vector<Remark> remarks;
    if (result.blocked)
        remarks.push_back(blockedRemark(
            model, NESTOR_TEXT("core", "A larger bound may change this: a step of %1 needs bound %2."),
            *result.blocked));
    if (result.coverage)
        addCoverage(model, result, remarks);
    if (result.stopReason) {
        if (result.verdict != Verdict::Unknown)
            remarks.push_back({{NESTOR_TEXT("core", "The search at bound %1 was not finished."),
                                {std::to_string(result.bound + 1)}}});
        remarks.push_back({stopText(*result.stopReason, result.stopDetail)});
    }
    return remarks;
}

Message stopText(StopReason reason, const std::string& detail)
{
    switch (reason) {
    case StopReason::Cancelled: return {NESTOR_TEXT("core", "The work was stopped before it was done.")};
    case StopReason::TimeLimit: return {NESTOR_TEXT("core", "The time limit was reached.")};
    case StopReason::MemoryLimit: return {NESTOR_TEXT("core", "The memory limit was reached.")};
    case StopReason::SizeLimit:
        return {NESTOR_TEXT("core", "The problem is too large for Nestor (%1)."), {detail}};
    case StopReason::InternalError: break;
    }
    return {NESTOR_TEXT("core", "Nestor met a fault of its own (%1)."), {detail}};
}

Message choiceText(const Model& model, const Choice& choice)
{
    const Variable& variable = model.variables[choice.variable];
    if (choice.value)
        return {NESTOR_TEXT("core", "%1 = %2"),
                {variable.name, valueName(model, *choice.value, variable.type)}};
    return {NESTOR_TEXT("core", "%1 = position %2"),
            {variable.name, std::to_string(choice.position.value_or(0))}};
}

} // namespace nestor
