#include "core/engine/prover/orders.h"

#include <algorithm>

namespace nestor::prover {

std::vector<RelationId> ordersIn(Samples& samples)
{
    const System& system = samples.instance().system();
    Matcher matcher(samples);
    const auto occurs = [&](const Pattern& pattern) { return matcher.find(pattern).has_value(); };
    std::vector<RelationId> orders;
    for (RelationId id = 0; id < std::ssize(system.vocabulary.relations); ++id) {
        const std::vector<Column>& columns = system.vocabulary.relations[id].columns;
        if (columns.size() != 2 || columns[0].type != columns[1].type || !system.grows[columns[0].type])
            continue;
        const Pattern row{std::vector(3, columns[0].type), {{id, true, {0, 1}}, {id, true, {1, 2}}}};
        if (occurs(row) && std::ranges::none_of(flawsOfOrder(system, id), occurs))
            orders.push_back(id);
    }
    return orders;
}

std::vector<Pattern> flawsOfOrder(const System& system, RelationId relation)
{
    const TypeId type = system.vocabulary.relations[relation].columns[0].type;
    return {{{type}, {{relation, true, {0, 0}}}},
            {{type, type, type},
             {{relation, true, {0, 1}}, {relation, true, {1, 2}}, {relation, false, {0, 2}}}}};
}

Fo endsOfOrder(System& system, RelationId relation)
{
    const TypeId type = system.vocabulary.relations[relation].columns[0].type;
    const VariableId x = system.newVariable(type, "x");
    const VariableId y = system.newVariable(type, "y");
    const VariableId z = system.newVariable(type, "z");
    std::vector<Fo> ends;
    for (const bool reversed : {false, true}) {
        const auto before = [&](VariableId one, VariableId other) {
            return atom(relation,
                        {Term::variable(reversed ? other : one), Term::variable(reversed ? one : other)});
        };
        const Fo hasFirst = exists({y}, allOf({before(y, x), negation(exists({z}, before(z, y)))}));
        ends.push_back(negation(exists({x}, allOf({exists({y}, before(y, x)), negation(hasFirst)}))));
    }
    std::vector<Fo> cases{allOf(ends)};
    for (const Pattern& flaw : flawsOfOrder(system, relation))
        cases.push_back(occurrenceOf(flaw, system));
    return anyOf(cases);
}

} // namespace nestor::prover
