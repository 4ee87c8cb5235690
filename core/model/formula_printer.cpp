#include "core/model/formula_printer.h"

#include "core/model/lexicon.h"
#include "core/model/print.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace nestor {
namespace {

using enum FormulaKind;

using syntax::atLevel;
using syntax::prefixLevel;

std::string parenthesisedIf(bool needed, std::string text)
{
    return needed ? "(" + text + ")" : std::move(text);
}

bool isUnnamed(const Variable& variable)
{
    return variable.name.empty() || variable.name == "_";
}

} // namespace

bool occurOnce(std::span<const VariableId> variables, const std::vector<Term>& terms)
{
    return std::ranges::all_of(
        variables, [&](VariableId id) { return std::ranges::count(terms, Term::variable(id)) == 1; });
}

FormulaPrinter::FormulaPrinter(const Model& model)
    : m_model(model)
{
}

void FormulaPrinter::bind(std::span<const VariableId> variables)
{
    // This takes a pass over the model, which most formulas can do without.
    if (!variables.empty() && !std::exchange(m_knowsModel, true)) {
        m_defaultType = defaultType(m_model);
        for (const Constant& constant : m_model.constants)
            m_takenNames.insert(constant.name);
    }
    for (const VariableId id : variables) {
        const Variable& variable = m_model.variables[id];
        const std::string stem = isUnnamed(variable) ? "x" : validName(variable.name);
        std::string name = stem;
        for (int number = 2; !m_takenNames.insert(name).second; ++number)
            name = fmt::format("{}_{}", stem, number);
        m_bindings[id].push_back({name, variable.sort == Sort::Data && variable.type == m_defaultType});
    }
}

std::string FormulaPrinter::unbind(std::span<const VariableId> variables)
{
    std::string list;
    for (const VariableId id : variables) {
        const Variable& variable = m_model.variables[id];
        const Binding& binding = m_bindings[id].back();
        list += (list.empty() ? "" : ", ") + binding.name;
        if (!binding.typeIsEvident) {
            list += variable.sort == Sort::Data       ? ": " + m_model.types[variable.type].name
                    : variable.sort == Sort::Position ? ": pos"
                                                      : ": set";
        }
        m_takenNames.erase(binding.name);
        m_bindings[id].pop_back();
    }
    return list;
}

std::string FormulaPrinter::term(const Term& term, bool tellsType)
{
    switch (term.kind) {
    case Term::Kind::Any: return "_";
    case Term::Kind::Constant: return m_model.constants[term.id].name;
    case Term::Kind::Variable: break;
    }
    std::vector<Binding>& bindings = m_bindings[term.id];
    if (bindings.empty())
        return m_model.variables[term.id].name;
    bindings.back().typeIsEvident = bindings.back().typeIsEvident || tellsType;
    return bindings.back().name;
}

std::string FormulaPrinter::application(const std::string& name, const std::vector<Term>& terms,
                                        std::span<const VariableId> wildcards)
{
    std::string list;
    for (const Term& item : terms) {
        const bool wild = item.isVariable() && std::ranges::find(wildcards, item.id) != wildcards.end();
        list += (list.empty() ? "" : ", ") + (wild ? "_" : term(item, true));
    }
    return terms.empty() ? name : name + "(" + list + ")";
}

std::string FormulaPrinter::fact(const nestor::Atom& atom, std::span<const VariableId> wildcards)
{
    return application(m_model.relations[atom.relation].name, atom.terms, wildcards);
}

std::string FormulaPrinter::atom(const Formula& formula, std::span<const VariableId> wildcards)
{
    const std::vector<Term>& terms = formula.terms;
    switch (formula.kind) {
    case FormulaKind::Atom: return application(m_model.relations[formula.symbol].name, terms, wildcards);
    case Call: return application(m_model.queries[formula.symbol].name, terms, wildcards);
    case Active: return "active(" + term(terms[0], false) + ")";
    case First: return application("first", terms, wildcards);
    case Successor: return application("succ", terms, wildcards);
    case Enabled:
    case Fires: {
        const std::string name =
            (formula.kind == Enabled ? "enabled " : "fires ") + m_model.actions[formula.symbol].name;
        const bool bare = wildcards.size() + std::ranges::count(terms, Term{}) == terms.size();
        return bare ? name : application(name, terms, wildcards);
    }
    case Deadlock: return "deadlock";
    case False: return "false";
    case True: return "true";
    case Equal:
    case Not:
    case And:
    case Or:
    case Implies:
    case Iff:
    case Exists:
    case Forall:
    case At:
    case Before:
    case SamePosition:
    case In:
    case NESTOR_TEMPORAL_KINDS: break;
    }
    throw std::logic_error("an operator is missing from the lexicon");
}

std::string FormulaPrinter::comparison(const Term& left, std::string_view sign, const Term& right,
                                       bool tellsTypes, int level)
{
    tellsTypes = tellsTypes || left.isConstant() || right.isConstant();
    return parenthesisedIf(level >= atLevel,
                           fmt::format("{} {} {}", term(left, tellsTypes), sign, term(right, tellsTypes)));
}

std::string FormulaPrinter::print(const Formula& formula, int level, bool last)
{
    const bool negated = formula.kind == Not;
    const Formula& core = negated ? *formula.operands[0] : formula;
    const std::vector<Term>& terms = core.terms;
    if (core.kind == Equal || core.kind == SamePosition)
        return comparison(terms[0], negated ? "!=" : "=", terms[1], false, level);
    if (core.kind == Before)
        return comparison(terms[0], negated ? ">=" : "<", terms[1], true, level);
    if (formula.kind == In)
        return comparison(terms[0], "in", terms[1], true, level);
    if (formula.kind == At)
        return print(*formula.operands[0], atLevel, false) + "@" + term(terms[0], true);
    if (formula.kind == Exists || formula.kind == Forall)
        return quantifier(formula, level, last);

    const syntax::Lexeme* op = syntax::operatorOf(formula.kind);
    if (!op)
        return atom(formula, {});
    if (op->role == syntax::LexicalRole::Infix)
        return infix(formula, level, last);
    const bool enclosed = level > prefixLevel;
    return parenthesisedIf(enclosed, fmt::format("{} {}", op->spelling,
                                                 print(*formula.operands[0], prefixLevel, last || enclosed)));
}

std::string FormulaPrinter::infix(const Formula& formula, int level, bool last)
{
    const std::vector<FormulaPtr>& operands = formula.operands;
    if (operands.empty())
        return formula.kind == And ? "true" : "false";
    if (operands.size() == 1)
        return print(*operands[0], level, last);

    const syntax::Lexeme& op = *syntax::operatorOf(formula.kind);
    const bool enclosed = level > op.level;
    const bool associative = formula.kind == And || formula.kind == Or;
    std::string text;
    for (size_t i = 0; i + 1 < operands.size(); ++i)
        text +=
            fmt::format("{} {} ", print(*operands[i], op.level + (associative ? 0 : 1), false), op.spelling);
    text += print(*operands.back(), op.level, last || enclosed);
    return parenthesisedIf(enclosed, std::move(text));
}

bool FormulaPrinter::hasOnlyWildcards(const Formula& quantifier) const
{
    const Formula& body = *quantifier.operands[0];
    return quantifier.kind == Exists
           && (body.kind == FormulaKind::Atom || body.kind == Call || body.kind == Enabled)
           && std::ranges::all_of(quantifier.variables,
                                  [&](VariableId id) { return isUnnamed(m_model.variables[id]); })
           && occurOnce(quantifier.variables, body.terms);
}

std::string FormulaPrinter::quantifier(const Formula& formula, int level, bool last)
{
    const Formula& body = *formula.operands[0];
    if (formula.variables.empty())
        return print(body, level, last);
    if (hasOnlyWildcards(formula))
        return atom(body, formula.variables);
    bind(formula.variables);
    // Parentheses around an implication show that `exists` is meant to reach over it.
    const bool exists = formula.kind == Exists;
    const std::string text = parenthesisedIf(exists && body.kind == Implies, print(body, 0, true));
    return parenthesisedIf(!last, fmt::format("{} {}. {}", syntax::operatorOf(formula.kind)->spelling,
                                              unbind(formula.variables), text));
}

} // namespace nestor
