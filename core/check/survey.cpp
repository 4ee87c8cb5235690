#include "core/check/survey.h"

#include "core/base/attempt.h"
#include "core/check/premises.h"
#include "core/check/watch.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/semantics/replay.h"

#include <algorithm>
#include <map>
#include <set>

// Each thing that may happen becomes a probe: a check that is added to a copy of the model. One search under
// the bound looks for all of them. What it never sees is sought under the next bounds for a moment, which
// finds the least that lets it, and what is left goes to the prover.

namespace nestor {
namespace {

constexpr uint64_t leastPolls = 4'000'000;
constexpr uint64_t pollsPerState = 200;
constexpr size_t leastGlance = 5'000;
constexpr int furtherBounds = 4;
constexpr double shareOfFurtherBound = 0.15; ///< Of a time limit, so that most is left for the prover.
constexpr double thoroughSecondsPerProbe = 10;

struct Subject {
    enum class Kind { Action, Premise, Lifecycle };

    Kind kind = Kind::Action;
    int id = 0; ///< Of the action, check or lifecycle.
    size_t premise = 0;
    std::optional<size_t> within; ///< The subject that is the premise around this one.
    CheckId probe = 0;

    bool happens = false; ///< Under the bound of the survey.
    std::optional<Idleness> idleness;
    std::optional<Trace> run; ///< To two states.

    [[nodiscard]] bool isIdleForAllWeKnow() const { return idleness && idleness->bound && !idleness->letBy; }
    [[nodiscard]] bool isUnknown() const { return !happens && !idleness; }
};

class Surveyor {
public:
    Surveyor(const Model& model, const SurveyOptions& options, std::stop_token stop)
        : m_model(model)
        , m_options(options)
        , m_stop(std::move(stop))
        , m_whole(options.proof.limits)
        , m_probed(std::make_shared<Model>(model))
    {
        for (ActionId action = 0; action < std::ssize(model.actions); ++action)
            add({Subject::Kind::Action, action}, enabledProbe(action));
        for (const CheckId check : std::set(options.passes.begin(), options.passes.end()))
            addPremises(check);
        for (int lifecycle = 0; lifecycle < std::ssize(model.lifecycles); ++lifecycle)
            add({Subject::Kind::Lifecycle, lifecycle}, twoStatesProbe(model.lifecycles[lifecycle]));
    }

    Survey run()
    {
        if (m_options.bound)
            searchUnder(*m_options.bound);
        if (m_options.prove) {
            prove(ProofEffort::Brief);
            prove(ProofEffort::TracesOnly);
            if (m_options.thorough)
                prove(ProofEffort::Full);
        }
        return findings();
    }

private:
    void add(Subject subject, Check probe)
    {
        subject.probe = static_cast<CheckId>(m_probed->checks.size());
        probe.name = "probe" + std::to_string(subject.probe);
        m_probed->checks.push_back(std::move(probe));
        m_subjects.push_back(std::move(subject));
    }

    Check enabledProbe(ActionId action)
    {
        std::vector<VariableId> arguments;
        for (const VariableId parameter : m_model.actions[action].parameters)
            arguments.push_back(build::addVariable(*m_probed, m_model.variables[parameter]));
        return {.kind = CheckKind::Reachable,
                .formula = build::exists(
                    arguments, build::leaf(FormulaKind::Enabled, build::termsOf(arguments), action))};
    }

    void addPremises(CheckId check)
    {
        const size_t first = m_subjects.size();
        for (const Premise& premise : premisesOf(m_model, check)) {
            add({Subject::Kind::Premise, check, m_subjects.size() - first,
                 premise.within ? std::optional(first + *premise.within) : std::nullopt},
                premise.probe);
        }
    }

    Check twoStatesProbe(const Lifecycle& lifecycle)
    {
        const std::vector<Column>& columns = m_model.relations[lifecycle.relation].columns;
        const auto variable = [&](const char* name, size_t column) {
            return build::addVariable(*m_probed, {.name = name, .type = columns[column].type});
        };
        const std::vector<VariableId> variables{variable("a", 0), variable("s", 1), variable("t", 1)};
        const std::vector<Term> terms = build::termsOf(variables);
        return {.kind = CheckKind::Reachable,
                .formula = build::exists(
                    variables, build::allOf({build::holds({lifecycle.relation, {terms[0], terms[1]}}),
                                             build::holds({lifecycle.relation, {terms[0], terms[2]}}),
                                             build::negation(build::equality(terms[1], terms[2]))}))};
    }

    std::vector<Subject*> subjectsThat(const std::function<bool(const Subject&)>& wanted)
    {
        std::vector<Subject*> chosen;
        for (Subject& subject : m_subjects) {
            if (wanted(subject))
                chosen.push_back(&subject);
        }
        return chosen;
    }

    engine::Sightings watch(const std::vector<Subject*>& subjects, int bound, std::optional<uint64_t> polls,
                            double shareOfTime = 1) const
    {
        std::vector<engine::Event> events;
        events.reserve(subjects.size());
        for (const Subject* subject : subjects)
            events.push_back(
                {subject->kind == Subject::Kind::Action ? std::optional(subject->id) : std::nullopt,
                 subject->probe, subject->kind == Subject::Kind::Lifecycle});
        Limits limits = m_whole.rest();
        if (limits.seconds)
            *limits.seconds *= shareOfTime;
        if (polls)
            limits.polls = std::min(*polls, limits.polls.value_or(*polls));
        return engine::watch(m_probed, {bound, m_options.catalogue}, events,
                             std::max(leastGlance, m_options.states / 10), limits, m_stop);
    }

    void searchUnder(int bound)
    {
        m_isExact = m_options.exact;
        const auto search = [&](const std::vector<Subject*>& subjects, std::optional<uint64_t> polls) {
            if (subjects.empty())
                return;
            const engine::Sightings seen = watch(subjects, bound, polls);
            m_isExact = m_isExact || seen.sawAllRuns;
            for (size_t index = 0; index < subjects.size(); ++index) {
                Subject& subject = *subjects[index];
                subject.happens = seen.happens[index] == true;
                subject.run = seen.runs[index];
                if (seen.happens[index] == false && subject.kind != Subject::Kind::Lifecycle)
                    subject.idleness = m_isExact ? Idleness() : idlenessAt(bound);
            }
        };
        search(subjectsThat(&Subject::isUnknown), leastPolls + (pollsPerState * m_options.states));
        if (m_options.thorough)
            search(subjectsThat([](const Subject& subject) {
                       return subject.kind == Subject::Kind::Premise && subject.isUnknown();
                   }),
                   std::nullopt);
        for (int further = bound + 1;
             further <= std::min(bound + furtherBounds, maxBound) && searchFurther(further); ++further) {
        }
    }

    [[nodiscard]] Idleness idlenessAt(int bound) const
    {
        return {.bound = bound,
                .catalogue = hasCatalogue(m_model) ? std::optional(m_options.catalogue) : std::nullopt};
    }

    /// Whether it is worth going on to the next bound.
    bool searchFurther(int bound)
    {
        const std::vector<Subject*> subjects = subjectsThat(&Subject::isIdleForAllWeKnow);
        if (subjects.empty())
            return false;
        const engine::Sightings seen = watch(subjects, bound, leastPolls / 2, shareOfFurtherBound);
        for (size_t index = 0; index < subjects.size(); ++index) {
            if (seen.happens[index] == true)
                subjects[index]->idleness->letBy = bound;
            else if (seen.happens[index] == false && seen.sawAllRuns)
                subjects[index]->idleness->bound.reset();
        }
        return !seen.stopReason;
    }

    void prove(ProofEffort effort)
    {
        const std::vector<Subject*> subjects = subjectsThat([&](const Subject& subject) {
            // That an artifact is never in two states goes unsaid, and so needs no proof.
            if ((effort == ProofEffort::Full && subject.kind != Subject::Kind::Premise)
                || (effort == ProofEffort::TracesOnly) != (subject.kind == Subject::Kind::Lifecycle))
                return false;
            if (subject.kind == Subject::Kind::Lifecycle)
                return !subject.happens && !m_isExact;
            return subject.isIdleForAllWeKnow() || (subject.isUnknown() && !m_options.bound);
        });
        if (subjects.empty())
            return;
        std::vector<CheckId> probes;
        std::ranges::transform(subjects, std::back_inserter(probes), &Subject::probe);
        ProofOptions options = m_options.proof;
        options.limits = m_whole.rest();
        options.effort = effort;
        options.seeksShorterTraces =
            m_options.bound || effort == ProofEffort::TracesOnly; // Else none is read.
        options.secondsPerCheck = thoroughSecondsPerProbe;
        const std::vector<ProofResult> proofs = proveChecks(*m_probed, probes, options, m_stop);
        for (size_t index = 0; index < subjects.size(); ++index)
            learn(proofs[index], *subjects[index]);
    }

    void learn(const ProofResult& proof, Subject& subject) const
    {
        const std::optional<int> letBy =
            proof.trace && m_options.bound ? boundThatLets(subject, *proof.trace) : std::nullopt;
        // With a larger catalogue it may happen under the very bound that was searched.
        if (proof.trace && subject.idleness && m_options.bound
            && !(letBy && hasCatalogue(m_model) && letBy <= m_options.bound)) {
            subject.idleness->letBy = letBy;
        } else if (proof.trace) {
            subject.happens = true;
            subject.idleness.reset();
            subject.run = proof.trace;
        } else if (proof.verdict != Verdict::Unknown) {
            subject.idleness = Idleness();
        } else if (!m_options.bound && proof.searchedBound && subject.kind == Subject::Kind::Premise) {
            subject.idleness = Idleness{proof.searchedBound};
        }
    }

    /// The trace ends where an action is enabled, and its step may need more than the trace did.
    [[nodiscard]] std::optional<int> boundThatLets(const Subject& subject, const Trace& trace) const
    {
        if (subject.kind != Subject::Kind::Action)
            return trace.bound;
        std::optional<int> least;
        briefly([&](Budget& budget) {
            forEachStep(m_model, replayToEnd(m_model, trace, budget).database, subject.id, std::nullopt,
                        budget, [&](Transition&& step) {
                            const int needs = std::max(step.needs, trace.bound.value_or(0));
                            least = std::min(least.value_or(needs), needs);
                            return least != trace.bound;
                        });
        });
        return least;
    }

    /// For a little work on what has been found, whatever became of the limits.
    static void briefly(const std::function<void(Budget&)>& work)
    {
        Budget budget({.memoryBytes = SIZE_MAX, .polls = leastPolls});
        CheckResult ignored;
        attempt(ignored, [&] { work(budget); });
    }

    [[nodiscard]] Survey findings() const
    {
        Survey survey;
        for (const Subject& subject : m_subjects) {
            switch (subject.kind) {
            case Subject::Kind::Action:
                if (subject.idleness)
                    survey.idleActions.push_back({subject.id, *subject.idleness});
                break;
            case Subject::Kind::Premise: addPremiseFinding(subject, survey); break;
            case Subject::Kind::Lifecycle:
                briefly([&](Budget& budget) {
                    if (auto found = subject.run ? twoStatesAfter(m_model, subject.id, *subject.run, budget)
                                                 : std::nullopt)
                        survey.twoStates.push_back(std::move(*found));
                });
                break;
            }
        }
        return survey;
    }

    void addPremiseFinding(const Subject& subject, Survey& survey) const
    {
        // An outer premise that a larger bound lets does not speak for the inner one.
        for (std::optional<size_t> outer = subject.within; outer; outer = m_subjects[*outer].within) {
            const std::optional<Idleness>& idleness = m_subjects[*outer].idleness;
            if (idleness && (!idleness->letBy || (subject.idleness && subject.idleness->letBy)))
                return;
        }
        if (subject.idleness)
            survey.idlePremises.push_back({subject.id, subject.premise, *subject.idleness});
        else if (!subject.happens && !std::ranges::binary_search(survey.unsettled, subject.id))
            survey.unsettled.push_back(subject.id);
    }

    const Model& m_model;
    const SurveyOptions& m_options;
    std::stop_token m_stop;
    const Budget m_whole;
    std::shared_ptr<Model> m_probed; ///< Whole once this is made, since a search may outlast it.
    std::vector<Subject> m_subjects;
    bool m_isExact = false; ///< The bound forbids no step.
};

void strengthen(Idleness& known, const Idleness& other)
{
    const bool searched = known.bound && other.bound;
    known.catalogue = searched ? std::min(known.catalogue, other.catalogue) : std::nullopt;
    known.bound = searched ? std::max(known.bound, other.bound) : std::nullopt;
    known.letBy =
        known.letBy && other.letBy ? std::min(known.letBy, other.letBy) : std::max(known.letBy, other.letBy);
}

template <class Item, class Key, class Join>
void mergeSorted(std::vector<Item>& items, const std::vector<Item>& others, Key key, Join join)
{
    for (const Item& other : others) {
        const auto place = std::ranges::lower_bound(items, std::invoke(key, other), {}, key);
        if (place != items.end() && std::invoke(key, *place) == std::invoke(key, other))
            join(*place, other);
        else
            items.insert(place, other);
    }
}

bool isPass(const Model& model, CheckId check, Verdict verdict)
{
    return verdict == Verdict::Pass && model.checks[check].kind != CheckKind::Reachable;
}

} // namespace

void Survey::merge(const Survey& other)
{
    const auto joinIdle = [](auto& known, const auto& added) { strengthen(known.idleness, added.idleness); };
    const auto keep = [](const auto&, const auto&) {};
    mergeSorted(idleActions, other.idleActions, &IdleAction::action, joinIdle);
    mergeSorted(
        idlePremises, other.idlePremises,
        [](const IdlePremise& idle) { return std::pair(idle.check, idle.premise); }, joinIdle);
    mergeSorted(unsettled, other.unsettled, std::identity(), keep);
    mergeSorted(twoStates, other.twoStates, &TwoStates::lifecycle, keep);
}

SurveyOptions surveyOptionsFor(const Model& model, const std::vector<CheckResult>& results)
{
    SurveyOptions options;
    for (const CheckResult& result : results) {
        if (result.verdict == Verdict::Unknown)
            continue;
        options.bound = std::max(options.bound, std::optional(result.bound));
        options.exact = options.exact || (result.exact && !result.trace);
        options.states += result.states;
        options.catalogue = result.catalogue.value_or(options.catalogue);
        const ProofResult* proof = result.unbounded.get();
        if (isPass(model, result.check,
                   proof && proof->verdict != Verdict::Unknown ? proof->verdict : result.verdict))
            options.passes.push_back(result.check);
    }
    if (!options.bound)
        options.bound = results.empty() ? model.bound : results.front().bound;
    return options;
}

SurveyOptions surveyOptionsFor(const Model& model, const std::vector<ProofResult>& proofs)
{
    SurveyOptions options;
    for (const ProofResult& proof : proofs) {
        if (isPass(model, proof.check, proof.verdict))
            options.passes.push_back(proof.check);
    }
    return options;
}

Survey surveyModel(const Model& model, const SurveyOptions& options, const std::stop_token& stop)
{
    Survey survey{.unsettled = options.passes};
    std::ranges::sort(survey.unsettled);
    CheckResult ignored;
    attempt(ignored, [&] { survey = Surveyor(model, options, stop).run(); });
    return survey;
}

std::optional<TwoStates> twoStatesAfter(const Model& model, size_t lifecycle, const Trace& trace,
                                        Budget& budget)
{
    const ReplayEnd end = replayToEnd(model, trace, budget);
    const Table& states = end.database.table(model.lifecycles[lifecycle].relation);
    for (size_t row = 1; row < states.size() && !end.refusal; ++row) {
        if (states.row(row - 1)[0] == states.row(row)[0])
            return TwoStates{lifecycle, trace, states.row(row)[0], states.row(row - 1)[1].constantId(),
                             states.row(row)[1].constantId()};
    }
    return std::nullopt;
}

} // namespace nestor
