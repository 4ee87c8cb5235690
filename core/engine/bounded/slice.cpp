#include "core/engine/bounded/slice.h"

#include "core/engine/bounded/residual/permanence.h"
#include "core/model/build.h"
#include "core/model/data.h"
#include "core/model/walk.h"

#include <algorithm>

// Besides being read, a relation can matter in two ways that a guard does not show. Its facts keep values
// alive, which moves the window; so it can go only if its values stay active anyway, and a new relation then
// sees to that. And the answers of an effect must be within reach, whatever the effect writes.

namespace nestor::engine {
namespace {

class Slicer {
public:
    Slicer(const Model& model, const Interest& interest, Budget& budget)
        : m_model(model)
        , m_grows(model.types.size())
        , m_relations(model.relations.size())
        , m_actions(model.actions.size())
        , m_queries(model.queries.size())
    {
        for (ActionId id = 0; id < std::ssize(model.actions); ++id) {
            for (const NewVariable& created : model.actions[id].newVariables) {
                if (mayBeNew(model, created))
                    m_actions[id] = m_grows[model.variables[created.variable].type] = true;
            }
            m_actions[id] = m_actions[id] || interest.inEveryStep;
        }
        const std::vector<bool> staysActive = typesThatStayActive(model);
        for (size_t type = 0; type < model.types.size(); ++type)
            m_anchored.push_back(m_grows[type] && staysActive[type] && !model.types[type].kept);
        for (size_t id = 0; id < model.relations.size(); ++id) {
            m_relations[id] = std::ranges::any_of(model.relations[id].columns, [&](const Column& column) {
                return m_grows[column.type] && !m_anchored[column.type];
            });
        }
        for (const Formula* formula : interest.formulas)
            read(*formula);
        for (const NamedFormula& constraint : model.constraints)
            read(*constraint.formula);
        while (std::exchange(m_changed, false))
            spread(budget);
    }

    [[nodiscard]] std::optional<Model> slice() const
    {
        const auto losesNothing = [&](const Action& action) {
            return std::ranges::all_of(action.effects, [&](const Effect& effect) {
                return std::ranges::all_of(build::joined(effect.deletions, effect.additions),
                                           [&](const Atom& fact) { return matters(fact); });
            });
        };
        if (std::ranges::all_of(m_model.actions, losesNothing))
            return std::nullopt;
        Model model = m_model;
        std::vector<RelationId> anchors(model.types.size());
        for (TypeId type = 0; type < std::ssize(model.types); ++type)
            anchors[type] = m_anchored[type] ? build::addRelation(model, "born", {type}) : 0;
        for (size_t id = 0; id < model.actions.size(); ++id) {
            Action& action = model.actions[id];
            if (!m_actions[id])
                action.guard = build::truth(false);
            std::erase_if(action.effects,
                          [&](const Effect& effect) { return !m_actions[id] || !matters(effect); });
            for (Effect& effect : action.effects) {
                for (std::vector<Atom>* facts : {&effect.deletions, &effect.additions})
                    std::erase_if(*facts, [&](const Atom& fact) { return !matters(fact); });
            }
            for (const NewVariable& created : action.newVariables) {
                if (const TypeId type = model.variables[created.variable].type; m_anchored[type])
                    action.effects.push_back(
                        build::unconditional({}, {{anchors[type], {Term::variable(created.variable)}}}));
            }
        }
        return model;
    }

private:
    [[nodiscard]] bool matters(const Atom& fact) const { return m_relations[fact.relation]; }

    [[nodiscard]] bool writesWhatMatters(const Effect& effect) const
    {
        const auto test = [&](const Atom& fact) { return matters(fact); };
        return std::ranges::any_of(effect.deletions, test) || std::ranges::any_of(effect.additions, test);
    }

    [[nodiscard]] bool matters(const Effect& effect) const
    {
        return writesWhatMatters(effect)
               || std::ranges::any_of(effect.variables, [&](VariableId variable) -> bool {
                      return m_grows[m_model.variables[variable].type];
                  });
    }

    /// Returns whether that is news.
    bool mark(std::vector<bool>& marks, size_t id)
    {
        const bool isNew = !marks[id];
        m_changed = m_changed || isNew;
        marks[id] = true;
        return isNew;
    }

    void read(const Formula& formula)
    {
        forEachPart(formula, [&](const Formula& part) {
            if (part.kind == FormulaKind::Atom)
                mark(m_relations, part.symbol);
            else if (part.kind == FormulaKind::Enabled)
                mark(m_actions, part.symbol);
            else if (part.kind == FormulaKind::Call && mark(m_queries, part.symbol))
                read(*m_model.queries[part.symbol].body);
            for (size_t id = 0; part.kind == FormulaKind::Deadlock && id < m_actions.size(); ++id)
                mark(m_actions, id);
        });
    }

    void spread(Budget& budget)
    {
        // Relations are mostly written before they are read, so this order takes few rounds.
        for (size_t id = m_actions.size(); id-- > 0;) {
            budget.poll();
            const Action& action = m_model.actions[id];
            if (std::ranges::any_of(action.effects,
                                    [&](const Effect& effect) { return writesWhatMatters(effect); }))
                mark(m_actions, id);
            if (!m_actions[id])
                continue;
            read(*action.guard);
            for (const Effect& effect : action.effects) {
                if (matters(effect))
                    read(*effect.condition);
            }
        }
    }

    const Model& m_model;
    std::vector<bool> m_grows;
    std::vector<bool> m_anchored; ///< By type: no fact is needed to tell that its values are active.
    std::vector<bool> m_relations; ///< Those that matter, as for the next two.
    std::vector<bool> m_actions;
    std::vector<bool> m_queries;
    bool m_changed = true;
};

} // namespace

std::optional<Model> sliced(const Model& model, const Interest& interest, Budget& budget)
{
    return Slicer(model, interest, budget).slice();
}

} // namespace nestor::engine
