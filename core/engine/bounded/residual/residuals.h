#pragma once

#include "core/base/budget.h"
#include "core/engine/bounded/residual/signature.h"

#include <absl/container/flat_hash_map.h>

#include <span>

namespace nestor::engine {

/// A query in normal form: a node of Residuals, or its negation. Equal handles mean equal queries.
class Residual {
public:
    Residual() = default;
    static Residual truth(bool value) { return Residual(0, !value); }
    Residual(uint32_t node, bool negated)
        : m_code(node << 1 | static_cast<uint32_t>(negated))
    {
    }

    [[nodiscard]] uint32_t node() const { return m_code >> 1; }
    [[nodiscard]] bool negated() const { return (m_code & 1) != 0; }
    [[nodiscard]] bool isTrue() const { return m_code == 0; }
    [[nodiscard]] bool isFalse() const { return m_code == 1; }
    [[nodiscard]] Residual negatedIf(bool negate) const { return {node(), negated() != negate}; }
    Residual operator!() const { return negatedIf(true); }

    auto operator<=>(const Residual&) const = default;
    NESTOR_HASH_BY(Residual, m_code)

private:
    uint32_t m_code = 0;
};

struct ResidualNode {
    enum class Kind {
        And, ///< Of none, it is true.
        Exists, ///< Over the constants and window values of type `symbol`, active or not.
        Relation,
        Equal,
        Active, ///< Of a value of type `symbol`.
        Frozen, ///< False of every value in sight, and true of one as it is eliminated.
        Older, ///< By age alone, active or not. `symbol` is Signature::pairOf() the two types.
        /// The operands add up to `symbol`, which is 2 or more. A query counts 1 if it is true, and may
        /// recur.
        AtLeast,
        /// A number, and so only an operand of AtLeast or Tally: its operand, summed over the range of an
        /// Exists.
        Tally,
    };

    Kind kind = Kind::And;
    int symbol = 0;
    Args args;
    std::vector<Residual> operands;

    [[nodiscard]] bool binds() const { return kind == Kind::Exists || kind == Kind::Tally; }

    NESTOR_HASH_BY(ResidualNode, kind, symbol, args, operands)
};

/// Replaces all the given arguments at once.
struct Substitution {
    std::span<const Arg> frees; ///< By index; those past the end stay.
    std::span<const Arg> pins;
    std::optional<Arg> opened; ///< For the variable of a quantifier that was taken off.
    bool freesApart = false; ///< The variables left free equal no pin and no constant.
    std::optional<Arg> born; ///< This free variable equals no unborn value.
};

/// Interns queries in a normal form: conjunctions are flat, sorted and absorbed, a quantifier is spread over
/// a disjunction and solved where it equals a value, and bound variables have no names.
///
/// Eliminating a value puts an instance of a quantifier beside that quantifier, and no rule here moves a
/// quantifier under a new connective. So nesting never deepens, and a query has finitely many residuals.
/// That is why conjuncts leave a quantifier only in bind(), before any elimination.
class Residuals {
public:
    Residuals(const Signature& signature, Budget& budget);

    [[nodiscard]] const Signature& signature() const { return m_signature; }
    [[nodiscard]] Budget& budget() const { return m_budget; }
    const ResidualNode& operator[](Residual query) const { return m_nodes[query.node()]; }

    Residual relation(RelationId relation, Args args);
    Residual equal(Arg left, Arg right);
    Residual active(TypeId type, Arg value);
    Residual frozen(TypeId type, Arg value);
    Residual older(int types, Arg first, Arg second);
    Residual all(std::vector<Residual> operands);
    Residual any(std::vector<Residual> operands);
    /// The body names its variable Arg::bound(0).
    Residual exists(TypeId type, Residual body);
    /// Quantifies a free variable existentially, over as little of the body as it can.
    Residual bind(TypeId type, Arg variable, Residual body);
    Residual atLeast(int least, std::vector<Residual> terms);
    /// A term for atLeast(). The body, a query or another such term, names its variable Arg::bound(0).
    Residual tally(TypeId type, Residual body);

    Residual substitute(Residual query, const Substitution& substitution);
    /// What one substitution has made of the parts of queries so far.
    using Memo = absl::flat_hash_map<std::pair<uint32_t, uint32_t>, Residual>;
    Residual substitute(Residual query, const Substitution& substitution, Memo& memo)
    {
        return rewrite(query, substitution, 0, memo);
    }
    Residual instantiate(Residual body, Arg value) { return substitute(body, {.opened = value}); }
    Residual assign(Residual query, Arg variable, Arg value);

    /// The operands of a conjunction, or else the query itself.
    [[nodiscard]] std::vector<Residual> conjuncts(Residual query) const;
    [[nodiscard]] bool hasFrees(Residual query) const { return m_uses[query.node()].frees != 0; }
    [[nodiscard]] bool hasPins(Residual query) const { return m_uses[query.node()].pins; }
    [[nodiscard]] bool hasQuantifiers(Residual query) const { return m_uses[query.node()].quantifiers; }
    /// False if no freeze can change the query.
    [[nodiscard]] bool seesFrozenValues(Residual query) const { return m_uses[query.node()].growing; }
    /// For a free or bound variable. It may err towards true past the 63rd.
    [[nodiscard]] bool mentions(Residual query, Arg variable) const;

private:
    struct Uses {
        uint64_t frees = 0;
        uint64_t bounds = 0;
        uint32_t boundDepth = 0; ///< One more than the largest index that escapes.
        bool pins = false;
        bool quantifiers = false;
        bool growing = false;
    };

    Residual intern(ResidualNode node);
    /// The body at the one value that it allows its variable, if its form shows that.
    std::optional<Residual> solved(Residual body);
    Residual isPositive(Residual term);
    [[nodiscard]] Uses usesOf(const ResidualNode& node) const;
    [[nodiscard]] bool isConjunction(Residual query, bool negated) const;
    bool settleEqualities(std::vector<Residual>& operands) const;
    bool absorb(std::vector<Residual>& operands);
    void dropSubsumed(std::vector<Residual>& operands) const;
    Residual rewrite(Residual query, const Substitution& substitution, uint32_t depth, Memo& memo);
    Residual rewriteAtom(const ResidualNode& node, const Substitution& substitution, uint32_t depth);

    const Signature& m_signature;
    Budget& m_budget;
    Interner<ResidualNode> m_nodes;
    std::vector<Uses> m_uses;
};

} // namespace nestor::engine
