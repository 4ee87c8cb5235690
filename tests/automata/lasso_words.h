#pragma once

#include "core/automata/buchi_automaton.h"
#include "core/automata/word_formula.h"

#include <random>
#include <string>

namespace nestor::test {

/// An ultimately periodic word. Bit `p` of a letter is proposition `p`.
struct LassoWord {
    std::vector<uint32_t> letters;
    size_t loop = 0; ///< Where the word goes on after its last letter.

    [[nodiscard]] size_t after(size_t position) const
    {
        return position + 1 < letters.size() ? position + 1 : loop;
    }
    [[nodiscard]] LassoWord unrolled(size_t passes) const;
    /// With `proposition` at that position of the infinite word, and nowhere else.
    [[nodiscard]] LassoWord marked(int proposition, size_t position) const;
    [[nodiscard]] std::string text() const;
};

[[nodiscard]] LassoWord randomLassoWord(std::mt19937& random, int propositions);

/// Searches the product for an accepting cycle, with none of the translation's code.
[[nodiscard]] bool accepts(const BuchiAutomaton& automaton, const LassoWord& word);

/// A formula as written, which no store has simplified.
struct Syntax {
    enum class Kind {
        Proposition,
        Before,
        Same,
        Successor,
        First,
        Not,
        Next,
        Eventually,
        Always,
        Previously,
        Once,
        Historically,
        At,
        Exists,
        Forall,
        And,
        Or,
        Iff,
        Until,
        Unless,
        Releases,
        Since,
    };

    Kind kind = Kind::Proposition;
    int x = 0;
    int y = 0;
    std::vector<Syntax> operands;
};

/// Random formulas use the propositions below this number, and positions from it on.
constexpr int firstPosition = 3;

struct SyntaxShape {
    int size = 8;
    int freePositions = 0;
    int quantifierDepth = 0;
};

[[nodiscard]] Syntax randomSyntax(std::mt19937& random, SyntaxShape shape);
[[nodiscard]] WordFormula build(WordFormulas& formulas, const Syntax& syntax);
/// The truth at position 0, straight from the definitions.
[[nodiscard]] bool holds(const Syntax& syntax, const LassoWord& word);

} // namespace nestor::test
