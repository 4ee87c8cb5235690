#include "core/automata/ltl_text.h"

#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <array>
#include <utility>

namespace nestor {
namespace {

constexpr int deepestNesting = 200;
constexpr size_t mostPropositions = 2000; ///< Operations on labels recurse once for each.

struct Spelling {
    std::string_view text;
    char meaning;
};

/// A spelling comes before any that it starts with.
constexpr auto symbols = std::to_array<Spelling>({
    {"<-->", '='}, {"⇔", '='},  {"-->", '>'}, {"⇒", '>'},   {"<->", '='}, {"<=>", '='}, {"↔", '='},
    {"->", '>'},   {"=>", '>'}, {"→", '>'},   {"^", '^'},   {"||", '|'},  {"|", '|'},   {"\\/", '|'},
    {"∨", '|'},    {"&&", '&'}, {"&", '&'},   {"/\\", '&'}, {"∧", '&'},   {"!", '!'},   {"~", '!'},
    {"¬", '!'},    {"[]", 'G'}, {"□", 'G'},   {"<>", 'F'},  {"◇", 'F'},   {"(", '('},   {")", ')'},
});
constexpr auto words = std::to_array<Spelling>({
    {"true", '1'},
    {"1", '1'},
    {"false", '0'},
    {"0", '0'},
    {"xor", '^'},
    {"U", 'U'},
    {"W", 'W'},
    {"R", 'R'},
    {"V", 'R'},
    {"M", 'M'},
    {"S", 'S'},
    {"T", 'T'},
});
/// What other languages write, in lower case, and what to write for it.
// clang-format off
constexpr auto habits = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"and", "&"}, {"or", "|"}, {"not", "!"}, {"implies", "->"}, {"iff", "<->"}, {"==", "<->"}, {"always", "G"},
    {"eventually", "F"}, {"next", "X"}, {"until", "U"}, {"unless", "W"}, {"releases", "R"}, {"since", "S"},
    {"once", "O"}, {"previously", "Y"}, {"historically", "H"}, {"–>", "->"}, {"—>", "->"}, {"−>", "->"},
    {"“", "\""}, {"”", "\""}, {"„", "\""}, {"‘", "\""}, {"'", "\""},
});
// clang-format on
constexpr std::string_view prefixOperators = "!XFGYZOH";
constexpr auto infixLevels = std::to_array<std::string_view>({"=", ">", "^", "|", "&", "UWRMST"});
constexpr char nameToken = 'p';
constexpr char endToken = '$';

std::string_view leadingWord(std::string_view text)
{
    const auto continues = [](unsigned char c) { return c < 0x80 && (isNameCharacter(c) || c == '.'); };
    return {text.begin(), std::ranges::find_if_not(text, continues)};
}

/// As in Spot, `X1` is a name, and `False` a truth value.
bool startsWithPrefixOperator(std::string_view text)
{
    if (prefixOperators.find(text[0]) == std::string_view::npos || (text.size() > 1 && isDigit(text[1])))
        return false;
    return asciiLowerCase(leadingWord(text.substr(0, sizeof "false"))) != "false";
}

/// Says what to write, if the text at `begin` is a habit from another language.
void refuseHabit(std::string_view text, size_t begin)
{
    const std::string_view rest = text.substr(begin);
    const std::string word = asciiLowerCase(leadingWord(rest));
    for (const auto& [habit, meant] : habits) {
        if (word.empty() ? rest.starts_with(habit) : word == habit) {
            throw Diagnostic{Severity::Error,
                             "ltl-syntax",
                             {NESTOR_TEXT("core", "Write '%1' instead of '%2'."),
                              {std::string(meant), std::string(rest.substr(0, habit.size()))}},
                             {static_cast<uint32_t>(begin), static_cast<uint32_t>(begin + habit.size())}};
        }
    }
}

class LtlParser {
public:
    LtlParser(std::string_view text, WordFormulas& formulas)
        : m_text(text)
        , m_formulas(formulas)
    {
    }

    ParsedLtl parse()
    {
        try {
            advance();
            m_result.formula = infix(0, 0);
            if (m_token != endToken)
                fail(NESTOR_TEXT("core", "Expected an operator, or the end of the formula."));
        } catch (const Diagnostic& error) {
            m_result.error = error;
        }
        return std::move(m_result);
    }

private:
    [[noreturn]] void fail(const char* pattern, std::vector<std::string> arguments = {}) const
    {
        refuseHabit(m_text, m_begin);
        refuseHabit(m_text, m_previous);
        throw Diagnostic{Severity::Error,
                         "ltl-syntax",
                         {pattern, std::move(arguments)},
                         {static_cast<uint32_t>(m_begin), static_cast<uint32_t>(m_end)}};
    }

    void take(char token, size_t length)
    {
        m_token = token;
        m_end = m_begin + length;
    }

    void advance()
    {
        m_previous = std::exchange(m_begin, m_end + spaceAt(m_text, m_end));
        const std::string_view rest = m_text.substr(m_begin);
        const auto symbol =
            std::ranges::find_if(symbols, [&](const Spelling& s) { return rest.starts_with(s.text); });
        if (rest.empty())
            take(endToken, 0);
        else if (symbol != symbols.end())
            take(symbol->meaning, symbol->text.size());
        else if (startsWithPrefixOperator(rest))
            take(rest[0], 1);
        else if (rest[0] == '"')
            readQuotedName(rest);
        else
            readWord(rest);
    }

    void readQuotedName(std::string_view rest)
    {
        m_name.clear();
        size_t length = 1;
        for (; length < rest.size() && rest[length] != '"'; ++length) {
            if (rest[length] == '\\' && length + 1 < rest.size())
                ++length;
            m_name += rest[length];
        }
        m_name = composed(m_name);
        take(nameToken, std::min(length + 1, rest.size()));
        if (length == rest.size())
            fail(NESTOR_TEXT("core", "This name has no closing quotation mark."));
    }

    void readWord(std::string_view rest)
    {
        m_name = leadingWord(rest);
        const auto word =
            std::ranges::find(words, m_name.size() > 1 ? asciiLowerCase(m_name) : m_name, &Spelling::text);
        take(word == words.end() ? nameToken : word->meaning, m_name.size());
        if (m_name.empty())
            fail(NESTOR_TEXT("core", "This character can only stand in a name in double quotes."));
    }

    WordFormula infix(size_t level, int depth)
    {
        if (level == infixLevels.size())
            return operand(depth);
        std::vector<WordFormula> operands{infix(level + 1, depth)};
        const char token = m_token;
        if (infixLevels[level].find(token) == std::string_view::npos)
            return operands[0];
        if (token != '&' && token != '|') {
            advance();
            return combine(token, operands[0], infix(level, depth + 1));
        }
        while (m_token == token) {
            advance();
            operands.push_back(infix(level + 1, depth));
        }
        return token == '&' ? m_formulas.conjunction(operands) : m_formulas.disjunction(operands);
    }

    WordFormula operand(int depth)
    {
        if (depth > deepestNesting)
            fail(NESTOR_TEXT("core", "The formula is nested more than %1 deep."),
                 {std::to_string(deepestNesting)});
        const char token = m_token;
        if (prefixOperators.find(token) != std::string_view::npos) {
            advance();
            return apply(token, operand(depth + 1));
        }
        WordFormula f = WordFormulas::constant(token == '1');
        if (token == '(') {
            advance();
            f = infix(0, depth + 1);
            if (m_token != ')')
                fail(NESTOR_TEXT("core", "Expected an operator, or a closing parenthesis."));
        } else if (token == nameToken) {
            f = proposition();
        } else if (token != '0' && token != '1') {
            fail(NESTOR_TEXT("core", "Expected a formula."));
        }
        advance();
        return f;
    }

    WordFormula proposition()
    {
        std::vector<std::string>& names = m_result.propositions;
        const size_t number = std::ranges::find(names, m_name) - names.begin();
        if (number == mostPropositions)
            fail(NESTOR_TEXT("core", "The formula has more than %1 propositions."), {std::to_string(number)});
        if (number == names.size())
            names.push_back(m_name);
        return m_formulas.proposition(static_cast<int>(number));
    }

    WordFormula apply(char token, WordFormula f)
    {
        switch (token) {
        case 'X': return m_formulas.next(f);
        case 'F': return m_formulas.eventually(f);
        case 'G': return m_formulas.always(f);
        case 'Y': return m_formulas.previously(f);
        case 'Z': return WordFormulas::negation(m_formulas.previously(WordFormulas::negation(f)));
        case 'O': return m_formulas.once(f);
        case 'H': return m_formulas.historically(f);
        default: return WordFormulas::negation(f);
        }
    }

    WordFormula combine(char token, WordFormula f, WordFormula g)
    {
        constexpr auto negation = WordFormulas::negation;
        switch (token) {
        case '=': return m_formulas.iff(f, g);
        case '>': return m_formulas.implies(f, g);
        case '^': return m_formulas.iff(f, negation(g));
        case 'U': return m_formulas.until(f, g);
        case 'W': return m_formulas.unless(f, g);
        case 'R': return m_formulas.releases(f, g);
        case 'M': return negation(m_formulas.unless(negation(f), negation(g)));
        case 'S': return m_formulas.since(f, g);
        default: return negation(m_formulas.since(negation(f), negation(g)));
        }
    }

    std::string_view m_text;
    WordFormulas& m_formulas;
    ParsedLtl m_result;
    char m_token = endToken;
    std::string m_name;
    size_t m_previous = 0; ///< Where the token before this one begins.
    size_t m_begin = 0;
    size_t m_end = 0;
};

} // namespace

ParsedLtl parseLtl(std::string_view text, WordFormulas& formulas)
{
    return LtlParser(text, formulas).parse();
}

} // namespace nestor
