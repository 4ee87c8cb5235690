#include "core/nested/logic/print.h"

#include <fmt/format.h>

#include <array>
#include <set>

namespace nestor {
namespace {

using Kind = NestedFormulas::Kind;

constexpr size_t lineWidth = 100;
constexpr size_t indentStep = 2;

std::string namesOf(const NestedFormulas& formulas, const std::vector<NestedVariable>& variables)
{
    std::string text;
    for (const NestedVariable variable : variables)
        text += (text.empty() ? "" : ", ") + formulas.name(variable);
    return text;
}

std::string applied(const NestedFormulas& formulas, std::string_view name,
                    const std::vector<NestedVariable>& variables)
{
    return variables.empty() ? std::string(name) : fmt::format("{}({})", name, namesOf(formulas, variables));
}

/// From the loosest.
enum class Binding { Quantifier, Iff, Implies, Or, And, Not, Atom };

class Printer {
public:
    Printer(const NestedFormulas& formulas, Budget& budget)
        : m_formulas(formulas)
        , m_budget(budget)
    {
    }

    std::string text;

    /// Stops early, and returns false, once the text is longer than `limit`.
    bool writeFlat(NestedFormula f, Binding context, size_t limit)
    {
        m_budget.poll();
        return write(f, context, " ",
                     [&](NestedFormula operand, Binding inner) {
                         return text.size() <= limit && writeFlat(operand, inner, limit);
                     })
               && text.size() <= limit;
    }

    /// Gives each operand a line, unless all fit on this one.
    bool writeBroken(NestedFormula f, Binding context, size_t indent)
    {
        const size_t start = text.size();
        if (writeFlat(f, context, text.rfind('\n') + 1 + std::max(lineWidth, indent + lineWidth / 2)))
            return true;
        text.resize(start);
        const Binding binding = bindingOf(f);
        indent += binding < context || binding == Binding::Quantifier ? indentStep : 0;
        const bool bare = context == Binding::Quantifier || binding < context;
        const std::string gap =
            binding == Binding::Not ? " " : '\n' + std::string(bare ? indent : indent += indentStep, ' ');
        return write(f, context, gap, [&](NestedFormula operand, Binding inner) {
            return writeBroken(operand, inner, indent);
        });
    }

private:
    [[nodiscard]] Binding bindingOf(NestedFormula f) const
    {
        switch (m_formulas.node(f).kind) {
        case Kind::Exists:
        case Kind::Forall: return Binding::Quantifier;
        case Kind::Iff: return Binding::Iff;
        case Kind::Implies: return Binding::Implies;
        case Kind::Or: return Binding::Or;
        case Kind::And: return Binding::And;
        case Kind::Not: return Binding::Not;
        case Kind::True:
        case Kind::False:
        case Kind::Letter:
        case Kind::OfKind:
        case Kind::Before:
        case Kind::Same:
        case Kind::Arc:
        case Kind::In:
        case Kind::Use: break;
        }
        return Binding::Atom;
    }

    /// `not x < y` and `not x = y` have signs of their own.
    bool writeNegatedComparison(NestedFormula f)
    {
        if (m_formulas.node(f).kind != Kind::Not)
            return false;
        const NestedFormulas::Node& inner = m_formulas.node(m_formulas.node(f).operands[0]);
        if (inner.kind != Kind::Before && inner.kind != Kind::Same)
            return false;
        const std::string& x = m_formulas.name(inner.variables[0]);
        const std::string& y = m_formulas.name(inner.variables[1]);
        text += inner.kind == Kind::Before ? y + " <= " + x : x + " != " + y;
        return true;
    }

    template <class WriteOperand>
    bool write(NestedFormula f, Binding context, const std::string& gap, WriteOperand writeOperand)
    {
        if (writeNegatedComparison(f))
            return true;
        const std::vector<NestedFormula>& operands = m_formulas.node(f).operands;
        const std::string label = nodeLabel(m_formulas, f);
        const Binding binding = bindingOf(f);
        const Binding inner =
            operands.size() == 1 ? binding : static_cast<Binding>(static_cast<int>(binding) + 1);
        text += binding < context ? "(" : "";
        if (operands.size() <= 1)
            text += operands.empty() ? label : label + gap;
        for (size_t index = 0; index < operands.size(); ++index) {
            if (index > 0)
                text += gap + label + ' ';
            if (!writeOperand(operands[index], inner))
                return false;
        }
        text += binding < context ? ")" : "";
        return true;
    }

    const NestedFormulas& m_formulas;
    Budget& m_budget;
};

std::string alphabetText(const std::vector<VisibleLetter>& alphabet)
{
    std::string text = "alphabet";
    for (size_t index = 0, lineStart = 0; index < alphabet.size(); ++index) {
        text += index == 0 ? "" : ",";
        if (text.size() - lineStart + alphabet[index].text.size() >= lineWidth) {
            lineStart = text.size();
            text += "\n ";
        }
        text += ' ' + alphabet[index].text;
    }
    return text + '\n';
}

} // namespace

std::string nodeLabel(const NestedFormulas& formulas, NestedFormula f)
{
    constexpr std::array kindNames{"internal", "push", "pop"};
    const NestedFormulas::Node& node = formulas.node(f);
    const auto infix = [&](std::string_view sign) {
        return fmt::format("{} {} {}", formulas.name(node.variables[0]), sign,
                           formulas.name(node.variables[1]));
    };
    switch (node.kind) {
    case Kind::True: return "true";
    case Kind::False: return "false";
    case Kind::Letter: return applied(formulas, formulas.alphabet()[node.symbol].text, node.variables);
    case Kind::OfKind: return applied(formulas, kindNames.at(node.symbol), node.variables);
    case Kind::Before: return infix("<");
    case Kind::Same: return infix("=");
    case Kind::Arc: return infix("~>");
    case Kind::In: return infix("in");
    case Kind::Use: return applied(formulas, formulas.abbreviations()[node.symbol].name, node.variables);
    case Kind::Not: return "not";
    case Kind::And: return "and";
    case Kind::Or: return "or";
    case Kind::Implies: return "->";
    case Kind::Iff: return "<->";
    case Kind::Exists:
    case Kind::Forall: break;
    }
    return (node.kind == Kind::Exists ? "exists " : "forall ") + namesOf(formulas, node.variables) + '.';
}

std::string printNested(const NestedFormulas& formulas, NestedFormula f, Budget& budget)
{
    Printer printer(formulas, budget);
    printer.writeFlat(f, Binding::Quantifier, std::string::npos);
    return std::move(printer.text);
}

std::string printNestedProblem(const NestedProblem& problem, Budget& budget)
{
    const NestedFormulas& formulas = problem.formulas;
    Printer printer(formulas, budget);
    std::string& text = printer.text;
    const auto writeBody = [&](const std::string& opening, NestedFormula f) {
        text += opening;
        const size_t start = text.size();
        text += ' ';
        if (!printer.writeFlat(f, Binding::Quantifier, start - opening.size() + lineWidth)) {
            text.resize(start);
            text += '\n' + std::string(indentStep, ' ');
            printer.writeBroken(f, Binding::Quantifier, indentStep);
        }
        text += '\n';
    };
    text = "format 1\n";
    if (problem.length)
        text += problem.length == WordLength::Finite ? "words finite\n" : "words infinite\n";
    text += alphabetText(formulas.alphabet()) + '\n';
    std::set<std::string_view> explained;
    for (const AbbreviationId id : abbreviationsOf(formulas, problem.formula)) {
        const Abbreviation& abbreviation = formulas.abbreviations()[id];
        if (*abbreviation.meaning.pattern != '\0' && explained.insert(abbreviation.meaning.pattern).second)
            text += "// " + abbreviation.meaning.english() + '\n';
        writeBody("define " + applied(formulas, abbreviation.name, abbreviation.parameters) + " =",
                  abbreviation.body);
    }
    writeBody("\nformula", problem.formula);
    return std::move(text);
}

} // namespace nestor
