#include "core/automata/word_formula.h"

#include "core/base/ensure.h"
#include "core/base/sorted.h"

#include <algorithm>

namespace nestor {

WordFormulas::WordFormulas()
{
    intern(Kind::True, 0, {});
}

WordFormula WordFormulas::intern(Kind kind, int proposition, std::vector<WordFormula> operands)
{
    const auto id = static_cast<WordFormula>(2 * m_nodes.size());
    if (const auto [entry, isNew] = m_ids.try_emplace({kind, proposition, operands}, id); !isNew)
        return entry->second;

    Node made{.kind = kind, .proposition = proposition, .operands = std::move(operands)};
    made.looksBack = kind == Kind::Previously || kind == Kind::Since;
    bool allRigid = true;
    for (const WordFormula operand : made.operands) {
        const Node& part = node(operand);
        made.freePropositions.insert(made.freePropositions.end(), part.freePropositions.begin(),
                                     part.freePropositions.end());
        made.height = std::max(made.height, part.height + 1);
        made.quantified = made.quantified || part.quantified;
        made.looksBack = made.looksBack || part.looksBack;
        allRigid = allRigid && part.rigid;
    }
    if (kind == Kind::Proposition || kind == Kind::At)
        made.freePropositions.push_back(proposition);
    sortUniquely(made.freePropositions);
    if (kind == Kind::Exists) {
        std::erase(made.freePropositions, proposition);
        made.quantified = true;
    }
    made.rigid =
        kind == Kind::True || kind == Kind::At || (allRigid && (kind == Kind::And || kind == Kind::Exists));
    m_nodes.push_back(std::move(made));
    return id;
}

std::vector<WordFormula> WordFormulas::operandsOf(WordFormula f) const
{
    std::vector<WordFormula> operands = node(f).operands;
    if (isNegated(f))
        std::ranges::transform(operands, operands.begin(), negation);
    return operands;
}

bool WordFormulas::isEventually(WordFormula f) const
{
    return node(f).kind == Kind::Until && !isNegated(f) && node(f).operands[0] == truth;
}

bool WordFormulas::mentions(WordFormula f, int proposition) const
{
    return std::ranges::binary_search(node(f).freePropositions, proposition);
}

WordFormula WordFormulas::proposition(int number)
{
    ensure(number >= 0, "a negative proposition");
    return intern(Kind::Proposition, number, {});
}

WordFormula WordFormulas::conjunction(const std::vector<WordFormula>& operands)
{
    std::vector<WordFormula> flat;
    for (const WordFormula operand : operands) {
        if (const Node& part = node(operand); part.kind == Kind::And && !isNegated(operand))
            flat.insert(flat.end(), part.operands.begin(), part.operands.end());
        else if (operand != truth)
            flat.push_back(operand);
    }
    sortUniquely(flat);
    if (flat.empty())
        return truth;
    const auto clash = [](WordFormula f, WordFormula g) { return f == negation(g); };
    if (flat.front() == falsity || std::ranges::adjacent_find(flat, clash) != flat.end())
        return falsity;
    return flat.size() == 1 ? flat.front() : intern(Kind::And, 0, std::move(flat));
}

WordFormula WordFormulas::disjunction(std::vector<WordFormula> operands)
{
    for (WordFormula& operand : operands)
        operand = negation(operand);
    return negation(conjunction(operands));
}

WordFormula WordFormulas::implies(WordFormula f, WordFormula g)
{
    return disjunction({negation(f), g});
}

WordFormula WordFormulas::iff(WordFormula f, WordFormula g)
{
    return disjunction({conjunction({f, g}), conjunction({negation(f), negation(g)})});
}

WordFormula WordFormulas::next(WordFormula f)
{
    if (node(f).rigid || (isEventuality(f) && isEventuality(negation(f))))
        return f;
    return isNegated(f) ? negation(next(negation(f))) : intern(Kind::Next, 0, {f});
}

/// Whether `f` is `eventually g` or `always eventually g`: true before any position at which it is true.
bool WordFormulas::isEventuality(WordFormula f) const
{
    return isEventually(f) || (isEventually(negation(f)) && isEventuality(operandsOf(f)[1]));
}

WordFormula WordFormulas::until(WordFormula f, WordFormula g)
{
    if (f == falsity || f == g || node(g).rigid || isEventuality(g))
        return g;
    if (f == truth && node(g).kind == Kind::Next) {
        const WordFormula later = node(g).operands[0];
        return next(eventually(isNegated(g) ? negation(later) : later));
    }
    if (node(g).kind == Kind::Until && !isNegated(g) && (f == truth || f == node(g).operands[0]))
        return until(f, node(g).operands[1]);
    return intern(Kind::Until, 0, {f == negation(g) ? truth : f, g});
}

WordFormula WordFormulas::unless(WordFormula f, WordFormula g)
{
    return releases(g, disjunction({f, g}));
}

WordFormula WordFormulas::releases(WordFormula f, WordFormula g)
{
    return negation(until(negation(f), negation(g)));
}

WordFormula WordFormulas::eventually(WordFormula f)
{
    return until(truth, f);
}

WordFormula WordFormulas::always(WordFormula f)
{
    return releases(falsity, f);
}

WordFormula WordFormulas::previously(WordFormula f)
{
    return f == falsity ? f : intern(Kind::Previously, 0, {f});
}

WordFormula WordFormulas::since(WordFormula f, WordFormula g)
{
    if (f == falsity || f == g || node(g).rigid)
        return g;
    return intern(Kind::Since, 0, {f, g});
}

WordFormula WordFormulas::once(WordFormula f)
{
    return since(truth, f);
}

WordFormula WordFormulas::historically(WordFormula f)
{
    return negation(once(negation(f)));
}

WordFormula WordFormulas::exists(Marking marking, int proposition, WordFormula body)
{
    if (marking == Marking::Position)
        m_positions.insert(proposition);
    else
        ensure(!isPosition(proposition), "a position variable is bound as a set");
    return mentions(body, proposition) ? intern(Kind::Exists, proposition, {body}) : body;
}

WordFormula WordFormulas::forall(Marking marking, int proposition, WordFormula body)
{
    return negation(exists(marking, proposition, negation(body)));
}

WordFormula WordFormulas::positionMark(int x)
{
    m_positions.insert(x);
    return proposition(x);
}

WordFormula WordFormulas::at(int x, WordFormula f)
{
    if (isNegated(f))
        return negation(at(x, negation(f)));
    if (f == positionMark(x))
        return truth;
    if (node(f).rigid)
        return f;
    if (const auto known = m_ids.find(std::tuple(Kind::At, x, std::vector{f})); known != m_ids.end())
        return known->second;

    // Operands that ignore the position, or that hold a quantifier, are better off outside.
    std::vector<WordFormula> parts = node(f).operands;
    const auto standsAlone = [this](WordFormula part) { return node(part).rigid || node(part).quantified; };
    if (node(f).kind != Kind::And || std::ranges::none_of(parts, standsAlone))
        return intern(Kind::At, x, {f});
    for (WordFormula& part : parts)
        part = at(x, part);
    const WordFormula distributed = conjunction(parts);
    m_ids.try_emplace({Kind::At, x, {f}}, distributed);
    return distributed;
}

WordFormula WordFormulas::before(int x, int y)
{
    const WordFormula notYet = historically(negation(positionMark(y)));
    return x == y ? falsity : at(x, notYet);
}

WordFormula WordFormulas::samePosition(int x, int y)
{
    return at(std::min(x, y), positionMark(std::max(x, y)));
}

WordFormula WordFormulas::successor(int x, int y)
{
    return at(x, next(positionMark(y)));
}

WordFormula WordFormulas::first(int x)
{
    return at(x, negation(previously(truth)));
}

WordFormula WordFormulas::in(int x, int set)
{
    return at(x, proposition(set));
}

} // namespace nestor
