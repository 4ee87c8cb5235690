#include "core/lowering/data.h"
#include "core/lowering/domains.h"
#include "core/lowering/passes.h"
#include "core/lowering/variants.h"
#include "core/model/walk.h"
#include "core/semantics/effects.h"

#include <algorithm>
#include <set>
#include <utility>

namespace nestor::lowering {
namespace {

using namespace build;

bool isInput(const NewVariable& created)
{
    return created.input;
}

bool overlaps(const NewVariable& created)
{
    return created.overlapGroup != 0;
}

/// The variants of an action in which each chosen variable is new, or is the same as an earlier new one, or,
/// if it is an input, is old. So the classes of a partition are in the order of their first variables.
class ValueChoices {
public:
    ValueChoices(Draft& draft, const Action& action, bool (*chosen)(const NewVariable&),
                 const std::map<TypeId, RelationId>& history)
        : m_draft(draft)
        , m_action(action)
        , m_chosen(chosen)
        , m_history(history)
    {
    }

    std::vector<Action> variants()
    {
        choose(0, {});
        return std::move(m_variants);
    }

private:
    struct Choice {
        std::vector<NewVariable> created; ///< As they were declared.
        std::vector<VariableId> old;
        Substitution same;
    };

    void choose(size_t index, Choice choice)
    {
        if (index == m_action.newVariables.size()) {
            m_draft.checkActionCount(m_variants.size() + 1);
            m_variants.push_back(variantFor(choice));
            return;
        }
        const NewVariable& variable = m_action.newVariables[index];
        if (!m_chosen(variable) || m_draft.grows(m_draft.model.variables[variable.variable].type))
            choose(index + 1, {joined(choice.created, {variable}), choice.old, choice.same});
        if (!m_chosen(variable))
            return;
        for (const NewVariable& earlier : choice.created) {
            Choice shared = choice;
            shared.same[variable.variable] = Term::variable(earlier.variable);
            if (mayShare(m_draft.model, earlier, variable))
                choose(index + 1, std::move(shared));
        }
        choice.old.push_back(variable.variable);
        if (variable.input)
            choose(index + 1, std::move(choice));
    }

    Action variantFor(const Choice& choice)
    {
        Action variant = m_action;
        variant.parameters = joined(m_action.parameters, choice.old);
        for (const VariableId old : choice.old) {
            if (const auto history = m_history.find(m_draft.model.variables[old].type);
                history != m_history.end())
                variant.guard = allOf({variant.guard, holds({history->second, {Term::variable(old)}})});
        }
        variant.newVariables = choice.created;
        for (NewVariable& created : variant.newVariables) {
            if (m_chosen(created))
                created = {created.variable};
        }
        // The `set` of a key that turns out to be fresh has nothing to delete.
        const auto isFresh = [&](const Term& term) {
            return term.isVariable()
                   && std::ranges::any_of(variant.newVariables, [&](const NewVariable& created) {
                          return created.variable == term.id && !created.input;
                      });
        };
        std::erase_if(variant.effects, [&](const Effect& effect) {
            return std::ranges::any_of(effect.deletions, [&](const Atom& fact) {
                return std::ranges::any_of(substituted(fact.terms, choice.same), isFresh);
            });
        });
        for (Effect& effect : variant.effects) {
            effect.additions = merged(effect.additions, choice.same);
            if (!choice.same.empty())
                effect.condition = withReplaced(*effect.condition, choice.same);
        }
        settleFreshVariables(variant);
        return variant;
    }

    std::vector<Atom> merged(const std::vector<Atom>& facts, const Substitution& same)
    {
        std::vector<Atom> distinct;
        std::set<std::pair<RelationId, std::vector<Term>>> seen;
        for (const Atom& fact : facts) {
            m_draft.countFormulaPart();
            const std::vector<Term> terms = substituted(fact.terms, same);
            if (seen.emplace(fact.relation, terms).second)
                distinct.push_back({fact.relation, terms});
        }
        return distinct;
    }

    Draft& m_draft;
    const Action& m_action;
    bool (*m_chosen)(const NewVariable&);
    const std::map<TypeId, RelationId>& m_history;
    std::vector<Action> m_variants;
};

void splitByValues(Draft& draft, bool (*chosen)(const NewVariable&),
                   const std::map<TypeId, RelationId>& history)
{
    splitActions(
        draft, [&](const Action& action) { return std::ranges::any_of(action.newVariables, chosen); },
        [&](const Action& action) { return ValueChoices(draft, action, chosen, history).variants(); });
}

/// Declares a relation for each type that has an input. It starts with the constants.
std::map<TypeId, RelationId> declareHistory(Draft& draft)
{
    Model& model = draft.model;
    std::map<TypeId, RelationId> history;
    for (TypeId id = 0; id < std::ssize(model.types); ++id) {
        Type& type = model.types[id];
        if (!std::exchange(type.kept, false))
            continue;
        history[id] = draft.addRelation(type.name == "Value" ? "Hist" : "Hist" + type.name, {id});
        for (const ConstantId constant : type.constants)
            model.initialFacts.push_back({history[id], {Term::constant(constant)}});
    }
    return history;
}

} // namespace

void lowerInputs(Draft& draft)
{
    Model& model = draft.model;
    // An old input becomes a parameter, which in a bulk action would take all values at once.
    turnBulkIntoLoops(draft,
                      [](const Action& action) { return std::ranges::any_of(action.newVariables, isInput); });
    std::vector<bool> kept;
    kept.reserve(model.types.size());
    for (const Type& type : model.types)
        kept.push_back(type.kept);
    DomainKeeper(draft, DomainKeeper::Widening::Activity, kept).restrictEverything();

    const std::map<TypeId, RelationId> history = declareHistory(draft);
    splitByValues(draft, isInput, history);
    for (Action& action : model.actions) {
        std::vector<Atom> records;
        for (const VariableId created : newVariablesOf(action)) {
            if (const auto found = history.find(model.variables[created].type); found != history.end())
                records.push_back({found->second, {Term::variable(created)}});
        }
        if (!records.empty())
            action.effects.push_back(unconditional({}, std::move(records)));
    }
}

void lowerOverlap(Draft& draft)
{
    splitByValues(draft, overlaps, {});
}

} // namespace nestor::lowering
