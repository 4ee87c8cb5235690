#include "core/semantics/effects.h"

#include "core/model/stores.h"
#include "core/semantics/names.h"
#include "core/semantics/scope.h"

#include <map>
#include <set>

namespace nestor {
namespace {

/// Gathers what a step's effects ask for, all in the database before it, and then settles them.
class Gathering {
public:
    Gathering(const Model& model, const Database& database, const Action& action, Budget& budget)
        : m_model(model)
        , m_database(database)
        , m_action(action)
        , m_budget(budget)
    {
    }

    void touch(const Tuple& values)
    {
        for (const Value value : values)
            m_effects.needs = std::max(m_effects.needs, m_database.recency(value).value_or(-1) + 1);
    }

    void apply(const Effect& effect, const Assignment& assignment)
    {
        for (const Atom& atom : effect.deletions) {
            if (std::optional<Fact> fact = factOf(atom, assignment, false))
                remove(std::move(*fact));
        }
        for (const Atom& atom : effect.additions) {
            if (std::optional<Fact> fact = factOf(atom, assignment, true))
                write(std::move(*fact));
        }
        for (const Setting& setting : effect.settings) {
            Fact place{setting.field};
            if (setting.owner) {
                const std::optional<Value> owner = existing(*setting.owner, assignment);
                if (!owner)
                    continue;
                place.values = {*owner};
            }
            m_settings.emplace(std::move(place),
                               std::pair(valueOf(setting.value, assignment), setting.range));
        }
        for (const Removal& removal : effect.removals) {
            if (const std::optional<Value> entity = existing(removal.entity, assignment))
                m_removed.emplace(*entity, m_model.typeOf(removal.entity));
        }
    }

    StepEffects finish() &&
    {
        for (const auto& [entity, type] : m_removed) {
            remove({m_model.types[type].entity.value(), {entity}});
            for (const RelationId field : m_model.types[type].fields)
                clear({field, {entity}});
        }
        for (const auto& [place, stored] : m_settings) {
            if (place.values.empty() || !m_removed.contains(place.values[0]))
                settle(place, stored.first, stored.second);
        }
        for (const Fact& fact : m_deletions) {
            if (!m_additions.contains(fact))
                m_effects.change.removed.push_back(fact);
        }
        for (const Fact& fact : m_additions) {
            if (!m_database.contains(fact))
                m_effects.change.added.push_back(fact);
        }
        return std::move(m_effects);
    }

private:
    TermValue valueOf(const Term& term, const Assignment& assignment)
    {
        return evaluateTerm(m_model, m_database, term, assignment, m_budget);
    }

    /// A fresh entity exists in its own step.
    std::optional<Value> existing(const Term& term, const Assignment& assignment)
    {
        const TypeId type = m_model.typeOf(term);
        const std::optional<Value> value = storedAs(m_model, type, valueOf(term, assignment));
        const bool exists = value
                            && (isFresh(m_action, term)
                                || m_database.contains({m_model.types[type].entity.value(), {*value}}));
        return exists ? value : std::nullopt;
    }

    std::optional<Fact> factOf(const Atom& atom, const Assignment& assignment, bool stores)
    {
        const Relation& relation = m_model.relations[atom.relation];
        Fact fact{atom.relation};
        std::optional<std::pair<TypeId, TermValue>> outside;
        for (size_t column = 0; column < atom.terms.size(); ++column) {
            const TypeId type = relation.columns[column].type;
            const TermValue value = valueOf(atom.terms[column], assignment);
            if (isNone(value))
                return std::nullopt;
            if (const std::optional<Value> cell = storedAs(m_model, type, value))
                fact.values.push_back(*cell);
            else
                outside = {type, value};
        }
        if (outside && stores)
            refuseNumber(relation.name, outside->first, outside->second, atom.range);
        return outside ? std::nullopt : std::optional(std::move(fact));
    }

    void remove(Fact fact)
    {
        if (!m_database.contains(fact))
            return;
        touch(fact.values);
        m_deletions.insert(std::move(fact));
    }

    void write(Fact fact)
    {
        touch(fact.values);
        m_additions.insert(std::move(fact));
    }

    /// A place is a field with its owner, or a `var`.
    void clear(const Fact& place)
    {
        const Table& table = m_database.table(place.relation);
        const size_t index = table.lowerBound(place.values);
        if (index < table.size()
            && std::ranges::equal(table.row(index).first(place.values.size()), place.values))
            remove({place.relation, {table.row(index).begin(), table.row(index).end()}});
    }

    void settle(const Fact& place, const TermValue& value, SourceRange range)
    {
        const Relation& field = m_model.relations[place.relation];
        const TypeId type = field.columns.back().type;
        const auto name = [&] {
            return place.values.empty() ? field.name
                                        : valueName(m_model, place.values[0], field.columns[0].type) + "."
                                              + field.columns.back().name;
        };
        clear(place);
        const std::optional<Value> stored = storedAs(m_model, type, value);
        if (const TermValue& first = m_settings.lower_bound(place)->second.first; first != value) {
            refuse({NESTOR_TEXT("core", "The step would set %1 to both %2 and %3."),
                    {name(), termValueName(m_model, first, type), termValueName(m_model, value, type)}},
                   range);
        } else if (stored) {
            Fact fact = place;
            fact.values.push_back(*stored);
            write(std::move(fact));
        } else if (!isNone(value)) {
            refuseNumber(name(), type, value, range);
        } else if (!field.optional) {
            refuse({NESTOR_TEXT("core", "The step would store none in %1, whose type has no '?'."), {name()}},
                   range);
        }
    }

    void refuseNumber(const std::string& place, TypeId type, const TermValue& value, SourceRange range)
    {
        const Interval numbers = m_model.types[type].numbers.value();
        refuse({NESTOR_TEXT("core", "The step would store %1 in %2, which holds %3..%4."),
                {termValueName(m_model, value, type), place, std::to_string(numbers.least),
                 std::to_string(numbers.most)}},
               range);
    }

    void refuse(Message message, SourceRange range)
    {
        if (!m_effects.misfit)
            m_effects.misfit = Refusal{Refusal::Kind::Misfit, std::move(message), range};
    }

    const Model& m_model;
    const Database& m_database;
    const Action& m_action;
    Budget& m_budget;
    StepEffects m_effects;
    std::set<Fact> m_deletions; ///< All are in the database.
    std::set<Fact> m_additions;
    std::multimap<Fact, std::pair<TermValue, SourceRange>> m_settings;
    std::map<Value, TypeId> m_removed;
};

} // namespace

StepEffects effectsOf(const Model& model, const Database& database, const Step& step,
                      const std::vector<Tuple>& instances, Budget& budget)
{
    const Action& action = model.actions[step.action];
    Gathering gathering(model, database, action, budget);
    Assignment assignment;
    for (size_t i = 0; i < step.newValues.size(); ++i)
        assignment.push_back({action.newVariables[i].variable, step.newValues[i]});
    gathering.touch(step.newValues);
    for (const Tuple& instance : instances) {
        budget.poll();
        gathering.touch(instance);
        const Scope parameters(assignment, action.parameters, instance);
        for (const Effect& effect : action.effects) {
            for (const Tuple& answer :
                 answers(model, database, effect.variables, *effect.condition, assignment, budget)) {
                budget.poll();
                gathering.touch(answer);
                const Scope variables(assignment, effect.variables, answer);
                gathering.apply(effect, assignment);
            }
        }
    }
    return std::move(gathering).finish();
}

const NamedFormula* brokenConstraint(const Model& model, const Database& database, Budget& budget)
{
    for (const NamedFormula& constraint : model.constraints) {
        if (!holds(model, database, *constraint.formula, {}, budget))
            return &constraint;
    }
    return nullptr;
}

bool mayShare(const Model& model, const NewVariable& earlier, const NewVariable& later)
{
    return model.variables[earlier.variable].type == model.variables[later.variable].type
           && (later.input || (later.overlapGroup != 0 && later.overlapGroup == earlier.overlapGroup));
}

} // namespace nestor
