#include "core/engine/bounded/property/find_run.h"

#include "core/automata/translate.h"
#include "core/engine/bounded/property/complement.h"
#include "core/engine/bounded/property/connectives.h"
#include "core/engine/bounded/property/fairness.h"
#include "core/engine/bounded/property/product.h"
#include "core/engine/bounded/property/quantifiers.h"
#include "core/engine/bounded/property/word_parts.h"
#include "core/engine/bounded/property/word_reader.h"
#include "core/engine/bounded/pushdown/run_builder.h"
#include "core/engine/bounded/search/search.h"
#include "core/model/walk.h"

namespace nestor::engine {
namespace {

/// Where in the whole automaton a part lies.
enum class Standing {
    Outer, ///< In the refuted property and under no complement, so its guesses are the counterexample's.
    Assumed, ///< Under no complement.
    Inner,
};

class Assembler {
public:
    Assembler(Workspace& workspace, Planner& planner)
        : m_workspace(workspace)
        , m_planner(planner)
    {
    }

    AutomatonPtr assemble(const Plan& plan, Standing standing)
    {
        m_workspace.logic.budget.poll();
        if (isWord(plan, standing))
            return assembleWord(m_planner.wordOf(plan));
        switch (plan.kind) {
        case Plan::Kind::All: return intersect(m_workspace, assembleOperands(plan, standing));
        case Plan::Kind::Any: return unite(assembleOperands(plan, standing));
        case Plan::Kind::Not:
            return complement(m_workspace, assemble(*plan.operands[0], Standing::Inner),
                              standing != Standing::Inner);
        case Plan::Kind::Word:
        case Plan::Kind::SomeValue:
        case Plan::Kind::SomeMarking: break;
        }
        return guess(m_workspace, plan, assemble(*plan.operands[0], standing), standing == Standing::Outer);
    }

    /// A refuted property's plan, with fairness to the values that its outer quantifiers follow.
    AutomatonPtr assembleFair(const Plan& plan, const std::vector<Fairness>& fairness,
                              std::vector<TypeId> followed)
    {
        const auto leadsOn = [](const Plan& part) {
            return part.followsValues && part.kind != Plan::Kind::Not;
        };
        std::vector<AutomatonPtr> parts;
        if (!leadsOn(plan)) {
            parts.push_back(assemble(plan, Standing::Outer));
            parts.push_back(runsFairToFollowed(m_workspace, fairness, std::move(followed)));
            return intersect(m_workspace, std::move(parts));
        }
        if (plan.kind == Plan::Kind::SomeValue && !plan.sameAs)
            followed.push_back(plan.type);
        // Of a conjunction, one operand is enough to carry it.
        const auto carrier =
            std::ranges::find_if(plan.operands, [&](const PlanPtr& operand) { return leadsOn(*operand); });
        for (auto operand = plan.operands.begin(); operand != plan.operands.end(); ++operand) {
            parts.push_back(plan.kind == Plan::Kind::All && operand != carrier
                                ? assemble(**operand, Standing::Outer)
                                : assembleFair(**operand, fairness, followed));
        }
        if (plan.kind == Plan::Kind::All)
            return intersect(m_workspace, std::move(parts));
        return plan.kind == Plan::Kind::Any ? unite(std::move(parts))
                                            : guess(m_workspace, plan, std::move(parts[0]), true);
    }

private:
    /// An automaton built ahead covers all valuations of its queries, of which a system may show few. So a
    /// formula that is costly to translate is taken in parts, whose product is built only as far as it is
    /// read.
    AutomatonPtr assembleWord(WordFormula formula)
    {
        Budget& budget = m_workspace.logic.budget;
        WordFormulas& words = m_planner.words();
        const bool isOr =
            WordFormulas::isNegated(formula) && words.node(formula).kind == WordFormulas::Kind::And;
        std::vector<WordFormula> parts = isOr ? std::vector{formula} : conjunctsOf(words, formula, budget);
        const bool conjunctive = parts.size() > 1;
        if (!conjunctive)
            parts = conjunctsOf(words, WordFormulas::negation(formula), budget);
        if (parts.size() == 1)
            return readWords(m_workspace, translate(words, formula, budget), m_planner.propositions());
        if (std::optional<BuchiAutomaton> whole = translateCheaply(formula))
            return readWords(m_workspace, std::move(*whole), m_planner.propositions());

        std::vector<AutomatonPtr> automata;
        automata.reserve(parts.size());
        for (const WordFormula part : parts)
            automata.push_back(assembleWord(conjunctive ? part : WordFormulas::negation(part)));
        return conjunctive ? intersect(m_workspace, std::move(automata)) : unite(std::move(automata));
    }

    std::optional<BuchiAutomaton> translateCheaply(WordFormula formula)
    {
        constexpr uint64_t effort = 200'000;
        m_workspace.logic.budget.inspect(); // The trial does not see a stop.
        Budget trial(Limits{.polls = effort});
        try {
            return translate(m_planner.words(), formula, trial);
        } catch (const Interrupted&) {
            return std::nullopt;
        }
    }

    /// Word automata are built ahead and reduced, so as much as possible goes into one. But they would hide
    /// the positions that a counterexample is to name.
    static bool isWord(const Plan& plan, Standing standing)
    {
        return !plan.followsValues && (standing != Standing::Outer || !namesPosition(plan));
    }

    static bool namesPosition(const Plan& plan)
    {
        if (plan.kind == Plan::Kind::SomeMarking && plan.marking == Marking::Position && plan.variable)
            return true;
        return plan.kind != Plan::Kind::Not && std::ranges::any_of(plan.operands, [](const PlanPtr& operand) {
                   return namesPosition(*operand);
               });
    }

    std::vector<AutomatonPtr> assembleOperands(const Plan& plan, Standing standing)
    {
        std::vector<AutomatonPtr> automata;
        std::vector<PlanPtr> words;
        std::ranges::copy_if(plan.operands, std::back_inserter(words),
                             [&](const PlanPtr& operand) { return isWord(*operand, standing); });
        if (!words.empty())
            automata.push_back(assemble(*Planner::junction(plan.kind, words), standing));
        for (const PlanPtr& operand : plan.operands) {
            if (!isWord(*operand, standing))
                automata.push_back(assemble(*operand, standing));
        }
        return automata;
    }

    Workspace& m_workspace;
    Planner& m_planner;
};

/// The firing with its slots counted from the top of the window, so that it compares across window sizes.
Firing byRecency(Firing firing, uint32_t windowSize)
{
    for (Arg& value : firing.values)
        value = value.is(Arg::Kind::Slot) ? Arg::slot(maxSlots + value.index() - windowSize) : value;
    return firing;
}

/// Turns a lasso of the product into one of the system, with the picks on its way.
class LassoWriter {
public:
    LassoWriter(Workspace& workspace, Product& product)
        : m_workspace(workspace)
        , m_product(product)
        , m_run(workspace.system)
    {
    }

    FoundRun write(const Lasso& lasso) &&
    {
        append(lasso.stem);
        size_t loop = m_letters.size();
        append(lasso.cycle);
        const size_t end = m_letters.size();

        // Heads and the automaton may take longer to repeat than the steps do. So the loop is cut to its
        // period, and started earlier as far as it still starts where the stack is lowest, and shows all that
        // was picked.
        size_t period = 1;
        while (!hasPeriod(loop, period))
            ++period;
        for (size_t back = 0; loop > 0 && loop + period > m_stepsWithPicks; ++back, --loop) {
            if (m_letters[loop - 1] != m_letters[loop - 1 + period]
                || m_shrinks[end - 1 - back % lasso.cycle.size()])
                break;
        }

        FoundRun found{std::move(m_run).trace(), std::move(m_choices)};
        found.lasso.steps.resize(loop + period);
        found.lasso.loop = loop;
        for (const Pick& alias : m_aliases) {
            const auto original = std::ranges::find(found.choices, alias.sameAs, &Choice::variable);
            found.choices.push_back({alias.variable, original->value});
        }
        std::ranges::sort(found.choices, {}, [&](const Choice& choice) {
            return m_workspace.logic.model.variables[choice.variable].range;
        });
        return found;
    }

private:
    void append(const Path& path)
    {
        for (const PathStep& pathStep : path) {
            m_workspace.logic.budget.poll();
            const Product::Unfolded unfolded = m_product.unfold(pathStep);
            if (unfolded.step) {
                m_letters.push_back(
                    byRecency(*unfolded.step->firing, m_workspace.system.shape(unfolded.head).size));
                m_shrinks.push_back(unfolded.step->deaths.count() > unfolded.step->firing->births.size());
                m_run.append(unfolded.head, *unfolded.step);
            }
            for (const Pick& pick : m_workspace.labels[unfolded.label].picks) {
                m_stepsWithPicks = m_letters.size();
                if (pick.sameAs)
                    m_aliases.push_back(pick);
                else if (pick.value)
                    m_choices.push_back({.variable = pick.variable, .value = m_run.valueOf(*pick.value)});
                else
                    m_choices.push_back({.variable = pick.variable, .position = m_letters.size() - 1});
            }
        }
    }

    [[nodiscard]] bool hasPeriod(size_t loop, size_t period) const
    {
        const auto cycle = std::span(m_letters).subspan(loop);
        return cycle.size() % period == 0
               && std::ranges::equal(cycle.subspan(period), cycle.first(cycle.size() - period));
    }

    Workspace& m_workspace;
    Product& m_product;
    RunBuilder m_run;
    std::vector<Firing> m_letters; ///< The steps, as byRecency() gives them.
    std::vector<bool> m_shrinks;
    std::vector<Choice> m_choices;
    std::vector<Pick> m_aliases;
    size_t m_stepsWithPicks = 0;
};

/// With `fairToAll` unset, it may find a run that is unfair to an instance with no followed value.
std::optional<FoundRun> search(Logic& logic, int bound, const RunQuery& query, bool fairToAll, size_t& states)
{
    Planner planner(logic);
    std::vector<std::pair<PlanPtr, Standing>> plans;
    if (query.refuted != nullptr)
        plans.emplace_back(planner.negation(planner.plan(*query.refuted)), Standing::Outer);
    for (const Formula* assumption : query.assumed)
        plans.emplace_back(planner.plan(*assumption), Standing::Assumed);

    System system(logic, bound);
    Workspace workspace{system, logic};
    std::vector<AutomatonPtr> parts;
    parts.reserve(plans.size() + 1);
    for (const auto& [plan, standing] : plans) {
        Assembler assembler(workspace, planner);
        parts.push_back(!fairToAll && standing == Standing::Outer
                            ? assembler.assembleFair(*plan, query.fairness, {})
                            : assembler.assemble(*plan, standing));
    }
    if (fairToAll && !query.fairness.empty())
        parts.push_back(fairRuns(workspace, query.fairness));
    const AutomatonPtr automaton = intersect(workspace, std::move(parts));

    Product product(system, *automaton, planner.propositions().size());
    const std::optional<Lasso> lasso = findLasso(
        product, [&](LabelId label) -> const Obligations& { return workspace.labels[label].obligations; },
        logic.budget, states);
    if (!lasso)
        return std::nullopt;
    return LassoWriter(workspace, product).write(*lasso);
}

bool followsValues(const Model& model, const Formula& property)
{
    return anyPart(property, [&](const Formula& part) {
        return !part.plain && std::ranges::any_of(part.variables, [&](VariableId id) {
            return model.variables[id].sort == Sort::Data;
        });
    });
}

} // namespace

/// That a case comes to its end mostly rests on fairness to that case alone, which costs far less.
std::optional<FoundRun> findRun(Logic& logic, int bound, const RunQuery& query, size_t& states)
{
    const bool triesLess = logic.reductions.lazyFairness && !query.fairness.empty()
                           && query.refuted != nullptr && followsValues(logic.model, *query.refuted);
    if (triesLess && !search(logic, bound, query, false, states))
        return std::nullopt;
    return search(logic, bound, query, true, states);
}

} // namespace nestor::engine
