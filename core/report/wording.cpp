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

const char* scenarioPattern(Verdict verdict)
{
    return verdict == Verdict::Pass ? NESTOR_TEXT("core", "runs as written") : NESTOR_TEXT("core", "fails");
}

const char* verdictPattern(CheckKind kind, const CheckResult& result)
{
    if (kind == CheckKind::Scenario && result.verdict != Verdict::Unknown)
        return scenarioPattern(result.verdict);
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

} // namespace

Standing standingOf(const Model& model, const CheckResult& result)
{
    // An automatic bound that was cut short has not answered what was asked.
    if ((result.stopReason && !result.onlyNotesCutShort) || result.noCatalogue)
        return Standing::Undecided;
    return standingOfVerdict(model.checks[result.check], result.verdict);
}

bool isOfSmallCatalogues(const CheckResult& result)
{
    return result.catalogue && !result.exact && !result.trace && result.verdict != Verdict::Unknown;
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

Standing proofStanding(const Model& model, const ProofResult& proof)
{
    return proof.noCatalogue ? Standing::Undecided
                             : standingOfVerdict(model.checks[proof.check], proof.verdict);
}

const char* evidenceTitle(const Check& check)
{
    switch (check.kind) {
    case CheckKind::Reachable: return NESTOR_TEXT("core", "Witness");
    case CheckKind::Scenario: return NESTOR_TEXT("core", "Run");
    case CheckKind::Invariant:
    case CheckKind::Property: break;
    }
    return NESTOR_TEXT("core", "Counterexample");
}

Message proofText(const Model& model, const ProofResult& proof)
{
    if (proof.noCatalogue)
        return {NESTOR_TEXT("core", "vacuous: no catalogue meets the constraints")};
    if (proof.method == ProofMethod::Scenario)
        return {scenarioPattern(proof.verdict)};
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
    case ProofMethod::Scenario: return {NESTOR_TEXT("core", "by taking its steps")};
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
