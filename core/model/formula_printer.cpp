#include "core/model/formula_printer.h"

#include "core/model/arithmetic.h"
#include "core/model/data.h"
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

/// A lemma may compare with `none` in a model where that word is a value of the user's.
bool needsHiddenNone(const Model& model, const Formula& formula)
{
    return formula.kind == Equal && std::ranges::count(formula.terms, Term::Kind::None, &Term::kind) == 1
           && std::ranges::any_of(model.constants, [](const Constant& constant) {
                  return constant.name == "none" && constant.kind != Constant::Kind::None;
              });
}

std::string parenthesisedIf(bool needed, std::string text)
{
    return needed ? "(" + text + ")" : std::move(text);
}

bool isUnnamed(const Variable& variable)
{
    return variable.name.empty() || variable.name == "_";
}

const syntax::Lexeme& signOf(const Term& arithmetic)
{
    using syntax::TokenKind;
    return syntax::lexemeOf(arithmetic.kind == Term::Kind::Sum          ? TokenKind::Plus
                            : arithmetic.kind == Term::Kind::Difference ? TokenKind::Minus
                                                                        : TokenKind::Star);
}

/// Whether the formula is what `t in {a, b}` means, for a path t.
bool isMembership(const Formula& formula)
{
    return formula.kind == Or && formula.operands.size() > 1
           && std::ranges::all_of(formula.operands, [&](const FormulaPtr& each) {
                  return each->kind == Equal && each->terms[0].parts
                         && each->terms[0] == formula.operands[0]->terms[0];
              });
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
        for (const Constant& constant : m_model.constants) {
            if (!m_takenNames.insert(constant.name).second)
                m_sharedNames.insert(constant.name);
        }
        for (const Parameter& parameter : m_model.parameters)
            m_takenNames.insert(parameter.name);
        for (const Relation& relation : m_model.relations) {
            if (relation.kind == Relation::Kind::Var)
                m_takenNames.insert(relation.name);
        }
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
        // A use may tell that it is a number, but not its range; and two entities may share a field.
        const auto isOfData = [](const Type& type) { return type.numbers || type.entity; };
        const bool evident = binding.typeIsEvident && !variable.optional
                             && (variable.sort != Sort::Data || !isOfData(m_model.types[variable.type]));
        list += (list.empty() ? "" : ", ") + (evident ? binding.name : typed(id));
        m_takenNames.erase(binding.name);
        m_bindings[id].pop_back();
    }
    return list;
}

std::string FormulaPrinter::typed(VariableId variable) const
{
    const Variable& declared = m_model.variables[variable];
    return fmt::format("{}: {}{}", m_bindings.at(variable).back().name,
                       declared.sort == Sort::Data       ? m_model.types[declared.type].name
                       : declared.sort == Sort::Position ? "pos"
                                                         : "set",
                       declared.optional ? "?" : "");
}

std::string FormulaPrinter::operand(const Term& part, int level)
{
    return parenthesisedIf(isArithmetic(part) && signOf(part).level < level, term(part, false));
}

std::string FormulaPrinter::count(const Formula& counted)
{
    bind(counted.variables);
    const std::string body = formula(*counted.operands[0]);
    return fmt::format("count({}. {})", unbind(counted.variables), body);
}

std::string FormulaPrinter::alone(const Term& part)
{
    return part.isConstant() ? qualifiedName(m_model, part.id) : term(part, false);
}

std::string FormulaPrinter::term(const Term& term, bool tellsType)
{
    switch (term.kind) {
    case Term::Kind::Any: return "_";
    case Term::Kind::Constant: return m_model.constants[term.id].name;
    case Term::Kind::None: return "none";
    case Term::Kind::Number: return std::to_string(term.id);
    case Term::Kind::Parameter: return m_model.parameters[term.id].name;
    case Term::Kind::Field: {
        const Relation& field = m_model.relations[term.id];
        return term.operands().empty() ? field.name
                                       : alone(term.operands()[0]) + "." + field.columns.back().name;
    }
    case Term::Kind::Sum:
    case Term::Kind::Difference:
    case Term::Kind::Product: {
        const syntax::Lexeme& sign = signOf(term);
        const std::string left = operand(term.operands()[0], sign.level);
        return fmt::format("{} {} {}", left, sign.spelling, operand(term.operands()[1], sign.level + 1));
    }
    case Term::Kind::Count: return count(*term.parts->counted);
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
    case Active: return "active(" + alone(terms[0]) + ")";
    case Older: return fmt::format("older({}, {})", alone(terms[0]), alone(terms[1]));
    case Misfit: return "misfit(" + m_model.actions[formula.symbol].name + ")";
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
    case Compare:
    case AtLeast:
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
    const auto tells = [&](const Term& side) {
        return side.kind == Term::Kind::Field
               || (side.isConstant() && !m_sharedNames.contains(m_model.constants[side.id].name));
    };
    tellsTypes = tellsTypes || tells(left) || tells(right);
    const bool leftIsAlone = left.isConstant() && !right.isVariable() && right.kind != Term::Kind::Field;
    const std::string first = leftIsAlone ? alone(left) : term(left, tellsTypes);
    const std::string second = left.kind == Term::Kind::None ? alone(right) : term(right, tellsTypes);
    return parenthesisedIf(level >= atLevel, fmt::format("{} {} {}", first, sign, second));
}

std::string FormulaPrinter::hasValue(const Term& subject, bool wanted)
{
    const std::string written = term(subject, false);
    std::string name = "some";
    while (m_takenNames.contains(name) || findByName(m_model.constants, name)
           || findByName(m_model.relations, name))
        name += '_';
    return fmt::format("({}exists {}: {}. {} = {})", wanted ? "" : "not ", name,
                       m_model.types[m_model.typeOf(subject)].name, written, name);
}

std::string FormulaPrinter::membership(const Formula& formula, bool negated, int level)
{
    std::string members;
    for (const FormulaPtr& each : formula.operands)
        members += (members.empty() ? "" : ", ") + term(each->terms[1], false);
    return parenthesisedIf(level >= atLevel,
                           fmt::format("{} {}in {{{}}}", term(formula.operands[0]->terms[0], false),
                                       negated ? "not " : "", members));
}

std::string FormulaPrinter::print(const Formula& formula, int level, bool last)
{
    const bool negated = formula.kind == Not;
    const Formula& core = negated ? *formula.operands[0] : formula;
    const std::vector<Term>& terms = core.terms;
    if (needsHiddenNone(m_model, core))
        return hasValue(terms[terms[0].kind == Term::Kind::None ? 1 : 0], negated);
    if (core.kind == Equal || core.kind == SamePosition)
        return comparison(terms[0], negated ? "!=" : "=", terms[1], false, level);
    if (isMembership(core) && std::ranges::none_of(core.operands, [&](const FormulaPtr& each) {
            return needsHiddenNone(m_model, *each);
        }))
        return membership(core, negated, level);
    if (formula.kind == Compare) {
        const syntax::TokenKind sign = syntax::tokenOf(static_cast<Comparison>(formula.symbol));
        return comparison(terms[0], syntax::spellingOf(sign), terms[1], false, level);
    }
    if (formula.kind == AtLeast)
        return parenthesisedIf(level >= atLevel, fmt::format("{} >= {}", count(formula), formula.symbol));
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
