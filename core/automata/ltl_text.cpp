#include "core/automata/ltl_text.h"

#include <array>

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
    {"<->", '='}, {"<=>", '='}, {"↔", '='},  {"->", '>'}, {"=>", '>'}, {"→", '>'},   {"^", '^'}, {"||", '|'},
    {"|", '|'},   {"\\/", '|'}, {"∨", '|'},  {"&&", '&'}, {"&", '&'},  {"/\\", '&'}, {"∧", '&'}, {"!", '!'},
    {"~", '!'},   {"¬", '!'},   {"[]", 'G'}, {"□", 'G'},  {"<>", 'F'}, {"◇", 'F'},   {"(", '('}, {")", ')'},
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
constexpr std::string_view prefixOperators = "!XFGYZOH";
constexpr auto infixLevels = std::to_array<std::string_view>({"=", ">", "^", "|", "&", "UWRMST"});
constexpr char nameToken = 'p';
constexpr char endToken = '$';

bool isNameCharacter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '.';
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
        m_begin = std::min(m_text.find_first_not_of(" \t\r\n", m_end), m_text.size());
        const std::string_view rest = m_text.substr(m_begin);
        const auto symbol =
            std::ranges::find_if(symbols, [&](const Spelling& s) { return rest.starts_with(s.text); });
        if (rest.empty())
            take(endToken, 0);
        else if (symbol != symbols.end())
            take(symbol->meaning, symbol->text.size());
        else if (prefixOperators.find(rest[0]) != std::string_view::npos)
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
        take(nameToken, std::min(length + 1, rest.size()));
        if (length == rest.size())
            fail(NESTOR_TEXT("core", "This name has no closing quotation mark."));
    }

    void readWord(std::string_view rest)
    {
        m_name = rest.substr(0, std::ranges::find_if_not(rest, isNameCharacter) - rest.begin());
        const auto word = std::ranges::find(words, m_name, &Spelling::text);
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
    size_t m_begin = 0;
    size_t m_end = 0;
};

} // namespace

ParsedLtl parseLtl(std::string_view text, WordFormulas& formulas)
{
    return LtlParser(text, formulas).parse();
}

} // namespace nestor
