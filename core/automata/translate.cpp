#include "core/automata/translate.h"

#include "core/automata/buchi_graph.h"
#include "core/automata/determinize.h"
#include "core/automata/operations.h"
#include "core/automata/reduce.h"
#include "core/automata/tableau.h"
#include "core/automata/unnest.h"

namespace nestor {
namespace {

using Kind = WordFormulas::Kind;

class Translator {
public:
    Translator(WordFormulas& formulas, Bdds& bdds)
        : m_formulas(formulas)
        , m_bdds(bdds)
    {
    }

    BuchiGraph automatonOf(WordFormula f)
    {
        if (const auto known = m_automata.find(f); known != m_automata.end())
            return known->second;
        m_bdds.budget().poll();
        BuchiGraph graph = simplify(construct(f), m_bdds);
        for (const int proposition : m_formulas.node(f).freePropositions) {
            if (m_formulas.isPosition(proposition))
                rejectWhileUnmarked(graph, proposition, m_bdds);
        }
        return m_automata[f] = reduce(std::move(graph), m_bdds);
    }

private:
    BuchiGraph construct(WordFormula f)
    {
        const WordFormulas::Node node = m_formulas.node(f);
        const bool negated = WordFormulas::isNegated(f);
        if (node.kind == Kind::And && standsAlone(f))
            return negated ? disjunction(node.operands) : conjunction(node.operands);
        if (m_formulas.isEventually(f) && m_formulas.isDisjunction(node.operands[1]) && node.looksBack) {
            std::vector<WordFormula> ways = m_formulas.operandsOf(node.operands[1]);
            for (WordFormula& way : ways)
                way = m_formulas.eventually(way);
            return automatonOf(m_formulas.disjunction(ways));
        }
        if (!node.quantified)
            return tableau(m_formulas, f, m_bdds);
        if (node.kind != Kind::Exists)
            return automatonOf(unnest(m_formulas, f));
        if (const WordFormula narrower = narrowScope(node.proposition, node.operands[0]);
            narrower != f && narrower != WordFormulas::negation(f))
            return automatonOf(negated ? WordFormulas::negation(narrower) : narrower);
        if (negated)
            return complement(automatonOf(WordFormulas::negation(f)), m_bdds);
        BuchiGraph body = automatonOf(node.operands[0]);
        if (m_formulas.isPosition(node.proposition))
            body = intersection({std::move(body), markedExactlyOnce(node.proposition, m_bdds)}, m_bdds);
        return project(std::move(body), node.proposition, m_bdds);
    }

    /// `exists x. body`, with the quantifier moved into a disjunction, or past conjuncts without `x`.
    WordFormula narrowScope(int x, WordFormula body)
    {
        const Marking marking = m_formulas.isPosition(x) ? Marking::Position : Marking::Set;
        if (m_formulas.node(body).kind != Kind::And)
            return m_formulas.exists(marking, x, body);
        std::vector<WordFormula> parts = m_formulas.node(body).operands;
        if (WordFormulas::isNegated(body)) {
            for (WordFormula& part : parts)
                part = m_formulas.exists(marking, x, WordFormulas::negation(part));
            return m_formulas.disjunction(parts);
        }
        const auto inside = extract(parts, [&](WordFormula part) { return m_formulas.mentions(part, x); });
        parts.push_back(m_formulas.exists(marking, x, m_formulas.conjunction(inside)));
        return m_formulas.conjunction(parts);
    }

    template <class Predicate>
    static std::vector<WordFormula> extract(std::vector<WordFormula>& formulas, Predicate wanted)
    {
        std::vector<WordFormula> taken;
        std::ranges::copy_if(formulas, std::back_inserter(taken), wanted);
        std::erase_if(formulas, wanted);
        return taken;
    }

    /// The tableau takes no quantifier, and would remember the past for all operands of a junction at once.
    [[nodiscard]] bool standsAlone(WordFormula f) const
    {
        return m_formulas.node(f).quantified || m_formulas.node(f).looksBack;
    }

    /// Joins the other conjuncts into one, for the tableau to take together.
    std::vector<WordFormula> grouped(std::vector<WordFormula> conjuncts)
    {
        const auto plain = extract(conjuncts, [this](WordFormula f) { return !standsAlone(f); });
        conjuncts.insert(conjuncts.begin(), m_formulas.conjunction(plain));
        return conjuncts;
    }

    BuchiGraph conjunction(const std::vector<WordFormula>& conjuncts)
    {
        std::vector<BuchiGraph> factors; // The first is the product of all that are weak.
        for (const WordFormula conjunct : grouped(conjuncts)) {
            BuchiGraph graph = automatonOf(conjunct);
            if (!factors.empty() && strengthOf(graph, m_bdds.budget()) != Strength::General)
                factors[0] = reduce(intersection({factors[0], std::move(graph)}, m_bdds), m_bdds);
            else
                factors.push_back(std::move(graph));
        }
        return intersection(factors, m_bdds);
    }

    BuchiGraph disjunction(const std::vector<WordFormula>& negatedDisjuncts)
    {
        std::vector<BuchiGraph> graphs;
        for (const WordFormula negated : grouped(negatedDisjuncts))
            graphs.push_back(automatonOf(WordFormulas::negation(negated)));
        return unionOf(graphs);
    }

    WordFormulas& m_formulas;
    Bdds& m_bdds;
    absl::flat_hash_map<WordFormula, BuchiGraph> m_automata;
};

} // namespace

BuchiAutomaton translate(WordFormulas& formulas, WordFormula formula, Budget& budget)
{
    Bdds bdds(budget);
    return {Translator(formulas, bdds).automatonOf(formula), bdds};
}

} // namespace nestor
