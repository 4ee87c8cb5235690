#include "core/report/wording.h"

#include "core/model/data.h"
#include "core/report/changes.h"
#include "core/semantics/names.h"

#include <map>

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
    if (coverage.deadEnd.has_value() == coverage.stopped.has_value())
        return NESTOR_TEXT("core", "vacuous at bound %1: every run ends, in a dead end or at the bound");
    if (coverage.stopped)
        return NESTOR_TEXT("core", "vacuous at bound %1: the bound stops every run");
    return NESTOR_TEXT("core", "vacuous at bound %1: every run comes to a dead end");
}

/// Whether the verdict speaks of small catalogues only. A trace is a run whatever else there is.
bool isOfSmallCatalogues(const CheckResult& result)
{
    return result.catalogue && !result.exact && !result.trace && result.verdict != Verdict::Unknown;
}

/// With the bound as %1, and the size of the catalogues as %2.
const char* cataloguePattern(const CheckResult& result)
{
    if (result.noCatalogue)
        return NESTOR_TEXT("core", "vacuous: no catalogue up to size %2 meets the constraints");
    switch (result.verdict) {
    case Verdict::Pass: return NESTOR_TEXT("core", "holds up to bound %1 and catalogue size %2");
    case Verdict::Fail: return NESTOR_TEXT("core", "not found at bound %1 and catalogue size %2");
    case Verdict::Vacuous:
    case Verdict::Unknown: break;
    }
    return result.coverage && !result.coverage->hasInfiniteRun
               ? NESTOR_TEXT("core", "vacuous at bound %1 and catalogue size %2: every run ends")
               : NESTOR_TEXT("core",
                             "vacuous at bound %1 and catalogue size %2: no run meets the assumptions");
}

const char* verdictPattern(CheckKind kind, const CheckResult& result)
{
    if (isOfSmallCatalogues(result))
        return cataloguePattern(result);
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

Standing standingOfVerdict(const Check& check, Verdict verdict)
{
    if (verdict == Verdict::Unknown || verdict == Verdict::Vacuous)
        return Standing::Undecided;
    return (verdict == Verdict::Fail) == check.expectFail ? Standing::AsExpected : Standing::Unexpected;
}

std::string withExpectation(const Check& check, const Message& verdict, Standing standing)
{
    if (!check.expectFail || standing == Standing::Undecided)
        return verdict.english();
    return expectedFailureText(verdict.english(), standing == Standing::AsExpected).english();
}

std::string boundOfTrace(const ProofResult& proof)
{
    return std::to_string(proof.trace ? proof.trace->bound.value_or(0) : 0);
}

/// For a verdict that the answer with no bound overturns, with that answer's bound as %2. Else null.
const char* overturnedPattern(Verdict bounded, const ProofResult& proof)
{
    switch (bounded) {
    case Verdict::Pass:
        return proof.trace ? NESTOR_TEXT("core", "holds up to bound %1, but FAILS at bound %2") : nullptr;
    case Verdict::Fail:
        return proof.trace ? NESTOR_TEXT("core", "not found at bound %1, but reached at bound %2") : nullptr;
    case Verdict::Vacuous:
        if (proof.trace)
            return NESTOR_TEXT("core", "vacuous at bound %1, but FAILS at bound %2");
        return proof.verdict == Verdict::Pass
                   ? NESTOR_TEXT("core", "holds for every bound, but is vacuous at bound %1")
                   : nullptr;
    case Verdict::Unknown: break;
    }
    return nullptr;
}

/// The most values that it has of one type.
int sizeOf(const Model& model, const Catalogue& catalogue)
{
    std::map<TypeId, int> counts;
    int most = 0;
    for (const Value value : catalogue.values)
        most = std::max(most, ++counts[model.constants[value.constantId()].type]);
    return most;
}

/// For a verdict on small catalogues that a trace from a larger one overturns.
std::optional<Message> largerCatalogueText(const Model& model, const CheckResult& result,
                                           const ProofResult& proof)
{
    const int size = proof.trace ? sizeOf(model, proof.trace->catalogue) : 0;
    if (!isOfSmallCatalogues(result) || size <= *result.catalogue)
        return std::nullopt;
    const char* pattern =
        NESTOR_TEXT("core", "vacuous at catalogue size %1, but FAILS at bound %2 and size %3");
    if (proof.verdict == Verdict::Pass)
        pattern = NESTOR_TEXT("core", "not found at catalogue size %1, but reached at bound %2 and size %3");
    else if (result.verdict == Verdict::Pass && !result.noCatalogue)
        pattern = NESTOR_TEXT(
            "core", "holds up to bound %4 and catalogue size %1, but FAILS at bound %2 and size %3");
    return Message{pattern,
                   {std::to_string(*result.catalogue), boundOfTrace(proof), std::to_string(size),
                    std::to_string(result.bound)}};
}

Remark catalogueRemark(const CheckResult& result)
{
    return {.message = {result.noCatalogue
                            ? NESTOR_TEXT("core", "No run was checked. A larger catalogue may meet the "
                                                  "constraints: size %1 is the most values of each type.")
                            : NESTOR_TEXT("core", "A larger catalogue may change this: size %1 is the most "
                                                  "values of each type that were tried."),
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

Standing standingOf(const Model& model, const CheckResult& result)
{
    // An automatic bound that was cut short has not answered what was asked.
    if ((result.stopReason && !result.onlyNotesCutShort) || result.noCatalogue)
        return Standing::Undecided;
    return standingOfVerdict(model.checks[result.check], result.verdict);
}

const ProofResult* decidedProofOf(const CheckResult& result)
{
    return result.unbounded && result.unbounded->verdict != Verdict::Unknown ? result.unbounded.get()
                                                                             : nullptr;
}

Message verdictText(const Model& model, const CheckResult& result)
{
    const ProofResult* proof = decidedProofOf(result);
    if (!proof)
        return {verdictPattern(model.checks[result.check].kind, result),
                {std::to_string(result.bound), std::to_string(result.catalogue.value_or(0))}};
    if (std::optional<Message> text = largerCatalogueText(model, result, *proof))
        return std::move(*text);
    if (const char* pattern = result.noCatalogue ? nullptr : overturnedPattern(result.verdict, *proof))
        return {pattern, {std::to_string(result.bound), boundOfTrace(*proof)}};
    return proofText(model, *proof);
}

Message expectedFailureText(std::string verdict, bool failed)
{
    return {failed ? NESTOR_TEXT("core", "%1, as expected")
                   : NESTOR_TEXT("core", "%1, but was expected to fail"),
            {std::move(verdict)}};
}

std::string headlineText(const Model& model, const CheckResult& result)
{
    const ProofResult* proof = decidedProofOf(result);
    return withExpectation(model.checks[result.check], verdictText(model, result),
                           proof ? proofStanding(model, *proof) : standingOf(model, result));
}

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

Standing proofStanding(const Model& model, const ProofResult& proof)
{
    return standingOfVerdict(model.checks[proof.check], proof.verdict);
}

Message proofText(const Model& model, const ProofResult& proof)
{
    const bool reachable = model.checks[proof.check].kind == CheckKind::Reachable;
    switch (proof.verdict) {
    case Verdict::Pass:
        return {reachable ? NESTOR_TEXT("core", "reached at bound %1")
                          : NESTOR_TEXT("core", "holds for every bound"),
                {boundOfTrace(proof)}};
    case Verdict::Fail:
        return {reachable ? NESTOR_TEXT("core", "unreachable for every bound")
                          : NESTOR_TEXT("core", "fails at bound %1"),
                {boundOfTrace(proof)}};
    case Verdict::Vacuous:
        return {proof.coverage && !proof.coverage->hasInfiniteRun
                    ? NESTOR_TEXT("core", "vacuous for every bound: every run comes to a dead end")
                    : NESTOR_TEXT("core", "vacuous for every bound: no run meets the assumptions")};
    case Verdict::Unknown: break;
    }
    if (proof.stopReason)
        return {unknownPattern(*proof.stopReason)};
    return {reachable ? NESTOR_TEXT("core", "unknown: neither reached nor ruled out")
                      : NESTOR_TEXT("core", "unknown: neither proved nor refuted")};
}

std::string proofHeadline(const Model& model, const ProofResult& proof)
{
    return withExpectation(model.checks[proof.check], proofText(model, proof), proofStanding(model, proof));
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

Message groundsText(const ProofResult& proof)
{
    if (proof.method != ProofMethod::Induction)
        return {NESTOR_TEXT("core", "Proved by a search of all runs.")};
    return {proof.lemmas.empty() ? NESTOR_TEXT("core", "Proved by induction.")
                                 : NESTOR_TEXT("core", "Proved by induction, with these lemmas:")};
}

Message methodText(ProofMethod method)
{
    switch (method) {
    case ProofMethod::Induction: return {NESTOR_TEXT("core", "by induction")};
    case ProofMethod::Bounded: return {NESTOR_TEXT("core", "by a search under a bound")};
    case ProofMethod::RandomWalk: return {NESTOR_TEXT("core", "by a random walk")};
    case ProofMethod::Sat: break;
    }
    return {NESTOR_TEXT("core", "by SAT solving")};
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

std::string overridesText(const Model& model)
{
    std::string text;
    for (const Parameter& parameter : model.parameters) {
        if (parameter.overridden)
            text += (text.empty() ? "" : ", ") + parameter.name + " = " + std::to_string(parameter.value);
    }
    return text;
}

std::optional<Message> catalogueText(const Model& model, const Catalogue& catalogue)
{
    if (!hasCatalogue(model))
        return std::nullopt;
    const std::string content = phraseText(cataloguePhrases(model, catalogue));
    return content.empty() ? Message{NESTOR_TEXT("core", "The catalogue is empty.")}
                           : Message{NESTOR_TEXT("core", "The catalogue: %1."), {content}};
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
