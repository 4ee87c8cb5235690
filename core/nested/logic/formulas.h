#pragma once

#include "core/base/interner.h"
#include "core/base/message.h"
#include "core/nested/nesting.h"

#include <optional>
#include <string>

namespace nestor {

/// A letter of a visible alphabet.
struct VisibleLetter {
    LetterKind kind = LetterKind::Internal;
    std::string text; ///< As in formulas: `push a`, `pop 0`, `dot` or `[beta(u=1)]`.
};

/// A finite nested word, as indices into an alphabet.
using VisibleWord = std::vector<int>;

[[nodiscard]] Nesting nestingOf(const std::vector<VisibleLetter>& alphabet, const VisibleWord& word);

// Each is an index into a NestedFormulas store.
using NestedFormula = uint32_t;
using NestedVariable = int;
using AbbreviationId = int;

/// A named formula with no free variables but its parameters.
struct Abbreviation {
    std::string name; ///< It may end in a subscript, as `Eq[-1,0]` does.
    std::vector<NestedVariable> parameters;
    NestedFormula body = 0;
    Message meaning; ///< May be empty.
};

/// Formulas of MSO over the nested words of one alphabet (the paper's Section 6.2), as a shared DAG: equal
/// formulas have equal ids. The builders fold truth values and otherwise keep the order of their operands.
class NestedFormulas {
public:
    static constexpr NestedFormula truth = 0;
    static constexpr NestedFormula falsity = 1;

    enum class Kind {
        True,
        False,
        Letter, ///< Letter `symbol` is at the one variable.
        OfKind, ///< A letter of the LetterKind `symbol` is at the one variable.
        Before,
        Same,
        Arc, ///< The first variable is a push, and the second its pop.
        In,
        Use, ///< Abbreviation `symbol`, of `variables`.
        Not,
        And,
        Or,
        Implies,
        Iff,
        Exists, ///< Binds `variables` in the one operand; as does Forall.
        Forall,
    };

    struct Node {
        Kind kind = Kind::True;
        int symbol = 0;
        std::vector<NestedVariable> variables;
        std::vector<NestedFormula> operands;

        NESTOR_HASH_BY(Node, kind, symbol, variables, operands)
    };

    NestedFormulas()
        : NestedFormulas(std::vector<VisibleLetter>())
    {
    }
    explicit NestedFormulas(std::vector<VisibleLetter> alphabet);
    NestedFormulas(NestedFormulas&&) noexcept = default;
    NestedFormulas& operator=(NestedFormulas&&) noexcept = default;

    /// A name that starts with a capital from A to Z is a set of positions, and any other a position.
    NestedVariable variable(const std::string& name) { return static_cast<int>(m_variables.intern(name)); }
    /// An abbreviation can use only earlier ones.
    AbbreviationId define(Abbreviation abbreviation);

    NestedFormula letter(int letter, NestedVariable x) { return make({Kind::Letter, letter, {x}}); }
    NestedFormula ofKind(LetterKind kind, NestedVariable x);
    NestedFormula before(NestedVariable x, NestedVariable y);
    NestedFormula atMost(NestedVariable x, NestedVariable y) { return negation(before(y, x)); }
    NestedFormula same(NestedVariable x, NestedVariable y);
    NestedFormula arc(NestedVariable x, NestedVariable y);
    NestedFormula in(NestedVariable x, NestedVariable set) { return make({Kind::In, 0, {x, set}}); }
    NestedFormula use(AbbreviationId abbreviation, std::vector<NestedVariable> arguments);
    NestedFormula negation(NestedFormula f);
    NestedFormula all(const std::vector<NestedFormula>& operands) { return join(Kind::And, operands); }
    NestedFormula any(const std::vector<NestedFormula>& operands) { return join(Kind::Or, operands); }
    NestedFormula implies(NestedFormula f, NestedFormula g);
    NestedFormula iff(NestedFormula f, NestedFormula g);
    NestedFormula exists(std::vector<NestedVariable> variables, NestedFormula body);
    NestedFormula forall(std::vector<NestedVariable> variables, NestedFormula body);

    [[nodiscard]] const std::vector<VisibleLetter>& alphabet() const { return m_alphabet; }
    [[nodiscard]] const std::vector<Abbreviation>& abbreviations() const { return m_abbreviations; }
    /// Roughly what the formulas and abbreviations take.
    [[nodiscard]] size_t storedBytes() const { return m_storedBytes; }
    [[nodiscard]] size_t variableCount() const { return m_variables.size(); }
    [[nodiscard]] const std::string& name(NestedVariable variable) const { return m_variables[variable]; }
    [[nodiscard]] bool isSet(NestedVariable variable) const;

    [[nodiscard]] const Node& node(NestedFormula f) const { return m_nodes[f]; }
    /// What a tree view shows under `f`: its operands, or the body of the abbreviation that it uses.
    [[nodiscard]] std::vector<NestedFormula> children(NestedFormula f) const;
    [[nodiscard]] std::vector<NestedVariable> freeVariables(NestedFormula f) const { return m_facts[f].free; }
    [[nodiscard]] int height(NestedFormula f) const { return m_facts[f].height; } ///< Through abbreviations.

private:
    struct Facts {
        std::vector<NestedVariable> free; ///< Sorted.
        int height = 0;
    };

    NestedFormula make(Node node);
    NestedFormula join(Kind kind, const std::vector<NestedFormula>& operands);
    NestedFormula quantify(Kind kind, std::vector<NestedVariable> variables, NestedFormula body);

    std::vector<VisibleLetter> m_alphabet;
    Interner<std::string> m_variables;
    std::vector<Abbreviation> m_abbreviations;
    Interner<Node> m_nodes; ///< Children come before their parents.
    std::vector<Facts> m_facts;
    size_t m_storedBytes = 0;
};

/// Which nested words a formula speaks of. A word has at least one letter.
enum class WordLength { Finite, Infinite };

/// A formula with its alphabet and abbreviations: what a file holds.
struct NestedProblem {
    NestedFormulas formulas;
    NestedFormula formula = NestedFormulas::truth;
    std::optional<WordLength> length; ///< Unset: either.
};

struct FormulaSize {
    size_t abbreviations = 0;
    size_t shared = 0; ///< The nodes of the DAG.
    double written = 0; ///< Operators and atoms in the text, which gives each abbreviation once.
    double expanded = 0; ///< The same with no abbreviation left.
};

/// The abbreviations that `f` needs, each after those that it uses.
[[nodiscard]] std::vector<AbbreviationId> abbreviationsOf(const NestedFormulas& formulas, NestedFormula f);
[[nodiscard]] FormulaSize sizeOf(const NestedFormulas& formulas, NestedFormula f);

} // namespace nestor
