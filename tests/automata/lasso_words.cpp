#include "tests/automata/lasso_words.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace nestor::test {
namespace {

using Kind = Syntax::Kind;

int below(std::mt19937& random, int limit)
{
    return static_cast<int>(random() % limit);
}

/// A truth value at each position of an infinite word, as a word over one proposition.
using Truth = LassoWord;

uint32_t letterAt(const LassoWord& word, size_t position)
{
    const size_t period = word.letters.size() - word.loop;
    return word.letters[position < word.loop ? position : word.loop + (position - word.loop) % period];
}

/// Tabulates a truth that has the given period from `loop` on, and finds where that really starts.
template <class Function>
Truth tabulate(size_t loop, size_t period, Function truthAt)
{
    Truth truth{{}, loop};
    for (size_t position = 0; position < loop + period; ++position)
        truth.letters.push_back(truthAt(position) ? 1 : 0);
    while (truth.loop > 0 && truth.letters[truth.loop - 1] == truth.letters.back()) {
        truth.letters.pop_back();
        --truth.loop;
    }
    return truth;
}

size_t markOf(const LassoWord& word, int x)
{
    return std::ranges::find_if(word.letters, [x](uint32_t letter) { return (letter >> x & 1U) != 0; })
           - word.letters.begin();
}

int depthOf(const Syntax& syntax)
{
    int depth = 0;
    for (const Syntax& operand : syntax.operands)
        depth = std::max(depth, depthOf(operand));
    return depth + 1;
}

Truth evaluate(const Syntax& syntax, const LassoWord& word);

/// A body cannot count passes of the loop beyond its depth, so marks further off than that tell nothing new.
Truth quantify(const Syntax& syntax, const LassoWord& word)
{
    const size_t period = word.letters.size() - word.loop;
    const size_t reach = (depthOf(syntax) + 1) * period;
    std::vector<Truth> bodies(word.loop + 2 * reach + period);
    for (size_t mark = 0; mark < bodies.size(); ++mark)
        bodies[mark] = evaluate(syntax.operands[0], word.marked(syntax.x, mark));
    return tabulate(word.loop + reach, period, [&](size_t position) {
        const auto isTrue = [&](const Truth& body) { return letterAt(body, position) != 0; };
        return syntax.kind == Kind::Exists ? std::ranges::any_of(bodies, isTrue)
                                           : std::ranges::all_of(bodies, isTrue);
    });
}

Truth evaluate(const Syntax& syntax, const LassoWord& word)
{
    if (syntax.kind == Kind::Exists || syntax.kind == Kind::Forall)
        return quantify(syntax, word);
    const size_t period = word.letters.size() - word.loop;
    size_t settled = word.loop;
    std::vector<Truth> operands;
    for (const Syntax& operand : syntax.operands) {
        operands.push_back(evaluate(operand, word));
        settled = std::max(settled, operands.back().loop);
    }
    const auto f = [&](size_t position) { return letterAt(operands.front(), position) != 0; };
    const auto g = [&](size_t position) { return letterAt(operands.back(), position) != 0; };
    const auto notF = std::not_fn(f);
    const auto anywhere = [](size_t) { return true; };
    const auto until = [&](auto meanwhile, auto goal, size_t from) {
        for (size_t position = from; position < std::max(from, settled) + period; ++position) {
            if (goal(position) || !meanwhile(position))
                return goal(position);
        }
        return false;
    };
    const auto since = [&](auto meanwhile, auto goal, size_t position) {
        while (position > 0 && !goal(position) && meanwhile(position))
            --position;
        return goal(position);
    };
    const size_t x = markOf(word, syntax.x);
    const size_t y = markOf(word, syntax.y);
    return tabulate(settled + period, period, [&](size_t now) {
        switch (syntax.kind) {
        case Kind::Proposition: return (letterAt(word, now) >> syntax.x & 1U) != 0;
        case Kind::Before: return x < y;
        case Kind::Same: return x == y;
        case Kind::Successor: return x + 1 == y;
        case Kind::First: return x == 0;
        case Kind::At: return f(x);
        case Kind::Not: return !f(now);
        case Kind::And: return f(now) && g(now);
        case Kind::Or: return f(now) || g(now);
        case Kind::Iff: return f(now) == g(now);
        case Kind::Next: return f(now + 1);
        case Kind::Eventually: return until(anywhere, f, now);
        case Kind::Always: return !until(anywhere, notF, now);
        case Kind::Until: return until(f, g, now);
        case Kind::Unless: return until(f, g, now) || !until(anywhere, notF, now);
        case Kind::Releases: return !until(notF, std::not_fn(g), now);
        case Kind::Previously: return now > 0 && f(now - 1);
        case Kind::Once: return since(anywhere, f, now);
        case Kind::Historically: return !since(anywhere, notF, now);
        default: return since(f, g, now);
        }
    });
}

Syntax randomLeaf(std::mt19937& random, int positions)
{
    if (positions == 0 || below(random, 2) == 0)
        return {Kind::Proposition, below(random, firstPosition + positions)};
    const auto kind = static_cast<Kind>(static_cast<int>(Kind::Before) + below(random, 4));
    return {kind, firstPosition + below(random, positions), firstPosition + below(random, positions)};
}

} // namespace

LassoWord LassoWord::unrolled(size_t passes) const
{
    LassoWord longer = *this;
    for (size_t pass = 0; pass < passes; ++pass) {
        longer.loop = longer.letters.size();
        longer.letters.insert(longer.letters.end(), letters.begin() + loop, letters.end());
    }
    return longer;
}

LassoWord LassoWord::marked(int proposition, size_t position) const
{
    LassoWord word = position < loop ? *this : unrolled((position - loop) / (letters.size() - loop) + 1);
    for (uint32_t& letter : word.letters)
        letter &= ~(1U << proposition);
    word.letters[position] |= 1U << proposition;
    return word;
}

std::string LassoWord::text() const
{
    return fmt::format("{:b} from {}", fmt::join(letters, " "), loop);
}

LassoWord randomLassoWord(std::mt19937& random, int propositions)
{
    LassoWord word{{}, static_cast<size_t>(below(random, 4))};
    word.letters.resize(word.loop + 1 + below(random, 3));
    for (uint32_t& letter : word.letters)
        letter = below(random, 1 << propositions);
    return word;
}

bool accepts(const BuchiAutomaton& automaton, const LassoWord& word)
{
    using Point = std::pair<uint32_t, size_t>;
    const auto forEachEdge = [&](Point from, auto visit) {
        for (const BuchiEdge& edge : automaton.edges(from.first)) {
            if (automaton.matches(edge, [&](int p) { return (word.letters[from.second] >> p & 1U) != 0; }))
                visit(Point{edge.target, word.after(from.second)}, edge.accepting);
        }
    };
    const auto reachable = [&](Point start) {
        std::set<Point> seen{start};
        for (std::vector<Point> pending{start}; !pending.empty();) {
            const Point from = pending.back();
            pending.pop_back();
            forEachEdge(from, [&](Point to, bool) {
                if (seen.insert(to).second)
                    pending.push_back(to);
            });
        }
        return seen;
    };
    bool found = false;
    for (const Point& from : reachable({BuchiAutomaton::initialState, 0})) {
        forEachEdge(from, [&](Point to, bool accepting) {
            found = found || (accepting && from.second >= word.loop && reachable(to).contains(from));
        });
    }
    return found;
}

Syntax randomSyntax(std::mt19937& random, SyntaxShape shape)
{
    if (shape.size <= 1)
        return randomLeaf(random, shape.freePositions);
    const int choices = static_cast<int>(Kind::Since) - static_cast<int>(Kind::Not) + 1;
    Syntax syntax{static_cast<Kind>(static_cast<int>(Kind::Not) + below(random, choices))};
    if (shape.quantifierDepth > 0 && below(random, 4) == 0)
        syntax.kind = below(random, 2) == 0 ? Kind::Exists : Kind::Forall;
    else if (shape.freePositions > 0 && below(random, 4) == 0)
        syntax.kind = Kind::At;
    const bool binds = syntax.kind == Kind::Exists || syntax.kind == Kind::Forall;
    if ((binds && shape.quantifierDepth == 0) || (syntax.kind == Kind::At && shape.freePositions == 0))
        return randomSyntax(random, shape);

    --shape.size;
    if (binds) {
        const bool shadows = shape.freePositions > 0 && below(random, 4) == 0;
        syntax.x = firstPosition + (shadows ? 0 : shape.freePositions++);
        --shape.quantifierDepth;
    } else if (syntax.kind == Kind::At) {
        syntax.x = firstPosition + below(random, shape.freePositions);
    } else if (syntax.kind >= Kind::And) {
        SyntaxShape left = shape;
        left.size = below(random, shape.size + 1);
        shape.size -= left.size;
        syntax.operands.push_back(randomSyntax(random, left));
    }
    syntax.operands.push_back(randomSyntax(random, shape));
    return syntax;
}

WordFormula build(WordFormulas& formulas, const Syntax& syntax)
{
    const WordFormula f = syntax.operands.empty() ? 0 : build(formulas, syntax.operands[0]);
    const WordFormula g = syntax.operands.size() < 2 ? 0 : build(formulas, syntax.operands[1]);
    switch (syntax.kind) {
    case Kind::Proposition: return formulas.proposition(syntax.x);
    case Kind::Before: return formulas.before(syntax.x, syntax.y);
    case Kind::Same: return formulas.samePosition(syntax.x, syntax.y);
    case Kind::Successor: return formulas.successor(syntax.x, syntax.y);
    case Kind::First: return formulas.first(syntax.x);
    case Kind::Not: return WordFormulas::negation(f);
    case Kind::Next: return formulas.next(f);
    case Kind::Eventually: return formulas.eventually(f);
    case Kind::Always: return formulas.always(f);
    case Kind::Previously: return formulas.previously(f);
    case Kind::Once: return formulas.once(f);
    case Kind::Historically: return formulas.historically(f);
    case Kind::At: return formulas.at(syntax.x, f);
    case Kind::Exists: return formulas.exists(Marking::Position, syntax.x, f);
    case Kind::Forall: return formulas.forall(Marking::Position, syntax.x, f);
    case Kind::And: return formulas.conjunction({f, g});
    case Kind::Or: return formulas.disjunction({f, g});
    case Kind::Iff: return formulas.iff(f, g);
    case Kind::Until: return formulas.until(f, g);
    case Kind::Unless: return formulas.unless(f, g);
    case Kind::Releases: return formulas.releases(f, g);
    default: return formulas.since(f, g);
    }
}

bool holds(const Syntax& syntax, const LassoWord& word)
{
    return evaluate(syntax, word).letters[0] != 0;
}

} // namespace nestor::test
