#pragma once

#include "core/automata/buchi_automaton.h"
#include "core/nested/logic/classifier.h"
#include "core/nested/logic/symbols.h"

namespace nestor {

/// An automaton over nested words, in two levels.
///
/// Seen from outside, a nested word is a plain word of internal letters, pending pops, pending pushes and
/// outermost stretches. A classifier names each stretch, and an ordinary Büchi automaton reads that word,
/// followed by ends forever if it is finite. The classifier is deterministic, so complementing touches the
/// word automaton alone, and everything about infinity is left to core/automata.
struct NestedAutomaton {
    Classifier classifier;
    BuchiGraph outline;
};

/// The operations of MSO on such automata. Each result is reduced. An automaton's answer means nothing on a
/// word that does not mark each of its free position variables exactly once.
class NestedAutomata {
public:
    explicit NestedAutomata(const Symbols& symbols)
        : m_symbols(symbols)
        , m_bdds(symbols.bdds())
    {
    }

    [[nodiscard]] NestedAutomaton constant(bool truth) const;
    /// The first letter in `watched` is in `wanted`.
    [[nodiscard]] NestedAutomaton firstIs(Bdd watched, Bdd wanted) const;
    [[nodiscard]] NestedAutomaton arc(NestedVariable push, NestedVariable pop) const;
    [[nodiscard]] NestedAutomaton markedOnce(NestedVariable x) const;

    [[nodiscard]] NestedAutomaton both(const NestedAutomaton& a, const NestedAutomaton& b) const;
    [[nodiscard]] NestedAutomaton either(const NestedAutomaton& a, const NestedAutomaton& b) const;
    [[nodiscard]] NestedAutomaton negation(const NestedAutomaton& automaton) const;
    /// Under some marking with the variable, whatever its number of marks.
    [[nodiscard]] NestedAutomaton projection(const NestedAutomaton& automaton, NestedVariable variable) const;
    [[nodiscard]] NestedAutomaton renamed(NestedAutomaton automaton, const std::vector<NestedVariable>& from,
                                          const std::vector<NestedVariable>& to) const;

private:
    struct Atom;

    [[nodiscard]] NestedAutomaton automatonOf(const Atom& atom) const;
    [[nodiscard]] BuchiGraph reclassified(BuchiGraph outline,
                                          const std::vector<ClassifierKey>& classes) const;
    [[nodiscard]] std::pair<Classifier, std::vector<BuchiGraph>> aligned(const NestedAutomaton& a,
                                                                         const NestedAutomaton& b) const;
    [[nodiscard]] NestedAutomaton reduced(const Classifier& classifier, BuchiGraph outline) const;

    const Symbols& m_symbols;
    Bdds& m_bdds;
};

} // namespace nestor
