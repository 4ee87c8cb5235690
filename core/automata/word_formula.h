#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <tuple>
#include <vector>

namespace nestor {

/// A formula in a WordFormulas store. Equal ids are equal formulas.
using WordFormula = uint32_t;

/// How a quantifier may mark the word with its proposition.
enum class Marking {
    Set, ///< At any positions.
    Position, ///< At exactly one.
};

/// Formulas of LTL with past and MSO, freely nested, that are read at a position of an infinite word.
///
/// Propositions are numbers from 0 to below `firstAuxiliary`. They order the decision diagrams, so number
/// them as they first occur. A position variable is a proposition that is marked exactly once; one that is
/// ever passed as `x` or `y` below, or bound as a Position, is such a variable in the whole store.
class WordFormulas {
public:
    static constexpr WordFormula truth = 0;
    static constexpr WordFormula falsity = 1;
    static constexpr int firstAuxiliary = 1 << 30; ///< From here on, the translation's own positions.

    enum class Kind { True, Proposition, And, Next, Until, Previously, Since, At, Exists };

    /// What a formula and its negation share.
    struct Node {
        Kind kind = Kind::True;
        int proposition = 0; ///< Of Proposition, At and Exists.
        std::vector<WordFormula> operands;

        std::vector<int> freePropositions; ///< Sorted.
        int height = 0;
        bool quantified = false; ///< A quantifier occurs in it.
        bool looksBack = false; ///< A past operator occurs in it.
        bool rigid = false; ///< It has one truth value at all positions.
    };

    WordFormulas();

    [[nodiscard]] static WordFormula constant(bool value) { return value ? truth : falsity; }
    [[nodiscard]] static WordFormula negation(WordFormula f) { return f ^ 1U; }
    WordFormula proposition(int number);
    WordFormula conjunction(const std::vector<WordFormula>& operands);
    WordFormula disjunction(std::vector<WordFormula> operands);
    WordFormula implies(WordFormula f, WordFormula g);
    WordFormula iff(WordFormula f, WordFormula g);

    WordFormula next(WordFormula f);
    WordFormula until(WordFormula f, WordFormula g); ///< Strong, and `g` may hold now.
    WordFormula unless(WordFormula f, WordFormula g); ///< The weak `until`.
    WordFormula releases(WordFormula f, WordFormula g); ///< `g` holds up to and including the first `f`.
    WordFormula eventually(WordFormula f);
    WordFormula always(WordFormula f);

    WordFormula previously(WordFormula f); ///< False at position 0.
    WordFormula since(WordFormula f, WordFormula g);
    WordFormula once(WordFormula f);
    WordFormula historically(WordFormula f);

    /// Marks the whole word anew with `proposition`, the past included.
    WordFormula exists(Marking marking, int proposition, WordFormula body);
    WordFormula forall(Marking marking, int proposition, WordFormula body);

    /// `f` read from the position marked `x`, wherever this formula itself is read.
    WordFormula at(int x, WordFormula f);
    WordFormula before(int x, int y);
    WordFormula samePosition(int x, int y);
    WordFormula successor(int x, int y); ///< `y` is the position after `x`.
    WordFormula first(int x);
    WordFormula in(int x, int set);

    /// The reference lasts until the next formula is made.
    [[nodiscard]] const Node& node(WordFormula f) const { return m_nodes[f / 2]; }
    [[nodiscard]] static bool isNegated(WordFormula f) { return (f & 1U) != 0; }
    /// Negated along with `f`, which makes And a disjunction, Until a release, and so on.
    [[nodiscard]] std::vector<WordFormula> operandsOf(WordFormula f) const;
    [[nodiscard]] bool isDisjunction(WordFormula f) const
    {
        return node(f).kind == Kind::And && isNegated(f);
    }
    [[nodiscard]] bool isEventually(WordFormula f) const;
    [[nodiscard]] bool isPosition(int proposition) const { return m_positions.contains(proposition); }
    [[nodiscard]] bool mentions(WordFormula f, int proposition) const;

private:
    WordFormula intern(Kind kind, int proposition, std::vector<WordFormula> operands);
    WordFormula positionMark(int x);
    [[nodiscard]] bool isEventuality(WordFormula f) const;

    std::vector<Node> m_nodes;
    absl::flat_hash_map<std::tuple<Kind, int, std::vector<WordFormula>>, WordFormula> m_ids;
    absl::flat_hash_set<int> m_positions;
};

} // namespace nestor
