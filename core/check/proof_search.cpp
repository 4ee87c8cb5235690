#include "core/check/proof_search.h"

#include "core/check/confirm.h"
#include "core/check/decider.h"
#include "core/check/judge.h"
#include "core/engine/prover/loops.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/model/print.h"
#include "core/os/memory.h"
#include "core/semantics/catalogue.h"
#include "core/semantics/least_bound.h"

namespace nestor::engine {
namespace {

constexpr Work forSideQuestion = 30 * millisecond;
constexpr Work beforeDoingWithoutJudge = 1000 * millisecond;
constexpr int boundsToGlanceAt = 3;
constexpr int walksForRun = 20;
constexpr int largestCatalogue = 3;

/// Catalogues grow with the bound.
Extent extentAt(int bound)
{
    return {bound, std::clamp(bound, 1, largestCatalogue)};
}

/// If not, the model has finitely many databases, and the first bounded search that ends is exact.
bool createsValues(const Model& model)
{
    return hasCatalogue(model) || std::ranges::any_of(model.actions, [&](const Action& action) {
               return std::ranges::any_of(
                   action.newVariables, [&](const NewVariable& created) { return mayBeNew(model, created); });
           });
}

} // namespace

ProofSearch::ProofSearch(ProofContext& context, CheckId check)
    : m_context(context)
    , m_forms(context.groundwork.forms())
    , m_model(m_forms.plain())
    , m_effort(context.groundwork.effort())
    , m_question(questionOf(m_model, m_model.checks[check]))
    , m_inquiry(context.groundwork, m_question, context.judge)
    , m_hasRun(std::holds_alternative<ReachQuery>(m_question)
               && (!hasCatalogue(m_model) || m_forms.written().constraints.empty()))
    , m_result{check}
{
}

void ProofSearch::takeTurn(Work allowance)
{
    m_spent += allowance;
    if (m_context.tracesOnly)
        m_seemsProved = m_inquiry.seemsProvable(allowance / 2);
    else
        m_inquiry.prove(allowance / 2);
    if (m_seemsProved)
        return;
    m_inquiry.hunt(allowance / 4);
    conclude();
    if (!isDecided() && m_inquiry.isAnswered())
        seekRun(allowance / 2);
    if (!isDecided())
        searchBounded(createsValues(m_model) ? allowance / 4 : 2 * allowance);
    conclude();
}

bool ProofSearch::isOver() const
{
    return isDecided() || m_seemsProved || (m_inquiry.lacksJudge() && m_spent >= beforeDoingWithoutJudge);
}

ProofResult ProofSearch::result() const
{
    ProofResult result = m_result;
    if (isDecided()) {
        result.searchedBound.reset();
        return result;
    }
    const Finding& finding = m_inquiry.finding();
    result.stuck = finding.stuck;
    result.prefix = finding.prefix;
    result.obstacle = m_inquiry.isAnswered() ? Obstacle{Obstacle::Kind::NoRun} : finding.obstacle;
    return result;
}

void ProofSearch::conclude()
{
    const Finding& finding = m_inquiry.finding();
    if (isDecided() || !m_inquiry.isAnswered())
        return;
    if (finding.trace) {
        m_result.verdict = verdictOf(m_model.checks[m_result.check], true);
        m_result.method = m_inquiry.method();
        m_result.trace = finding.trace;
        m_result.onlyReplayed = m_inquiry.isOnlyReplayed();
        m_result.choices = finding.choices;
    } else if (m_hasRun) {
        acceptProof(true);
    } else if (m_anyRun && m_anyRun->isAnswered()) {
        acceptProof(m_anyRun->finding().trace.has_value());
    }
}

/// A check with no counterexample passes only if it has some run to speak of.
void ProofSearch::seekRun(Work allowance)
{
    if (!m_anyRun && std::holds_alternative<RunQuery>(m_question)) {
        seekLasso();
    } else if (!m_anyRun) {
        m_anyRun.emplace(m_context.groundwork, ReachQuery{m_context.anything.get()}, m_context.judge);
        m_hasRun = !refusalOf(m_forms.written(), {}, m_effort.budget());
    }
    if (!m_hasRun) {
        m_anyRun->prove(allowance / 2);
        m_anyRun->hunt(allowance / 2);
    }
    conclude();
}

void ProofSearch::seekLasso()
{
    RunQuery query = std::get<RunQuery>(m_question);
    query.refuted = nullptr;
    m_anyRun.emplace(m_context.groundwork, query, m_context.judge);
    Trace start;
    if (hasCatalogue(m_model)) {
        std::optional<Catalogue> catalogue = randomCatalogue(m_forms.written(), 2, 0, m_effort.budget());
        if (!catalogue)
            return;
        start.catalogue = std::move(*catalogue);
    }
    Finding found;
    m_effort.within(forSideQuestion,
                    [&] { found = prover::closedToLasso(m_model, query, start, walksForRun, 0, m_effort); });
    if (found.trace) {
        confirmTrace(m_forms, query, *found.trace, m_effort.budget());
        m_hasRun = true;
    }
}

void ProofSearch::acceptProof(bool hasRun)
{
    const Check& check = m_model.checks[m_result.check];
    const Argument& argument = *(hasRun ? m_inquiry : *m_anyRun).finding().argument;
    ProofResult result = m_result;
    result.noCatalogue = !hasRun && std::holds_alternative<ReachQuery>(m_question);
    result.verdict =
        hasRun || check.kind == CheckKind::Reachable ? verdictOf(check, false) : Verdict::Vacuous;
    result.method = ProofMethod::Induction;
    for (size_t index = 0; hasRun && index < argument.lemmas.size(); ++index)
        result.lemmas.push_back(m_forms.wording(*argument.vocabulary, *argument.lemmas[index]));
    result.certificate = scriptOf(argument.certificate,
                                  std::string(hasRun ? "The proof of " : "No run meets the assumptions of ")
                                      + keywordOf(check.kind) + " " + check.name);
    result.restsOnAssumptions = argument.usesAssumptions;
    if (const auto* query = std::get_if<RunQuery>(&m_question)) {
        if (!m_context.deadEnd) {
            const FormulaPtr deadlock = build::leaf(FormulaKind::Deadlock);
            m_context.deadEnd = glanceAt(ReachQuery{deadlock.get()});
        }
        result.deadEndsUnknown = !m_context.deadEnd->trace && !m_context.deadEnd->exhausted;
        result.coverage = {.deadEnd = m_context.deadEnd->trace,
                           .hasInfiniteRun = hasRun || argument.usesAssumptions};
        if (hasRun && argument.usesAssumptions)
            result.coverage->neededAssumptions = glanceAt(RunQuery{query->refuted}).trace.has_value();
    }
    m_result = std::move(result);
}

/// For a note on a verdict. That a note is not due is a claim too, so lemmas count only once they are
/// confirmed.
Finding ProofSearch::glanceAt(const Question& question)
{
    Inquiry inquiry(m_context.groundwork, question, m_context.judge);
    if (std::holds_alternative<ReachQuery>(question))
        inquiry.prove(4 * forSideQuestion);
    if (inquiry.finding().argument)
        return {.exhausted = true};
    inquiry.hunt(forSideQuestion);
    Finding finding = inquiry.finding();
    for (int bound = 0; bound <= boundsToGlanceAt && !finding.trace && !finding.sawAllRuns; ++bound) {
        const bool finished = underBound(forSideQuestion, [&](Budget& budget) {
            SpareCores none(1);
            size_t states = 0;
            finding = BoundedEngine(m_forms, extentAt(bound), budget, none, m_context.findings, states)
                          .find(question);
        });
        if (!finished)
            break;
        if (finding.trace)
            std::ignore = confirmTrace(m_forms, question, *finding.trace, m_effort.budget());
    }
    return {.trace = std::move(finding.trace), .exhausted = finding.sawAllRuns};
}

/// Returns whether the search came to its end.
bool ProofSearch::underBound(Work allowance, const std::function<void(Budget&)>& search)
{
    try {
        return m_effort.within(allowance, [&] { m_effort.polling(search); });
    } catch (const Interrupted& interrupted) {
        if (interrupted.reason != StopReason::MemoryLimit && interrupted.reason != StopReason::SizeLimit)
            throw;
        // The other engines need far less, and go on.
        m_bound = maxBound + 1;
        return false;
    }
}

void ProofSearch::searchBounded(Work allowance)
{
    const auto search = [&](Budget& budget) {
        SpareCores none(1);
        size_t states = 0;
        CheckResult bounded = Decider(m_forms, extentAt(m_bound), budget, none, m_context.findings, states)
                                  .decide(m_result.check);
        m_result.states += states;
        m_hasRun = m_hasRun || bounded.verdict == Verdict::Pass;
        if (!bounded.exact && bounded.catalogue) {
            m_bound = bounded.blocked || bounded.catalogue < largestCatalogue ? m_bound + 1 : maxBound + 1;
            return;
        }
        if (!bounded.exact) {
            m_result.searchedBound = m_bound++;
            return;
        }
        // A trace under this bound and none under the last needs just this one, unless the catalogue has
        // grown.
        if (bounded.catalogue && !bounded.trace->loop)
            bounded.trace->bound = leastBound(m_forms.written(), *bounded.trace, budget);
        m_result.verdict = bounded.verdict;
        m_result.method = ProofMethod::Bounded;
        m_result.trace = std::move(bounded.trace);
        m_result.onlyReplayed = bounded.onlyReplayed;
        m_result.choices = std::move(bounded.choices);
        m_result.coverage = std::move(bounded.coverage);
        m_result.restsOnAssumptions = m_result.coverage && m_result.coverage->neededAssumptions;
    };
    const Work end = m_effort.spent() + allowance;
    for (bool finished = true;
         finished && !isDecided() && m_bound <= maxBound && !(m_hasRun && m_inquiry.isAnswered());)
        finished = underBound(end - m_effort.spent(), search);
    os::releaseFreeMemory();
}

} // namespace nestor::engine
