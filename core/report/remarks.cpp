// The part of wording.h that says what a verdict rests on and leaves out.

#include "core/report/wording.h"

namespace nestor {
namespace {

/// The pattern gets the step as %1, and the bound that it needs as %2.
Remark blockedRemark(const Model& model, Remark::Kind kind, const char* pattern, const BlockedRun& run)
{
    return {{pattern, {model.actions[run.step.action].name, std::to_string(run.needs)}},
            run.trace,
            run.step,
            kind};
}

void addCoverage(const Model& model, Verdict verdict, const Coverage& coverage, std::vector<Remark>& remarks)
{
    if (coverage.neededAssumptions && verdict != Verdict::Vacuous)
        remarks.push_back(
            {{NESTOR_TEXT("core", "It needs the assumptions and fairness: without them it fails.")}});
    if (coverage.deadEnd)
        remarks.push_back(
            {.message = {NESTOR_TEXT(
                 "core",
                 "Runs that come to a dead end are left out, since a property speaks of infinite runs.")},
             .run = coverage.deadEnd,
             .kind = Remark::Kind::DeadEnd});
    if (coverage.stopped)
        remarks.push_back(blockedRemark(
            model, Remark::Kind::Stopped,
            NESTOR_TEXT("core",
                        "Runs that the bound stops are left out: one could go on with %1 at bound %2."),
            *coverage.stopped));
    if (coverage.starved)
        remarks.push_back(blockedRemark(
            model, Remark::Kind::Other,
            !coverage.starvedByFormula
                ? NESTOR_TEXT("core",
                              "Runs in which the bound keeps the fair action %1 waiting count as unfair "
                              "and are left out: a step of it needs bound %2.")
                : NESTOR_TEXT("core",
                              "Runs in which the bound keeps the action %1 waiting are left out if that goes "
                              "against what is assumed: a step of it needs bound %2."),
            *coverage.starved));
}

Remark catalogueRemark(const CheckResult& result)
{
    return {
        .message = {result.noCatalogue
                        ? NESTOR_TEXT("core", "No run was checked. A larger catalogue may meet the "
                                              "constraints: the values of each type were limited to %1.")
                        : NESTOR_TEXT("core", "A larger catalogue may change this: the values of each type "
                                              "were limited to %1."),
                    {std::to_string(*result.catalogue)}},
        .kind = Remark::Kind::Catalogue};
}

Message obstacleText(const Obstacle& obstacle)
{
    switch (obstacle.kind) {
    case Obstacle::Kind::Unsupported:
        return {NESTOR_TEXT("core", "The prover cannot take %1, so only searches under a bound apply."),
                {obstacle.detail}};
    case Obstacle::Kind::TooLarge:
        return {NESTOR_TEXT("core",
                            "The model is too large for the prover, even with a few values of each type.")};
    case Obstacle::Kind::JudgeMissing:
        return {
            NESTOR_TEXT("core",
                        "A proof counts only once z3 has confirmed it, and z3 could not be started (%1)."),
            {obstacle.detail}};
    case Obstacle::Kind::JudgeFailed:
        return {NESTOR_TEXT("core", "A proof counts only once z3 has confirmed it, and z3 failed (%1)."),
                {obstacle.detail}};
    case Obstacle::Kind::JudgeUndecided:
        return {NESTOR_TEXT(
            "core",
            "A proof counts only once z3 has confirmed it, and z3 came to no answer within its limits.")};
    case Obstacle::Kind::NoLoop:
        return {NESTOR_TEXT("core", "A finite run breaks the property, but no way was found for it to go on "
                                    "forever, as a counterexample must.")};
    case Obstacle::Kind::NoRun: break;
    }
    return {NESTOR_TEXT("core", "No run breaks the property, but it may be vacuous: no infinite run was "
                                "found that meets the assumptions.")};
}

Remark::Kind kindOfRemark(const ProofResult& proof)
{
    if (proof.prefix)
        return Remark::Kind::Prefix;
    const Obstacle::Kind kind = proof.obstacle->kind;
    return kind == Obstacle::Kind::JudgeMissing || kind == Obstacle::Kind::JudgeFailed
                   || kind == Obstacle::Kind::TooLarge
               ? Remark::Kind::Prover
               : Remark::Kind::Other;
}

/// `knownBound` is a bound up to which the reader already knows that there is no trace.
void addUnknown(const Model& model, const ProofResult& proof, int knownBound, std::vector<Remark>& remarks)
{
    const bool reachable = model.checks[proof.check].kind == CheckKind::Reachable;
    if (proof.searchedBound > knownBound)
        remarks.push_back({{reachable ? NESTOR_TEXT("core", "There is no witness up to bound %1.")
                                      : NESTOR_TEXT("core", "There is no counterexample up to bound %1."),
                            {std::to_string(*proof.searchedBound)}}});
    if (proof.obstacle)
        remarks.push_back(
            {.message = obstacleText(*proof.obstacle), .run = proof.prefix, .kind = kindOfRemark(proof)});
    if (proof.stuck)
        remarks.push_back(
            {.message =
                 {reachable
                      ? NESTOR_TEXT(
                            "core",
                            "The proof is stuck at a step of %1 that meets the goal, from a database that is "
                            "not known to be reachable. If no run reaches it, add an invariant that rules it "
                            "out.")
                      : NESTOR_TEXT("core",
                                    "The proof is stuck at a step of %1 that breaks the check, from "
                                    "a database that is not known to be reachable. If no run reaches it, add "
                                    "an invariant that rules it out."),
                  {model.actions[proof.stuck->step.action].name}},
             .kind = Remark::Kind::Stuck,
             .stuck = proof.stuck});
}

Remark onlyReplayedRemark()
{
    return {{NESTOR_TEXT(
        "core", "This run was only replayed: the property could not be evaluated on it a second time.")}};
}

/// With what the search under a bound has found, where that is true with no bound too.
void addDecided(const Model& model, const ProofResult& proof, const std::optional<Coverage>& bounded,
                std::vector<Remark>& remarks)
{
    if (proof.onlyReplayed)
        remarks.push_back(onlyReplayedRemark());
    if (proof.trace)
        return;
    Coverage coverage = proof.coverage.value_or(Coverage());
    if (bounded) {
        coverage.neededAssumptions |= bounded->neededAssumptions;
        if (bounded->deadEnd)
            coverage.deadEnd = bounded->deadEnd;
    }
    if (proof.restsOnAssumptions && !coverage.neededAssumptions && proof.verdict == Verdict::Pass)
        remarks.push_back({{NESTOR_TEXT("core", "The proof uses the assumptions and fairness.")}});
    addCoverage(model, proof.verdict, coverage, remarks);
    if (proof.deadEndsUnknown && !coverage.deadEnd && proof.verdict == Verdict::Pass)
        remarks.push_back(
            {.message = {NESTOR_TEXT(
                 "core",
                 "It is not known whether a run can come to a dead end. Such a run would be left out.")},
             .kind = Remark::Kind::Prover});
}

Message unfinishedText(const CheckResult& result)
{
    if (!result.onlyNotesCutShort)
        return {NESTOR_TEXT("core", "The search at bound %1 was not finished."),
                {std::to_string(result.bound + (result.verdict == Verdict::Unknown ? 0 : 1))}};
    return {
        result.coverage
            ? NESTOR_TEXT("core", "The search for the runs that this verdict leaves out was not finished.")
            : NESTOR_TEXT("core", "It is not known whether the bound forbids any step.")};
}

} // namespace

std::vector<Remark> remarksOn(const Model& model, const CheckResult& result)
{
    std::vector<Remark> remarks;
    const ProofResult* proof = decidedProofOf(result);
    if (proof) {
        addDecided(model, *proof, result.coverage, remarks);
        if (result.verdict == Verdict::Unknown)
            remarks.push_back({.message = unfinishedText(result), .kind = Remark::Kind::Unfinished});
        if (result.stopDetail.empty())
            return remarks;
    } else {
        if (result.onlyReplayed)
            remarks.push_back(onlyReplayedRemark());
        if (result.blocked)
            remarks.push_back(blockedRemark(
                model, Remark::Kind::Blocked,
                NESTOR_TEXT("core", "A larger bound may change this: a step of %1 needs bound %2."),
                *result.blocked));
        if (isOfSmallCatalogues(result))
            remarks.push_back(catalogueRemark(result));
        if (result.coverage)
            addCoverage(model, result.verdict, *result.coverage, remarks);
    }
    if (result.stopReason) {
        if (result.verdict != Verdict::Unknown)
            remarks.push_back({unfinishedText(result)});
        remarks.push_back({stopText(*result.stopReason, result.stopDetail)});
    }
    if (result.unbounded && !proof) {
        const ProofResult& open = *result.unbounded;
        addUnknown(model, open, result.verdict == Verdict::Unknown ? -1 : result.bound, remarks);
        if (open.stopReason && open.stopReason != result.stopReason) {
            remarks.push_back({{NESTOR_TEXT("core", "The search with no bound was not finished.")}});
            remarks.push_back({stopText(*open.stopReason, open.stopDetail)});
        }
    }
    return remarks;
}

std::vector<Remark> proofRemarks(const Model& model, const ProofResult& proof)
{
    std::vector<Remark> remarks;
    if (proof.verdict != Verdict::Unknown) {
        addDecided(model, proof, std::nullopt, remarks);
        return remarks;
    }
    addUnknown(model, proof, -1, remarks);
    if (proof.stopReason && !proof.stopDetail.empty()) // Else the verdict says all.
        remarks.push_back({stopText(*proof.stopReason, proof.stopDetail)});
    return remarks;
}

} // namespace nestor
