#include "core/automata/bdd.h"

#include <algorithm>
#include <limits>

namespace nestor {
namespace {

constexpr int belowAllVariables = std::numeric_limits<int>::max();
constexpr size_t leastCache = size_t{1} << 10;
constexpr size_t largestCache = size_t{1} << 22;
/// Operations recurse once for each variable.
constexpr size_t mostVariables = 10'000;

} // namespace

BddTable::BddTable()
    : m_nodes{{belowAllVariables, bddFalse, bddFalse}, {belowAllVariables, bddTrue, bddTrue}}
{
}

std::vector<int> BddTable::support(std::vector<Bdd> functions) const
{
    absl::flat_hash_set<Bdd> seen;
    absl::flat_hash_set<int> variables;
    while (!functions.empty()) {
        const Bdd f = functions.back();
        functions.pop_back();
        if (f <= bddTrue || !seen.insert(f).second)
            continue;
        variables.insert(node(f).variable);
        functions.push_back(node(f).low);
        functions.push_back(node(f).high);
    }
    std::vector<int> sorted(variables.begin(), variables.end());
    std::ranges::sort(sorted);
    return sorted;
}

Bdds::Bdds(Budget& budget)
    : m_budget(budget)
    , m_computed(leastCache)
{
}

Bdd Bdds::variable(int number)
{
    if (m_variables.insert(number).second && m_variables.size() > mostVariables)
        throw Interrupted(StopReason::SizeLimit, "one word automaton has more than 10,000 propositions");
    return make(number, bddFalse, bddTrue);
}

Bdd Bdds::make(int variable, Bdd low, Bdd high)
{
    if (low == high)
        return low;
    auto& nodes = m_table.m_nodes;
    if (nodes.size() == nodes.capacity()) {
        if (nodes.size() > std::numeric_limits<Bdd>::max() / 4)
            throw Interrupted(StopReason::SizeLimit, "a decision diagram has too many nodes");
        m_budget.willAllocate(6 * nodes.size() * sizeof(BddTable::Node)); // The hash table doubles too.
    }
    const auto [entry, isNew] = m_unique.try_emplace({variable, low, high}, static_cast<Bdd>(nodes.size()));
    if (isNew) {
        nodes.push_back({variable, low, high});
        if (2 * nodes.size() > m_computed.size() && m_computed.size() < largestCache)
            m_computed.assign(4 * m_computed.size(), {});
    }
    return entry->second;
}

Bdd Bdds::cofactor(Bdd f, int topVariable, bool value) const
{
    const BddTable::Node& node = m_table.node(f);
    if (node.variable != topVariable)
        return f;
    return value ? node.high : node.low;
}

size_t Bdds::slotOf(Bdd condition, Bdd then, Bdd otherwise) const
{
    return absl::HashOf(condition, then, otherwise) & (m_computed.size() - 1);
}

Bdd Bdds::ifThenElse(Bdd condition, Bdd then, Bdd otherwise)
{
    m_budget.poll();
    if (then == condition)
        then = bddTrue;
    if (otherwise == condition)
        otherwise = bddFalse;
    if (condition == bddFalse)
        return otherwise;
    if (condition == bddTrue || then == otherwise)
        return then;
    if (then == bddTrue && otherwise == bddFalse)
        return condition;
    if (const Computed& known = m_computed[slotOf(condition, then, otherwise)];
        known.condition == condition && known.then == then && known.otherwise == otherwise)
        return known.result;

    const int top = std::min(
        {m_table.node(condition).variable, m_table.node(then).variable, m_table.node(otherwise).variable});
    const auto branch = [&](bool value) {
        return ifThenElse(cofactor(condition, top, value), cofactor(then, top, value),
                          cofactor(otherwise, top, value));
    };
    const Bdd low = branch(false);
    const Bdd result = make(top, low, branch(true));
    m_computed[slotOf(condition, then, otherwise)] = {condition, then, otherwise, result};
    return result;
}

Bdd Bdds::exists(int variable, Bdd f)
{
    m_budget.poll();
    const BddTable::Node node = m_table.node(f);
    if (node.variable > variable)
        return f;
    if (node.variable == variable)
        return either(node.low, node.high);
    if (const auto known = m_projected.find(std::pair(variable, f)); known != m_projected.end())
        return known->second;
    const Bdd low = exists(variable, node.low);
    const Bdd result = make(node.variable, low, exists(variable, node.high));
    m_projected.try_emplace({variable, f}, result);
    return result;
}

std::vector<Bdd> Bdds::import(const BddTable& source, std::vector<Bdd> functions,
                              const absl::flat_hash_map<int, int>& renaming)
{
    absl::flat_hash_map<Bdd, Bdd> copies{{bddFalse, bddFalse}, {bddTrue, bddTrue}};
    const auto copy = [&](const auto& self, Bdd f) -> Bdd {
        m_budget.poll();
        if (const auto known = copies.find(f); known != copies.end())
            return known->second;
        const BddTable::Node node = source.node(f);
        const Bdd low = self(self, node.low);
        const Bdd high = self(self, node.high);
        const auto renamed = renaming.find(node.variable);
        const Bdd made =
            renaming.empty()
                ? make(node.variable, low, high)
                : ifThenElse(variable(renamed == renaming.end() ? node.variable : renamed->second), high,
                             low);
        copies.try_emplace(f, made);
        return made;
    };
    for (Bdd& f : functions)
        f = copy(copy, f);
    return functions;
}

std::vector<Cube> Bdds::cubes(Bdd f)
{
    std::vector<Cube> found;
    Cube prefix;
    cover(f, f, prefix, found);
    return found;
}

/// Adds cubes, each after `prefix`, whose sum lies between the two bounds, and returns that sum.
Bdd Bdds::cover(Bdd lower, Bdd upper, Cube& prefix, std::vector<Cube>& cubes)
{
    if (lower == bddFalse)
        return bddFalse;
    if (upper == bddTrue) {
        cubes.push_back(prefix);
        return bddTrue;
    }
    const int top = std::min(m_table.node(lower).variable, m_table.node(upper).variable);
    const auto coverOnly = [&](bool value) {
        prefix.push_back({top, value});
        const Bdd needed = without(cofactor(lower, top, value), cofactor(upper, top, !value));
        const Bdd covered = cover(needed, cofactor(upper, top, value), prefix, cubes);
        prefix.pop_back();
        return covered;
    };
    const Bdd high = coverOnly(true);
    const Bdd low = coverOnly(false);
    const Bdd leftLow = without(cofactor(lower, top, false), low);
    const Bdd left = either(leftLow, without(cofactor(lower, top, true), high));
    const Bdd shared =
        cover(left, both(cofactor(upper, top, false), cofactor(upper, top, true)), prefix, cubes);
    return either(make(top, low, high), shared);
}

} // namespace nestor
