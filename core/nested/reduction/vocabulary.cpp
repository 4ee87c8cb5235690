#include "core/nested/reduction/vocabulary.h"

#include <fmt/format.h>

#include <algorithm>

namespace nestor {
namespace {

constexpr size_t mostWork = 5'000'000;

std::string subscripted(const std::string& family, const std::string& subject,
                        const std::vector<int>& indices)
{
    return fmt::format("{}[{}{}{}]", family, subject, subject.empty() || indices.empty() ? "" : ",",
                       fmt::join(indices, ","));
}

} // namespace

int indexOf(const Model& model, const RunLetter& letter, VariableId variable)
{
    const Action& action = model.actions[letter.action.value()];
    if (const auto parameter = std::ranges::find(action.parameters, variable);
        parameter != action.parameters.end())
        return letter.arguments[parameter - action.parameters.begin()].index;
    return action.newVariables.begin()
           - std::ranges::find(action.newVariables, variable, &NewVariable::variable) - 1;
}

std::string nameOf(Moment moment)
{
    return moment == Moment::Before ? "Before" : "After";
}

RunVocabulary::RunVocabulary(const Model& model, const RunAlphabet& alphabet, NestedFormulas& formulas,
                             Budget& budget)
    : m_model(model)
    , m_alphabet(alphabet)
    , m_formulas(formulas)
    , m_budget(budget)
    , m_x(formulas.variable("x"))
    , m_y(formulas.variable("y"))
    , m_z(formulas.variable("z"))
    , m_additions(model.relations.size())
    , m_deletions(model.relations.size())
{
    collectChanges();
}

void RunVocabulary::collectChanges()
{
    for (int number = 0; number < std::ssize(m_alphabet.letters()); ++number) {
        const RunLetter& letter = m_alphabet.letters()[number];
        const auto collect = [&](const std::vector<Atom>& atoms, std::vector<Changes>& changes) {
            for (const Atom& atom : atoms) {
                spend();
                Indices indices(atom.terms.size());
                std::ranges::transform(atom.terms, indices.begin(),
                                       [&](Term term) { return indexOf(m_model, letter, term.id); });
                changes[atom.relation][indices].push_back(number);
            }
        };
        if (letter == RunLetter::initial())
            collect(m_model.initialFacts, m_additions);
        if (!letter.action)
            continue;
        for (const Effect& effect : m_model.actions[*letter.action].effects) {
            collect(effect.additions, m_additions);
            collect(effect.deletions, m_deletions);
        }
    }
}

void RunVocabulary::spend()
{
    m_budget.poll();
    if (++m_spent > mostWork)
        throw Interrupted(StopReason::SizeLimit, "the formula has more than 5,000,000 parts");
}

NestedFormula RunVocabulary::named(const std::string& name, const std::vector<NestedVariable>& parameters,
                                   std::vector<NestedVariable> arguments, const char* meaning,
                                   const Body& body)
{
    spend();
    auto defined = m_defined.find(name);
    if (defined == m_defined.end())
        defined = m_defined.emplace(name, m_formulas.define({name, parameters, body(), {meaning}})).first;
    return m_formulas.use(defined->second, std::move(arguments));
}

NestedFormula RunVocabulary::namedOfValues(
    const std::string& family, const std::string& subject, const std::vector<IndexedValue>& values,
    NestedVariable at, const char* meaning,
    const std::function<NestedFormula(const std::vector<IndexedValue>&, NestedVariable)>& body)
{
    Indices indices;
    std::vector<IndexedValue> formal;
    std::vector<NestedVariable> parameters;
    std::vector<NestedVariable> arguments;
    for (const auto& [position, index] : values) {
        indices.push_back(index);
        parameters.push_back(m_formulas.variable('x' + std::to_string(indices.size())));
        formal.push_back({parameters.back(), index});
        arguments.push_back(position);
    }
    parameters.push_back(m_y);
    arguments.push_back(at);
    return named(subscripted(family, subject, indices), parameters, std::move(arguments), meaning,
                 [&] { return body(formal, m_y); });
}

NestedFormula RunVocabulary::someIndex(const std::function<NestedFormula(int)>& part)
{
    std::vector<NestedFormula> parts;
    for (int index = -m_alphabet.mostFresh(); index < m_alphabet.bound(); ++index)
        parts.push_back(part(index));
    return m_formulas.any(parts);
}

NestedFormula RunVocabulary::someActionLetter(NestedVariable x,
                                              const std::function<NestedFormula(const RunLetter&)>& part)
{
    std::vector<NestedFormula> parts;
    for (const RunLetter& candidate : m_alphabet.letters()) {
        if (candidate.action)
            parts.push_back(m_formulas.all({letter(candidate, x), part(candidate)}));
    }
    return m_formulas.any(parts);
}

NestedFormula RunVocabulary::letter(const RunLetter& letter, NestedVariable x)
{
    spend();
    const std::optional<int> number = m_alphabet.numberOf(letter);
    return number ? m_formulas.letter(*number, x) : NestedFormulas::falsity;
}

NestedFormula RunVocabulary::action(NestedVariable x)
{
    return named("Action", {m_x}, {x},
                 NESTOR_TEXT("core", "The head of a step's block: one position of the run."), [&] {
                     return m_formulas.all({m_formulas.ofKind(LetterKind::Internal, m_x),
                                            m_formulas.negation(letter(RunLetter::initial(), m_x))});
                 });
}

NestedFormula RunVocabulary::sameBlock(NestedVariable x, NestedVariable y)
{
    return named("Block", {m_x, m_y}, {x, y}, NESTOR_TEXT("core", "No head separates the two positions."),
                 [&] {
                     const NestedFormula sameSide =
                         m_formulas.iff(m_formulas.atMost(m_z, m_x), m_formulas.atMost(m_z, m_y));
                     return m_formulas.forall(
                         {m_z}, m_formulas.implies(m_formulas.ofKind(LetterKind::Internal, m_z), sameSide));
                 });
}

NestedFormula RunVocabulary::blockHas(const RunLetter& pushOrPop, NestedVariable x)
{
    const std::string name =
        subscripted(pushOrPop.kind == LetterKind::Push ? "Pushes" : "Pops", "", {pushOrPop.index});
    return named(name, {m_x}, {x}, NESTOR_TEXT("core", "The block of x has that push or pop."), [&] {
        return m_formulas.exists({m_y}, m_formulas.all({letter(pushOrPop, m_y), sameBlock(m_x, m_y)}));
    });
}

NestedFormula RunVocabulary::used(IndexedValue value)
{
    return named(subscripted("Used", "", {value.index}), {m_x}, {value.position},
                 NESTOR_TEXT("core", "The index names a value in the block of x."), [&] {
                     return blockHas(
                         value.index < 0 ? RunLetter::push(value.index) : RunLetter::pop(value.index), m_x);
                 });
}

NestedFormula RunVocabulary::step(IndexedValue from, IndexedValue to)
{
    return named(
        subscripted("Step", "", {from.index, to.index}), {m_x, m_y}, {from.position, to.position},
        NESTOR_TEXT("core",
                    "An arc leads from the first index in the block of x to the second in the block of y."),
        [&] {
            const NestedVariable pop = m_formulas.variable("w");
            const NestedFormula popped = m_formulas.all(
                {m_formulas.arc(m_z, pop), letter(RunLetter::pop(to.index), pop), sameBlock(pop, m_y)});
            return m_formulas.exists({m_z},
                                     m_formulas.all({letter(RunLetter::push(from.index), m_z),
                                                     sameBlock(m_z, m_x), m_formulas.exists({pop}, popped)}));
        });
}

NestedVariable RunVocabulary::setOf(int index)
{
    return m_formulas.variable(index < 0 ? "Xnew" + std::to_string(-index) : 'X' + std::to_string(index));
}

std::vector<NestedVariable> RunVocabulary::allSets()
{
    std::vector<NestedVariable> sets;
    for (int index = -m_alphabet.mostFresh(); index < m_alphabet.bound(); ++index)
        sets.push_back(setOf(index));
    return sets;
}

NestedFormula RunVocabulary::closed()
{
    return named(
        "Closed", allSets(), allSets(),
        NESTOR_TEXT("core",
                    "With a set of positions for each index, the sets are closed under Block and Step."),
        [&] {
            std::vector<NestedFormula> rules;
            for (int from = -m_alphabet.mostFresh(); from < m_alphabet.bound(); ++from) {
                const auto follows = [&](NestedFormula link, int to) {
                    rules.push_back(
                        m_formulas.implies(m_formulas.all({link, m_formulas.in(m_x, setOf(from))}),
                                           m_formulas.in(m_y, setOf(to))));
                };
                follows(sameBlock(m_x, m_y), from);
                for (int to = 0; to < m_alphabet.bound(); ++to)
                    follows(step({m_x, from}, {m_y, to}), to);
            }
            return m_formulas.forall({m_x, m_y}, m_formulas.all(rules));
        });
}

NestedFormula RunVocabulary::reach(IndexedValue from, IndexedValue to)
{
    const std::string name = subscripted("Reach", "", {from.index, to.index});
    const NestedFormula formula = named(
        name, {m_x, m_y}, {from.position, to.position},
        NESTOR_TEXT(
            "core",
            "Steps lead from the first index at x to the second at y: the closure, as all closed sets."),
        [&] {
            const NestedFormula premise = m_formulas.all({m_formulas.in(m_x, setOf(from.index)), closed()});
            return m_formulas.forall(allSets(),
                                     m_formulas.implies(premise, m_formulas.in(m_y, setOf(to.index))));
        });
    m_reach[{from.index, to.index}] = m_defined.at(name);
    return formula;
}

NestedFormula RunVocabulary::equal(IndexedValue a, IndexedValue b)
{
    return named(subscripted("Eq", "", {a.index, b.index}), {m_x, m_y}, {a.position, b.position},
                 NESTOR_TEXT("core", "The first index at x and the second at y name the same value."), [&] {
                     const IndexedValue x{m_x, a.index};
                     const IndexedValue y{m_y, b.index};
                     return m_formulas.all({used(x), used(y), m_formulas.any({reach(x, y), reach(y, x)})});
                 });
}

/// The block of `x` has happened, at that moment of the block of `at`.
NestedFormula RunVocabulary::earlier(Moment moment, NestedVariable x, NestedVariable at)
{
    const NestedFormula before = m_formulas.before(x, at);
    return moment == Moment::Before ? m_formulas.all({before, m_formulas.negation(sameBlock(x, at))})
                                    : m_formulas.any({before, sameBlock(x, at)});
}

NestedFormula RunVocabulary::pending(Moment moment, NestedVariable push, NestedVariable at)
{
    return named("Pending" + nameOf(moment), {m_x, m_y}, {push, at},
                 NESTOR_TEXT("core", "The push x is on the stack just before, or after, the block of y."),
                 [&] {
                     const NestedFormula popped = m_formulas.exists(
                         {m_z}, m_formulas.all({m_formulas.arc(m_x, m_z), earlier(moment, m_z, m_y)}));
                     return m_formulas.all({m_formulas.ofKind(LetterKind::Push, m_x),
                                            earlier(moment, m_x, m_y), m_formulas.negation(popped)});
                 });
}

NestedFormula RunVocabulary::active(Moment moment, IndexedValue value, NestedVariable at)
{
    return namedOfValues(
        "Active" + nameOf(moment), "", {value}, at,
        NESTOR_TEXT(
            "core",
            "The value with that index at x1 is in the database just before, or after, the block of y."),
        [&](const std::vector<IndexedValue>& values, NestedVariable y) {
            const NestedFormula onStack = pending(moment, m_z, y);
            const NestedFormula carries = someIndex([&](int index) {
                return m_formulas.all({letter(RunLetter::push(index), m_z), equal(values[0], {m_z, index})});
            });
            return m_formulas.exists({m_z}, m_formulas.all({onStack, carries}));
        });
}

NestedFormula RunVocabulary::changes(bool adds, RelationId relation, const Indices& indices, NestedVariable x)
{
    return named(subscripted(adds ? "Add" : "Del", m_model.relations[relation].name, indices), {m_x}, {x},
                 adds ? NESTOR_TEXT("core", "The head x adds the fact with those indices.")
                      : NESTOR_TEXT("core", "The head x deletes the fact with those indices."),
                 [&] {
                     std::vector<NestedFormula> letters;
                     for (const int number : (adds ? m_additions : m_deletions)[relation].at(indices))
                         letters.push_back(m_formulas.letter(number, m_x));
                     return m_formulas.any(letters);
                 });
}

NestedFormula RunVocabulary::allEqual(const Indices& indices, NestedVariable x,
                                      const std::vector<IndexedValue>& values)
{
    std::vector<NestedFormula> links(indices.size());
    for (size_t column = 0; column < indices.size(); ++column)
        links[column] = equal({x, indices[column]}, values[column]);
    return m_formulas.all(links);
}

NestedFormula RunVocabulary::kept(Moment moment, RelationId relation, const Indices& indices,
                                  NestedVariable since, NestedVariable at)
{
    return named(
        subscripted("Kept" + nameOf(moment), m_model.relations[relation].name, indices), {m_x, m_y},
        {since, at},
        NESTOR_TEXT("core",
                    "No later head, up to that moment of y, deletes the fact with those indices at x."),
        [&] {
            std::vector<IndexedValue> values;
            for (const int index : indices)
                values.push_back({m_x, index});
            std::vector<NestedFormula> deletions;
            for (const auto& [deleted, letters] : m_deletions[relation])
                deletions.push_back(
                    m_formulas.all({changes(false, relation, deleted, m_z), allEqual(deleted, m_z, values)}));
            const NestedFormula deletes = m_formulas.all(
                {m_formulas.before(m_x, m_z), earlier(moment, m_z, m_y), m_formulas.any(deletions)});
            return m_formulas.negation(m_formulas.exists({m_z}, deletes));
        });
}

NestedFormula RunVocabulary::fact(Moment moment, RelationId relation, const std::vector<IndexedValue>& values,
                                  NestedVariable at)
{
    return namedOfValues("Rel" + nameOf(moment), m_model.relations[relation].name, values, at,
                         NESTOR_TEXT("core", "The fact is in the database just before, or after, the block "
                                             "of y: it was added, and kept since."),
                         [&](const std::vector<IndexedValue>& formal, NestedVariable y) {
                             std::vector<NestedFormula> additions;
                             for (const auto& [added, letters] : m_additions[relation])
                                 additions.push_back(m_formulas.all({changes(true, relation, added, m_x),
                                                                     allEqual(added, m_x, formal),
                                                                     kept(moment, relation, added, m_x, y)}));
                             return m_formulas.exists(
                                 {m_x}, m_formulas.all({earlier(moment, m_x, y), m_formulas.any(additions)}));
                         });
}

NestedFormula RunVocabulary::recent(int index, NestedVariable at)
{
    return named(
        subscripted("Recent", "", {index}), {m_y}, {at},
        NESTOR_TEXT("core", "More values than that number are active just before the block of y."), [&] {
            const auto push = [&](int number) { return m_formulas.variable('x' + std::to_string(number)); };
            NestedFormula rest = NestedFormulas::truth;
            for (int number = index; number >= 0; --number) {
                const NestedFormula ordered =
                    number == 0 ? NestedFormulas::truth : m_formulas.before(push(number - 1), push(number));
                rest = m_formulas.exists(
                    {push(number)},
                    m_formulas.all({ordered, pending(Moment::Before, push(number), m_y), rest}));
            }
            return rest;
        });
}

/// After the block of `value`, some fact has it in that column, and the `chosen` values in the first ones.
NestedFormula RunVocabulary::factWith(RelationId relation, size_t column, IndexedValue value,
                                      std::vector<IndexedValue> chosen)
{
    if (chosen.size() == column)
        chosen.push_back(value);
    if (chosen.size() == m_model.relations[relation].columns.size())
        return fact(Moment::After, relation, chosen, value.position);
    const NestedVariable other = m_formulas.variable('x' + std::to_string(chosen.size() + 1));
    chosen.push_back({other});
    const NestedFormula someFact = someIndex([&](int index) {
        chosen.back().index = index;
        return factWith(relation, column, value, chosen);
    });
    return m_formulas.exists(
        {other}, m_formulas.all({action(other), m_formulas.atMost(other, value.position), someFact}));
}

NestedFormula RunVocabulary::live(IndexedValue value)
{
    return named(
        subscripted("Live", "", {value.index}), {m_x}, {value.position},
        NESTOR_TEXT("core", "The value with that index at x is in some fact after the block of x."), [&] {
            std::vector<NestedFormula> facts;
            for (RelationId relation = 0; relation < std::ssize(m_model.relations); ++relation) {
                for (size_t column = 0; column < m_model.relations[relation].columns.size(); ++column)
                    facts.push_back(factWith(relation, column, {m_x, value.index}, {}));
            }
            return m_formulas.any(facts);
        });
}

} // namespace nestor
