#include "core/nested/reduction/validity.h"

#include "core/nested/reduction/translation.h"

namespace nestor {
namespace {

class Validity {
public:
    explicit Validity(RunVocabulary& vocabulary)
        : m_vocabulary(vocabulary)
        , m_alphabet(vocabulary.alphabet())
        , m_formulas(vocabulary.formulas())
        , m_x(m_formulas.variable("x"))
        , m_y(m_formulas.variable("y"))
    {
    }

    NestedFormula valid()
    {
        return m_vocabulary.named("Valid", {}, {}, NESTOR_TEXT("core", "The word encodes a run."), [&] {
            return m_formulas.all({form(), conditionOnM(), conditionOnJ(), guards()});
        });
    }

private:
    /// The conjunction of `part` at `x` over the letters that it gives something other than truth.
    NestedFormula everyLetter(NestedVariable x, const std::function<NestedFormula(const RunLetter&)>& part)
    {
        std::vector<NestedFormula> parts;
        for (const RunLetter& letter : m_alphabet.letters())
            parts.push_back(m_formulas.implies(m_vocabulary.letter(letter, x), part(letter)));
        return m_formulas.all(parts);
    }

    NestedFormula atEveryActionAndIndex(const std::function<NestedFormula(int)>& part)
    {
        std::vector<NestedFormula> parts(m_alphabet.bound());
        for (int index = 0; index < m_alphabet.bound(); ++index)
            parts[index] = part(index);
        return m_formulas.forall({m_x}, m_formulas.implies(m_vocabulary.action(m_x), m_formulas.all(parts)));
    }

    NestedFormula pops(int index) { return m_vocabulary.blockHas(RunLetter::pop(index), m_x); }
    NestedFormula pushes(int index) { return m_vocabulary.blockHas(RunLetter::push(index), m_x); }

    NestedFormula adjacent()
    {
        return m_vocabulary.named(
            "Succ", {m_x, m_y}, {m_x, m_y}, NESTOR_TEXT("core", "In the word, y is the position after x."),
            [&] {
                const NestedVariable z = m_formulas.variable("z");
                const NestedFormula between =
                    m_formulas.all({m_formulas.before(m_x, z), m_formulas.before(z, m_y)});
                return m_formulas.all(
                    {m_formulas.before(m_x, m_y), m_formulas.negation(m_formulas.exists({z}, between))});
            });
    }

    /// What may stand at `x`, just before that letter.
    NestedFormula mayPrecede(const RunLetter& letter)
    {
        if (letter.kind == LetterKind::Internal)
            return NestedFormulas::truth;
        if (letter.kind == LetterKind::Pop)
            return letter.index == 0 ? m_vocabulary.action(m_x)
                                     : m_vocabulary.letter(RunLetter::pop(letter.index - 1), m_x);
        const NestedFormula higherPush = m_vocabulary.someIndex([&](int index) {
            return index > letter.index ? m_vocabulary.letter(RunLetter::push(index), m_x)
                                        : NestedFormulas::falsity;
        });
        return m_formulas.any(
            {m_vocabulary.action(m_x), m_formulas.ofKind(LetterKind::Pop, m_x), higherPush});
    }

    /// The block of an action letter at `x` pops its parameters, and pushes just its fresh values.
    NestedFormula namesItsValues(const RunLetter& letter)
    {
        if (!letter.action)
            return NestedFormulas::truth;
        std::vector<NestedFormula> parts;
        parts.reserve(letter.arguments.size() + m_alphabet.mostFresh());
        for (const AbstractValue& argument : letter.arguments)
            parts.push_back(pops(argument.index));
        const auto fresh = std::ssize(m_vocabulary.model().actions[*letter.action].newVariables);
        for (int count = 1; count <= m_alphabet.mostFresh(); ++count)
            parts.push_back(count <= fresh ? pushes(-count) : m_formulas.negation(pushes(-count)));
        return m_formulas.all(parts);
    }

    NestedFormula form()
    {
        return m_vocabulary.named(
            "Form", {}, {},
            NESTOR_TEXT("core",
                        "The word is I0 and then blocks, which name only values that they pop or create."),
            [&] {
                const NestedFormula isFirst = m_formulas.forall({m_y}, m_formulas.atMost(m_x, m_y));
                const NestedFormula ordered =
                    everyLetter(m_y, [&](const RunLetter& letter) { return mayPrecede(letter); });
                return m_formulas.all({
                    m_formulas.forall(
                        {m_x}, m_formulas.iff(m_vocabulary.letter(RunLetter::initial(), m_x), isFirst)),
                    m_formulas.forall({m_x, m_y}, m_formulas.implies(adjacent(), ordered)),
                    atEveryActionAndIndex(
                        [&](int index) { return m_formulas.implies(pushes(index), pops(index)); }),
                    m_formulas.forall(
                        {m_x},
                        everyLetter(m_x, [&](const RunLetter& letter) { return namesItsValues(letter); })),
                });
            });
    }

    NestedFormula conditionOnM()
    {
        return m_vocabulary.named("ConsistentM", {}, {},
                                  NESTOR_TEXT("core", "Each block pops the whole window."), [&] {
                                      return atEveryActionAndIndex([&](int index) {
                                          return m_formulas.iff(m_vocabulary.recent(index, m_x), pops(index));
                                      });
                                  });
    }

    NestedFormula conditionOnJ()
    {
        return m_vocabulary.named(
            "ConsistentJ", {}, {}, NESTOR_TEXT("core", "Each block pushes back just the values that stay."),
            [&] {
                return atEveryActionAndIndex([&](int index) {
                    return m_formulas.iff(m_vocabulary.live({m_x, index}), pushes(index));
                });
            });
    }

    NestedFormula guards()
    {
        return m_vocabulary.named(
            "ConsistentGuards", {}, {}, NESTOR_TEXT("core", "The guard of each block's step holds."), [&] {
                return m_formulas.forall({m_x}, everyLetter(m_x, [&](const RunLetter& letter) {
                                             return letter.action ? translateGuard(m_vocabulary, letter, m_x)
                                                                  : NestedFormulas::truth;
                                         }));
            });
    }

    RunVocabulary& m_vocabulary;
    const RunAlphabet& m_alphabet;
    NestedFormulas& m_formulas;
    const NestedVariable m_x;
    const NestedVariable m_y;
};

} // namespace

NestedFormula validityFormula(RunVocabulary& vocabulary)
{
    return Validity(vocabulary).valid();
}

NestedFormula infinityFormula(RunVocabulary& vocabulary)
{
    return vocabulary.named("Infinite", {}, {}, NESTOR_TEXT("core", "The run never ends."), [&] {
        NestedFormulas& formulas = vocabulary.formulas();
        const NestedVariable x = formulas.variable("x");
        const NestedVariable y = formulas.variable("y");
        return formulas.forall(
            {x}, formulas.exists({y}, formulas.all({formulas.before(x, y), vocabulary.action(y)})));
    });
}

} // namespace nestor
