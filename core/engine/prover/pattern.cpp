#include "core/engine/prover/pattern.h"

#include <algorithm>

namespace nestor::prover {
namespace {

constexpr size_t mostColumnsForKeys = 5;

/// Two facts that agree in the columns of the mask, and differ in the given one.
Pattern twoFacts(const System& system, PredicateId relation, unsigned agreeing, size_t differing)
{
    const std::vector<VariableId>& columns = system.predicates[relation].parameters;
    Pattern pattern{.literals = {{relation}, {relation}}};
    const auto newPlace = [&](size_t column) {
        pattern.variables.push_back(system.typeOf(columns[column]));
        return static_cast<Place>(pattern.variables.size()) - 1;
    };
    for (size_t column = 0; column < columns.size(); ++column) {
        const Place first = pattern.literals[0].places.emplace_back(newPlace(column));
        pattern.literals[1].places.push_back((agreeing >> column & 1U) != 0 ? first : newPlace(column));
    }
    pattern.apart = {{pattern.literals[0].places[differing], pattern.literals[1].places[differing]}};
    return pattern;
}

} // namespace

Fo occurrenceOf(const Pattern& pattern, System& system)
{
    // The variables in the order of their first literals, so that grounding can prune early.
    std::map<Place, VariableId> variables;
    std::vector<VariableId> bound;
    const auto termOf = [&](Place place) {
        if (place < 0)
            return Term::constant(~place);
        if (!variables.contains(place))
            variables[place] = bound.emplace_back(system.newVariable(pattern.variables[place]));
        return Term::variable(variables[place]);
    };
    std::vector<Fo> parts;
    for (const Literal& literal : pattern.literals) {
        std::vector<Term> terms;
        std::ranges::transform(literal.places, std::back_inserter(terms), termOf);
        const Fo positive = atom(literal.predicate, std::move(terms));
        parts.push_back(literal.positive ? positive : negation(positive));
    }
    for (const auto& [first, second] : pattern.apart)
        parts.push_back(negation(equal(termOf(first), termOf(second))));
    return exists(bound, allOf(parts));
}

std::vector<Pattern> keysOf(const System& system, PredicateId relation)
{
    const std::vector<VariableId>& columns = system.predicates[relation].parameters;
    std::vector<Pattern> keys;
    if (system.predicates[relation].kind != Predicate::Kind::Stored
        || system.predicates[relation].role == Role::Hidden || columns.size() > mostColumnsForKeys
        || std::ranges::any_of(columns, [&](VariableId each) { return system.isEmpty(system.typeOf(each)); }))
        return keys;
    // A field has its key by the language.
    const Relation::Kind kind = relation < std::ssize(system.vocabulary.relations)
                                    ? system.vocabulary.relations[relation].kind
                                    : Relation::Kind::Plain;
    const bool isField = kind == Relation::Kind::Field || kind == Relation::Kind::Var;
    for (size_t differing = 0; differing < columns.size() - (isField ? 1 : 0); ++differing) {
        for (size_t column = 0; columns.size() > 2 && column < columns.size(); ++column) {
            if (column != differing)
                keys.push_back(twoFacts(system, relation, 1U << column, differing));
        }
        keys.push_back(twoFacts(system, relation, ~(1U << differing), differing));
    }
    return keys;
}

Matcher::Matcher(Samples& samples)
    : m_samples(samples)
    , m_sets(1)
{
    for (uint32_t block = 0; block < samples.blocks().size(); ++block) {
        if (samples.blocks()[block].present != 0)
            m_sets[0].emplace_back(block, samples.blocks()[block].present);
    }
}

void Matcher::narrow(const SampleSet& samples, const Literal& literal, const Elements& values,
                     SampleSet& narrowed)
{
    Instance& instance = m_samples.instance();
    instance.effort().spend(60 + std::ssize(samples));
    Elements arguments;
    for (const Place place : literal.places)
        arguments.push_back(place < 0 ? instance.elementOf(~place) : values[place]);
    const Wire wire = signedAs(instance.atom(literal.predicate, arguments), literal.positive);
    const Lanes* column = m_samples.column(gateOf(wire)).data();
    const Lanes flip = Lanes{0} - (wire & 1U);
    narrowed.resize(samples.size());
    size_t count = 0;
    for (const auto& [block, lanes] : samples) {
        const Lanes left = lanes & (column[block] ^ flip);
        narrowed[count] = {block, left};
        count += left != 0 ? 1 : 0;
    }
    narrowed.resize(count);
}

std::optional<Matcher::Match> Matcher::find(const Pattern& pattern)
{
    // Next comes the literal that brings the fewest new variables, a positive one before a negative.
    m_order.clear();
    for (const Literal& literal : pattern.literals)
        m_order.push_back(&literal);
    m_values.assign(pattern.variables.size(), -1);
    for (auto next = m_order.begin(); next != m_order.end(); ++next) {
        std::iter_swap(next, std::ranges::min_element(next, m_order.end(), {}, [&](const Literal* literal) {
                           const auto open = std::ranges::count_if(literal->places, [&](Place place) {
                               return place >= 0 && m_values[place] < 0;
                           });
                           return std::tuple(open > 0 && !literal->positive, open, !literal->positive);
                       }));
        for (const Place place : (*next)->places) {
            if (place >= 0)
                m_values[place] = 0;
        }
    }
    m_values.assign(pattern.variables.size(), -1);
    m_sets.resize(std::max(m_sets.size(), m_order.size() + 1));
    if (!search(pattern, 0, 0))
        return std::nullopt;
    return Match{m_values, m_sets[m_order.size()]};
}

/// Gives values to the places of the literal at this depth, from `place` on.
bool Matcher::search(const Pattern& pattern, size_t depth, size_t place)
{
    if (depth == m_order.size())
        return true;
    const Literal& literal = *m_order[depth];
    if (place == literal.places.size()) {
        narrow(m_sets[depth], literal, m_values, m_sets[depth + 1]);
        return !m_sets[depth + 1].empty() && search(pattern, depth + 1, 0);
    }
    const Place variable = literal.places[place];
    if (variable < 0 || m_values[variable] >= 0)
        return search(pattern, depth, place + 1);
    const Instance& instance = m_samples.instance();
    const auto clashes = [&](const std::pair<Place, Place>& pair) {
        return (pair.first == variable || pair.second == variable)
               && m_values[pair.first]
                      == (pair.second < 0 ? instance.elementOf(~pair.second) : m_values[pair.second]);
    };
    for (m_values[variable] = instance.size(pattern.variables[variable]); m_values[variable]-- > 0;) {
        if (std::ranges::none_of(pattern.apart, clashes) && search(pattern, depth, place + 1))
            return true;
    }
    return false;
}

} // namespace nestor::prover
