#include "core/automata/tableau.h"

#include "core/automata/moves.h"
#include "core/base/sorted.h"

#include <absl/container/node_hash_map.h>

#include <stdexcept>

namespace nestor {
namespace {

using Kind = WordFormulas::Kind;

/// A tableau in the manner of Couvreur (1999), with negations pushed to the propositions as it goes.
///
/// A state holds the formulas that are due, and for the past operators in them the *gaps*: those whose
/// argument was not shown to hold at the position before. Each step may show an argument, as one more thing
/// to do, or else leave a gap. Fewer formulas and fewer gaps are both better, so one test of inclusion drops
/// needless choices, and leaves none at all for an argument that does not look ahead.
class Tableau {
public:
    Tableau(WordFormulas& formulas, Bdds& bdds)
        : m_formulas(formulas)
        , m_bdds(bdds)
    {
    }

    BuchiGraph build(WordFormula formula)
    {
        formula = readAtStart(formula);
        Obligations initial = consequences(formula);
        for (const WordFormula past : pastOperators(formula)) {
            if (!WordFormulas::isNegated(past))
                initial.push_back(gap(past));
        }
        sortUniquely(initial);
        return degeneralize(initial, [this](const Obligations& state) { return movesFrom(state); }, m_bdds);
    }

private:
    static uint32_t due(WordFormula f) { return 2 * f; }
    static uint32_t gap(WordFormula past) { return 2 * past + 1; }
    static Moves nothingToDo() { return {{{}, Move{}}}; }

    [[nodiscard]] std::vector<WordFormula> operandsOf(WordFormula f) const
    {
        return m_formulas.operandsOf(f);
    }

    /// The formula `at(x, f)`, for positions up to `x`.
    WordFormula ahead(WordFormula at)
    {
        const WordFormula x = m_formulas.proposition(m_formulas.node(at).proposition);
        return m_formulas.until(WordFormulas::negation(x), m_formulas.conjunction({x, operandsOf(at)[0]}));
    }

    /// The formula `at(x, f)`, for any position.
    WordFormula aheadOrBehind(WordFormula at)
    {
        const WordFormula x = m_formulas.proposition(m_formulas.node(at).proposition);
        const WordFormula behind = m_formulas.once(m_formulas.conjunction({x, operandsOf(at)[0]}));
        const WordFormula notYet = WordFormulas::negation(m_formulas.once(x));
        return m_formulas.disjunction({behind, m_formulas.conjunction({notYet, ahead(at)})});
    }

    WordFormula readAtStart(WordFormula f)
    {
        m_bdds.budget().poll();
        if (m_formulas.node(f).kind == Kind::At)
            return ahead(f);
        if (m_formulas.node(f).kind != Kind::And)
            return f;
        if (const auto known = m_atStart.find(f); known != m_atStart.end())
            return known->second;
        std::vector<WordFormula> operands = operandsOf(f);
        for (WordFormula& operand : operands)
            operand = readAtStart(operand);
        return m_atStart[f] = WordFormulas::isNegated(f) ? anyOf(operands) : allOf(operands);
    }

    /// A disjunction whose `eventually`s wait together, in one state.
    WordFormula anyOf(const std::vector<WordFormula>& operands)
    {
        std::vector<WordFormula> awaited;
        std::vector<WordFormula> others;
        for (const WordFormula f : operands) {
            if (m_formulas.isEventually(f))
                awaited.push_back(operandsOf(f)[1]);
            else
                others.push_back(f);
        }
        others.push_back(m_formulas.eventually(m_formulas.disjunction(awaited)));
        return m_formulas.disjunction(others);
    }

    /// A `g` that stays true once it is, such that `f` is `eventually g`, if one is plain to see.
    std::optional<WordFormula> lastingGoal(WordFormula f)
    {
        m_bdds.budget().poll();
        const auto isAlways = [this](WordFormula g) {
            return m_formulas.isEventually(WordFormulas::negation(g));
        };
        if (isAlways(f) && m_formulas.isEventually(operandsOf(f)[1]))
            return f;
        if (!m_formulas.isEventually(f) && !m_formulas.isDisjunction(f))
            return std::nullopt;
        std::vector<WordFormula> goals = operandsOf(f);
        if (m_formulas.isEventually(f)) {
            const auto ways =
                m_formulas.isDisjunction(goals[1]) ? operandsOf(goals[1]) : std::vector{goals[1]};
            return std::ranges::all_of(ways, isAlways) ? std::optional(goals[1]) : std::nullopt;
        }
        for (WordFormula& goal : goals) {
            const std::optional<WordFormula> lasting = lastingGoal(goal);
            if (!lasting)
                return std::nullopt;
            goal = *lasting;
        }
        return m_formulas.disjunction(goals);
    }

    /// A conjunction whose lasting goals are awaited together, rather than in every order.
    WordFormula allOf(const std::vector<WordFormula>& operands)
    {
        std::vector<WordFormula> awaited;
        std::vector<WordFormula> others;
        for (const WordFormula f : operands) {
            if (const std::optional<WordFormula> goal = lastingGoal(f); goal && goal != f)
                awaited.push_back(*goal);
            else
                others.push_back(f);
        }
        others.push_back(m_formulas.eventually(m_formulas.conjunction(awaited)));
        return m_formulas.conjunction(awaited.size() > 1 ? others : operands);
    }

    /// `f` as obligations, with all that it plainly implies, so that equivalent sets tend to be equal.
    const Obligations& consequences(WordFormula f)
    {
        if (const auto known = m_consequences.find(f); known != m_consequences.end())
            return known->second;
        m_bdds.budget().poll();
        const Kind kind = m_formulas.node(f).kind;
        Obligations all;
        if (kind == Kind::And && !WordFormulas::isNegated(f)) {
            for (const WordFormula operand : operandsOf(f))
                all = sortedUnion(all, consequences(operand));
        } else if (kind == Kind::Until && WordFormulas::isNegated(f)) {
            all = sortedUnion({due(f)}, consequences(operandsOf(f)[1]));
        } else if (kind == Kind::Until) {
            std::ranges::set_intersection(consequences(operandsOf(f)[0]), consequences(operandsOf(f)[1]),
                                          std::back_inserter(all));
            all.push_back(due(f));
        } else if (f != WordFormulas::truth) {
            all = {due(f)};
        }
        return m_consequences[f] = std::move(all);
    }

    const std::vector<WordFormula>& pastOperators(WordFormula f)
    {
        if (const auto known = m_pastOperators.find(f); known != m_pastOperators.end())
            return known->second;
        m_bdds.budget().poll();
        const Kind kind = m_formulas.node(f).kind;
        std::vector<WordFormula> all;
        if (kind == Kind::Previously || kind == Kind::Since)
            all = {f};
        for (const WordFormula operand : kind == Kind::At ? std::vector{aheadOrBehind(f)} : operandsOf(f))
            all = sortedUnion(all, pastOperators(operand));
        return m_pastOperators[f] = std::move(all);
    }

    Moves both(const Moves& a, const Moves& b)
    {
        Moves moves = conjoin(a, b, m_bdds);
        dropSubsumed(moves, m_bdds);
        return moves;
    }

    Moves either(Moves a, const Moves& b)
    {
        for (const auto& [target, move] : b)
            addMove(a, target, move, m_bdds);
        dropSubsumed(a, m_bdds);
        return a;
    }

    [[nodiscard]] Moves heldBefore(WordFormula past) const
    {
        return std::ranges::binary_search(m_state, gap(past)) ? Moves{} : nothingToDo();
    }

    /// The ways to make `f` true in the current state.
    const Moves& expansion(WordFormula f)
    {
        auto& cache = pastOperators(f).empty() ? m_expansions : m_expansionsInState;
        if (const auto known = cache.find(f); known != cache.end())
            return known->second;
        Moves moves = expand(f);
        return cache[f] = std::move(moves);
    }

    Moves expand(WordFormula f)
    {
        const bool negated = WordFormulas::isNegated(f);
        const std::vector<WordFormula> operands = operandsOf(f);
        switch (m_formulas.node(f).kind) {
        case Kind::True: return negated ? Moves{} : nothingToDo();
        case Kind::Proposition: {
            const Bdd holds = m_bdds.variable(m_formulas.node(f).proposition);
            return {{{}, Move{negated ? m_bdds.negation(holds) : holds}}};
        }
        case Kind::And: {
            Moves moves = negated ? Moves{} : nothingToDo();
            for (const WordFormula operand : operands)
                moves =
                    negated ? either(std::move(moves), expansion(operand)) : both(moves, expansion(operand));
            return moves;
        }
        case Kind::Next: return {{consequences(operands[0]), Move{}}};
        case Kind::Until:
            return unfold(f, {{consequences(f), negated ? Move{} : Move{bddTrue, {{f, bddTrue}}}}});
        case Kind::Previously: return heldBefore(f);
        case Kind::Since: return unfold(f, heldBefore(f));
        case Kind::At: return expansion(aheadOrBehind(f));
        case Kind::Exists: break;
        }
        throw std::logic_error("a quantifier in the tableau");
    }

    /// `g or (f and again)` for Until and Since, or the dual of that.
    Moves unfold(WordFormula formula, const Moves& again)
    {
        const std::vector<WordFormula> operands = operandsOf(formula);
        const Moves& f = expansion(operands[0]);
        const Moves& g = expansion(operands[1]);
        return WordFormulas::isNegated(formula) ? both(g, either(f, again)) : either(g, both(f, again));
    }

    /// The formulas that are due, but for those whose expansion is part of another's.
    std::vector<WordFormula> essentials(const Obligations& state)
    {
        absl::flat_hash_set<uint32_t> implied;
        std::vector<WordFormula> formulas;
        for (auto entry = state.rbegin(); entry != state.rend(); ++entry) { // Wholes before their parts.
            if (const WordFormula f = *entry / 2; *entry == due(f) && !implied.contains(*entry)) {
                formulas.push_back(f);
                implied.insert(consequences(f).begin(), consequences(f).end());
            }
        }
        return formulas;
    }

    /// Splits a move by what it can show, now, for the past operators of its target.
    Moves remember(const Obligations& target, const Move& move)
    {
        std::vector<WordFormula> needed;
        for (const WordFormula f : essentials(target))
            needed = sortedUnion(needed, pastOperators(f));
        Moves moves{{target, move}};
        for (const WordFormula past : needed) {
            const WordFormula argument =
                m_formulas.node(past).kind == Kind::Since ? past : operandsOf(past)[0];
            moves = both(moves, either({{{gap(past)}, Move{}}}, expansion(argument)));
        }
        return moves;
    }

    Moves movesFrom(const Obligations& state)
    {
        m_state = state;
        m_expansionsInState.clear();
        Moves present = nothingToDo();
        for (const WordFormula f : essentials(state))
            present = both(present, expansion(f));
        Moves moves;
        for (const auto& [bareTarget, bareMove] : present) {
            for (const auto& [target, move] : remember(bareTarget, bareMove))
                addMove(moves, target, move, m_bdds);
        }
        dropSubsumed(moves, m_bdds);
        return moves;
    }

    WordFormulas& m_formulas;
    Bdds& m_bdds;
    Obligations m_state;
    absl::flat_hash_map<WordFormula, WordFormula> m_atStart;
    absl::node_hash_map<WordFormula, Obligations> m_consequences;
    absl::node_hash_map<WordFormula, std::vector<WordFormula>> m_pastOperators;
    absl::node_hash_map<WordFormula, Moves> m_expansions;
    absl::node_hash_map<WordFormula, Moves> m_expansionsInState; ///< Of formulas that look back.
};

} // namespace

BuchiGraph tableau(WordFormulas& formulas, WordFormula formula, Bdds& bdds)
{
    return Tableau(formulas, bdds).build(formula);
}

} // namespace nestor
