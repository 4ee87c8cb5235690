#pragma once

#include "core/base/budget.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <tuple>
#include <vector>

namespace nestor {

/// A Boolean function of numbered variables, as a node of a reduced ordered binary decision diagram.
/// Within one table, equal ids are equal functions.
using Bdd = uint32_t;
constexpr Bdd bddFalse = 0;
constexpr Bdd bddTrue = 1;

/// The nodes of some diagrams, for reading. Lower variables are nearer the root.
class BddTable {
public:
    struct Node {
        int variable;
        Bdd low;
        Bdd high;
    };

    BddTable();

    [[nodiscard]] const Node& node(Bdd f) const { return m_nodes[f]; }

    /// Asks `isTrue(variable)` only of variables on the one path that decides, and of each at most once.
    template <class Valuation>
    [[nodiscard]] bool evaluate(Bdd f, Valuation&& isTrue) const
    {
        while (f > bddTrue)
            f = isTrue(m_nodes[f].variable) ? m_nodes[f].high : m_nodes[f].low;
        return f == bddTrue;
    }

    /// The variables on which some of the functions depend, sorted.
    [[nodiscard]] std::vector<int> support(std::vector<Bdd> functions) const;

private:
    friend class Bdds;
    std::vector<Node> m_nodes;
};

struct Literal {
    int variable = 0;
    bool positive = true;
};
using Cube = std::vector<Literal>;

/// Builds diagrams, and frees none before its own end. Every operation polls the budget.
class Bdds {
public:
    explicit Bdds(Budget& budget);

    [[nodiscard]] const BddTable& table() const { return m_table; }
    [[nodiscard]] Budget& budget() const { return m_budget; }

    Bdd variable(int number);
    Bdd ifThenElse(Bdd condition, Bdd then, Bdd otherwise);
    Bdd negation(Bdd f) { return ifThenElse(f, bddFalse, bddTrue); }
    Bdd both(Bdd f, Bdd g) { return f < g ? ifThenElse(f, g, bddFalse) : ifThenElse(g, f, bddFalse); }
    Bdd either(Bdd f, Bdd g) { return f < g ? ifThenElse(f, bddTrue, g) : ifThenElse(g, bddTrue, f); }
    Bdd without(Bdd f, Bdd g) { return ifThenElse(g, bddFalse, f); }
    bool implies(Bdd f, Bdd g) { return without(f, g) == bddFalse; }
    Bdd exists(int variable, Bdd f);

    /// Rebuilds functions of this or another table in this one, with some variables renamed all at once.
    std::vector<Bdd> import(const BddTable& source, std::vector<Bdd> functions,
                            const absl::flat_hash_map<int, int>& renaming = {});
    /// An irredundant sum of products (Minato and Morreale).
    std::vector<Cube> cubes(Bdd f);

private:
    struct Computed {
        Bdd condition = bddFalse;
        Bdd then = bddFalse;
        Bdd otherwise = bddFalse;
        Bdd result = bddFalse;
    };

    Bdd make(int variable, Bdd low, Bdd high);
    [[nodiscard]] Bdd cofactor(Bdd f, int topVariable, bool value) const;
    [[nodiscard]] size_t slotOf(Bdd condition, Bdd then, Bdd otherwise) const;
    Bdd cover(Bdd lower, Bdd upper, Cube& prefix, std::vector<Cube>& cubes);

    Budget& m_budget;
    BddTable m_table;
    absl::flat_hash_map<std::tuple<int, Bdd, Bdd>, Bdd> m_unique;
    std::vector<Computed> m_computed; ///< A cache that overwrites on a clash.
    absl::flat_hash_map<std::pair<int, Bdd>, Bdd> m_projected;
    absl::flat_hash_set<int> m_variables;
};

} // namespace nestor
