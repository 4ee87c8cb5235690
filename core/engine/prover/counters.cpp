#include "core/engine/prover/counters.h"

#include "core/engine/prover/views.h"
#include "core/model/build.h"

#include <algorithm>

namespace nestor::prover {
namespace {

/// Lemmas may also use the thresholds up to this one that the model does not write.
constexpr int mostThresholdsToAdd = 4;

PredicateId thresholdOf(System& system, size_t index, int least)
{
    const Counter counter = system.counters[index];
    if (counter.thresholds.contains(least))
        return counter.thresholds.at(least);
    const std::vector<VariableId> all = system.predicates[counter.each].parameters;
    const auto firstParameter = all.begin() + static_cast<ptrdiff_t>(counter.arity);
    const std::vector<VariableId> parameters = system.copiesOf({firstParameter, all.end()});
    std::vector<VariableId> bound;
    std::vector<Fo> parts;
    for (int answer = 0; answer < least; ++answer) {
        const std::vector<VariableId> values = system.copiesOf({all.begin(), firstParameter});
        parts.push_back(atom(counter.each, build::termsOf(build::joined(values, parameters))));
        for (size_t earlier = 0; earlier < bound.size(); earlier += counter.arity) {
            std::vector<Fo> same;
            same.reserve(counter.arity);
            for (size_t place = 0; place < counter.arity; ++place)
                same.push_back(equal(Term::variable(bound[earlier + place]), Term::variable(values[place])));
            parts.push_back(negation(allOf(same)));
        }
        bound.insert(bound.end(), values.begin(), values.end());
    }
    const PredicateId id = system.add({.name = "at least " + std::to_string(least),
                                       .parameters = parameters,
                                       .body = exists(bound, allOf(parts)),
                                       .threshold = {{index, least}}});
    return system.counters[index].thresholds[least] = id;
}

void noteThresholds(const System& system, const Node& formula, std::vector<bool>& visited,
                    std::vector<int>& largest)
{
    for (const Fo& operand : formula.operands)
        noteThresholds(system, *operand, visited, largest);
    if (formula.op != Op::Atom || visited[formula.predicate])
        return;
    visited[formula.predicate] = true;
    const Predicate& predicate = system.predicates[formula.predicate];
    if (predicate.threshold) {
        const Counter& counter = system.counters[predicate.threshold->counter];
        for (const VariableId variable :
             std::span(system.predicates[counter.each].parameters).first(counter.arity))
            largest[system.typeOf(variable)] =
                std::max(largest[system.typeOf(variable)], predicate.threshold->least);
    }
    noteThresholds(system, *predicate.body, visited, largest);
}

} // namespace

Fo Counters::atLeast(System& system, int least, const std::vector<VariableId>& variables, const Fo& body,
                     Role role)
{
    if (body->isFalse())
        return body;
    std::map<VariableId, int> numbers;
    std::vector<int> shape{static_cast<int>(variables.size())};
    for (const VariableId variable : variables)
        numbers.emplace(variable, static_cast<int>(numbers.size()));
    appendShape(*body, numbers, shape);
    std::vector<VariableId> parameters = body->free;
    std::erase_if(parameters, [&](VariableId each) { return std::ranges::count(variables, each) > 0; });
    std::ranges::sort(parameters, {}, [&](VariableId each) { return numbers.at(each); });
    std::map<int, TypeId> types;
    for (const auto& [variable, number] : numbers)
        types[number] = system.typeOf(variable);
    for (const auto& [number, type] : types)
        shape.push_back(type);

    const auto [entry, isNew] = m_byShape.try_emplace(std::move(shape), system.counters.size());
    if (isNew) {
        const PredicateId each =
            system.add({.name = "counted", .parameters = build::joined(variables, parameters), .body = body});
        system.counters.push_back({each, variables.size()});
    }
    for (int threshold = 2;
         threshold <= least && role != Role::Hidden && parameters.size() <= mostViewParameters; ++threshold) {
        if (threshold <= mostThresholdsToAdd || threshold == least) {
            const PredicateId view = thresholdOf(system, entry->second, threshold);
            system.predicates[view].role = role;
        }
    }
    return atom(thresholdOf(system, entry->second, least), build::termsOf(parameters));
}

std::vector<int> thresholdsIn(const System& system, const std::vector<Fo>& formulas)
{
    std::vector<int> largest(system.grows.size());
    std::vector<bool> visited(system.predicates.size());
    for (size_t index = 0; index < formulas.size() && !system.counters.empty(); ++index)
        noteThresholds(system, *formulas[index], visited, largest);
    return largest;
}

} // namespace nestor::prover
