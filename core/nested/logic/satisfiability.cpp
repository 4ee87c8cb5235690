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
        case Kind::Or:
            return joined(node.operands, truth == (node.kind == Kind::And),
                          [&](NestedFormula part) { return automatonOf(part, truth); });
        case Kind::Implies:
            return truth ? m_automata.either(operand(0, false), operand(1, true))
                         : m_automata.both(operand(0, true), operand(1, false));
        case Kind::Iff:
            return m_automata.either(m_automata.both(operand(0, true), operand(1, truth)),
                                     m_automata.both(operand(0, false), operand(1, !truth)));
        case Kind::Exists:
        case Kind::Forall: {
            const bool sought = node.kind == Kind::Exists;
            return someValues(node.variables, node.operands[0], sought, truth == sought);
        }
        case Kind::Arc:
            return truth ? m_automata.arc(node.variables[0], node.variables[1])
                         : m_automata.negation(automatonOf(f, true));
        case Kind::Letter:
        case Kind::OfKind:
        case Kind::Before:
        case Kind::Same:
        case Kind::In: break;
        }
        return atom(node, truth);
    }

    NestedAutomaton joined(const std::vector<NestedFormula>& parts, bool all,
                           const std::function<NestedAutomaton(NestedFormula)>& automatonOfPart)
    {
        NestedAutomaton whole = automatonOfPart(parts[0]);
        for (size_t index = 1; index < parts.size(); ++index) {
            const NestedAutomaton part = automatonOfPart(parts[index]);
            whole = all ? m_automata.both(whole, part) : m_automata.either(whole, part);
        }
        return whole;
    }

    /// Whether, or whether not, some values give `body` that truth value. A disjunction is taken apart, since
    /// the subsets of its parts are far fewer than those of their product.
    NestedAutomaton someValues(const std::vector<NestedVariable>& variables, NestedFormula body, bool truth,
                               bool exist)
    {
        const NestedFormulas::Node& node = m_formulas.node(body);
        if (node.kind == Kind::Not)
            return someValues(variables, node.operands[0], !truth, exist);
        if (node.kind == (truth ? Kind::Or : Kind::And))
            return joined(node.operands, !exist,
                          [&](NestedFormula part) { return someValues(variables, part, truth, exist); });
        NestedAutomaton automaton = automatonOf(body, truth);
        const std::vector<NestedVariable> free = m_formulas.freeVariables(body);
        for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
            if (std::ranges::binary_search(free, *variable))
                automaton = m_automata.projection(wellMarked(automaton, *variable), *variable);
        }
        if (!exist)
            automaton = m_automata.negation(automaton);
        // Rejecting all words that are marked wrongly leaves fewer classes than letting them fall anywhere.
        for (const NestedVariable variable : free) {
            if (std::ranges::count(variables, variable) == 0)
                automaton = wellMarked(automaton, variable);
        }
        return automaton;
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
        case Kind::Same: return firstIs(bdds.either(x, y), bdds.both(x, y));
        case Kind::True:
        case Kind::False:
        case Kind::Arc:
        case Kind::Use:
        case Kind::Not:
        case Kind::And:
        case Kind::Or:
        case Kind::Implies:
        case Kind::Iff:
        case Kind::Exists:
        case Kind::Forall: break;
        }
        throw std::logic_error("the formula is no atom");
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
