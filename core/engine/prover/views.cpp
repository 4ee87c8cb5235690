#include "core/engine/prover/views.h"

#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {
namespace {

constexpr size_t mostColumnsToProject = 6;
constexpr size_t mostStatesToJoin = 8;
constexpr size_t mostJoinsOfRelation = 48;

} // namespace

Views::Views(System& system, engine::Effort& effort)
    : m_system(system)
    , m_effort(effort)
{
    for (const Predicate& predicate : system.predicates) {
        if (predicate.role >= Role::View && predicate.role != Role::Hidden)
            isNew(*predicate.body);
    }
}

void Views::addOfModel()
{
    const auto relations = static_cast<RelationId>(m_system.vocabulary.relations.size());
    const auto written = static_cast<PredicateId>(m_system.predicates.size());
    // A query comes first, so that a lemma calls it by its name.
    for (PredicateId id = relations; id < written; ++id) {
        Predicate& query = m_system.predicates[id];
        if (query.spelling && query.spelling->kind == FormulaKind::Call
            && query.parameters.size() <= mostViewParameters && hasQuantifier(*query.body)
            && isNew(*query.body))
            query.role = Role::View;
    }
    for (RelationId relation = 0; relation < relations; ++relation)
        addProjections(relation);
    for (PredicateId id = relations; id < written; ++id) {
        const Predicate& query = m_system.predicates[id];
        if (query.spelling && query.spelling->kind == FormulaKind::Call)
            addFrom(Fo(query.body));
    }
    addFrom(m_system.constraint);
    for (const Rule& rule : m_system.rules) {
        addFrom(rule.guard);
        for (const Update& update : rule.updates) {
            addFrom(update.added);
            addFrom(update.removed);
        }
    }
    for (const Rule& rule : m_system.rules)
        addGuardViews(rule);
    for (RelationId relation = 0; relation < relations; ++relation)
        addJoinViews(relation);
}

void Views::addFrom(const Fo& formula)
{
    m_effort.spend(100);
    if (formula->op == Op::Exists)
        addView(formula, Role::View);
    for (const Fo& operand : formula->operands)
        addFrom(operand);
}

bool Views::isUsable(RelationId relation) const
{
    const Predicate& predicate = m_system.predicates[relation];
    return predicate.kind == Predicate::Kind::Stored
           && std::ranges::none_of(predicate.parameters,
                                   [&](VariableId each) { return m_system.isEmpty(m_system.typeOf(each)); });
}

void Views::addProjections(PredicateId relation)
{
    const std::vector<VariableId> columns = m_system.predicates[relation].parameters;
    if (!isUsable(relation) || columns.size() > mostColumnsToProject)
        return;
    for (unsigned hidden = 1; hidden < 1U << columns.size(); ++hidden) {
        std::vector<VariableId> all;
        std::vector<VariableId> bound;
        for (size_t column = 0; column < columns.size(); ++column) {
            const bool isHidden = (hidden >> column & 1U) != 0;
            all.push_back(m_system.newVariable(m_system.typeOf(columns[column]), isHidden ? "_" : "x"));
            if (isHidden)
                bound.push_back(all.back());
        }
        addView(exists(bound, atom(relation, build::termsOf(all))), Role::View);
    }
}

/// "Whatever let the action add this fact still holds", and "this value has a next step".
void Views::addGuardViews(const Rule& rule)
{
    const std::vector<VariableId>& parameters = rule.parameters;
    std::set<std::vector<VariableId>> kept{{}};
    for (const VariableId parameter : parameters)
        kept.insert({parameter});
    for (const Effect& effect : m_system.vocabulary.actions[rule.action].effects) {
        for (const Atom& fact : effect.additions) {
            std::vector<VariableId> named = parameters;
            std::erase_if(named, [&](VariableId each) {
                return std::ranges::count(fact.terms, Term::variable(each)) == 0;
            });
            kept.insert(named);
        }
    }
    for (const std::vector<VariableId>& shown : kept) {
        std::vector<VariableId> hidden = parameters;
        std::erase_if(hidden, [&](VariableId each) { return std::ranges::count(shown, each) > 0; });
        // What speaks of the shown parameters alone can stand beside the view.
        std::vector<Fo> parts = conjunctsOf(rule.guard);
        std::erase_if(parts, [&](const Fo& part) {
            return std::ranges::none_of(hidden, [&](VariableId each) { return part->mentions(each); });
        });
        const Fo body = exists(hidden, allOf(parts));
        if (body->op == Op::Exists && body->free.size() == shown.size())
            addView(body, Role::GuardView);
    }
}

/// For `Uses(r, c)` and `RentalIs(r, state)`: "some rental in this state uses c".
void Views::addJoinViews(RelationId relation)
{
    const Model& model = m_system.vocabulary;
    const std::vector<Column> columns = model.relations[relation].columns;
    if (!isUsable(relation) || columns.size() < 2 || columns.size() > 3)
        return;
    const size_t most = m_system.predicates.size() + mostJoinsOfRelation;
    for (size_t via = 0; via < columns.size(); ++via) {
        for (size_t shown = 0; shown < columns.size(); ++shown) {
            if (shown == via || !m_system.grows[columns[via].type] || model.types[columns[shown].type].closed)
                continue;
            std::vector<VariableId> all = m_system.copiesOf(m_system.predicates[relation].parameters);
            const Fo link = atom(relation, build::termsOf(all));
            const Term joint = Term::variable(all[via]);
            all.erase(all.begin() + shown);
            for (RelationId other = 0; other < std::ssize(model.relations); ++other) {
                const std::vector<Column>& state = model.relations[other].columns;
                m_effort.spend(100);
                if (other == relation || state.empty() || state[0].type != columns[via].type
                    || !isUsable(other) || m_system.predicates.size() >= most)
                    continue;
                if (state.size() == 1)
                    addView(exists(all, allOf({link, atom(other, {joint})})), Role::JoinView);
                const Type& states = model.types[state.back().type];
                if (state.size() != 2 || !states.closed || states.constants.size() > mostStatesToJoin)
                    continue;
                for (const ConstantId constant : states.constants)
                    addView(exists(all, allOf({link, atom(other, {joint, Term::constant(constant)})})),
                            Role::JoinView);
            }
        }
    }
}

void Views::addView(const Fo& body, Role role)
{
    m_effort.spend(2 * engine::microsecond);
    if (body->free.size() <= mostViewParameters && !speaksOfStep(*body) && isNew(*body))
        m_system.add({.name = "view", .role = role, .parameters = body->free, .body = body});
}

bool Views::isNew(const Node& body)
{
    std::map<VariableId, int> numbers;
    std::vector<int> shape;
    appendShape(body, numbers, shape);
    return m_shapes.insert(std::move(shape)).second;
}

bool Views::speaksOfStep(const Node& formula) const
{
    return formula.op == Op::Atom ? m_system.predicates[formula.predicate].kind == Predicate::Kind::Firing
                                  : std::ranges::any_of(formula.operands, [&](const Fo& operand) {
                                        return speaksOfStep(*operand);
                                    });
}

bool Views::hasQuantifier(const Node& formula) const
{
    return formula.op == Op::Exists
           || (formula.op == Op::Atom && m_system.predicates[formula.predicate].role == Role::View)
           || std::ranges::any_of(formula.operands,
                                  [&](const Fo& operand) { return hasQuantifier(*operand); });
}

} // namespace nestor::prover
