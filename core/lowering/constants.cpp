#include "core/lowering/passes.h"
#include "core/lowering/rewriter.h"
#include "core/lowering/variants.h"
#include "core/model/kinds.h"

#include <algorithm>
#include <utility>

namespace nestor::lowering {
namespace {

using namespace build;

/// Constants, and Term() where some other value stands: the paper's mapping sigma.
using Pattern = std::vector<Term>;

Pattern patternOf(std::vector<Term> terms)
{
    for (Term& term : terms) {
        switch (term.kind) {
        case Term::Kind::Variable: term = Term(); break;
        case Term::Kind::Constant:
        case NESTOR_NOTATION_TERMS:
        case Term::Kind::Any: break;
        }
    }
    return terms;
}

/// What stands at the open places of the pattern.
template <class Item>
std::vector<Item> openPlaces(const Pattern& pattern, const std::vector<Item>& items)
{
    std::vector<Item> open;
    for (size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] == Term())
            open.push_back(items[i]);
    }
    return open;
}

/// While it works, a variable that is left stands for a value that is no constant.
class Compactor final : public Rewriter {
public:
    explicit Compactor(Draft& draft)
        : Rewriter(draft)
        , m_model(draft.model)
        , m_oldRelations(std::exchange(m_model.relations, {}))
        , m_oldQueries(std::exchange(m_model.queries, {}))
        , m_oldActions(std::exchange(m_model.actions, {}))
    {
    }

    void run()
    {
        for (const Relation& relation : m_oldRelations)
            addRelations(relation);
        for (Atom& fact : m_model.initialFacts)
            fact = compacted(fact);
        std::vector<std::vector<ActionId>> successors;
        successors.reserve(m_oldActions.size());
        for (const Action& action : m_oldActions)
            successors.push_back(addActions(action));
        renumberFairness(m_draft, successors);
        const auto rewriteAll = [&](auto& declarations) {
            for (auto& declaration : declarations) {
                m_draft.place = declaration.range;
                declaration.formula = rewrite(*declaration.formula);
            }
        };
        rewriteAll(m_model.constraints);
        rewriteAll(m_model.assumptions);
        rewriteAll(m_model.checks);
    }

private:
    /// `R_c1_any`; an open place is left out where its type has no constants. Empty if there is no constant.
    [[nodiscard]] std::string suffixOf(const Pattern& pattern, const std::vector<TypeId>& types) const
    {
        std::string suffix;
        for (size_t i = 0; pattern != Pattern(pattern.size()) && i < pattern.size(); ++i) {
            if (pattern[i] != Term())
                suffix += "_" + m_model.constants[pattern[i].id].name;
            else if (!m_model.types[types[i]].constants.empty())
                suffix += "_any";
        }
        return suffix;
    }

    /// Binds the variables at the pattern's constants to them, and returns copies of the others.
    std::vector<VariableId> bind(const std::vector<VariableId>& variables, const Pattern& pattern,
                                 Substitution& substitution)
    {
        for (size_t i = 0; i < pattern.size(); ++i)
            substitution[variables[i]] = pattern[i];
        return m_draft.copiesOf(openPlaces(pattern, variables), substitution);
    }

    void addRelations(const Relation& relation)
    {
        m_draft.place = relation.range;
        std::vector<TypeId> types;
        types.reserve(relation.columns.size());
        for (const Column& column : relation.columns)
            types.push_back(column.type);
        std::map<Pattern, RelationId>& compacted = m_relations.emplace_back();
        for (const Pattern& pattern : m_draft.patternsOf(types)) {
            const std::string suffix = suffixOf(pattern, types);
            compacted[pattern] = suffix.empty() ? addRelation(m_model, relation.name)
                                                : m_draft.addRelation(relation.name + suffix);
            m_model.relations.back().columns = openPlaces(pattern, relation.columns);
        }
    }

    std::vector<ActionId> addActions(const Action& action)
    {
        m_draft.place = action.range;
        const std::vector<TypeId> types = m_draft.typesOf(action.parameters);
        std::map<Pattern, ActionId>& compacted = m_actions.emplace_back();
        std::vector<ActionId> added;
        for (const Pattern& pattern : m_draft.patternsOf(types)) {
            Substitution substitution;
            Action variant = action;
            variant.parameters = bind(action.parameters, pattern, substitution);
            variant.guard = rewrite(*action.guard, substitution);
            if (variant.guard->kind == FormulaKind::False)
                continue;
            if (const std::string suffix = suffixOf(pattern, types); !suffix.empty())
                variant.name = m_draft.actionNames.take(action.name + suffix);
            variant.effects.clear();
            for (const Effect& effect : action.effects)
                addEffects(effect, substitution, variant.effects);
            added.push_back(compacted[pattern] = static_cast<ActionId>(m_model.actions.size()));
            m_model.actions.push_back(std::move(variant));
            m_draft.checkActionCount(m_model.actions.size());
        }
        return added;
    }

    void addEffects(const Effect& effect, Substitution substitution, std::vector<Effect>& effects)
    {
        for (const Pattern& pattern : m_draft.patternsOf(m_draft.typesOf(effect.variables))) {
            Effect part{bind(effect.variables, pattern, substitution)};
            part.condition = rewrite(*effect.condition, substitution);
            if (part.condition->kind == FormulaKind::False)
                continue;
            for (const Atom& fact : effect.deletions)
                part.deletions.push_back(compacted({fact.relation, substituted(fact.terms, substitution)}));
            for (const Atom& fact : effect.additions)
                part.additions.push_back(compacted({fact.relation, substituted(fact.terms, substitution)}));
            effects.push_back(std::move(part));
        }
    }

    Atom compacted(const Atom& fact)
    {
        m_draft.countFormulaPart();
        const Pattern pattern = patternOf(fact.terms);
        return {m_relations[fact.relation].at(pattern), openPlaces(pattern, fact.terms)};
    }

    FormulaPtr quantifier(const Formula& formula, Substitution substitution) override
    {
        std::vector<VariableId> data;
        std::vector<VariableId> positions;
        for (const VariableId variable : formula.variables)
            (m_model.variables[variable].sort == Sort::Data ? data : positions).push_back(variable);
        std::vector<FormulaPtr> cases;
        for (const Pattern& pattern : m_draft.patternsOf(m_draft.typesOf(data))) {
            std::vector<VariableId> open = bind(data, pattern, substitution);
            open = joined(std::move(open), m_draft.copiesOf(positions, substitution));
            cases.push_back(
                quantifiedLike(formula, std::move(open), rewrite(*formula.operands[0], substitution)));
        }
        return formula.kind == FormulaKind::Exists ? anyOf(cases) : allOf(cases);
    }

    FormulaPtr finish(Formula node) override
    {
        switch (node.kind) {
        case FormulaKind::Atom: return holds(compacted({node.symbol, node.terms}));
        case FormulaKind::Call: return call(node);
        case FormulaKind::Enabled:
        case FormulaKind::Fires: return instance(node);
        case FormulaKind::Equal:
            if (node.terms[0].isConstant() != node.terms[1].isConstant())
                return truth(false);
            break;
        case FormulaKind::True:
        case FormulaKind::False:
        case FormulaKind::Active:
        case NESTOR_DATA_KINDS:
        case FormulaKind::Deadlock:
        case FormulaKind::Not:
        case FormulaKind::And:
        case FormulaKind::Or:
        case FormulaKind::Implies:
        case FormulaKind::Iff:
        case FormulaKind::Exists:
        case FormulaKind::Forall:
        case FormulaKind::At:
        case NESTOR_POSITION_KINDS:
        case NESTOR_TEMPORAL_KINDS: break;
        }
        return Rewriter::finish(std::move(node));
    }

    /// A query is compacted for the patterns that it is called with.
    FormulaPtr call(const Formula& node)
    {
        const Pattern pattern = patternOf(node.terms);
        const std::pair key(node.symbol, pattern);
        if (!m_queries.contains(key)) {
            Query query = m_oldQueries[node.symbol];
            if (const std::string suffix = suffixOf(pattern, m_draft.typesOf(query.parameters));
                !suffix.empty())
                query.name = m_draft.relationNames.take(query.name + suffix);
            Substitution substitution;
            query.parameters = bind(query.parameters, pattern, substitution);
            query.body = rewrite(*query.body, substitution);
            if (query.body->kind == FormulaKind::True || query.body->kind == FormulaKind::False) {
                m_queries[key] = query.body;
            } else {
                m_queries[key] = leaf(FormulaKind::Call, {}, static_cast<QueryId>(m_model.queries.size()));
                m_model.queries.push_back(std::move(query));
            }
        }
        const FormulaPtr& known = m_queries[key];
        return known->kind == FormulaKind::Call
                   ? leaf(known->kind, openPlaces(pattern, node.terms), known->symbol)
                   : known;
    }

    FormulaPtr instance(const Formula& node)
    {
        const auto fits = [](const Term& term, const Term& place) {
            return term == Term() || (term.isConstant() ? place == term : place == Term());
        };
        const std::map<Pattern, ActionId>& variants = m_actions[node.symbol];
        const auto [first, last] = std::ranges::count(node.terms, Term()) == 0
                                       ? variants.equal_range(patternOf(node.terms))
                                       : std::pair(variants.begin(), variants.end());
        std::vector<FormulaPtr> cases;
        for (auto variant = first; variant != last; ++variant) {
            m_draft.countFormulaPart();
            if (std::ranges::equal(node.terms, variant->first, fits))
                cases.push_back(leaf(node.kind, openPlaces(variant->first, node.terms), variant->second));
        }
        return anyOf(cases);
    }

    Model& m_model;
    std::vector<Relation> m_oldRelations;
    std::vector<Query> m_oldQueries;
    std::vector<Action> m_oldActions;
    std::vector<std::map<Pattern, RelationId>> m_relations;
    std::vector<std::map<Pattern, ActionId>> m_actions;
    std::map<std::pair<QueryId, Pattern>, FormulaPtr> m_queries; ///< A truth value, or a call without terms.
};

} // namespace

void lowerConstants(Draft& draft)
{
    Model& model = draft.model;
    // The answers of a bulk action cannot be shared out among several actions.
    turnBulkIntoLoops(draft, [&](const Action& action) {
        return std::ranges::any_of(draft.typesOf(action.parameters),
                                   [&](TypeId type) { return !model.types[type].constants.empty(); });
    });
    Compactor(draft).run();
    model.constants.clear();
    model.lifecycles.clear();
    for (Type& type : model.types)
        type.constants.clear();
    draft.dropTypesThatDoNotGrow();
}

} // namespace nestor::lowering
