#pragma once

#include "core/automata/bdd.h"
#include "core/nested/logic/formulas.h"

#include <array>

namespace nestor {

/// Codes what a NestedAutomaton reads as valuations, so that sets of symbols are decision diagrams.
///
/// A symbol is the end of a finite word, or else a stretch's class, or else a letter with the marks of
/// variables. Numbers past the last class or letter stand for the last, so every valuation is a symbol.
class Symbols {
public:
    static constexpr int endVariable = 0;
    static constexpr uint32_t mostClasses = 1U << 24;

    Symbols(const std::vector<VisibleLetter>& alphabet, WordLength length, Bdds& bdds);

    [[nodiscard]] static int markVariable(NestedVariable variable) { return firstMark + variable; }
    [[nodiscard]] Bdds& bdds() const { return m_bdds; }
    [[nodiscard]] WordLength length() const { return m_length; }

    [[nodiscard]] Bdd end() const { return m_end; } ///< False over infinite words.
    [[nodiscard]] Bdd anyStretch() const { return m_stretch; }
    [[nodiscard]] Bdd anyLetter() const { return m_bdds.negation(m_bdds.either(m_end, m_stretch)); }
    /// The stretches of the classes that `members` marks.
    [[nodiscard]] Bdd stretches(const std::vector<bool>& members) const;
    [[nodiscard]] bool hasClass(Bdd symbols, uint32_t number) const;

    // These say nothing on whether the symbol is a letter at all.
    [[nodiscard]] Bdd letter(int number) const;
    [[nodiscard]] Bdd ofKind(LetterKind kind) const { return m_kinds.at(static_cast<size_t>(kind)); }
    [[nodiscard]] Bdd mark(NestedVariable variable) const { return m_bdds.variable(markVariable(variable)); }

    /// The first letter of a set that has one, with as few marks as come easily.
    [[nodiscard]] std::pair<int, std::vector<NestedVariable>> pickLetter(Bdd letters) const;

private:
    // The highest bit of a number comes first in the order.
    static constexpr int stretchVariable = 1;
    static constexpr int lowestClassBit = 25;
    static constexpr int lowestLetterBit = 57;
    static constexpr int firstMark = 58;

    [[nodiscard]] Bdd numbers(const std::vector<bool>& members, int lowestBit) const;

    Bdds& m_bdds;
    size_t m_letterCount;
    WordLength m_length;
    Bdd m_end;
    Bdd m_stretch;
    std::array<Bdd, 3> m_kinds{};
};

} // namespace nestor
