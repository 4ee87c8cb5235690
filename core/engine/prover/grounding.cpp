#include "core/engine/prover/instance.h"

#include <algorithm>
#include <utility>

// Formulas as wires of an instance. A quantifier becomes a gate over all the values of its type.

namespace nestor::prover {
namespace {

constexpr Wire unknownWire = UINT32_MAX;
constexpr size_t largestTable = 200'000;
constexpr size_t mostCases = 400'000;

} // namespace

/// Gives variables back their values when it ends.
class Instance::Bound {
public:
    Bound(Instance& instance, const std::vector<VariableId>& variables)
        : m_values(instance.m_values)
        , m_variables(variables)
    {
        m_values.resize(instance.m_system.vocabulary.variables.size());
        for (const VariableId variable : variables)
            m_saved.push_back(m_values[variable]);
    }
    ~Bound() { give(m_saved); }
    Bound(const Bound&) = delete;
    Bound& operator=(const Bound&) = delete;

    void give(std::span<const int> values) const
    {
        for (size_t index = 0; index < values.size(); ++index)
            m_values[m_variables[index]] = values[index];
    }

private:
    std::vector<int>& m_values;
    const std::vector<VariableId>& m_variables;
    Elements m_saved;
};

/// A quantifier's conjuncts, each at the depth where its last variable has a value.
struct Instance::Join {
    std::vector<VariableId> variables;
    std::vector<std::vector<Fo>> ready; ///< One more than the variables.
    When when = When::Now;
    bool upToRenaming = false;
};

Instance::Join Instance::joinOf(const Fo& formula, When when)
{
    Join join{formula->bound, std::vector<std::vector<Fo>>(formula->bound.size() + 1), when};
    for (const Fo& conjunct : conjunctsOf(formula->op == Op::Exists ? formula->operands[0] : formula)) {
        size_t depth = join.variables.size();
        while (depth > 0 && !conjunct->mentions(join.variables[depth - 1]))
            --depth;
        join.ready[depth].push_back(conjunct);
    }
    return join;
}

Wire& Instance::cell(PredicateId predicate, std::span<const Element> arguments, When when)
{
    const std::vector<VariableId>& parameters = m_system.predicates[predicate].parameters;
    std::vector<Wire>& table = m_tables[predicate][when == When::Next ? 1 : 0];
    if (table.empty()) {
        if (tupleCount(parameters) > largestTable)
            throw TooLarge();
        table.assign(tupleCount(parameters), unknownWire);
    }
    size_t index = 0;
    for (size_t place = 0; place < arguments.size(); ++place)
        index = index * size(m_system.typeOf(parameters[place])) + arguments[place];
    return table[index];
}

Wire Instance::atom(PredicateId predicate, std::span<const Element> arguments, When when)
{
    Wire& known = cell(predicate, arguments, when);
    if (known != unknownWire)
        return known;
    const Predicate& definition = m_system.predicates[predicate];
    if (definition.threshold)
        return known = groundThreshold(*definition.threshold, arguments, when);
    const Bound bound(*this, definition.parameters);
    bound.give(arguments);
    if (definition.kind != Predicate::Kind::Firing)
        return known = ground(definition.body, when);
    const auto rule = std::ranges::find(m_system.rules, definition.action, &Rule::action);
    if (rule == m_system.rules.end())
        return known = wireFalse;
    return known = m_circuit.all({m_ruleChoice[rule - m_system.rules.begin()], ground(definition.body)});
}

/// A unary counter, whose gates the thresholds of one count share.
Wire Instance::groundThreshold(Predicate::Threshold threshold, std::span<const Element> arguments, When when)
{
    const Counter& counter = m_system.counters[threshold.counter];
    std::vector<VariableId> counted = m_system.predicates[counter.each].parameters;
    counted.resize(counter.arity);
    std::vector<Wire> reached(threshold.least + 1, wireFalse);
    reached[0] = wireTrue;
    for (size_t index = 0; index < tupleCount(counted); ++index) {
        Elements values = tuple(counted, index);
        values.insert(values.end(), arguments.begin(), arguments.end());
        const Wire isAnswer = atom(counter.each, values, when);
        m_effort.spend(engine::Work{100} * threshold.least);
        for (int number = threshold.least; number > 0; --number)
            reached[number] =
                m_circuit.any({reached[number], m_circuit.all({reached[number - 1], isAnswer})});
    }
    return reached.back();
}

int Instance::valueOf(Term term) const
{
    switch (term.kind) {
    case Term::Kind::Variable: return m_values[term.id];
    case Term::Kind::Constant: return elementOf(term.id);
    case NESTOR_NOTATION_TERMS:
    case Term::Kind::Any: break;
    }
    throw std::logic_error("a wildcard has no value");
}

Wire Instance::ground(const Fo& formula, const std::vector<VariableId>& variables,
                      std::span<const Element> values)
{
    const Bound bound(*this, variables);
    bound.give(values);
    return ground(formula);
}

Wire Instance::ground(const Fo& formula, When when)
{
    m_effort.spend(60);
    switch (formula->op) {
    case Op::Atom: {
        Elements values;
        for (const Term& term : formula->terms)
            values.push_back(valueOf(term));
        return groundAtom(formula->predicate, values, when);
    }
    case Op::Equal: return groundEqual(valueOf(formula->terms[0]), valueOf(formula->terms[1]));
    case Op::Not: return inverse(ground(formula->operands[0], when));
    case Op::Exists: {
        const Bound bound(*this, formula->bound);
        return groundJoin(joinOf(formula, when), 0);
    }
    case Op::And:
    case Op::Or: break;
    }
    const bool conjunction = formula->op == Op::And;
    Wires operands;
    for (const Fo& operand : formula->operands) {
        operands.push_back(signedAs(ground(operand, when), conjunction));
        if (operands.back() == wireFalse)
            break;
    }
    return signedAs(m_circuit.all(std::move(operands)), conjunction);
}

Wire Instance::groundAtom(PredicateId predicate, Elements& values, When when)
{
    const auto open = std::ranges::find_if(values, [](int value) { return value < 0; });
    if (open == values.end())
        return atom(predicate, values, when);
    const int choice = *open;
    Wires alternatives;
    for (*open = 0; *open < std::ssize(m_choices[~choice]); ++*open) {
        m_effort.spend(100);
        alternatives.push_back(
            m_circuit.all({m_choices[~choice][*open], groundAtom(predicate, values, when)}));
    }
    *open = choice;
    return m_circuit.any(std::move(alternatives));
}

Wire Instance::groundEqual(int left, int right)
{
    if (left == right || (left >= 0 && right >= 0))
        return signedAs(wireTrue, left == right);
    if (left >= 0 || right >= 0)
        return m_choices[~std::min(left, right)][std::max(left, right)];
    Wires alternatives;
    for (size_t element = 0; element < m_choices[~left].size(); ++element)
        alternatives.push_back(m_circuit.all({m_choices[~left][element], m_choices[~right][element]}));
    return m_circuit.any(std::move(alternatives));
}

Wire Instance::groundJoin(const Join& join, size_t depth)
{
    m_effort.spend(100);
    Wires conjuncts;
    for (const Fo& conjunct : join.ready[depth]) {
        if (conjuncts.emplace_back(ground(conjunct, join.when)) == wireFalse)
            return wireFalse;
    }
    if (depth < join.variables.size()) {
        const VariableId variable = join.variables[depth];
        Wires alternatives;
        for (Element element = 0; element < size(m_system.typeOf(variable)); ++element) {
            m_values[variable] = element;
            alternatives.push_back(groundJoin(join, depth + 1));
        }
        conjuncts.push_back(m_circuit.any(std::move(alternatives)));
    }
    return m_circuit.all(std::move(conjuncts));
}

std::vector<Wires> Instance::cases(const Fo& formula, When when, bool upToRenaming)
{
    Join join = joinOf(formula, when);
    join.upToRenaming = upToRenaming;
    const Bound bound(*this, join.variables);
    std::vector<Wires> found;
    collectCases(join, 0, {}, found);
    return found;
}

void Instance::collectCases(const Join& join, size_t depth, Wires cube, std::vector<Wires>& found)
{
    for (const Fo& conjunct : join.ready[depth]) {
        const Wire wire = ground(conjunct, join.when);
        if (wire == wireFalse)
            return;
        if (wire != wireTrue)
            cube.push_back(wire);
    }
    if (depth == join.variables.size()) {
        if (found.size() == mostCases)
            throw TooLarge();
        found.push_back(std::move(cube));
        return;
    }
    const TypeId type = m_system.typeOf(join.variables[depth]);
    Element firstUnused = constants(type);
    for (const VariableId earlier : std::span(join.variables).first(depth)) {
        if (m_system.typeOf(earlier) == type)
            firstUnused = std::max(firstUnused, m_values[earlier] + 1);
    }
    for (Element element = 0; element < size(type) && (!join.upToRenaming || element <= firstUnused);
         ++element) {
        m_effort.spend(30);
        m_values[join.variables[depth]] = element;
        collectCases(join, depth + 1, cube, found);
    }
}

} // namespace nestor::prover
