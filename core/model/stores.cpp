#include "core/model/stores.h"

#include "core/model/arithmetic.h"
#include "core/model/build.h"
#include "core/model/walk.h"

#include <map>

namespace nestor {
namespace {

void collectConjuncts(const Formula& formula, std::vector<const Formula*>& conjuncts)
{
    conjuncts.push_back(&formula);
    if (formula.kind == FormulaKind::And) {
        for (const FormulaPtr& operand : formula.operands)
            collectConjuncts(*operand, conjuncts);
    }
}

/// Whether the variables have the same values whenever both writes concern one owner.
bool areSettled(const std::vector<VariableId>& variables, const Action& action, const Write& one,
                const Write& other)
{
    const std::vector<VariableId> loops =
        build::joined(loopVariables(action, *one.effect), other.effect->variables);
    return std::ranges::all_of(variables, [&](VariableId variable) {
        return std::ranges::count(loops, variable) == 0
               || (one.owner == Term::variable(variable) && other.owner == one.owner);
    });
}

/// Whether `other` lies in the `else` of a condition that `one` lies under.
bool excludes(const Action& action, const Write& one, const Write& other)
{
    std::vector<const Formula*> met;
    std::vector<const Formula*> others;
    collectConjuncts(*one.effect->condition, met);
    collectConjuncts(*other.effect->condition, others);
    return std::ranges::any_of(others, [&](const Formula* part) {
        return part->kind == FormulaKind::Not && std::ranges::count(met, part->operands[0].get()) != 0
               && areSettled(freeVariables(*part), action, one, other);
    });
}

bool areRivals(const Action& action, const PlacedSetting& one, const PlacedSetting& other)
{
    const Write first{one.effect, one.setting->owner};
    const Write second{other.effect, other.setting->owner};
    std::vector<VariableId> inValue;
    forEachVariable(one.setting->value, [&](VariableId variable) { inValue.push_back(variable); });
    return !(one.setting->value == other.setting->value && areSettled(inValue, action, first, second))
           && mayMeet(action, first, second);
}

} // namespace

bool mayBeNone(const Model& model, const Term& term)
{
    if (isArithmetic(term))
        return mayBeNone(model, term.operands()[0]) || mayBeNone(model, term.operands()[1]);
    if (term.kind == Term::Kind::Field)
        return !term.operands().empty() || model.relations[term.id].optional;
    return term.kind == Term::Kind::None || (term.isVariable() && model.variables[term.id].optional);
}

bool mayLeaveRange(const Model& model, const Term& term, TypeId type)
{
    const std::optional<Interval>& range = model.types[type].numbers;
    if (!range || term.kind == Term::Kind::None)
        return false;
    const Interval possible = intervalOf(model, term);
    return !range->contains(possible.least) || !range->contains(possible.most);
}

bool isFresh(const Action& action, const Term& term)
{
    return std::ranges::any_of(action.newVariables, [&](const NewVariable& created) {
        return !created.input && term == Term::variable(created.variable);
    });
}

std::vector<VariableId> loopVariables(const Action& action, const Effect& effect)
{
    return action.bulk ? build::joined(action.parameters, effect.variables) : effect.variables;
}

bool mayMeet(const Action& action, const Write& one, const Write& other)
{
    if (one.owner && other.owner && one.owner != other.owner
        && (isFresh(action, *one.owner) || isFresh(action, *other.owner)
            || (one.owner->isConstant() && other.owner->isConstant())))
        return false;
    return one.effect == other.effect || (!excludes(action, one, other) && !excludes(action, other, one));
}

std::vector<std::pair<PlacedSetting, PlacedSetting>> rivalSettings(const Action& action)
{
    std::map<RelationId, std::vector<PlacedSetting>> earlier;
    std::vector<std::pair<PlacedSetting, PlacedSetting>> rivals;
    for (const Effect& effect : action.effects) {
        for (const Setting& setting : effect.settings) {
            std::vector<PlacedSetting>& ofField = earlier[setting.field];
            ofField.push_back({&effect, &setting});
            for (const PlacedSetting& other : ofField) {
                if (areRivals(action, other, ofField.back()))
                    rivals.emplace_back(other, ofField.back());
            }
        }
    }
    return rivals;
}

std::optional<SourceRange> doubtfulStore(const Model& model, const Action& action)
{
    for (const Effect& effect : action.effects) {
        for (const Atom& fact : effect.additions) {
            for (size_t column = 0; column < fact.terms.size(); ++column) {
                if (mayLeaveRange(model, fact.terms[column],
                                  model.relations[fact.relation].columns[column].type))
                    return fact.range;
            }
        }
        for (const Setting& setting : effect.settings) {
            const Relation& field = model.relations[setting.field];
            if (mayLeaveRange(model, setting.value, field.columns.back().type)
                || (!field.optional && mayBeNone(model, setting.value)))
                return setting.range;
        }
    }
    const auto rivals = rivalSettings(action);
    return rivals.empty() ? std::nullopt : std::optional(rivals.front().second.setting->range);
}

std::vector<bool> changedRelations(const Model& model)
{
    std::vector<bool> changed(model.relations.size());
    for (const Action& action : model.actions) {
        for (const Effect& effect : action.effects) {
            for (const std::vector<Atom>* facts : {&effect.additions, &effect.deletions}) {
                for (const Atom& fact : *facts)
                    changed[fact.relation] = true;
            }
            for (const Setting& setting : effect.settings)
                changed[setting.field] = true;
            for (const Removal& removal : effect.removals) {
                const Type& type = model.types[model.typeOf(removal.entity)];
                for (const RelationId relation : build::joined(type.fields, {type.entity.value()}))
                    changed[relation] = true;
            }
        }
    }
    return changed;
}

} // namespace nestor
