#include "core/plain/actions.h"

#include "core/model/data.h"
#include "core/model/effect_forms.h"
#include "core/model/stores.h"
#include "core/model/walk.h"
#include "core/plain/copies.h"

// Each value that an effect writes or removes becomes the answer of a `for`, which is what brings it under
// the bound. The values on the way to it are only quantified.

namespace nestor::plain {

using namespace build;

namespace {

class ActionTranslation {
public:
    ActionTranslation(const Action& action, Model& model, Conditions& conditions, Budget& budget)
        : m_action(action)
        , m_model(model)
        , m_conditions(conditions)
        , m_budget(budget)
        , m_guard(conditions.withoutNone(action.parameters, conditions.translate(*action.guard)))
    {
    }

    FormulaPtr run(ActionId id)
    {
        for (const Effect& effect : m_action.effects)
            translate(effect);
        for (const auto& [one, other] : rivalSettings(m_action))
            addRivalry(one, other);
        const FormulaPtr misfit = anyOf(m_misfits);
        m_conditions.setMisfit(id, exists(m_action.parameters, allOf({m_guard, forSomeNewValues(misfit)})));

        const std::vector<VariableId> free = freeVariables(*misfit);
        const bool isGuard =
            !m_action.bulk && std::ranges::none_of(m_action.newVariables, [&](const NewVariable& created) {
                return std::ranges::binary_search(free, created.variable);
            });
        Action& translated = m_model.actions[id];
        translated.guard =
            isGuard && misfit->kind != FormulaKind::False ? allOf({m_guard, negation(misfit)}) : m_guard;
        translated.effects = std::move(m_effects);
        std::vector<FormulaPtr> forbidden{isGuard ? truth(false) : misfit};
        for (const NewVariable& created : m_action.newVariables) {
            if (created.input)
                forbidden.push_back(negation(m_conditions.withoutNone({created.variable}, truth(true))));
        }
        return anyOf(forbidden);
    }

private:
    using Arguments = Conditions::Arguments;

    FormulaPtr conditionOf(const Effect& effect)
    {
        return m_conditions.withoutNone(effect.variables, m_conditions.shared(effect.condition));
    }

    void translate(const Effect& effect)
    {
        m_block = m_effects.size();
        m_effects.push_back({effect.variables, conditionOf(effect), {}, {}, effect.range});
        for (const Atom& fact : effect.deletions)
            remove(fact.relation, m_conditions.cellsOf(fact.relation, fact.terms), fact.range);
        for (const Atom& fact : effect.additions)
            translateAddition(effect, fact);
        for (const Setting& setting : effect.settings)
            translateSetting(effect, setting);
        for (const Removal& removal : effect.removals) {
            const Type& type = m_model.types[m_model.typeOf(removal.entity)];
            const Arguments entity = m_conditions.cellsOf(type.entity.value(), {removal.entity});
            remove(type.entity.value(), entity, removal.range);
            for (const RelationId field : type.fields)
                clear(field, entity, removal.range);
        }
        const Effect& block = m_effects[m_block];
        if (block.variables.empty() && block.deletions.empty() && block.additions.empty())
            m_effects.erase(m_effects.begin() + static_cast<ptrdiff_t>(m_block));
    }

    /// The effect for these arguments: the block itself if they ask for nothing more.
    Effect& effectFor(const Arguments& arguments, SourceRange range)
    {
        if (arguments.variables.empty() && arguments.condition->kind == FormulaKind::True)
            return m_effects[m_block];
        const Effect& block = m_effects[m_block];
        Effect effect{joined(block.variables, arguments.variables),
                      isUnconditional(block)
                          ? arguments.condition
                          : build::apply(FormulaKind::And, {block.condition, arguments.condition}),
                      {},
                      {},
                      range};
        return m_effects.emplace_back(std::move(effect));
    }

    void remove(RelationId relation, Arguments cells, SourceRange range)
    {
        if (!cells.variables.empty())
            cells.condition = allOf({cells.condition, leaf(FormulaKind::Atom, cells.terms, relation)});
        if (cells.condition->kind != FormulaKind::False)
            effectFor(cells, range).deletions.push_back({relation, cells.terms, range});
    }

    void write(RelationId relation, Arguments cells, SourceRange range)
    {
        for (const Term& term : cells.terms)
            cells.condition = allOf({cells.condition, m_conditions.isDefined(term)});
        if (cells.condition->kind != FormulaKind::False)
            effectFor(cells, range).additions.push_back({relation, cells.terms, range});
    }

    /// `owner` has no term for a `var`.
    void clear(RelationId field, Arguments owner, SourceRange range)
    {
        owner.variables.push_back(
            m_conditions.newVariable(m_model.relations[field].columns.back().type, "_"));
        owner.terms.push_back(Term::variable(owner.variables.back()));
        remove(field, std::move(owner), range);
    }

    FormulaPtr leavesRange(const Term& term, TypeId type)
    {
        if (!mayLeaveRange(m_model, term, type))
            return truth(false);
        const Interval range = m_model.types[type].numbers.value();
        return anyOf(
            {m_conditions.calculation(Comparison::Less, term, Term::number(static_cast<int>(range.least))),
             m_conditions.calculation(Comparison::Greater, term,
                                      Term::number(static_cast<int>(range.most)))});
    }

    void addMisfit(const Effect& effect, const Arguments& more, const FormulaPtr& fault)
    {
        m_misfits.push_back(exists(joined(effect.variables, more.variables),
                                   allOf({conditionOf(effect), more.condition, fault})));
    }

    void translateAddition(const Effect& effect, const Atom& fact)
    {
        write(fact.relation, m_conditions.cellsOf(fact.relation, fact.terms), fact.range);
        for (size_t column = 0; column < fact.terms.size(); ++column) {
            std::vector<FormulaPtr> parts{
                leavesRange(fact.terms[column], m_model.relations[fact.relation].columns[column].type)};
            for (size_t other = 0; other < fact.terms.size() && parts[0]->kind != FormulaKind::False; ++other)
                parts.push_back(other == column ? truth(true) : m_conditions.isDefined(fact.terms[other]));
            addMisfit(effect, {}, allOf(parts));
        }
    }

    Arguments ownerOf(const Setting& setting)
    {
        return setting.owner ? m_conditions.cellsOf(setting.field, {*setting.owner}) : Arguments();
    }

    /// The owner, if it exists and the step does not remove it.
    Arguments lastingOwner(const Effect& effect, const Setting& setting)
    {
        Arguments owner = ownerOf(setting);
        if (!setting.owner || isFresh(m_action, *setting.owner))
            return owner;
        const TypeId type = m_model.typeOf(*setting.owner);
        const auto isOwn = [&](const Formula& fact, const Term& term) {
            const Relation::Kind kind = m_model.relations[fact.symbol].kind;
            return (kind == Relation::Kind::Entity || kind == Relation::Kind::Field) && fact.terms[0] == term;
        };
        std::vector<FormulaPtr> parts{owner.condition};
        if (!impliesFact(m_model, *allOf({m_guard, conditionOf(effect)}), owner.terms[0], isOwn))
            parts.push_back(leaf(FormulaKind::Atom, owner.terms, m_model.types[type].entity.value()));
        for (const Effect& other : m_action.effects) {
            for (const Removal& removal : other.removals) {
                if (m_model.typeOf(removal.entity) != type
                    || !mayMeet(m_action, {&effect, setting.owner}, {&other, removal.entity}))
                    continue;
                parts.push_back(negation(inSomePass(other, [&](const Replacements& pass) {
                    return m_conditions.is(withReplaced(removal.entity, pass), owner.terms[0]);
                })));
            }
        }
        owner.condition = allOf(parts);
        return owner;
    }

    /// "The step applies the effect for some values of its loop variables that make `body` true." These are
    /// copies, so that the formula can stand under the originals.
    FormulaPtr inSomePass(const Effect& effect, const std::function<FormulaPtr(const Replacements&)>& body)
    {
        Replacements pass;
        const std::vector<VariableId> variables = copiesOf(m_model, loopVariables(m_action, effect), pass);
        const FormulaPtr condition = allOf({m_action.bulk ? m_guard : truth(true), conditionOf(effect)});
        return exists(variables, allOf({copyOf(m_model, *condition, pass, m_budget), body(pass)}));
    }

    void translateSetting(const Effect& effect, const Setting& setting)
    {
        if (!setting.owner || !isFresh(m_action, *setting.owner))
            clear(setting.field, ownerOf(setting), setting.range);
        const Arguments owner = lastingOwner(effect, setting);
        const TypeId type = m_model.relations[setting.field].columns.back().type;
        Arguments cells = owner;
        m_conditions.pass(cells, setting.value, type);
        write(setting.field, std::move(cells), setting.range);
        const FormulaPtr lacksValue = m_model.relations[setting.field].optional
                                          ? truth(false)
                                          : negation(m_conditions.isDefined(setting.value));
        addMisfit(effect, owner, anyOf({leavesRange(setting.value, type), lacksValue}));
    }

    void addRivalry(const PlacedSetting& one, const PlacedSetting& other)
    {
        const Arguments owner = lastingOwner(*one.effect, *one.setting);
        addMisfit(*one.effect, owner, inSomePass(*other.effect, [&](const Replacements& pass) {
            const std::optional<Term>& rival = other.setting->owner;
            return allOf(
                {rival ? m_conditions.is(withReplaced(*rival, pass), owner.terms[0]) : truth(true),
                 negation(m_conditions.equal(one.setting->value, withReplaced(other.setting->value, pass)))});
        }));
    }

    /// A value that is in no fact is best taken to differ from all others: only that can make two stores
    /// clash.
    FormulaPtr forSomeNewValues(FormulaPtr formula)
    {
        for (const NewVariable& created : m_action.newVariables) {
            const Term value = Term::variable(created.variable);
            if (!std::ranges::binary_search(freeVariables(*formula), created.variable)) {
                // A step needs some value for each input, which a catalogue or an enum may lack.
                if (!mayBeNew(m_model, created))
                    formula =
                        allOf({formula, exists({created.variable},
                                               m_conditions.withoutNone({created.variable}, truth(true)))});
                continue;
            }
            const FormulaPtr unborn = rewritten(*formula, [&](Formula node) {
                m_budget.poll();
                return std::ranges::count(node.terms, value) == 0 ? makeFormula(std::move(node))
                                                                  : truth(false);
            });
            const FormulaPtr old =
                exists({created.variable}, m_conditions.withoutNone({created.variable}, formula));
            formula = anyOf(
                {mayBeNew(m_model, created) ? unborn : truth(false), created.input ? old : truth(false)});
        }
        return formula;
    }

    const Action& m_action;
    Model& m_model;
    Conditions& m_conditions;
    Budget& m_budget;
    FormulaPtr m_guard;
    std::vector<Effect> m_effects;
    size_t m_block = 0; ///< The index of the effect that is being translated.
    std::vector<FormulaPtr> m_misfits; ///< Over the parameters and the new variables.
};

} // namespace

FormulaPtr translateAction(const Model& original, Model& model, ActionId action, Conditions& conditions,
                           Budget& budget)
{
    return ActionTranslation(original.actions[action], model, conditions, budget).run(action);
}

} // namespace nestor::plain
