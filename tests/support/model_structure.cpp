#include "tests/support/models.h"

#include <fmt/format.h>

#include <array>
#include <map>
#include <set>

namespace nestor::test {
namespace {

const char* nameOf(FormulaKind kind)
{
    switch (kind) {
    case FormulaKind::True: return "True";
    case FormulaKind::False: return "False";
    case FormulaKind::Atom: return "Atom";
    case FormulaKind::Call: return "Call";
    case FormulaKind::Equal: return "Equal";
    case FormulaKind::Active: return "Active";
    case FormulaKind::Enabled: return "Enabled";
    case FormulaKind::Deadlock: return "Deadlock";
    case FormulaKind::Older: return "Older";
    case FormulaKind::AtLeast: return "AtLeast";
    case FormulaKind::Compare: return "Compare";
    case FormulaKind::Misfit: return "Misfit";
    case FormulaKind::Not: return "Not";
    case FormulaKind::And: return "And";
    case FormulaKind::Or: return "Or";
    case FormulaKind::Implies: return "Implies";
    case FormulaKind::Iff: return "Iff";
    case FormulaKind::Exists: return "Exists";
    case FormulaKind::Forall: return "Forall";
    case FormulaKind::Fires: return "Fires";
    case FormulaKind::At: return "At";
    case FormulaKind::Before: return "Before";
    case FormulaKind::SamePosition: return "SamePosition";
    case FormulaKind::Successor: return "Successor";
    case FormulaKind::First: return "First";
    case FormulaKind::In: return "In";
    case FormulaKind::Always: return "Always";
    case FormulaKind::Eventually: return "Eventually";
    case FormulaKind::Next: return "Next";
    case FormulaKind::Previously: return "Previously";
    case FormulaKind::Once: return "Once";
    case FormulaKind::Historically: return "Historically";
    case FormulaKind::Until: return "Until";
    case FormulaKind::Unless: return "Unless";
    case FormulaKind::Releases: return "Releases";
    case FormulaKind::Since: return "Since";
    }
    return "";
}

class Describer {
public:
    explicit Describer(const Model& model)
        : m_model(model)
    {
    }

    std::string bind(const std::vector<VariableId>& variables)
    {
        std::string text;
        for (const VariableId id : variables) {
            const Variable& variable = m_model.variables[id];
            m_numbers[id] = m_count++;
            text += fmt::format(" v{}:{}", m_numbers[id],
                                variable.sort == Sort::Data       ? m_model.types[variable.type].name
                                : variable.sort == Sort::Position ? "pos"
                                                                  : "set");
        }
        return text;
    }

    std::string formula(const Formula& node)
    {
        std::string text = headOf(node);
        text += bind(node.variables);
        text += terms(node.terms);
        text += operands(node);
        return text.find(' ') == std::string::npos ? text : "(" + text + ")";
    }

    /// Sorted, as their order means nothing.
    std::string facts(const std::vector<Atom>& atoms)
    {
        std::set<std::string> texts;
        for (const Atom& atom : atoms)
            texts.insert(m_model.relations[atom.relation].name + terms(atom.terms));
        return fmt::format("[{}]", fmt::join(texts, ", "));
    }

    std::string action(const Action& action)
    {
        std::string text =
            fmt::format("action {} bulk={}{}", action.name, action.bulk, bind(action.parameters));
        for (const NewVariable& created : action.newVariables)
            text += fmt::format(" {}/{}{}", created.input ? "input" : "fresh", created.overlapGroup,
                                bind({created.variable}));
        text += " when " + formula(*action.guard);
        std::set<std::string> effects;
        for (const Effect& effect : action.effects) {
            Describer inner = *this;
            std::string head = inner.bind(effect.variables);
            head += " when " + inner.formula(*effect.condition);
            effects.insert(fmt::format("\n  for{} del {} add {}{}", head, inner.facts(effect.deletions),
                                       inner.facts(effect.additions), inner.stores(effect)));
        }
        return fmt::format("{}{}", text, fmt::join(effects, ""));
    }

private:
    [[nodiscard]] std::string headOf(const Formula& node) const
    {
        const std::string kind = nameOf(node.kind);
        switch (node.kind) {
        case FormulaKind::Atom: return m_model.relations[node.symbol].name;
        case FormulaKind::Call: return m_model.queries[node.symbol].name;
        case FormulaKind::Enabled:
        case FormulaKind::Fires: return kind + " " + m_model.actions[node.symbol].name;
        case FormulaKind::Compare:
        case FormulaKind::AtLeast: return kind + std::to_string(node.symbol);
        default: return node.variables.empty() || node.plain ? kind : kind + "*";
        }
    }

    std::string operands(const Formula& node)
    {
        std::string text;
        for (const FormulaPtr& operand : node.operands) {
            const bool flat =
                operand->kind == node.kind && (node.kind == FormulaKind::And || node.kind == FormulaKind::Or);
            text += flat ? operands(*operand) : " " + formula(*operand);
        }
        return text;
    }

    std::string terms(const std::vector<Term>& list)
    {
        std::string text;
        for (const Term& each : list)
            text += " " + term(each);
        return text;
    }

    std::string term(const Term& term)
    {
        switch (term.kind) {
        case Term::Kind::Variable: return fmt::format("v{}", m_numbers.at(term.id));
        case Term::Kind::Constant: return m_model.constants[term.id].name;
        case Term::Kind::Any: return "_";
        case Term::Kind::None: return "(none)";
        case Term::Kind::Number: return std::to_string(term.id);
        case Term::Kind::Parameter: return m_model.parameters[term.id].name;
        case Term::Kind::Field: return "(" + m_model.relations[term.id].name + terms(term.operands()) + ")";
        case Term::Kind::Sum: return "(+" + terms(term.operands()) + ")";
        case Term::Kind::Difference: return "(-" + terms(term.operands()) + ")";
        case Term::Kind::Product: return "(*" + terms(term.operands()) + ")";
        case Term::Kind::Count: break;
        }
        return "(count " + Describer(*this).formula(*term.parts->counted) + ")";
    }

    /// Its settings and removals, sorted.
    std::string stores(const Effect& effect)
    {
        std::set<std::string> texts;
        for (const Setting& setting : effect.settings)
            texts.insert(fmt::format(" set {} {} {}", m_model.relations[setting.field].name,
                                     setting.owner ? term(*setting.owner) : "", term(setting.value)));
        for (const Removal& removal : effect.removals)
            texts.insert(" remove " + term(removal.entity));
        return fmt::format("{}", fmt::join(texts, ""));
    }

    const Model& m_model;
    std::map<VariableId, int> m_numbers;
    int m_count = 0;
};

std::string fairnessOf(const Model& model, const std::vector<Fairness>& list)
{
    std::string text;
    for (const Fairness& item : list)
        text += (item.strong ? " strong " : " weak ") + model.actions[item.action].name;
    return text;
}

std::string schemaOf(const Model& model)
{
    std::set<std::string> types;
    for (const Type& type : model.types) {
        std::string line = fmt::format("type {} closed={} kept={}", type.name, type.closed, type.kept);
        for (const ConstantId id : type.constants)
            line += " " + model.constants[id].name;
        types.insert(line + "\n");
    }
    std::string text = fmt::format("{}", fmt::join(types, ""));
    std::set<std::string> ofData; // Entities and vars are printed apart from relations.
    for (const Relation& relation : model.relations) {
        std::string line = (relation.given ? "given relation " : "relation ") + relation.name;
        for (const Column& column : relation.columns)
            line += " " + column.name + ":" + model.types[column.type].name;
        line += relation.optional ? "?\n" : "\n";
        if (relation.kind == Relation::Kind::Plain)
            text += line;
        else
            ofData.insert(line);
    }
    text += fmt::format("{}", fmt::join(ofData, ""));
    for (const Lifecycle& lifecycle : model.lifecycles)
        text += fmt::format("lifecycle {} {}\n", lifecycle.name, model.relations[lifecycle.relation].name);
    return text;
}

} // namespace

std::string structureOf(const Model& model, const Formula& formula)
{
    return Describer(model).formula(formula);
}

std::string structureOf(const Model& model)
{
    std::string text =
        fmt::format("{}bound {}\ninit {}\nfair{}\n", schemaOf(model), model.bound,
                    Describer(model).facts(model.initialFacts), fairnessOf(model, model.fairness));
    for (const Query& query : model.queries) {
        Describer describer(model);
        text += "query " + query.name + describer.bind(query.parameters);
        text += " = " + describer.formula(*query.body) + "\n";
    }
    for (const Action& action : model.actions)
        text += Describer(model).action(action) + "\n";
    for (const NamedFormula& item : model.constraints)
        text += fmt::format("constraint {} {}\n", item.name, structureOf(model, *item.formula));
    for (const NamedFormula& item : model.assumptions)
        text += fmt::format("assume {} {}\n", item.name, structureOf(model, *item.formula));
    for (const Check& check : model.checks) {
        if (check.implicit) // No text declares it, and it may be there for a store that always fits.
            continue;
        text += fmt::format("check {} kind={} fail={}{} {}\n", check.name, static_cast<int>(check.kind),
                            check.expectFail, fairnessOf(model, check.fairness),
                            structureOf(model, *check.formula));
    }
    return text;
}

} // namespace nestor::test
