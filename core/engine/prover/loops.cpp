#include "core/engine/prover/loops.h"

#include "core/engine/lassos.h"
#include "core/engine/prover/random.h"
#include "core/model/build.h"
#include "core/semantics/least_bound.h"
#include "core/semantics/replay.h"

#include <algorithm>

// The runs of an instance have no loops to offer, since most workflows never return to a database. So this
// works on the plain semantics: it walks on a little, takes the last few steps for a loop, and has the
// evaluator of lassos say whether that will do.

namespace nestor::prover {
namespace {

constexpr size_t longestLoop = 12;
constexpr size_t mostStepsOfAction = 40;
constexpr size_t mostStepsToServe = 60;
constexpr size_t passesToTry = 3;
constexpr size_t evaluations = 200'000;
constexpr size_t mostCandidatesForChoice = 400;

/// Values for the outer quantifiers, under which a formula has the given truth on a lasso.
class Chooser {
public:
    Chooser(const Model& model, const Replay& run, LassoEvaluator& lasso)
        : m_model(model)
        , m_run(run)
        , m_lasso(lasso)
    {
    }

    std::vector<Choice> choose(const FormulaPtr& formula, bool truth) &&
    {
        descend(formula, truth, 0);
        return std::move(m_choices);
    }

private:
    void descend(const FormulaPtr& formula, bool truth, size_t position)
    {
        const FormulaKind kind = formula->kind;
        const std::vector<FormulaPtr>& operands = formula->operands;
        if (formula->plain)
            return;
        if (kind == (truth ? FormulaKind::Exists : FormulaKind::Forall)) {
            if (bind(*formula, 0, truth, position))
                descend(operands[0], truth, position);
        } else if (kind == (truth ? FormulaKind::Eventually : FormulaKind::Always)) {
            while (position < m_run.steps.size() && m_lasso.holds(operands[0], position, m_choices) != truth)
                ++position;
            if (position < m_run.steps.size())
                descend(operands[0], truth, position);
        } else if (kind == FormulaKind::Not) {
            descend(operands[0], !truth, position);
        } else if (kind == FormulaKind::And || kind == FormulaKind::Or || kind == FormulaKind::Implies) {
            for (size_t index = 0; index < operands.size(); ++index) {
                const bool wanted = truth != (kind == FormulaKind::Implies && index == 0);
                if (m_lasso.holds(operands[index], position, m_choices) == wanted)
                    descend(operands[index], wanted, position);
            }
        }
    }

    bool bind(const Formula& quantifier, size_t index, bool truth, size_t position)
    {
        if (index == quantifier.variables.size())
            return ++m_tried <= mostCandidatesForChoice
                   && m_lasso.holds(quantifier.operands[0], position, m_choices) == truth;
        for (const Choice& candidate : candidatesFor(quantifier.variables[index])) {
            m_choices.push_back(candidate);
            if (m_tried <= mostCandidatesForChoice && bind(quantifier, index + 1, truth, position))
                return true;
            m_choices.pop_back();
        }
        return false;
    }

    [[nodiscard]] std::vector<Choice> candidatesFor(VariableId id) const
    {
        const Variable& variable = m_model.variables[id];
        std::vector<Choice> candidates;
        for (size_t position = 0; position < m_run.databases.size() && variable.sort != Sort::Set;
             ++position) {
            if (variable.sort == Sort::Position) {
                candidates.push_back({.variable = id, .position = position});
                continue;
            }
            for (const Value value : m_run.databases[position].activeValues(m_model, variable.type)) {
                if (std::ranges::count(candidates, std::optional(value), &Choice::value) == 0)
                    candidates.push_back({id, value});
            }
        }
        return candidates;
    }

    const Model& m_model;
    const Replay& m_run;
    LassoEvaluator& m_lasso;
    std::vector<Choice> m_choices;
    size_t m_tried = 0;
};

class LoopFinder {
public:
    LoopFinder(const Model& model, const engine::RunQuery& query, const Trace& prefix, unsigned seed,
               Budget& budget)
        : m_model(model)
        , m_query(query)
        , m_budget(budget)
        , m_random(seed)
        , m_run(replay(model, prefix, budget))
        , m_prefix(m_run.steps.size())
    {
    }

    engine::Finding find(int walks) &&
    {
        for (size_t length = 1; length <= std::min(m_prefix, longestLoop); ++length) {
            if (closes(length))
                return std::move(m_found);
        }
        // The shortest ways on come first: one step of each action, again and again.
        for (const bool served : {false, true}) {
            if (served && !serveFairActions())
                break;
            const size_t stem = m_run.steps.size();
            for (ActionId action = 0; action < std::ssize(m_model.actions); ++action, cutTo(stem)) {
                if (take(action) && closes(1))
                    return std::move(m_found);
            }
        }
        for (int walk = 0; walk < walks; ++walk) {
            cutTo(m_prefix);
            if (walkOn(2 + m_random.below(4 + walk)))
                break;
        }
        return std::move(m_found);
    }

private:
    void cutTo(size_t length)
    {
        m_run.steps.resize(length);
        m_run.databases.erase(m_run.databases.begin() + static_cast<ptrdiff_t>(length) + 1,
                              m_run.databases.end());
    }

    /// Takes a step of the action, if it has one. Those on recent values are likelier to be repeatable.
    bool take(ActionId action)
    {
        std::vector<Transition> steps;
        forEachStep(m_model, m_run.databases.back(), action, std::nullopt, m_budget, [&](Transition&& step) {
            steps.push_back(std::move(step));
            return steps.size() < mostStepsOfAction;
        });
        if (steps.empty())
            return false;
        Transition& one = steps[m_random.below(steps.size())];
        Transition& other = steps[m_random.below(steps.size())];
        Transition& taken = other.needs < one.needs ? other : one;
        m_run.steps.push_back(std::move(taken.step));
        m_run.databases.push_back(std::move(taken.target));
        return true;
    }

    /// Fires fair actions while there are any. Returns whether it fired some, and came to an end.
    bool serveFairActions()
    {
        const size_t start = m_run.steps.size();
        for (bool fired = true; fired;) {
            fired = false;
            for (const Fairness& fairness : m_query.fairness)
                fired = take(fairness.action) || fired;
            if (m_run.steps.size() > start + mostStepsToServe) {
                cutTo(start);
                break;
            }
        }
        return m_run.steps.size() > start;
    }

    bool walkOn(size_t length)
    {
        if (m_random.oneIn(2))
            serveFairActions();
        std::vector<ActionId> actions;
        const size_t rarity = 1 + m_random.below(3);
        for (ActionId action = 0; action < std::ssize(m_model.actions); ++action) {
            if (m_random.oneIn(rarity) || std::ranges::count(m_query.fairness, action, &Fairness::action) > 0)
                actions.push_back(action);
        }
        for (size_t taken = 1; taken <= length; ++taken) {
            for (size_t index = actions.size(); index > 1; --index)
                std::swap(actions[index - 1], actions[m_random.below(index)]);
            if (std::ranges::none_of(actions, [&](ActionId action) { return take(action); }))
                return false;
            for (size_t loop = 1; loop <= std::min(taken, 2 * longestLoop); ++loop) {
                if (closes(loop))
                    return true;
            }
        }
        return false;
    }

    /// Whether the last steps can be repeated a few times. That is far cheaper than to evaluate the lasso.
    bool repeats(size_t length)
    {
        const size_t loop = m_run.steps.size() - length;
        Database database = m_run.databases.back();
        for (size_t count = 0; count < passesToTry * length; ++count) {
            const size_t index = loop + count % length;
            Outcome outcome = fireAgain(m_model, m_run.databases[index], m_run.steps[index], database,
                                        std::nullopt, m_budget);
            auto* transition = std::get_if<Transition>(&outcome);
            if (!transition)
                return false;
            database = std::move(transition->target);
        }
        return true;
    }

    bool closes(size_t length)
    {
        if (!repeats(length))
            return false;
        Trace lasso{.steps = m_run.steps,
                    .loop = m_run.steps.size() - length,
                    .catalogue = m_run.databases[0].catalogue()};
        const Replay unrolled = unroll(m_model, lasso, passesToTry, m_budget);
        lasso.bound = leastBound(m_model, {.steps = unrolled.steps, .catalogue = lasso.catalogue}, m_budget);
        if (!lasso.bound)
            return false;
        LassoEvaluator evaluator(m_model, lasso, m_budget, evaluations);
        // It says even of `true` that it cannot tell, unless it has shown that the loop goes on forever.
        if (!evaluator.holds(build::truth(true)).has_value() || engine::answers(evaluator, m_query) != true)
            return false;
        if (m_query.refuted)
            m_found.choices =
                Chooser(m_model, unrolled, evaluator).choose(engine::borrowed(m_query.refuted), false);
        m_found.trace = std::move(lasso);
        return true;
    }

    const Model& m_model;
    const engine::RunQuery& m_query;
    Budget& m_budget;
    Random m_random;
    Replay m_run;
    size_t m_prefix;
    engine::Finding m_found;
};

} // namespace

engine::Finding closedToLasso(const Model& model, const engine::RunQuery& query, const Trace& prefix,
                              int walks, unsigned seed, engine::Effort& effort)
{
    engine::Finding finding;
    effort.polling(
        [&](Budget& budget) { finding = LoopFinder(model, query, prefix, seed, budget).find(walks); });
    return finding;
}

} // namespace nestor::prover
