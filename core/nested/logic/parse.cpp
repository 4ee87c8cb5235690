#include "core/nested/logic/parse.h"

#include "core/nested/scanner.h"

#include <absl/container/flat_hash_map.h>

#include <array>

namespace nestor {
namespace {

// What reads a formula recurses on its height, and on its variables.
constexpr int deepestNesting = 400;
constexpr int greatestHeight = 1000;
constexpr size_t mostVariables = 2000;
constexpr size_t mostMegabytes = 500;
constexpr size_t bytesPerLetter = 200;
constexpr int largestNumber = 1'000'000;

constexpr auto keywords =
    std::to_array<std::string_view>({"alphabet", "define", "formula", "exists", "forall", "not", "and", "or",
                                     "in", "true", "false", "push", "pop", "internal"});

/// Blanks inside brackets mean nothing.
std::string keyOf(std::string text)
{
    if (text.ends_with(']'))
        std::erase(text, ' ');
    return text;
}

std::string readName(Scanner& scanner)
{
    if (std::ranges::find(keywords, scanner.peekName()) != keywords.end())
        scanner.fail({NESTOR_TEXT("core", "Expected a name, but '%1' is a reserved word."),
                      {std::string(scanner.peekName())}});
    return scanner.name();
}

/// After `push`, `pop` or neither.
VisibleLetter readLetter(Scanner& scanner, LetterKind kind)
{
    if (kind == LetterKind::Internal)
        return {kind, scanner.sees("[") ? scanner.bracketed() : readName(scanner)};
    const std::string name = scanner.seesInteger()
                                 ? std::to_string(scanner.integer(-largestNumber, largestNumber))
                                 : readName(scanner);
    return {kind, (kind == LetterKind::Push ? "push " : "pop ") + name};
}

LetterKind readKind(Scanner& scanner)
{
    if (scanner.accept({"push"}))
        return LetterKind::Push;
    return scanner.accept({"pop"}) ? LetterKind::Pop : LetterKind::Internal;
}

class Letters {
public:
    bool add(const VisibleLetter& letter)
    {
        return m_numbers.try_emplace(keyOf(letter.text), static_cast<int>(m_numbers.size())).second;
    }

    [[nodiscard]] bool has(const std::string& text) const { return m_numbers.contains(keyOf(text)); }

    [[nodiscard]] int find(const std::string& text, SourceRange range) const
    {
        if (!has(text))
            Scanner::fail({NESTOR_TEXT("core", "The alphabet has no letter '%1'."), {text}}, range);
        return m_numbers.at(keyOf(text));
    }

private:
    absl::flat_hash_map<std::string, int> m_numbers;
};

class Parser {
public:
    explicit Parser(std::string_view text)
        : m_scanner(text)
    {
    }

    NestedProblem read()
    {
        m_scanner.acceptFormat(1);
        std::optional<WordLength> length;
        if (m_scanner.accept({"words"})) {
            length = m_scanner.sees("finite") ? WordLength::Finite : WordLength::Infinite;
            if (!m_scanner.accept({"finite", "infinite"}))
                m_scanner.fail({NESTOR_TEXT("core", "Expected 'finite' or 'infinite'.")});
        }
        readAlphabet();
        while (m_scanner.accept({"define"}))
            readAbbreviation();
        m_scanner.expect("formula");
        const NestedFormula formula = equivalence(0);
        if (!m_scanner.atEnd())
            m_scanner.fail({NESTOR_TEXT("core", "Expected an operator, or the end of the formula.")});
        return {std::move(m_formulas), formula, length};
    }

private:
    void readAlphabet()
    {
        m_scanner.expect("alphabet");
        std::vector<VisibleLetter> alphabet;
        do {
            const uint32_t begin = m_scanner.offset();
            alphabet.push_back(readLetter(m_scanner, readKind(m_scanner)));
            if (!m_letters.add(alphabet.back()))
                declaredTwice(alphabet.back().text, begin);
            requireRoom(alphabet.size() * bytesPerLetter);
        } while (m_scanner.acceptComma({"define", "formula"}));
        m_formulas = NestedFormulas(std::move(alphabet));
    }

    [[noreturn]] void declaredTwice(const std::string& name, uint32_t begin) const
    {
        Scanner::fail({NESTOR_TEXT("core", "'%1' is declared twice."), {name}}, m_scanner.since(begin));
    }

    std::string subscripted(const std::string& name)
    {
        return m_scanner.sees("[") ? name + m_scanner.bracketed() : name;
    }

    void readAbbreviation()
    {
        const uint32_t begin = m_scanner.offset();
        Abbreviation abbreviation{subscripted(readName(m_scanner))};
        if (m_abbreviations.contains(keyOf(abbreviation.name)) || m_letters.has(abbreviation.name))
            declaredTwice(abbreviation.name, begin);
        if (m_scanner.accept({"("})) {
            abbreviation.parameters = declaredVariables();
            m_scanner.expect(")");
        }
        m_scanner.expect("=");
        m_scope = abbreviation.parameters;
        m_closed = true;
        abbreviation.body = equivalence(0);
        m_closed = false;
        const std::string key = keyOf(abbreviation.name);
        m_abbreviations[key] = m_formulas.define(std::move(abbreviation));
    }

    NestedVariable variableNamed(const std::string& name, uint32_t begin)
    {
        const NestedVariable variable = m_formulas.variable(name);
        if (m_formulas.variableCount() > mostVariables)
            Scanner::fail(
                {NESTOR_TEXT("core", "There are more than %1 variables."), {std::to_string(mostVariables)}},
                m_scanner.since(begin));
        return variable;
    }

    std::vector<NestedVariable> declaredVariables()
    {
        std::vector<NestedVariable> variables;
        do {
            const uint32_t begin = m_scanner.offset();
            variables.push_back(variableNamed(readName(m_scanner), begin));
            if (std::ranges::count(variables, variables.back()) > 1)
                declaredTwice(m_formulas.name(variables.back()), begin);
        } while (m_scanner.acceptComma({".", ")"}));
        return variables;
    }

    NestedVariable usedVariable(const std::string& name, uint32_t begin, bool set)
    {
        const NestedVariable variable = variableNamed(name, begin);
        const auto fail = [&](const char* pattern) {
            Scanner::fail({pattern, {name}}, m_scanner.since(begin));
        };
        if (m_closed && std::ranges::count(m_scope, variable) == 0)
            fail(NESTOR_TEXT("core", "'%1' is neither a parameter nor quantified."));
        if (m_formulas.isSet(variable) != set)
            fail(set ? NESTOR_TEXT("core", "Expected a set, whose name starts with a capital, not '%1'.")
                     : NESTOR_TEXT("core", "Expected a position, but the capital makes '%1' a set."));
        return variable;
    }

    NestedVariable variable(bool set = false)
    {
        const uint32_t begin = m_scanner.offset();
        return usedVariable(readName(m_scanner), begin, set);
    }

    NestedFormula equivalence(int depth)
    {
        const NestedFormula f = implication(depth);
        return m_scanner.accept({"<->", "↔", "⇔"}) ? m_formulas.iff(f, equivalence(depth + 1)) : f;
    }

    NestedFormula implication(int depth)
    {
        std::vector<NestedFormula> disjuncts;
        do {
            std::vector<NestedFormula> conjuncts;
            do
                conjuncts.push_back(operand(depth));
            while (m_scanner.accept({"and", "&&", "∧"}));
            disjuncts.push_back(m_formulas.all(conjuncts));
        } while (m_scanner.accept({"or", "||", "∨"}));
        const NestedFormula f = m_formulas.any(disjuncts);
        if (m_formulas.height(f) > greatestHeight)
            tooDeep(greatestHeight);
        return m_scanner.accept({"->", "→", "⇒"}) ? m_formulas.implies(f, implication(depth + 1)) : f;
    }

    /// Goes by an estimate, so that a file reads or fails alike on every machine.
    void requireRoom(size_t bytes) const
    {
        if (bytes > mostMegabytes << 20)
            m_scanner.fail({NESTOR_TEXT("core", "The formula needs more than the limit of %1 MB of memory."),
                            {std::to_string(mostMegabytes)}});
    }

    [[noreturn]] void tooDeep(int limit) const
    {
        m_scanner.fail(
            {NESTOR_TEXT("core", "The formula is nested more than %1 deep."), {std::to_string(limit)}});
    }

    NestedFormula operand(int depth)
    {
        if (depth > deepestNesting)
            tooDeep(deepestNesting);
        requireRoom(m_formulas.storedBytes());
        if (m_scanner.accept({"not", "!", "¬"}))
            return m_formulas.negation(operand(depth + 1));
        if (const bool exists = m_scanner.accept({"exists", "∃"});
            exists || m_scanner.accept({"forall", "∀"})) {
            const std::vector<NestedVariable> variables = declaredVariables();
            m_scanner.expect(".");
            m_scope.insert(m_scope.end(), variables.begin(), variables.end());
            const NestedFormula body = equivalence(depth + 1);
            m_scope.resize(m_scope.size() - variables.size());
            return exists ? m_formulas.exists(variables, body) : m_formulas.forall(variables, body);
        }
        if (!m_scanner.accept({"("}))
            return atom();
        const NestedFormula f = equivalence(depth + 1);
        m_scanner.expect(")");
        return f;
    }

    NestedVariable position()
    {
        m_scanner.expect("(");
        const NestedVariable x = variable();
        closeArguments();
        return x;
    }

    void closeArguments()
    {
        m_scanner.accept({","});
        m_scanner.expect(")");
    }

    NestedFormula letterAt(const std::string& text, uint32_t begin)
    {
        const int letter = m_letters.find(text, m_scanner.since(begin));
        return m_formulas.letter(letter, position());
    }

    NestedFormula atom()
    {
        const uint32_t begin = m_scanner.offset();
        if (const bool isTrue = m_scanner.accept({"true"}); isTrue || m_scanner.accept({"false"}))
            return isTrue ? NestedFormulas::truth : NestedFormulas::falsity;
        if (m_scanner.accept({"internal"}))
            return m_formulas.ofKind(LetterKind::Internal, position());
        const LetterKind kind = readKind(m_scanner);
        if (kind != LetterKind::Internal && m_scanner.sees("("))
            return m_formulas.ofKind(kind, position());
        if (kind != LetterKind::Internal || m_scanner.sees("["))
            return letterAt(readLetter(m_scanner, kind).text, begin);
        if (m_scanner.peekName().empty())
            m_scanner.fail({NESTOR_TEXT("core", "Expected a formula.")});

        const std::string name = subscripted(readName(m_scanner));
        if (seesComparison() && isScannedName(name))
            return comparisons(usedVariable(name, begin, false));
        if (m_letters.has(name))
            return letterAt(name, begin);
        if (!m_abbreviations.contains(keyOf(name))) {
            m_scanner.refuseHabit(begin);
            Scanner::fail({NESTOR_TEXT("core", "'%1' is neither a letter nor defined above."), {name}},
                          m_scanner.since(begin));
        }
        return use(m_abbreviations.at(keyOf(name)));
    }

    NestedFormula use(AbbreviationId id)
    {
        std::vector<NestedVariable> arguments;
        for (const NestedVariable parameter : m_formulas.abbreviations()[id].parameters) {
            m_scanner.expect(arguments.empty() ? "(" : ",");
            arguments.push_back(variable(m_formulas.isSet(parameter)));
        }
        if (!arguments.empty())
            closeArguments();
        return m_formulas.use(id, std::move(arguments));
    }

    [[nodiscard]] bool seesComparison() const
    {
        constexpr auto signs =
            std::to_array<std::string_view>({"<", ">", "=", "!=", "~>", "in", "≤", "≥", "≠", "⤳", "∈"});
        for (const std::string_view foreign : {"==", "!==", "=>", "<=>", "~="}) {
            if (m_scanner.sees(foreign))
                m_scanner.refuseHabit(m_scanner.offset());
        }
        return !m_scanner.sees("<->")
               && std::ranges::any_of(signs, [this](auto sign) { return m_scanner.sees(sign); });
    }

    /// A chain such as `x < y <= z`.
    NestedFormula comparisons(NestedVariable x)
    {
        std::vector<NestedFormula> links;
        for (NestedVariable y = 0; seesComparison(); x = y) {
            requireRoom(m_formulas.storedBytes());
            const auto readsSign = [&](std::initializer_list<std::string_view> spellings) {
                const bool seen = m_scanner.accept(spellings);
                y = seen ? variable() : y;
                return seen;
            };
            if (readsSign({"<=", "≤"}))
                links.push_back(m_formulas.atMost(x, y));
            else if (readsSign({">=", "≥"}))
                links.push_back(m_formulas.atMost(y, x));
            else if (readsSign({"<"}))
                links.push_back(m_formulas.before(x, y));
            else if (readsSign({">"}))
                links.push_back(m_formulas.before(y, x));
            else if (readsSign({"="}))
                links.push_back(m_formulas.same(x, y));
            else if (readsSign({"!=", "≠"}))
                links.push_back(m_formulas.negation(m_formulas.same(x, y)));
            else if (readsSign({"~>", "⤳"}))
                links.push_back(m_formulas.arc(x, y));
            else
                break;
        }
        if (m_scanner.accept({"in", "∈"}))
            links.push_back(m_formulas.in(x, variable(true)));
        return m_formulas.all(links);
    }

    Scanner m_scanner;
    NestedFormulas m_formulas;
    Letters m_letters;
    absl::flat_hash_map<std::string, AbbreviationId> m_abbreviations;
    std::vector<NestedVariable> m_scope;
    bool m_closed = false; ///< Inside an abbreviation, which may have no free variables.
};

} // namespace

std::variant<NestedProblem, Diagnostic> readNestedProblem(std::string_view text)
{
    try {
        return Parser(text).read();
    } catch (const Diagnostic& error) {
        return error;
    }
}

std::variant<VisibleWord, Diagnostic> readVisibleWord(const std::vector<VisibleLetter>& alphabet,
                                                      std::string_view text)
{
    Letters letters;
    for (const VisibleLetter& letter : alphabet)
        letters.add(letter);
    try {
        Scanner scanner(text);
        VisibleWord word;
        do {
            const uint32_t begin = scanner.offset();
            const VisibleLetter letter = readLetter(scanner, readKind(scanner));
            word.push_back(letters.find(letter.text, scanner.since(begin)));
        } while (!scanner.atEnd());
        return word;
    } catch (const Diagnostic& error) {
        return error;
    }
}

} // namespace nestor
