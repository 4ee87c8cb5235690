#include "core/runs/process.h"

#include "core/model/walk.h"

#include <algorithm>
#include <map>

namespace nestor {
namespace {

/// The facts of a relation that hold these constants, and anything where one is unset.
struct Pattern {
    RelationId relation = 0;
    std::vector<std::optional<ConstantId>> constants;
};

std::optional<ConstantId> constantIn(const Term& term)
{
    return term.isConstant() ? std::optional(term.id) : std::nullopt;
}

Pattern patternOf(RelationId relation, const std::vector<Term>& terms)
{
    Pattern pattern{relation};
    std::ranges::transform(terms, std::back_inserter(pattern.constants), constantIn);
    return pattern;
}

Pattern fieldPattern(const Model& model, RelationId field, const Term& value)
{
    Pattern pattern{field, std::vector<std::optional<ConstantId>>(model.relations[field].columns.size())};
    pattern.constants.back() = constantIn(value);
    return pattern;
}

class ActionReader {
public:
    ActionReader(const Model& model, const Action& action)
        : m_model(model)
    {
        read(*action.guard);
        ask(*action.guard, true);
        for (const VariableId parameter : action.parameters) {
            if (const std::optional<RelationId> entity = model.types[model.variables[parameter].type].entity)
                needs.push_back({*entity, {std::nullopt}});
        }
        for (const Effect& effect : action.effects)
            read(effect);
    }

    ActionData data;
    std::vector<Pattern> needs;
    std::vector<Pattern> makes;

private:
    void read(const Term& term)
    {
        forEachSubterm(term, [this](const Term& each) {
            if (each.kind == Term::Kind::Field)
                data.reads.insert(each.id);
        });
    }

    void read(const Formula& formula)
    {
        forEachPart(formula, [this](const Formula& part) {
            if (part.kind == FormulaKind::Atom)
                data.reads.insert(part.symbol);
            if (part.kind == FormulaKind::Call && m_read.insert(part.symbol).second)
                read(*m_model.queries[part.symbol].body);
            for (const Term& term : part.terms)
                read(term);
        });
    }

    void read(const Effect& effect)
    {
        read(*effect.condition);
        for (const std::vector<Atom>* atoms : {&effect.deletions, &effect.additions}) {
            for (const Atom& atom : *atoms) {
                data.writes.insert(atom.relation);
                std::ranges::for_each(atom.terms, [this](const Term& term) { read(term); });
            }
        }
        for (const Atom& atom : effect.additions)
            makes.push_back(patternOf(atom.relation, atom.terms));
        for (const Setting& setting : effect.settings) {
            const bool isOfNew =
                setting.owner && std::ranges::any_of(effect.additions, [&](const Atom& atom) {
                    return m_model.relations[atom.relation].kind == Relation::Kind::Entity
                           && atom.terms[0] == *setting.owner;
                });
            if (!isOfNew)
                data.writes.insert(setting.field);
            if (setting.owner)
                read(*setting.owner);
            read(setting.value);
            if (setting.value.kind != Term::Kind::None)
                makes.push_back(fieldPattern(m_model, setting.field, setting.value));
        }
        for (const Removal& removal : effect.removals) {
            read(removal.entity);
            data.writes.insert(*m_model.types[m_model.typeOf(removal.entity)].entity);
        }
    }

    /// Notes the facts whose presence helps to give the formula this truth.
    void ask(const Formula& formula, bool truth)
    {
        const FormulaKind kind = formula.kind;
        if (kind == FormulaKind::Atom && truth)
            needs.push_back(patternOf(formula.symbol, formula.terms));
        if (kind == FormulaKind::Call && m_asked.emplace(formula.symbol, truth).second)
            ask(*m_model.queries[formula.symbol].body, truth);
        for (size_t side = 0; side < 2 && (kind == FormulaKind::Equal || kind == FormulaKind::Compare);
             ++side) {
            const Term& other = formula.terms[1 - side];
            if (formula.terms[side].kind == Term::Kind::Field && truth != (other.kind == Term::Kind::None))
                needs.push_back(fieldPattern(m_model, formula.terms[side].id,
                                             kind == FormulaKind::Equal ? other : Term()));
        }
        for (size_t index = 0; index < formula.operands.size(); ++index) {
            const bool flips = kind == FormulaKind::Not || (kind == FormulaKind::Implies && index == 0);
            ask(*formula.operands[index], truth != flips);
        }
    }

    const Model& m_model;
    std::set<int> m_read;
    std::set<std::pair<int, bool>> m_asked;
};

struct Link {
    std::set<std::string> states;
    std::set<std::string> relations;
};

void match(const Model& model, const Pattern& made, const Pattern& needed, Link& link)
{
    std::optional<ConstantId> state;
    for (size_t column = 0; column < made.constants.size(); ++column) {
        const std::optional<ConstantId> wanted = needed.constants[column];
        if (wanted && made.constants[column].value_or(*wanted) != *wanted)
            return;
        if (wanted && model.constants[*wanted].kind == Constant::Kind::Declared
            && model.types[model.constants[*wanted].type].closed)
            state = wanted;
    }
    if (state)
        link.states.insert(model.constants[*state].name);
    else
        link.relations.insert(model.relations[made.relation].name);
}

using Links = std::map<std::pair<ActionId, ActionId>, Link>;

bool hasDetour(const Links& links, ActionId from, ActionId to)
{
    std::set<ActionId> seen{from};
    for (std::vector<ActionId> open{from}; !open.empty();) {
        const ActionId at = open.back();
        open.pop_back();
        for (auto link = links.lower_bound({at, 0}); link != links.end() && link->first.first == at; ++link) {
            if (link->first != std::pair(from, to) && seen.insert(link->first.second).second)
                open.push_back(link->first.second);
        }
    }
    return seen.contains(to);
}

} // namespace

Process processOf(const Model& model)
{
    Process process;
    std::vector<std::vector<Pattern>> makes;
    std::multimap<RelationId, std::pair<ActionId, Pattern>> needs;
    for (ActionId id = 0; id < std::ssize(model.actions); ++id) {
        ActionReader reader(model, model.actions[id]);
        process.actions.push_back(std::move(reader.data));
        makes.push_back(std::move(reader.makes));
        for (const Pattern& pattern : reader.needs)
            needs.emplace(pattern.relation, std::pair(id, pattern));
    }

    Links links;
    for (ActionId from = 0; from < std::ssize(makes); ++from) {
        for (const Pattern& made : makes[from]) {
            for (auto [need, end] = needs.equal_range(made.relation); need != end; ++need) {
                if (need->second.first != from)
                    match(model, made, need->second.second, links[{from, need->second.first}]);
            }
        }
    }
    std::erase_if(
        links, [](const auto& link) { return link.second.states.empty() && link.second.relations.empty(); });
    for (auto link = links.begin(); link != links.end();) {
        const auto [from, to] = link->first;
        const auto& [states, relations] = link->second;
        if (states.empty() && hasDetour(links, from, to)) {
            link = links.erase(link);
        } else {
            process.handovers.push_back({from, to, states.empty() ? relations : states});
            ++link;
        }
    }
    return process;
}

} // namespace nestor
