#include "core/nested/reduction/all_runs.h"

#include "core/base/ensure.h"
#include "core/model/print.h"
#include "core/nested/reduction/run_alphabet.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace nestor {
namespace {

using Texts = std::vector<std::string>;

std::string joined(const Texts& parts, std::string_view separator, std::string_view ifNone = "")
{
    return parts.empty() ? std::string(ifNone) : fmt::format("{}", fmt::join(parts, separator));
}

/// `wish`, with primes in the form of `_` until it is new to `taken`.
std::string claim(std::set<std::string>& taken, std::string_view wish)
{
    std::string name = validName(wish);
    while (!taken.insert(name).second)
        name += '_';
    return name;
}

class AllRuns {
public:
    explicit AllRuns(Model model)
        : m_model(std::move(model))
    {
        std::set<std::string> taken;
        for (const Action& action : m_model.actions) {
            std::set<std::string> own;
            for (const VariableId variable : variablesOf(action))
                m_model.variables[variable].name = claim(own, m_model.variables[variable].name);
            taken.merge(own);
        }
        m_now = claim(taken, "x");
        m_other = claim(taken, "y");
        for (const Action& action : m_model.actions)
            m_sets.push_back(claim(taken, "X_" + action.name));
        for (const Relation& relation : m_model.relations) {
            while (m_columns.size() < relation.columns.size())
                m_columns.push_back(claim(taken, 't' + std::to_string(m_columns.size() + 1)));
        }
    }

    [[nodiscard]] std::string text() const
    {
        std::set<std::string> checks;
        for (const Check& check : m_model.checks)
            checks.insert(check.name);
        for (const auto* list : {&m_model.assumptions, &m_model.constraints}) {
            for (const NamedFormula& named : *list)
                checks.insert(named.name);
        }
        std::string text = "property " + claim(checks, "all_runs") + ":\n";
        if (m_model.actions.empty())
            return text + "  false\n";
        text += fmt::format("  exists {}. forall {}.\n", joined(m_sets, ", "), m_now);
        text += fmt::format("    // The first database.\n    (first({0}) -> ({1})@{0})\n", m_now,
                            initialDatabase());
        text += fmt::format(
            "    // The sets split the positions by the action that leaves them.\n    and {}\n", partition());
        for (size_t id = 0; id < m_model.actions.size(); ++id)
            text += fmt::format("    and ({} in {} ->{})\n", m_now, m_sets[id], step(m_model.actions[id]));
        return text;
    }

private:
    [[nodiscard]] static std::vector<VariableId> variablesOf(const Action& action)
    {
        std::vector<VariableId> variables = action.parameters;
        for (const NewVariable& fresh : action.newVariables)
            variables.push_back(fresh.variable);
        return variables;
    }

    [[nodiscard]] Texts namesOf(const std::vector<VariableId>& variables) const
    {
        Texts names(variables.size());
        std::ranges::transform(variables, names.begin(),
                               [this](VariableId id) { return m_model.variables[id].name; });
        return names;
    }

    /// `x, y`, or `x: T, y: T` where the one type has a name of its own.
    [[nodiscard]] std::string declared(const Texts& names) const
    {
        const std::string type =
            m_model.types.empty() || m_model.types[0].name == "Value" ? "" : ": " + m_model.types[0].name;
        return joined(names, type + ", ") + type;
    }

    [[nodiscard]] static std::string applied(const std::string& name, const Texts& arguments)
    {
        return arguments.empty() ? name : name + '(' + joined(arguments, ", ") + ')';
    }

    [[nodiscard]] std::string initialDatabase() const
    {
        Texts parts;
        for (RelationId id = 0; id < std::ssize(m_model.relations); ++id) {
            const bool holds = std::ranges::count(m_model.initialFacts, id, &Atom::relation) > 0;
            const Relation& relation = m_model.relations[id];
            parts.push_back((holds ? "" : "not ")
                            + applied(relation.name, Texts(relation.columns.size(), "_")));
        }
        return joined(parts, " and ", "true");
    }

    [[nodiscard]] std::string partition() const
    {
        Texts members;
        for (const std::string& set : m_sets)
            members.push_back(m_now + " in " + set);
        std::string text = '(' + joined(members, " or ") + ')';
        for (auto member = members.begin(); member + 1 != members.end(); ++member)
            text += fmt::format("\n    and ({} -> not ({}))", *member,
                                joined({member + 1, members.end()}, " or "));
        return text;
    }

    /// For each atom of that relation in the lists: the tuple at hand is that one.
    [[nodiscard]] Texts matches(const Action& action, std::vector<Atom> Effect::* list,
                                RelationId relation) const
    {
        Texts alternatives;
        for (const Effect& effect : action.effects) {
            for (const Atom& atom : effect.*list) {
                if (atom.relation != relation)
                    continue;
                Texts equalities;
                for (const Term& term : atom.terms)
                    equalities.push_back(m_columns[equalities.size()] + " = " + printTerm(m_model, term));
                alternatives.push_back(joined(equalities, " and ", "true"));
            }
        }
        return alternatives;
    }

    /// A tuple is there next if it is added, or is there now and not deleted.
    [[nodiscard]] std::string frame(const Action& action, RelationId id) const
    {
        const Relation& relation = m_model.relations[id];
        const Texts tuple(m_columns.begin(), m_columns.begin() + std::ssize(relation.columns));
        const std::string atom = applied(relation.name, tuple);
        Texts sources = matches(action, &Effect::additions, id);
        const Texts deleted = matches(action, &Effect::deletions, id);
        sources.push_back(atom + '@' + m_now
                          + (deleted.empty() ? "" : " and not (" + joined(deleted, " or ") + ')'));
        return fmt::format("({}{}@{} <-> {})", tuple.empty() ? "" : "forall " + declared(tuple) + ". ", atom,
                           m_other, joined(sources, " or "));
    }

    [[nodiscard]] std::string step(const Action& action) const
    {
        const Texts variables = namesOf(variablesOf(action));
        const Texts fresh(variables.begin() + std::ssize(action.parameters), variables.end());
        Texts parts;
        for (const std::string& parameter : namesOf(action.parameters))
            parts.push_back(fmt::format("active({})@{}", parameter, m_now));
        for (const std::string& variable : fresh)
            parts.push_back(
                fmt::format("(forall {0}. {0} <= {1} -> not active({2})@{0})", m_other, m_now, variable));
        if (fresh.size() > 1)
            parts.push_back(applied("distinct", fresh));
        if (action.guard->kind != FormulaKind::True)
            parts.push_back(fmt::format("({})@{}", printFormula(m_model, *action.guard), m_now));
        parts.push_back(fmt::format("exists {0}. succ({1}, {0})", m_other, m_now));
        for (RelationId relation = 0; relation < std::ssize(m_model.relations); ++relation)
            parts.back() += "\n        and " + frame(action, relation);
        return (variables.empty() ? "" : " exists " + declared(variables) + '.') + "\n      "
               + joined(parts, "\n      and ");
    }

    Model m_model;
    std::string m_now;
    std::string m_other;
    Texts m_sets; ///< By action.
    Texts m_columns;
};

} // namespace

std::string allRunsProperty(const Model& model)
{
    ensure(isPaperModel(model), "the formula of all runs was asked of a model that is not lowered");
    return AllRuns(model).text();
}

std::string printWithAllRuns(Model model)
{
    model.checks.clear();
    model.assumptions.clear();
    model.fairness.clear();
    return printModel(model) + '\n' + allRunsProperty(model);
}

} // namespace nestor
