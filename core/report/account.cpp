#include "core/report/account.h"

#include "core/check/premises.h"
#include "core/report/conclusion.h"
#include "core/semantics/names.h"
#include "core/typing/missing_always.h"

#include <algorithm>
#include <map>

namespace nestor {
namespace {

constexpr size_t mostNames = 24;
constexpr size_t mostBlockedNames = 3; ///< Their verdicts mark them all.

template <class Declaration>
std::string namesOf(const std::vector<Declaration>& declarations, const std::vector<int>& ids, size_t most)
{
    std::string names;
    for (size_t index = 0; index < ids.size() && index <= most; ++index)
        names.append(index == 0 ? "" : ", ").append(index < most ? declarations[ids[index]].name : "...");
    return names;
}

bool isShared(const Remark& remark, Verdict verdict)
{
    switch (remark.kind) {
    case Remark::Kind::Blocked:
    case Remark::Kind::Catalogue:
    case Remark::Kind::Unfinished:
    case Remark::Kind::Prover: return true;
    case Remark::Kind::DeadEnd:
    case Remark::Kind::Stopped: return verdict != Verdict::Vacuous; // Else it is the cause of the verdict.
    case Remark::Kind::Other:
    case Remark::Kind::Prefix:
    case Remark::Kind::Stuck: break;
    }
    return false;
}

void addRemarks(std::vector<Remark> remarks, Account& account)
{
    for (Remark& remark : remarks)
        (isShared(remark, account.verdict) ? account.shared : account.remarks).push_back(std::move(remark));
}

void takeProof(const ProofResult& proof, Account& account)
{
    account.proof = &proof;
    account.trace = proof.trace ? &*proof.trace : nullptr;
    account.choices = &proof.choices;
}

/// Adds the idle premises, and what strictness makes of the result. `exact` says that it holds for every
/// bound.
void weigh(const Model& model, const Survey& survey, bool exact, bool strict, Account& account)
{
    const Verdict verdict = account.proof ? account.proof->verdict : account.verdict;
    if (const Check& check = model.checks[account.check];
        check.scenario && verdict == Verdict::Fail && !account.trace) {
        for (Message& reason : scenarioFaultTexts(model, check))
            account.remarks.push_back({std::move(reason)});
    }
    const bool passes = verdict == Verdict::Pass && model.checks[account.check].kind != CheckKind::Reachable;
    const std::vector<Remark> idle =
        passes ? premiseRemarks(model, survey, account.check, exact ? std::nullopt : account.bound)
               : std::vector<Remark>();
    account.remarks.insert(account.remarks.begin(), idle.begin(), idle.end());
    if (passes && idle.empty() && mayLackAlways(model, model.checks[account.check]))
        account.remarks.insert(
            account.remarks.begin(),
            Remark{{NESTOR_TEXT(
                "core", "It speaks of position 0 only, wholly or in part. An 'always' may be missing.")}});
    if (!strict)
        return;
    account.standing = account.look;
    if (account.standing != Standing::AsExpected)
        return;
    const auto isIdleForGood = [&](const IdlePremise& premise) {
        return premise.check == account.check && !premise.idleness.bound;
    };
    if (!exact)
        account.remarks.push_back(
            {{NESTOR_TEXT("core", "Too weak for --strict: it is not known for every bound.")}});
    else if (!idle.empty() && std::ranges::any_of(survey.idlePremises, isIdleForGood))
        account.remarks.push_back({{NESTOR_TEXT("core", "Too weak for --strict: it has an idle premise.")}});
    else if (!idle.empty() || (passes && std::ranges::binary_search(survey.unsettled, account.check)))
        account.remarks.push_back(
            {{NESTOR_TEXT("core", "Too weak for --strict: a premise is not known ever to be true.")}});
    else
        return;
    account.weak = true;
    account.standing = account.look = Standing::Undecided;
}

const char* patternFor(const Idleness& idleness, const char* everyBound, const char* let,
                       const char* oneBound)
{
    if (!idleness.bound)
        return everyBound;
    return idleness.letBy ? let : oneBound;
}

Message withBounds(const char* pattern, std::string subject, const Idleness& idleness)
{
    return {pattern,
            {std::move(subject), std::to_string(idleness.bound.value_or(0)),
             std::to_string(idleness.letBy.value_or(0)), std::to_string(idleness.catalogue.value_or(0))}};
}

const char* premisePattern(const Premise& premise, const Idleness& idleness)
{
    if (premise.atStart && !idleness.bound)
        return NESTOR_TEXT("core", "The premise '%1' is false at position 0, where alone it is read.");
    if (idleness.catalogue)
        return premise.probe.kind == CheckKind::Property
                   ? NESTOR_TEXT("core", "The premise '%1' is never true on the runs that count at bound %2 "
                                         "and catalogue size %4.")
                   : NESTOR_TEXT("core", "The premise '%1' is never true at bound %2 and catalogue size %4.");
    if (premise.probe.kind == CheckKind::Property)
        return patternFor(
            idleness,
            NESTOR_TEXT("core", "The premise '%1' is never true on the runs that count, whatever the bound."),
            NESTOR_TEXT(
                "core",
                "The premise '%1' is never true on the runs that count at bound %2, but can be at bound %3."),
            NESTOR_TEXT("core", "The premise '%1' is never true on the runs that count at bound %2."));
    return patternFor(
        idleness, NESTOR_TEXT("core", "The premise '%1' is never true, whatever the bound."),
        NESTOR_TEXT("core", "The premise '%1' is never true at bound %2, but can be at bound %3."),
        NESTOR_TEXT("core", "The premise '%1' is never true at bound %2."));
}

const char* cataloguePattern(bool oneAction, bool isLet)
{
    if (oneAction)
        return isLet
                   ? NESTOR_TEXT(
                         "core",
                         "The action %1 never fires at bound %2 and catalogue size %4, but can at bound %3.")
                   : NESTOR_TEXT("core", "The action %1 never fires at bound %2 and catalogue size %4.");
    return isLet ? NESTOR_TEXT(
                       "core",
                       "The actions %1 never fire at bound %2 and catalogue size %4, but can at bound %3.")
                 : NESTOR_TEXT("core", "The actions %1 never fire at bound %2 and catalogue size %4.");
}

ModelNote twoStatesNote(const Model& model, const TwoStates& found)
{
    const Lifecycle& lifecycle = model.lifecycles[found.lifecycle];
    const TypeId type = model.relations[lifecycle.relation].columns[0].type;
    return {
        .remark = {{NESTOR_TEXT("core", "In the lifecycle %1, %2 can be in two states at once: %3 and %4."),
                    {lifecycle.name, valueName(model, found.artifact, type),
                     model.constants[found.first].name, model.constants[found.second].name}},
                   found.trace},
        .warning = true};
}

} // namespace

Account accountOf(const Model& model, const Survey& survey, const CheckResult& result, bool strict)
{
    Account account{.check = result.check,
                    .bound = result.bound,
                    .verdict = result.verdict,
                    .standing = standingOf(model, result),
                    .text = verdictText(model, result),
                    .headline = headlineText(model, result),
                    .trace = result.trace ? &*result.trace : nullptr,
                    .choices = &result.choices,
                    .states = result.states,
                    .seconds = result.seconds};
    account.look = account.standing;
    if (const ProofResult* proof = decidedProofOf(result)) {
        takeProof(*proof, account);
        account.look = proofStanding(model, *proof);
    }
    std::vector<Remark> remarks = remarksOn(model, result);
    if (result.verdict == Verdict::Unknown && result.stopReason && !account.proof
        && result.stopDetail.empty())
        remarks.erase(remarks.begin()); // The verdict names the limit.
    addRemarks(std::move(remarks), account);
    weigh(model, survey, result.exact || account.proof != nullptr, strict, account);
    return account;
}

Account accountOf(const Model& model, const Survey& survey, const ProofResult& proof, bool strict)
{
    Account account{.check = proof.check,
                    .verdict = proof.verdict,
                    .standing = proofStanding(model, proof),
                    .text = proofText(model, proof),
                    .headline = proofHeadline(model, proof),
                    .states = proof.states,
                    .seconds = proof.seconds};
    account.look = account.standing;
    if (proof.verdict != Verdict::Unknown)
        takeProof(proof, account);
    addRemarks(proofRemarks(model, proof), account);
    weigh(model, survey, true, strict, account);
    return account;
}

std::vector<Account> accountsOf(const ModelResults& checked, bool strict)
{
    std::vector<Account> accounts;
    accounts.reserve(checked.results.size() + checked.proofs.size());
    std::map<CheckId, Standing> withNoBound;
    for (const ProofResult& proof : checked.proofs) {
        accounts.push_back(accountOf(*checked.model, checked.survey, proof, strict));
        if (strict && proof.verdict != Verdict::Unknown)
            withNoBound[proof.check] = accounts.back().standing;
    }
    // Strictness goes by the answer with no bound, also where another job has given that.
    for (const CheckResult& result : checked.results) {
        const auto sibling = withNoBound.find(result.check);
        accounts.push_back(
            accountOf(*checked.model, checked.survey, result, strict && sibling == withNoBound.end()));
        if (sibling != withNoBound.end() && sibling->second == Standing::AsExpected)
            accounts.back().standing = sibling->second;
    }
    if (!checked.proofs.empty())
        std::ranges::sort(accounts, {}, [](const Account& any) {
            return std::tuple(any.check, !any.bound, any.bound, any.verdict);
        });
    return accounts;
}

std::string jobName(const std::string& check, const std::string& bound)
{
    return check + (bound == "none" ? " with no bound" : " at bound " + bound);
}

std::vector<ModelNote> notesOn(const ModelResults& checked)
{
    std::vector<CheckId> decided;
    for (const ProofResult& proof : checked.proofs) {
        if (proof.verdict != Verdict::Unknown)
            decided.push_back(proof.check);
    }
    // Of a check at several bounds, only the blocked run of the largest has any news.
    const std::vector<Account> accounts = accountsOf(checked, false);
    std::map<CheckId, std::optional<int>> largest;
    for (const Account& account : accounts) {
        if (account.verdict != Verdict::Unknown)
            largest[account.check] = std::max(largest[account.check], account.bound);
    }
    std::vector<ModelNote> notes;
    for (const Account& account : accounts) {
        for (const Remark& remark : account.shared) {
            if (isToldByVerdict(remark)
                && (account.bound < largest[account.check] || std::ranges::count(decided, account.check) > 0))
                continue;
            auto note = std::ranges::find(notes, remark.message.english(), [](const ModelNote& known) {
                return known.remark.message.english();
            });
            if (note == notes.end())
                note = notes.insert(note, {remark});
            if (note->checks.empty() || note->checks.back() != account.check)
                note->checks.push_back(account.check);
        }
    }
    std::ranges::move(surveyNotes(*checked.model, checked.survey), std::back_inserter(notes));
    return notes;
}

std::vector<ModelNote> surveyNotes(const Model& model, const Survey& survey)
{
    std::map<Idleness, std::vector<ActionId>> alike;
    for (const IdleAction& idle : survey.idleActions)
        alike[idle.idleness].push_back(idle.action);
    std::vector<ModelNote> notes;
    notes.reserve(alike.size() + survey.twoStates.size());
    for (const auto& [idleness, actions] : alike)
        notes.push_back({.remark = {idleText(model, actions, idleness)}, .warning = !idleness.bound});
    for (const TwoStates& found : survey.twoStates)
        notes.push_back(twoStatesNote(model, found));
    return notes;
}

bool isToldByVerdict(const Remark& remark)
{
    return remark.kind == Remark::Kind::Blocked || remark.kind == Remark::Kind::Catalogue;
}

std::string checkNames(const Model& model, const ModelNote& note)
{
    return namesOf(model.checks, note.checks, isToldByVerdict(note.remark) ? mostBlockedNames : mostNames);
}

Message idleText(const Model& model, const std::vector<ActionId>& actions, const Idleness& idleness)
{
    const char* pattern =
        idleness.catalogue ? cataloguePattern(actions.size() == 1, idleness.letBy.has_value())
        : actions.size() == 1
            ? patternFor(idleness, NESTOR_TEXT("core", "The action %1 never fires, whatever the bound."),
                         NESTOR_TEXT("core", "The action %1 never fires at bound %2, but can at bound %3."),
                         NESTOR_TEXT("core", "The action %1 never fires at bound %2."))
            : patternFor(idleness, NESTOR_TEXT("core", "The actions %1 never fire, whatever the bound."),
                         NESTOR_TEXT("core", "The actions %1 never fire at bound %2, but can at bound %3."),
                         NESTOR_TEXT("core", "The actions %1 never fire at bound %2."));
    return withBounds(pattern, namesOf(model.actions, actions, mostNames), idleness);
}

std::vector<Remark> premiseRemarks(const Model& model, const Survey& survey, CheckId check,
                                   std::optional<int> bound)
{
    const auto idle = std::ranges::equal_range(survey.idlePremises, check, {}, &IdlePremise::check);
    const std::vector<Premise> premises = idle.empty() ? std::vector<Premise>() : premisesOf(model, check);
    std::vector<Remark> remarks;
    for (const auto& [owner, index, idleness] : idle) {
        if (idleness.bound && (bound ? idleness.bound < bound : idleness.letBy.has_value()))
            continue;
        const Premise& premise = premises.at(index);
        Message text =
            withBounds(premisePattern(premise, idleness), printFormula(model, *premise.formula), idleness);
        if (std::ranges::none_of(
                remarks, [&](const Remark& said) { return said.message.arguments == text.arguments; }))
            remarks.push_back({std::move(text)});
    }
    return remarks;
}

} // namespace nestor
