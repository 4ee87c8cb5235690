#include "tests/support/random_property.h"

#include "core/model/print.h"
#include "tests/support/random_query.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor::test {
namespace {

Symbol symbolOf(const Model& model, const std::string& name, const std::vector<VariableId>& parameters)
{
    Symbol symbol{name};
    for (const VariableId parameter : parameters)
        symbol.types.push_back(model.variables[parameter].type);
    return symbol;
}

Vocabulary vocabularyOf(const Model& model, bool withActions)
{
    Vocabulary vocabulary;
    for (const Type& type : model.types)
        vocabulary.types.push_back(type.name);
    for (const Constant& constant : model.constants)
        vocabulary.constants.push_back({constant.name, constant.type});
    for (const Relation& relation : model.relations) {
        Symbol symbol{relation.name};
        for (const Column& column : relation.columns)
            symbol.types.push_back(column.type);
        // Models have many more propositions than there is to say about them.
        vocabulary.relations.insert(vocabulary.relations.end(), symbol.types.empty() ? 1 : 3, symbol);
    }
    for (const Query& query : model.queries)
        vocabulary.queries.push_back(symbolOf(model, query.name, query.parameters));
    for (const Action& action : model.actions) {
        if (withActions)
            vocabulary.actions.push_back(symbolOf(model, action.name, action.parameters));
    }
    return vocabulary;
}

class PropertyWriter {
public:
    struct Scope {
        Names values;
        std::vector<std::string> positions;
    };

    PropertyWriter(const Model& model, uint64_t seed, const RandomPropertyOptions& options)
        : m_writer(seed)
        , m_dice(m_writer.dice)
        , m_options(options)
    {
        m_writer.vocabulary = vocabularyOf(model, options.actions);
        if (std::ranges::all_of(model.relations,
                                [](const Relation& relation) { return relation.columns.empty(); }))
            m_options.dataVariables = 0;
    }

    std::string property(Scope scope, int depth)
    {
        if (depth <= 0)
            return leaf(scope);
        if (std::ssize(scope.values) < m_options.dataVariables
            && m_dice.chance(scope.values.empty() ? 55 : 30)) {
            scope.values.push_back(m_writer.newVariable());
            const std::string head =
                m_dice.oneOf({"(forall ", "(exists "}) + m_writer.declared({scope.values.back()});
            return head + ". " + property(scope, depth) + ")";
        }
        if (std::ssize(scope.positions) < m_options.positionVariables
            && m_dice.chance(scope.positions.empty() ? 12 : 35))
            return positionQuantifier(scope, depth);
        if (!scope.positions.empty() && m_dice.chance(25)) {
            const std::string position = m_dice.pick(scope.positions);
            return "(" + property(scope, depth - 1) + "@" + position + ")";
        }
        if (m_dice.chance(55)) {
            const std::string word =
                m_options.past && m_dice.chance(25)
                    ? m_dice.oneOf({"previously", "once", "historically"})
                    : m_dice.oneOf({"always", "always", "eventually", "eventually", "next", "not"});
            return "(" + word + " " + property(scope, depth - 1) + ")";
        }
        std::string text = "(" + property(scope, depth - m_dice.between(1, 2));
        text += m_options.past && m_dice.chance(10)
                    ? " since "
                    : m_dice.oneOf({" and ", " and ", " or ", " -> ", " -> ", " <-> ", " until ", " unless ",
                                    " releases "});
        return text + property(scope, depth - 1) + ")";
    }

private:
    std::string positionQuantifier(Scope scope, int depth)
    {
        const std::string name = "at_" + std::to_string(++m_positions);
        const bool universal = m_dice.chance(50);
        std::string text = (universal ? "(forall " : "(exists ") + name + ": pos. ";
        if (!scope.positions.empty() && m_dice.chance(80))
            text += order(m_dice.pick(scope.positions), name) + (universal ? " -> " : " and ");
        scope.positions.push_back(name);
        return text + property(scope, depth - m_dice.below(2)) + ")";
    }

    std::string order(const std::string& left, const std::string& right)
    {
        if (m_dice.chance(25))
            return left == right ? applied("first", {left}) : applied("succ", {left, right});
        return left + m_dice.oneOf({" < ", " < ", " <= ", " > ", " >= ", " = ", " != "}) + right;
    }

    std::string leaf(const Scope& scope)
    {
        if (!scope.positions.empty() && m_dice.chance(12)) {
            const std::string left = m_dice.pick(scope.positions);
            return "(" + order(left, m_dice.pick(scope.positions)) + ")";
        }
        std::string text;
        if (!m_writer.vocabulary.actions.empty() && m_dice.chance(15)) {
            const Symbol action = m_dice.pick(m_writer.vocabulary.actions);
            text = "(fires "
                   + (m_dice.chance(20) ? action.name
                                        : applied(action.name, m_writer.arguments(action, scope.values, 15)))
                   + ")";
        } else {
            text = m_writer.query(scope.values, m_dice.chance(25) ? 1 : 0, 1);
        }
        return !scope.positions.empty() && m_dice.chance(75)
                   ? "(" + text + "@" + m_dice.pick(scope.positions) + ")"
                   : text;
    }

    QueryWriter m_writer;
    Dice& m_dice;
    RandomPropertyOptions m_options;
    int m_positions = 0;
};

/// Patterns for the operators: {0} and {1} are the operands, {2} is the position of the whole, and {3} and
/// {4} are new positions. A unary operator reads its operand at {3}; a binary one reads the left at {4} and
/// the right at {3}.
const char* temporalPattern(FormulaKind kind)
{
    switch (kind) {
    case FormulaKind::Always: return "(forall {3}. {3} >= {2} -> {0})";
    case FormulaKind::Eventually: return "(exists {3}. {3} >= {2} and {0})";
    case FormulaKind::Historically: return "(forall {3}. {3} <= {2} -> {0})";
    case FormulaKind::Once: return "(exists {3}. {3} <= {2} and {0})";
    case FormulaKind::Next: return "(exists {3}. succ({2}, {3}) and {0})";
    case FormulaKind::Previously: return "(exists {3}. succ({3}, {2}) and {0})";
    case FormulaKind::Until:
        return "(exists {3}. {3} >= {2} and {1} and forall {4}. {2} <= {4} and {4} < {3} -> {0})";
    case FormulaKind::Since:
        return "(exists {3}. {3} <= {2} and {1} and forall {4}. {3} < {4} and {4} <= {2} -> {0})";
    case FormulaKind::Releases:
        return "(forall {3}. {3} >= {2} -> {1} or exists {4}. {2} <= {4} and {4} < {3} and {0})";
    case FormulaKind::Unless:
        return "(forall {4}. {4} >= {2} -> {0} or exists {3}. {2} <= {3} and {3} <= {4} and {1})";
    default: throw std::logic_error("not a temporal operator");
    }
}

struct Expansion {
    const Model& model;
    int positions = 0;

    std::string at(const Formula& formula, const std::string& now)
    {
        // The comparison makes it more than a query, which `@` would make false for absent values.
        if (formula.plain)
            return fmt::format(freeVariables(formula).empty() ? fmt::runtime("(({0})@{1})")
                                                              : fmt::runtime("((({0}) and {1} <= {1})@{1})"),
                               printFormula(model, formula), now);
        switch (formula.kind) {
        case FormulaKind::Not: return "(not " + at(*formula.operands[0], now) + ")";
        case FormulaKind::And: return connected(formula, " and ", now);
        case FormulaKind::Or: return connected(formula, " or ", now);
        case FormulaKind::Implies: return connected(formula, " -> ", now);
        case FormulaKind::Iff: return connected(formula, " <-> ", now);
        case FormulaKind::Exists:
        case FormulaKind::Forall: return quantified(formula, now);
        case FormulaKind::Fires: return "((" + printFormula(model, formula) + ")@" + now + ")";
        case FormulaKind::At:
            if (!formula.operands[0]->plain)
                return at(*formula.operands[0], model.variables[formula.terms[0].id].name);
            [[fallthrough]];
        case FormulaKind::Before:
        case FormulaKind::SamePosition:
        case FormulaKind::Successor:
        case FormulaKind::First:
        case FormulaKind::In: return "(" + printFormula(model, formula) + ")";
        default: return temporal(formula, now);
        }
    }

    std::string connected(const Formula& formula, const char* connective, const std::string& now)
    {
        std::vector<std::string> operands;
        operands.reserve(formula.operands.size());
        for (const FormulaPtr& operand : formula.operands)
            operands.push_back(at(*operand, now));
        return "(" + join(operands, connective) + ")";
    }

    std::string quantified(const Formula& formula, const std::string& now)
    {
        std::vector<std::string> variables;
        for (const VariableId id : formula.variables) {
            const Variable& variable = model.variables[id];
            const char* sort = variable.sort == Sort::Position ? "pos" : "set";
            variables.push_back(variable.name + ": "
                                + (variable.sort == Sort::Data ? model.types[variable.type].name : sort));
        }
        return (formula.kind == FormulaKind::Exists ? "(exists " : "(forall ") + join(variables) + ". "
               + at(*formula.operands[0], now) + ")";
    }

    std::string temporal(const Formula& formula, const std::string& now)
    {
        const std::string there = "then_" + std::to_string(++positions);
        const std::string between = "then_" + std::to_string(++positions);
        const bool binary = formula.operands.size() == 2;
        const std::string left = at(*formula.operands[0], binary ? between : there);
        const std::string right = binary ? at(*formula.operands[1], there) : "";
        return fmt::format(fmt::runtime(temporalPattern(formula.kind)), left, right, now, there, between);
    }
};

} // namespace

std::string randomPropertyText(const Model& model, uint64_t seed, const RandomPropertyOptions& options)
{
    return PropertyWriter(model, seed, options).property({}, options.depth);
}

std::string expandedIntoPositions(const Model& model, const Formula& property)
{
    return "(exists then_0. first(then_0) and " + Expansion{model}.at(property, "then_0") + ")";
}

} // namespace nestor::test
