#include "core/engine/bounded/residual/residuals.h"

#include "core/base/sorted.h"

#include <algorithm>

// Nodes are made only through the functions here, each of which takes normal forms and returns one. Equal
// queries that the rules fail to identify cost heads, but never a wrong verdict.

namespace nestor::engine {
namespace {

using Kind = ResidualNode::Kind;

/// Subsumption is quadratic, and only saves states.
constexpr size_t maxOperandsForSubsumption = 256;

uint64_t bitOf(Arg variable)
{
    return uint64_t{1} << std::min(variable.index(), 63U);
}

bool contains(const std::vector<Residual>& sorted, Residual query)
{
    return std::ranges::binary_search(sorted, query);
}

} // namespace

Residuals::Residuals(const Signature& signature, Budget& budget)
    : m_signature(signature)
    , m_budget(budget)
{
    intern({});
}

Residual Residuals::intern(ResidualNode node)
{
    m_budget.poll();
    const uint32_t id = m_nodes.intern(std::move(node));
    if (id == m_uses.size())
        m_uses.push_back(usesOf(m_nodes[id]));
    return {id, false};
}

Residuals::Uses Residuals::usesOf(const ResidualNode& node) const
{
    Uses uses;
    for (const Arg arg : node.args) {
        if (arg.is(Arg::Kind::Free))
            uses.frees |= bitOf(arg);
        if (arg.is(Arg::Kind::Bound)) {
            uses.bounds |= bitOf(arg);
            uses.boundDepth = std::max(uses.boundDepth, arg.index() + 1);
        }
        uses.pins |= arg.is(Arg::Kind::Pin);
    }
    for (const Residual operand : node.operands) {
        const Uses& inner = m_uses[operand.node()];
        uses.frees |= inner.frees;
        uses.bounds |= inner.bounds;
        uses.boundDepth = std::max(uses.boundDepth, inner.boundDepth);
        uses.pins |= inner.pins;
        uses.quantifiers |= inner.quantifiers;
        uses.growing |= inner.growing;
    }
    if (node.binds()) {
        uses.bounds = uses.boundDepth > 63 ? ~uint64_t{0} : uses.bounds >> 1;
        uses.boundDepth -= uses.boundDepth > 0 ? 1 : 0;
        uses.quantifiers = true;
        uses.growing |= m_signature.grows(node.symbol);
    }
    uses.growing |= uses.pins;
    return uses;
}

bool Residuals::mentions(Residual query, Arg variable) const
{
    const Uses& uses = m_uses[query.node()];
    return ((variable.is(Arg::Kind::Free) ? uses.frees : uses.bounds) & bitOf(variable)) != 0;
}

bool Residuals::isConjunction(Residual query, bool negated) const
{
    return query.negated() == negated && (*this)[query].kind == Kind::And;
}

std::vector<Residual> Residuals::conjuncts(Residual query) const
{
    return isConjunction(query, false) ? (*this)[query].operands : std::vector{query};
}

Residual Residuals::relation(RelationId relation, Args args)
{
    const bool rigid = m_signature.isRigid(relation);
    const auto cannotOccur = [&](Arg arg) {
        return arg.isOutside() || (rigid && arg.isValue() && !arg.is(Arg::Kind::Constant));
    };
    if (std::ranges::any_of(args, cannotOccur))
        return Residual::truth(false);
    if (rigid && std::ranges::all_of(args, &Arg::isValue))
        return Residual::truth(m_signature.isInitial({relation, std::move(args)}));
    return intern({Kind::Relation, relation, std::move(args)});
}

Residual Residuals::equal(Arg left, Arg right)
{
    if (left == right)
        return Residual::truth(true);
    if (right < left)
        std::swap(left, right);
    if (right.isValue() || left.is(Arg::Kind::Absent) || (left.isOutside() && right.is(Arg::Kind::Bound)))
        return Residual::truth(false);
    return intern({Kind::Equal, 0, {left, right}});
}

Residual Residuals::active(TypeId type, Arg value)
{
    if (value.isOutside())
        return Residual::truth(false);
    const bool kept = m_signature.model().types[type].kept;
    if (value.is(Arg::Kind::Constant) || !m_signature.grows(type) || (!kept && !value.is(Arg::Kind::Free)))
        return Residual::truth(true);
    return intern({Kind::Active, type, {value}});
}

Residual Residuals::frozen(TypeId type, Arg value)
{
    if (!m_signature.grows(type) || (value.isValue() && !value.is(Arg::Kind::Pin)))
        return Residual::truth(false);
    return intern({Kind::Frozen, type, {value}});
}

/// Two pins are left undecided: the value that is being eliminated may go by a rank past the others'.
Residual Residuals::older(int types, Arg first, Arg second)
{
    if (first == second || first.is(Arg::Kind::Absent) || second.is(Arg::Kind::Absent))
        return Residual::truth(false);
    if (first.isValue() && second.isValue() && !(first.is(Arg::Kind::Pin) && second.is(Arg::Kind::Pin)))
        return Residual::truth(first < second);
    if (std::min(first, second).is(Arg::Kind::Unborn) && std::max(first, second).is(Arg::Kind::Bound))
        return Residual::truth(second.is(Arg::Kind::Unborn));
    return intern({Kind::Older, types, {first, second}});
}

Residual Residuals::all(std::vector<Residual> operands)
{
    std::vector<Residual> flat;
    do {
        flat.clear();
        for (const Residual operand : operands) {
            if (operand.isFalse())
                return operand;
            if (isConjunction(operand, false))
                flat.insert(flat.end(), (*this)[operand].operands.begin(), (*this)[operand].operands.end());
            else
                flat.push_back(operand);
        }
        sortUniquely(flat);
        const auto opposite = [](Residual a, Residual b) { return a == !b; };
        if (std::ranges::adjacent_find(flat, opposite) != flat.end() || !settleEqualities(flat))
            return Residual::truth(false);
        operands.swap(flat);
    } while (absorb(operands));
    dropSubsumed(operands);
    return operands.size() == 1 ? operands[0] : intern({Kind::And, 0, {}, std::move(operands)});
}

Residual Residuals::any(std::vector<Residual> operands)
{
    for (Residual& operand : operands)
        operand = !operand;
    return !all(std::move(operands));
}

/// A variable that equals one value differs from the others. False if it is to equal two.
bool Residuals::settleEqualities(std::vector<Residual>& operands) const
{
    const auto fixesVariable = [&](Residual query) {
        return (*this)[query].kind == Kind::Equal && (*this)[query].args[0].isValue();
    };
    Args fixed;
    for (const Residual operand : operands) {
        if (operand.negated() || !fixesVariable(operand))
            continue;
        if (std::ranges::count(fixed, (*this)[operand].args[1]) != 0)
            return false;
        fixed.push_back((*this)[operand].args[1]);
    }
    std::erase_if(operands, [&](Residual operand) {
        return operand.negated() && fixesVariable(operand)
               && std::ranges::count(fixed, (*this)[operand].args[1]) != 0;
    });
    return true;
}

/// Simplifies each disjunction by the conjuncts beside it that are not disjunctions. True if any changed.
bool Residuals::absorb(std::vector<Residual>& operands)
{
    std::vector<Residual> result;
    for (size_t i = 0; i < operands.size(); ++i) {
        if (!isConjunction(operands[i], true))
            continue;
        const std::vector<Residual>& denied = (*this)[operands[i]].operands;
        const auto refuted = [&](Residual part) { return contains(operands, !part); };
        const auto given = [&](Residual part) {
            return !isConjunction(part, true) && contains(operands, part);
        };
        const bool redundant = std::ranges::any_of(denied, refuted);
        if (!redundant && std::ranges::none_of(denied, given))
            continue;
        if (result.empty())
            result = operands;
        std::vector<Residual> rest = denied;
        std::erase_if(rest, given);
        result[i] = redundant ? Residual::truth(true) : !all(std::move(rest));
    }
    if (result.empty())
        return false;
    operands = std::move(result);
    return true;
}

/// Drops a disjunction that holds all the disjuncts of another.
void Residuals::dropSubsumed(std::vector<Residual>& operands) const
{
    std::vector<Residual> disjunctions;
    std::ranges::copy_if(operands, std::back_inserter(disjunctions),
                         [&](Residual operand) { return isConjunction(operand, true); });
    if (disjunctions.size() < 2 || disjunctions.size() > maxOperandsForSubsumption)
        return;
    std::erase_if(operands, [&](Residual operand) {
        return isConjunction(operand, true) && std::ranges::any_of(disjunctions, [&](Residual other) {
                   return other != operand
                          && std::ranges::includes((*this)[operand].operands, (*this)[other].operands);
               });
    });
}

Residual Residuals::exists(TypeId type, Residual body)
{
    const bool hasConstants = !m_signature.model().types[type].constants.empty();
    if (body.isFalse() || (!hasConstants && !m_signature.grows(type)))
        return Residual::truth(false);
    const Arg variable = Arg::bound(0);
    if (!mentions(body, variable)) {
        const Residual inhabited =
            hasConstants ? Residual::truth(true) : intern({Kind::Exists, type, {}, {Residual::truth(true)}});
        return all({instantiate(body, variable), inhabited});
    }
    if (isConjunction(body, true)) {
        std::vector<Residual> cases;
        for (const Residual denied : (*this)[body].operands)
            cases.push_back(exists(type, !denied));
        return any(std::move(cases));
    }
    if (const std::optional<Residual> instance = solved(body))
        return *instance;
    return intern({Kind::Exists, type, {}, {body}});
}

std::optional<Residual> Residuals::solved(Residual body)
{
    const Arg variable = Arg::bound(0);
    for (const Residual conjunct : conjuncts(body)) {
        const ResidualNode& node = (*this)[conjunct];
        if (conjunct.negated() || node.kind != Kind::Equal || !mentions(conjunct, variable))
            continue;
        // A free variable may come to stand for an absent value, which no quantifier reaches.
        const Arg other = node.args[0] == variable ? node.args[1] : node.args[0];
        if (!other.is(Arg::Kind::Free))
            return instantiate(body, other.is(Arg::Kind::Bound) ? Arg::bound(other.index() - 1) : other);
    }
    return std::nullopt;
}

Residual Residuals::bind(TypeId type, Arg variable, Residual body)
{
    if (isConjunction(body, true)) {
        std::vector<Residual> cases;
        for (const Residual denied : (*this)[body].operands)
            cases.push_back(bind(type, variable, !denied));
        return any(std::move(cases));
    }
    std::vector<Residual> inside;
    std::vector<Residual> outside;
    for (const Residual conjunct : conjuncts(body))
        (mentions(conjunct, variable) ? inside : outside).push_back(conjunct);
    const Residual rest = all(std::move(inside));
    outside.push_back(isConjunction(rest, true) ? bind(type, variable, rest)
                                                : exists(type, assign(rest, variable, Arg::bound(0))));
    return all(std::move(outside));
}

Residual Residuals::assign(Residual query, Arg variable, Arg value)
{
    Args frees;
    for (uint32_t index = 0; index < variable.index(); ++index)
        frees.push_back(Arg::free(index));
    frees.push_back(value);
    return mentions(query, variable) ? substitute(query, {.frees = frees}) : query;
}

Residual Residuals::substitute(Residual query, const Substitution& substitution)
{
    Memo memo;
    return rewrite(query, substitution, 0, memo);
}

Residual Residuals::rewrite(Residual query, const Substitution& substitution, uint32_t depth, Memo& memo)
{
    const Uses& uses = m_uses[query.node()];
    const bool affected = (uses.frees != 0 && (!substitution.frees.empty() || substitution.freesApart))
                          || (substitution.born && mentions(query, *substitution.born))
                          || (uses.pins && !substitution.pins.empty())
                          || (substitution.opened && uses.boundDepth > depth);
    if (!affected)
        return query;
    const ResidualNode& node = (*this)[query];
    if (node.operands.empty())
        return rewriteAtom(node, substitution, depth).negatedIf(query.negated());
    if (const auto known = memo.find({query.node(), depth}); known != memo.end())
        return known->second.negatedIf(query.negated());

    Residual result;
    if (node.kind == Kind::Exists) {
        result = exists(node.symbol, rewrite(node.operands[0], substitution, depth + 1, memo));
    } else if (node.kind == Kind::Tally) {
        result = tally(node.symbol, rewrite(node.operands[0], substitution, depth + 1, memo));
    } else if (node.kind == Kind::AtLeast) {
        std::vector<Residual> terms = node.operands;
        for (Residual& term : terms)
            term = rewrite(term, substitution, depth, memo);
        result = atLeast(node.symbol, std::move(terms));
    } else {
        std::vector<Residual> operands;
        for (const Residual operand : node.operands) {
            operands.push_back(rewrite(operand, substitution, depth, memo));
            if (operands.back().isFalse())
                break;
        }
        result = all(std::move(operands));
    }
    memo.emplace(std::pair(query.node(), depth), result);
    return result.negatedIf(query.negated());
}

Residual Residuals::rewriteAtom(const ResidualNode& node, const Substitution& substitution, uint32_t depth)
{
    const auto lifted = [&](Arg arg) {
        return arg.is(Arg::Kind::Bound) ? Arg::bound(arg.index() + depth) : arg;
    };
    Args args = node.args;
    for (Arg& arg : args) {
        if (arg.is(Arg::Kind::Free) && arg.index() < substitution.frees.size())
            arg = lifted(substitution.frees[arg.index()]);
        else if (arg.is(Arg::Kind::Pin) && arg.index() < substitution.pins.size())
            arg = substitution.pins[arg.index()];
        else if (arg.is(Arg::Kind::Bound) && substitution.opened && arg.index() >= depth)
            arg = arg.index() == depth ? lifted(*substitution.opened) : Arg::bound(arg.index() - 1);
    }
    switch (node.kind) {
    case Kind::Relation: return relation(node.symbol, std::move(args));
    case Kind::Active: return active(node.symbol, args[0]);
    case Kind::Frozen: return frozen(node.symbol, args[0]);
    case Kind::Older: return older(node.symbol, args[0], args[1]);
    case Kind::And:
    case Kind::Exists:
    case Kind::AtLeast:
    case Kind::Tally:
    case Kind::Equal: break;
    }
    const auto [low, high] = std::minmax(args[0], args[1]);
    if ((substitution.freesApart && low.isValue() && high.is(Arg::Kind::Free))
        || (low.isOutside() && high == substitution.born))
        return Residual::truth(false);
    return equal(low, high);
}

} // namespace nestor::engine
