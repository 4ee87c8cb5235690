#include "core/engine/prover/starts.h"

#include <algorithm>

namespace nestor::prover {

Starts::Starts(Instance& instance, Random& random)
    : m_instance(instance)
    , m_system(instance.system())
    , m_random(random)
    , m_simulation(instance)
    , m_startsFree(std::ranges::any_of(m_system.predicates, &Predicate::startsFree))
{
}

std::optional<std::vector<Lanes>> Starts::draw()
{
    std::vector<Start> starts(laneCount);
    std::ranges::generate(starts, [&] { return wish(); });
    const auto startOf = [&](int lane) { return starts[lane]; };
    m_simulation.start(startOf);
    if (!m_startsFree)
        return m_simulation.state();
    m_simulation.evaluate(m_instance.circuit().coneOf(std::array{m_instance.isState()}));
    const Lanes allowed = m_simulation.signals()[m_instance.isState()];
    for (int lane = 0; lane < laneCount; ++lane) {
        if ((allowed >> lane & 1U) == 0 && !mend(starts[lane]))
            return std::nullopt;
    }
    m_simulation.start(startOf);
    return m_simulation.state();
}

Start Starts::wish()
{
    Start start;
    for (const VariableId variable : m_system.followed)
        start.followed.push_back(
            static_cast<Element>(m_random.below(m_instance.size(m_system.typeOf(variable)))));
    if (!m_startsFree)
        return start;
    m_instance.effort().spend(20 * std::ssize(m_instance.state()));
    start.state.resize(m_instance.state().size());
    drawAges(start);
    std::vector<int> sizes(m_system.grows.size());
    for (TypeId type = 0; type < std::ssize(sizes); ++type)
        sizes[type] = m_instance.size(type);
    for (const auto& [type, member] : m_system.members) {
        const int first = m_instance.constants(type);
        if (m_random.oneIn(2))
            sizes[type] = first + static_cast<int>(m_random.below(sizes[type] - first + 1));
        std::fill_n(start.state.begin() + static_cast<ptrdiff_t>(m_instance.firstBitOf(member)) + first,
                    sizes[type] - first, true);
    }
    // Fields come after the relation that says what exists.
    for (const bool fields : {false, true}) {
        for (RelationId id = 0; id < std::ssize(m_system.vocabulary.relations); ++id) {
            const Relation& relation = m_system.vocabulary.relations[id];
            if (relation.given && (relation.kind == Relation::Kind::Field) == fields)
                drawFacts(id, sizes, start);
        }
    }
    return start;
}

/// Slots are interchangeable, so one order is as good as another.
void Starts::drawAges(Start& start) const
{
    for (const auto& [types, order] : m_system.ages.stored) {
        const std::vector<VariableId>& parameters = m_system.predicates[order].parameters;
        for (size_t index = 0; index < m_instance.tupleCount(parameters); ++index) {
            const Elements pair = m_instance.tuple(parameters, index);
            start.state[m_instance.firstBitOf(order) + index] =
                types.first != types.second || pair[0] < pair[1];
        }
    }
}

/// `sizes` has the number of active elements of each type.
void Starts::drawFacts(RelationId relation, const std::vector<int>& sizes, Start& start)
{
    const Relation& declared = m_system.vocabulary.relations[relation];
    const Predicate& predicate = m_system.predicates[relation];
    const auto bits = start.state.begin() + static_cast<ptrdiff_t>(m_instance.firstBitOf(relation));
    const size_t eighths =
        declared.kind == Relation::Kind::Entity ? 6 + m_random.below(3) : 1 + m_random.below(8);
    const size_t count = m_instance.tupleCount(predicate.parameters);
    for (size_t index = 0; index < count; ++index) {
        const Elements values = m_instance.tuple(predicate.parameters, index);
        const bool active =
            std::ranges::equal(values, declared.columns, [&](Element value, const Column& column) {
                return value < sizes[column.type];
            });
        bits[static_cast<ptrdiff_t>(index)] =
            m_instance.ground(predicate.body, predicate.parameters, values) == wireTrue
            || (declared.kind != Relation::Kind::Field && active && m_random.below(8) < eighths);
    }
    if (declared.kind != Relation::Kind::Field || sizes[declared.columns[1].type] == 0)
        return;
    const size_t existence =
        m_instance.firstBitOf(*m_system.vocabulary.types[declared.columns[0].type].entity);
    const int width = m_instance.size(declared.columns[1].type);
    for (Element owner = 0; owner < sizes[declared.columns[0].type]; ++owner) {
        const auto row = bits + ptrdiff_t{owner} * width;
        if (start.state[existence + owner] && std::find(row, row + width, true) == row + width
            && (!declared.optional || m_random.below(8) < eighths))
            row[static_cast<ptrdiff_t>(m_random.below(sizes[declared.columns[1].type]))] = true;
    }
}

/// Gives up parts of the wish until the rest can be had.
bool Starts::mend(Start& start)
{
    if (!m_solver) {
        m_solver.emplace(m_instance);
        m_solver->require(m_instance.isState());
        for (const SatLiteral literal : m_solver->initially())
            m_solver->addClause(std::array{literal});
    }
    std::vector<SatLiteral> wished;
    for (PredicateId id = 0; id < std::ssize(m_system.predicates); ++id) {
        const size_t count = m_system.predicates[id].startsFree
                                 ? m_instance.tupleCount(m_system.predicates[id].parameters)
                                 : 0;
        for (size_t bit = m_instance.firstBitOf(id); bit < m_instance.firstBitOf(id) + count; ++bit)
            wished.push_back(m_solver->literal(signedAs(m_instance.state()[bit].now, start.state[bit])));
    }
    while (!m_solver->solve(wished)) {
        std::vector<SatLiteral> blamed;
        std::ranges::copy_if(wished, std::back_inserter(blamed),
                             [&](SatLiteral literal) { return m_solver->needed(literal); });
        if (blamed.empty())
            return false;
        std::erase(wished, m_random.among(blamed));
    }
    start.state = m_solver->pathOf(0).start.state;
    start.state.resize(m_instance.firstBitOf(static_cast<PredicateId>(m_system.predicates.size())));
    return true;
}

} // namespace nestor::prover
