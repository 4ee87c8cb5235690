#include "core/model/print.h"

#include "core/base/limits.h"
#include "core/model/effect_forms.h"
#include "core/model/formula_printer.h"
#include "core/model/lexicon.h"
#include "core/model/print_lines.h"
#include "core/model/scenario.h"
#include "core/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace nestor {
namespace {

using namespace lines;

/// What a `set` leaves as it is.
using Key = std::pair<RelationId, std::vector<Term>>;

Key keyOf(const Atom& atom)
{
    return {atom.relation, {atom.terms.begin(), atom.terms.end() - (atom.terms.empty() ? 0 : 1)}};
}

/// An effect with the ones that stand for its `del R(t, _)` and `set`.
struct Block {
    Effect effect;
    std::vector<const Effect*> sweeps;
};

/// The first block holds all that is unconditional.
std::vector<Block> blocksOf(const Action& action)
{
    std::vector<Block> blocks{{{.condition = makeFormula({})}}};
    for (const Effect& effect : action.effects) {
        Effect& plain = blocks.front().effect;
        if (isUnconditional(effect)) {
            plain.deletions.insert(plain.deletions.end(), effect.deletions.begin(), effect.deletions.end());
            plain.additions.insert(plain.additions.end(), effect.additions.begin(), effect.additions.end());
            plain.settings.insert(plain.settings.end(), effect.settings.begin(), effect.settings.end());
            plain.removals.insert(plain.removals.end(), effect.removals.begin(), effect.removals.end());
        } else if (isSweepOf(plain, effect)) {
            blocks.front().sweeps.push_back(&effect);
        } else if (isSweepOf(blocks.back().effect, effect)) {
            blocks.back().sweeps.push_back(&effect);
        } else {
            blocks.push_back({effect});
        }
    }
    return blocks;
}

class ModelPrinter {
public:
    explicit ModelPrinter(const Model& model)
        : m_model(model)
        , m_printer(model)
    {
    }

    std::string run()
    {
        paragraph(m_model.diagram ? fmt::format("diagram \"{}\"\n", m_model.diagram->path) : "");
        paragraph(printSchema(m_model));
        std::string facts;
        for (const Atom& atom : m_model.initialFacts) {
            if (m_model.relations[atom.relation].kind == Relation::Kind::Plain)
                appendItem(facts, m_printer.fact(atom));
        }
        paragraph((facts.empty() ? "" : wrapped(0, "init { " + facts + " }"))
                  + fmt::format("bound {}\n", m_model.bound));
        paragraph(queries());
        for (const Action& item : m_model.actions)
            paragraph(action(item));
        paragraph(namedFormulas("constraint", m_model.constraints)
                  + namedFormulas("assume", m_model.assumptions)
                  + clauseLine(0, "fair", fairness(m_model.fairness)));
        paragraph(checks());
        return std::move(m_text);
    }

private:
    void paragraph(const std::string& lines)
    {
        if (!lines.empty())
            m_text += (m_text.empty() ? "" : "\n") + lines;
    }

    std::string unbindParameters(const std::vector<VariableId>& parameters)
    {
        return parameters.empty() ? "" : "(" + m_printer.unbind(parameters) + ")";
    }

    std::string queries()
    {
        std::string lines;
        for (const Query& query : m_model.queries) {
            m_printer.bind(query.parameters);
            const std::string body = m_printer.formula(*query.body);
            lines += wrapped(
                0, fmt::format("query {}{} = {}", query.name, unbindParameters(query.parameters), body));
        }
        return lines;
    }

    std::string action(const Action& action)
    {
        m_printer.bind(action.parameters);
        for (const NewVariable& created : action.newVariables)
            m_printer.bind({&created.variable, 1});
        std::string body;
        if (action.guard->kind != FormulaKind::True)
            body = clauseLine(2, "when", m_printer.formula(*action.guard));
        std::vector<Block> blocks = blocksOf(action);
        const std::map<VariableId, std::string> entities = takeCreations(action, blocks.front().effect);
        for (const Block& block : blocks)
            body += isUnconditional(block.effect) ? changes(block, 2) : conditional(block);
        body = unbindNewVariables(action.newVariables, entities) + body;
        return fmt::format("{}action {}{} {{{}}}\n", action.bulk ? "bulk " : "", action.name,
                           unbindParameters(action.parameters), body.empty() ? " " : "\n" + body);
    }

    /// For each fresh entity, its declaration. Takes what that stands for out of the effect.
    std::map<VariableId, std::string> takeCreations(const Action& action, Effect& effect)
    {
        std::map<VariableId, std::string> entities;
        for (const NewVariable& created : action.newVariables) {
            const Type& type = m_model.types[m_model.variables[created.variable].type];
            if (created.input || !type.entity)
                continue;
            std::string fields;
            for (const RelationId field : type.fields) {
                const auto given = std::ranges::find_if(effect.settings, [&](const Setting& setting) {
                    return setting.field == field && setting.owner == Term::variable(created.variable);
                });
                if (given == effect.settings.end())
                    continue;
                appendItem(fields, m_model.relations[field].columns.back().name + ": "
                                       + m_printer.term(given->value, true));
                effect.settings.erase(given);
            }
            entities[created.variable] = m_printer.typed(created.variable) + braced(fields);
        }
        std::erase_if(effect.additions, [&](const Atom& fact) {
            return m_model.relations[fact.relation].kind == Relation::Kind::Entity;
        });
        return entities;
    }

    std::string unbindNewVariables(const std::vector<NewVariable>& variables,
                                   const std::map<VariableId, std::string>& entities)
    {
        std::string lines;
        std::vector<VariableId> group;
        for (size_t i = 0; i < variables.size(); ++i) {
            const auto& [variable, input, overlap] = variables[i];
            if (entities.contains(variable)) {
                std::ignore = m_printer.unbind({&variable, 1});
                lines += clauseLine(2, "fresh", entities.at(variable));
                continue;
            }
            group.push_back(variable);
            if (i + 1 < variables.size() && !entities.contains(variables[i + 1].variable)
                && variables[i + 1].input == input && variables[i + 1].overlapGroup == overlap)
                continue;
            lines += clauseLine(2,
                                input         ? "input"
                                : overlap > 0 ? "fresh overlapping"
                                              : "fresh",
                                m_printer.unbind(group));
            group.clear();
        }
        return lines;
    }

    std::string conditional(const Block& block)
    {
        m_printer.bind(block.effect.variables);
        const std::string condition = m_printer.formula(*block.effect.condition);
        const std::string body = changes(block, 4);
        const std::string variables = m_printer.unbind(block.effect.variables);
        const std::string head = variables.empty() ? "if" : "for " + variables + " when";
        return wrapped(2, fmt::format("{} {} {{", head, condition)) + body + "  }\n";
    }

    std::string changes(const Block& block, size_t indent)
    {
        std::string deleted;
        std::string added;
        std::string replaced;
        for (const Atom& atom : block.effect.deletions)
            appendItem(deleted, m_printer.fact(atom));
        for (const Removal& removal : block.effect.removals)
            appendItem(deleted, m_printer.term(removal.entity, false));
        for (const auto& [field, owner, value, range] : block.effect.settings) {
            const Term target =
                Term::compound(Term::Kind::Field, owner ? std::vector{*owner} : std::vector<Term>(), field);
            appendItem(replaced, m_printer.term(target, false) + " = " + m_printer.term(value, true));
        }
        const std::vector<Atom>& additions = block.effect.additions;
        // The additions that no `set` stands for yet, by all but their last column.
        std::multimap<Key, size_t> unclaimed;
        for (size_t index = 0; index < additions.size() && !block.sweeps.empty(); ++index)
            unclaimed.emplace(keyOf(additions[index]), index);
        std::vector<bool> claimed(additions.size());
        for (const Effect* sweep : block.sweeps) {
            const Atom& old = sweep->deletions.front();
            const auto wildcards = std::span(sweep->variables).subspan(block.effect.variables.size());
            const auto successor = unclaimed.lower_bound(keyOf(old));
            if (successor == unclaimed.end() || successor->first != keyOf(old)
                || old.terms.back() != Term::variable(wildcards.front())) {
                appendItem(deleted, m_printer.fact(old, wildcards));
            } else {
                appendItem(replaced, m_printer.fact(additions[successor->second]));
                claimed[successor->second] = true;
                unclaimed.erase(successor);
            }
        }
        for (size_t index = 0; index < additions.size(); ++index) {
            if (!claimed[index])
                appendItem(added, m_printer.fact(additions[index]));
        }
        return clauseLine(indent, "del", deleted) + clauseLine(indent, "add", added)
               + clauseLine(indent, "set", replaced);
    }

    std::string namedFormulas(std::string_view keyword, const std::vector<NamedFormula>& list)
    {
        std::string lines;
        for (const NamedFormula& item : list)
            lines += clauseLine(0, keyword, item.name + ": " + m_printer.formula(*item.formula));
        return lines;
    }

    [[nodiscard]] std::string fairness(const std::vector<Fairness>& items) const
    {
        std::string list;
        for (const Fairness& item : items)
            appendItem(list, (item.strong ? "strong " : "weak ") + m_model.actions[item.action].name);
        return list;
    }

    std::string checks()
    {
        std::string lines;
        for (const Check& check : m_model.checks) {
            if (check.scenario) {
                lines += (check.expectFail ? "expect fail " : "") + printScenario(m_model, check);
                continue;
            }
            if (check.implicit) {
                lines += check.expectFail ? "expect fail " + check.name + "\n" : "";
                continue;
            }
            lines += wrapped(0, fmt::format("{}{} {}{}{}: {}", check.expectFail ? "expect fail " : "",
                                            keywordOf(check.kind), check.name,
                                            check.fairness.empty() ? "" : " under ", fairness(check.fairness),
                                            m_printer.formula(*check.formula)));
        }
        return lines;
    }

    const Model& m_model;
    FormulaPrinter m_printer;
    std::string m_text;
};

} // namespace

std::string printTerm(const Model& model, const Term& term)
{
    return FormulaPrinter(model).term(term, false);
}

std::string printFormula(const Model& model, const Formula& formula)
{
    FormulaPrinter printer(model);
    std::vector<VariableId> named = freeVariables(formula);
    std::erase_if(named, [&](VariableId id) { return model.variables[id].name == "_"; });
    printer.bind(named);
    return printer.formula(formula);
}

std::string printModel(const Model& model)
{
    return ModelPrinter(model).run();
}

std::string validName(std::string_view wish)
{
    // Half of the limit leaves callers room for what they append.
    wish = wish.substr(0, maxNameBytes / 2);
    std::string name;
    for (size_t offset = 0; offset < wish.size();) {
        const Character character = characterAt(wish, offset);
        appendCharacter(name, character.valid && isNameCharacter(character.code) ? character.code : '_');
        offset += character.size;
    }
    if (name.empty() || name == "_" || (name.front() != '_' && !isLetter(characterAt(name, 0).code)))
        name.insert(0, "n");
    if (syntax::kindOfWord(name) != syntax::TokenKind::Name || name == "deadlock")
        name += '_';
    return composed(name);
}

const char* keywordOf(CheckKind kind)
{
    switch (kind) {
    case CheckKind::Invariant: return "invariant";
    case CheckKind::Reachable: return "reachable";
    case CheckKind::Scenario: return "scenario";
    case CheckKind::Property: break;
    }
    return "property";
}

std::optional<TypeId> defaultType(const Model& model)
{
    const std::optional<TypeId> value = findByName(model.types, "Value");
    const auto hasIt = [&](const auto& item) { return item.type == value; };
    const auto hasColumn = [&](const Relation& relation) {
        return std::ranges::any_of(relation.columns, hasIt);
    };
    const bool used =
        std::ranges::any_of(model.constants, hasIt) || std::ranges::any_of(model.relations, hasColumn);
    return used ? value : std::nullopt;
}

} // namespace nestor
