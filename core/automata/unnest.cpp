#include "core/automata/unnest.h"

namespace nestor {
namespace {

using Kind = WordFormulas::Kind;

class Unnesting {
public:
    explicit Unnesting(WordFormulas& formulas)
        : m_formulas(formulas)
    {
    }

    WordFormula atStart(WordFormula f)
    {
        if (WordFormulas::isNegated(f))
            return WordFormulas::negation(atStart(WordFormulas::negation(f)));
        const WordFormulas::Node node = m_formulas.node(f);
        const auto [y, z] = auxiliaries(node);
        switch (node.kind) {
        case Kind::At: return at(node.proposition, node.operands[0]);
        case Kind::Previously: return WordFormulas::falsity;
        case Kind::Since: return node.operands[1];
        case Kind::Until: return reached(node, WordFormulas::truth, m_formulas.before(z, y));
        case Kind::True:
        case Kind::Proposition:
        case Kind::And:
        case Kind::Next:
        case Kind::Exists: break;
        }
        const WordFormula isFirst = WordFormulas::negation(m_formulas.previously(WordFormulas::truth));
        return somewhere(y, m_formulas.at(y, m_formulas.previously(isFirst)), node.operands[0]); // Next.
    }

private:
    /// Two positions that no formula of another height binds, so none is captured.
    static std::pair<int, int> auxiliaries(const WordFormulas::Node& node)
    {
        const int first = WordFormulas::firstAuxiliary + 2 * node.height;
        return {first, first + 1};
    }

    WordFormula somewhere(int y, WordFormula where, WordFormula f)
    {
        return m_formulas.exists(Marking::Position, y, m_formulas.conjunction({where, m_formulas.at(y, f)}));
    }

    /// Until or Since: its goal holds at a `y` that is `inRange`, and the rest at each `z` `onTheWay`.
    WordFormula reached(const WordFormulas::Node& node, WordFormula inRange, WordFormula onTheWay)
    {
        const auto [y, z] = auxiliaries(node);
        const WordFormula broken = node.operands[0] == WordFormulas::truth
                                       ? WordFormulas::falsity
                                       : somewhere(z, onTheWay, WordFormulas::negation(node.operands[0]));
        return somewhere(y, m_formulas.conjunction({inRange, WordFormulas::negation(broken)}),
                         node.operands[1]);
    }

    WordFormula atMost(int x, int y) { return WordFormulas::negation(m_formulas.before(y, x)); }

    WordFormula at(int x, WordFormula f)
    {
        const WordFormulas::Node node = m_formulas.node(f);
        const auto [y, z] = auxiliaries(node);
        switch (node.kind) {
        case Kind::Next: return somewhere(y, m_formulas.successor(x, y), node.operands[0]);
        case Kind::Previously: return somewhere(y, m_formulas.successor(y, x), node.operands[0]);
        case Kind::Until:
            return reached(node, atMost(x, y),
                           m_formulas.conjunction({atMost(x, z), m_formulas.before(z, y)}));
        case Kind::Since:
            return reached(node, atMost(y, x),
                           m_formulas.conjunction({m_formulas.before(y, z), atMost(z, x)}));
        case Kind::True:
        case Kind::Proposition:
        case Kind::And:
        case Kind::At:
        case Kind::Exists: break;
        }
        if (node.proposition == x) // The quantifier would capture it.
            return somewhere(y, m_formulas.samePosition(x, y), f);
        const Marking marking = m_formulas.isPosition(node.proposition) ? Marking::Position : Marking::Set;
        return m_formulas.exists(marking, node.proposition, m_formulas.at(x, node.operands[0]));
    }

    WordFormulas& m_formulas;
};

} // namespace

WordFormula unnest(WordFormulas& formulas, WordFormula f)
{
    return Unnesting(formulas).atStart(f);
}

} // namespace nestor
