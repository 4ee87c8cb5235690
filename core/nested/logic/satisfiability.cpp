#include "core/nested/logic/satisfiability.h"

#include "core/nested/logic/witness.h"

namespace nestor {
namespace {

using Kind = NestedFormulas::Kind;

/// From formulas to automata, with negations pushed down to quantifiers and atoms.
class Compiler {
public:
    Compiler(const NestedFormulas& formulas, const Symbols& symbols)
        : m_formulas(formulas)
        , m_symbols(symbols)
        , m_automata(symbols)
    {
    }

    /// Of the words in which `f` has that truth value.
    const NestedAutomaton& automatonOf(NestedFormula f, bool truth)
    {
        if (const auto known = m_known.find(std::pair(f, truth)); known != m_known.end())
            return known->second;
        NestedAutomaton made = construct(f, truth);
        return m_known[{f, truth}] = std::move(made);
    }

    [[nodiscard]] NestedAutomaton wellMarked(const NestedAutomaton& automaton, NestedVariable variable) const
    {
        return m_formulas.isSet(variable) ? automaton
                                          : m_automata.both(automaton, m_automata.markedOnce(variable));
    }

private:
    NestedAutomaton construct(NestedFormula f, bool truth)
    {
        const NestedFormulas::Node& node = m_formulas.node(f);
        const auto operand = [&](size_t index, bool value) -> const NestedAutomaton& {
            return automatonOf(node.operands[index], value);
        };
        switch (node.kind) {
        case Kind::True: return m_automata.constant(truth);
        case Kind::False: return m_automata.constant(!truth);
        case Kind::Use: {
            const Abbreviation& abbreviation = m_formulas.abbreviations()[node.symbol];
            return m_automata.renamed(automatonOf(abbreviation.body, truth), abbreviation.parameters,
                                      node.variables);
        }
        case Kind::Not: return operand(0, !truth);
        case Kind::And:
        case Kind::Or: return junction(node, truth);
        case Kind::Implies:
            return truth ? m_automata.either(operand(0, false), operand(1, true))
                         : m_automata.both(operand(0, true), operand(1, false));
        case Kind::Iff:
            return m_automata.either(m_automata.both(operand(0, true), operand(1, truth)),
                                     m_automata.both(operand(0, false), operand(1, !truth)));
        case Kind::Exists:
        case Kind::Forall:
            return truth == (node.kind == Kind::Exists) ? someValues(node.variables, operand(0, truth))
                                                        : m_automata.negation(automatonOf(f, !truth));
        case Kind::Arc:
            return truth ? m_automata.arc(node.variables[0], node.variables[1])
                         : m_automata.negation(automatonOf(f, true));
        default: return atom(node, truth);
        }
    }

    NestedAutomaton junction(const NestedFormulas::Node& node, bool truth)
    {
        const auto join = truth == (node.kind == Kind::And) ? &NestedAutomata::both : &NestedAutomata::either;
        NestedAutomaton joined = automatonOf(node.operands[0], truth);
        for (size_t index = 1; index < node.operands.size(); ++index)
            joined = (m_automata.*join)(joined, automatonOf(node.operands[index], truth));
        return joined;
    }

    [[nodiscard]] NestedAutomaton someValues(const std::vector<NestedVariable>& variables,
                                             NestedAutomaton body) const
    {
        for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable)
            body = m_automata.projection(wellMarked(body, *variable), *variable);
        return body;
    }

    /// All these are decided at the first letter that one of their positions marks.
    [[nodiscard]] NestedAutomaton atom(const NestedFormulas::Node& node, bool truth) const
    {
        Bdds& bdds = m_symbols.bdds();
        const Bdd x = m_symbols.mark(node.variables.front());
        const Bdd y = m_symbols.mark(node.variables.back());
        const auto firstIs = [&](Bdd watched, Bdd wanted) {
            return m_automata.firstIs(watched, truth ? wanted : bdds.negation(wanted));
        };
        switch (node.kind) {
        case Kind::Letter: return firstIs(x, m_symbols.letter(node.symbol));
        case Kind::OfKind: return firstIs(x, m_symbols.ofKind(static_cast<LetterKind>(node.symbol)));
        case Kind::In: return firstIs(x, y);
        case Kind::Before: return firstIs(bdds.either(x, y), bdds.negation(y));
        default: return firstIs(bdds.either(x, y), bdds.both(x, y));
        }
    }

    const NestedFormulas& m_formulas;
    const Symbols& m_symbols;
    NestedAutomata m_automata;
    absl::node_hash_map<std::pair<NestedFormula, bool>, NestedAutomaton> m_known;
};

} // namespace

std::optional<NestedWitness> findNestedWitness(const NestedFormulas& formulas, NestedFormula f,
                                               WordLength length, Budget& budget)
{
    Bdds bdds(budget);
    const Symbols symbols(formulas.alphabet(), length, bdds);
    Compiler compiler(formulas, symbols);
    NestedAutomaton automaton = compiler.automatonOf(f, true);
    for (const NestedVariable variable : formulas.freeVariables(f))
        automaton = compiler.wellMarked(automaton, variable);
    std::optional<NestedWitness> witness = acceptedWord(automaton, symbols);
    if (witness) {
        for (const NestedVariable variable : formulas.freeVariables(f))
            witness->valuation.try_emplace(variable); // An empty set has left no mark.
    }
    return witness;
}

} // namespace nestor
