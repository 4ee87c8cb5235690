#include "core/engine/prover/ages.h"

#include "core/engine/forms.h"

#include <algorithm>
#include <set>

namespace nestor::prover {
namespace {

bool isCreated(const System& system, TypeId type)
{
    return system.grows[type] && !system.members.contains(type);
}

PredicateId addHidden(System& system, std::string name, const std::vector<TypeId>& types, bool startsFree)
{
    Predicate predicate{.name = std::move(name),
                        .kind = Predicate::Kind::Stored,
                        .body = truth(false),
                        .startsFree = startsFree};
    for (const TypeId type : types)
        predicate.parameters.push_back(system.newVariable(type));
    const PredicateId id = system.add(std::move(predicate));
    system.predicates[id].holds.assign(types.size(), false);
    return id;
}

/// Of two values that are no constants.
Fo comesFirst(const System& system, Term first, Term second)
{
    const TypeId one = system.typeOf(first.id);
    const TypeId other = system.typeOf(second.id);
    if (const auto stored = system.ages.stored.find(std::minmax(one, other));
        stored != system.ages.stored.end())
        return one <= other ? atom(stored->second, {first, second})
                            : negation(atom(stored->second, {second, first}));
    if (!system.members.contains(one) || !system.grows[other])
        return truth(false);
    const std::vector<Type>& types = system.vocabulary.types;
    return truth(isCreated(system, other) || types[one].pool.front() < types[other].pool.front());
}

/// The types whose values mingle in one order.
std::vector<std::set<TypeId>> groupsOf(const System& system, const std::set<Ages::Pair>& compared)
{
    std::vector<std::set<TypeId>> groups;
    for (const auto& [one, other] : compared) {
        if (one == other ? !system.grows[one] : !isCreated(system, one) || !isCreated(system, other))
            continue;
        std::set<TypeId> joined{one, other};
        std::erase_if(groups, [&, one = one, other = other](const std::set<TypeId>& group) {
            const bool meets = group.contains(one) || group.contains(other);
            if (meets)
                joined.insert(group.begin(), group.end());
            return meets;
        });
        groups.push_back(std::move(joined));
    }
    return groups;
}

void addOrder(System& system, const std::set<TypeId>& group)
{
    for (const TypeId one : group) {
        for (auto other = group.find(one); other != group.end(); ++other)
            system.ages.stored[{one, *other}] = addHidden(system, "born before", {one, *other}, true);
    }
    const auto variable = [&](TypeId type) { return Term::variable(system.newVariable(type)); };
    const auto before = [&](const Term& first, const Term& second) {
        return comesFirst(system, first, second);
    };
    std::vector<Fo> flaws;
    for (const TypeId first : group) {
        const Term x = variable(first);
        const Term twin = variable(first);
        flaws.push_back(exists({x.id}, before(x, x)));
        flaws.push_back(
            exists({x.id, twin.id}, negation(anyOf({equal(x, twin), before(x, twin), before(twin, x)}))));
        for (const TypeId second : group) {
            for (const TypeId third : group) {
                const Term y = variable(second);
                const Term z = variable(third);
                flaws.push_back(
                    exists({x.id, y.id, z.id}, allOf({before(x, y), before(y, z), negation(before(x, z))})));
            }
        }
        if (isCreated(system, first) && system.vocabulary.types[first].kept)
            system.ages.known[first] = addHidden(system, "has been active", {first}, false);
    }
    system.given = allOf({system.given, negation(anyOf(flaws))});
}

void addPrecedes(System& system, TypeId one, TypeId other)
{
    const Term first = Term::variable(system.newVariable(one));
    const Term second = Term::variable(system.newVariable(other));
    const Model& model = system.vocabulary;
    std::vector<Fo> cases{allOf({negation(system.isConstant(first)), negation(system.isConstant(second)),
                                 comesFirst(system, first, second)})};
    for (const ConstantId constant : model.types[one].constants) {
        std::vector<Fo> parts{equal(first, Term::constant(constant))};
        for (const ConstantId rival : model.types[other].constants) {
            if (rival <= constant)
                parts.push_back(negation(equal(second, Term::constant(rival))));
        }
        cases.push_back(allOf(parts));
    }
    system.ages.precedes[{one, other}] = system.add({.name = "older",
                                                     .role = Role::Fact,
                                                     .parameters = {first.id, second.id},
                                                     .body = anyOf(cases),
                                                     .spelling = {{FormulaKind::Older}}});
}

class EndFinder {
public:
    EndFinder(System& system, bool withParameters)
        : m_system(system)
        , m_withParameters(withParameters)
    {
    }

    void search(const Fo& formula)
    {
        if (formula->op == Op::Atom && m_visited.insert(formula->predicate).second)
            search(Fo(m_system.predicates[formula->predicate].body));
        for (const VariableId variable : formula->bound)
            addEndsOf(*formula, variable);
        for (const Fo& operand : formula->operands)
            search(operand);
    }

    std::vector<Fo> ends;

private:
    [[nodiscard]] bool comparesAge(const Node& formula, VariableId variable) const
    {
        if (formula.op != Op::Atom)
            return std::ranges::any_of(formula.operands,
                                       [&](const Fo& each) { return comparesAge(*each, variable); });
        const std::optional<Predicate::Spelling>& spelling = m_system.predicates[formula.predicate].spelling;
        return spelling && spelling->kind == FormulaKind::Older && formula.mentions(variable);
    }

    void addEndsOf(const Node& quantifier, VariableId variable)
    {
        const TypeId type = m_system.typeOf(variable);
        const auto precedes = m_system.ages.precedes.find({type, type});
        if (!m_system.grows[type] || precedes == m_system.ages.precedes.end()
            || !comparesAge(quantifier, variable))
            return;
        std::vector<Fo> parts = conjunctsOf(quantifier.operands[0]);
        std::erase_if(parts, [&](const Fo& part) {
            return comparesAge(*part, variable) || (part->op == Op::Not && part->operands[0]->op == Op::Equal)
                   || (quantifier.bound.size() == 1 && !part->mentions(variable));
        });
        const Term value = Term::variable(variable);
        if (!m_system.showsActive(*allOf(parts), true, variable))
            parts.push_back(m_system.isActive(value));
        std::vector<VariableId> others = quantifier.bound;
        std::erase(others, variable);
        const Fo member = exists(others, allOf(parts));
        const Fo inhabited = exists({variable}, member);

        std::map<VariableId, int> numbers;
        std::vector<int> shape;
        appendShape(*inhabited, numbers, shape);
        if ((!m_withParameters && !inhabited->free.empty()) || !m_shapes.insert(std::move(shape)).second)
            return;
        const Term rival = Term::variable(m_system.newVariable(type));
        for (const std::vector<Term>& terms : {std::vector{rival, value}, std::vector{value, rival}}) {
            const Fo beaten = exists(
                {rival.id}, allOf({substituted(member, {{variable, rival}}), atom(precedes->second, terms)}));
            const Fo hasEnd = exists({variable}, allOf({member, negation(beaten)}));
            ends.push_back(negation(exists(inhabited->free, allOf({inhabited, negation(hasEnd)}))));
        }
    }

    System& m_system;
    bool m_withParameters;
    std::set<PredicateId> m_visited;
    std::set<std::vector<int>> m_shapes;
};

} // namespace

void addAges(System& system)
{
    const std::set<Ages::Pair> compared = engine::typesComparedByAge(system.vocabulary);
    for (const std::set<TypeId>& group : groupsOf(system, compared))
        addOrder(system, group);
    for (const auto& [one, other] : compared) {
        addPrecedes(system, one, other);
        if (one != other)
            addPrecedes(system, other, one);
    }
    // Where a constraint can see it, `enabled` must not miss a value that has left for want of its slot.
    for (const auto& [type, known] : system.ages.known) {
        const Term value = Term::variable(system.newVariable(type));
        if (!system.vocabulary.constraints.empty())
            system.taken[type] = system.add({.name = "taken",
                                             .parameters = {value.id},
                                             .body = anyOf({system.isActive(value), atom(known, {value})})});
    }
}

/// A value that ends in no fact moves too. Nothing sees that, and it moves again when it is born.
void addBirths(const System& system, Rule& rule)
{
    std::vector<std::pair<Term, Fo>> births;
    for (const NewVariable& created : rule.newVariables) {
        const Term value = Term::variable(created.variable);
        const TypeId type = system.typeOf(created.variable);
        if (!isCreated(system, type) || !system.ages.stored.contains({type, type}))
            continue;
        std::vector<Fo> reasonsAgainst;
        if (created.input)
            reasonsAgainst = {system.isActive(value), atom(system.ages.known.at(type), {value})};
        for (const auto& [earlier, isBorn] : births) {
            if (system.typeOf(earlier.id) == type)
                reasonsAgainst.push_back(equal(value, earlier));
        }
        births.emplace_back(value, negation(anyOf(reasonsAgainst)));
    }
    const auto isBirth = [&](VariableId variable, size_t index) {
        const auto& [value, isBorn] = births[index];
        return system.typeOf(variable) == system.typeOf(value.id)
                   ? allOf({equal(Term::variable(variable), value), isBorn})
                   : truth(false);
    };
    const auto isBornFrom = [&](VariableId variable, size_t first) {
        std::vector<Fo> cases;
        for (size_t index = first; index < births.size(); ++index)
            cases.push_back(isBirth(variable, index));
        return anyOf(cases);
    };

    for (const auto& [types, order] : system.ages.stored) {
        const VariableId first = system.predicates[order].parameters[0];
        const VariableId second = system.predicates[order].parameters[1];
        std::vector<Fo> added{allOf({negation(isBornFrom(first, 0)), isBornFrom(second, 0)})};
        for (size_t index = 0; index < births.size(); ++index)
            added.push_back(allOf({isBirth(first, index), isBornFrom(second, index + 1)}));
        if (const Update update{order, anyOf(added), isBornFrom(first, 0)};
            !update.added->isFalse() || !update.removed->isFalse())
            rule.updates.push_back(update);
    }
    for (const auto& [type, known] : system.ages.known) {
        const VariableId value = system.predicates[known].parameters[0];
        rule.updates.push_back({known, system.isActive(Term::variable(value)), isBornFrom(value, 0)});
    }
}

std::vector<Fo> endsOfAges(System& system, const Fo& goal, bool withParameters)
{
    if (system.ages.stored.empty())
        return {};
    EndFinder finder(system, withParameters);
    for (const Fo& formula : {goal, system.constraint, system.monitor.guard})
        finder.search(formula);
    for (const Rule& rule : system.rules)
        finder.search(rule.guard);
    return std::move(finder.ends);
}

} // namespace nestor::prover
