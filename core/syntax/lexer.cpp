#include "core/syntax/lexer.h"

#include "core/base/limits.h"
#include "core/text/unicode.h"

#include <algorithm>
#include <array>

namespace nestor::syntax {
namespace {

using enum TokenKind;

struct Symbol {
    std::string_view text;
    TokenKind kind;
    Flaw flaw = Flaw::None;
};

constexpr Flaw foreign = Flaw::ForeignSpelling;

// A symbol comes before any that it starts with. U+0338 is the stroke of a decomposed ≠ or ∉.
// clang-format off
constexpr auto symbols = std::to_array<Symbol>({
    {"(", LeftParen}, {")", RightParen}, {",", Comma}, {"{", LeftBrace}, {"}", RightBrace},
    {"..", DotDot}, {"…", DotDot, foreign}, {".", Dot}, {"?", Question}, {"+", Plus}, {"*", Star}, {"×", Star, foreign},
    {"::", Dot, foreign}, {":=", Equal, foreign}, {":-", Equal, foreign}, {":", Colon}, {"@", At},
    {"->", Implies}, {"-->", Implies, foreign}, {"--", Comment, Flaw::ForeignComment}, {"-", Minus},
    {"===", Equal, foreign}, {"==>", Implies, foreign}, {"==", Equal, foreign}, {"=>", Implies, foreign},
    {"=/=", NotEqual, foreign}, {"=\u0338", NotEqual}, {"=", Equal},
    {"!==", NotEqual, foreign}, {"!=", NotEqual}, {"!", Not},
    {"<->", Iff}, {"<-->", Iff, foreign}, {"<==>", Iff, foreign}, {"<=>", Iff, foreign},
    {"<–>", Iff, foreign}, {"<—>", Iff, foreign}, {"<−>", Iff, foreign},
    {"<=", LessEqual}, {"<>", Eventually}, {"<", Less}, {">=", GreaterEqual}, {">", Greater}, {"[]", Always},
    {"&&", And}, {"&", And, foreign}, {"||", Or}, {"|", Or, foreign},
    {"/\\", And, foreign}, {"/=", NotEqual, foreign}, {"/", Slash},
    {"\\/", Or, foreign}, {"\\A", Forall, foreign}, {"\\E", Exists, foreign}, {"\\in", In, foreign},
    {"~>", Invalid, Flaw::LeadsTo}, {"↝", Invalid, Flaw::LeadsTo}, {"⇝", Invalid, Flaw::LeadsTo},
    {"~=", NotEqual, foreign}, {"~", Not, foreign},
    {"∀", Forall}, {"∃", Exists}, {"↔", Iff}, {"⇔", Iff}, {"→", Implies}, {"⇒", Implies}, {"∨", Or}, {"∧", And},
    {"¬", Not}, {"□", Always}, {"◇", Eventually}, {"≠", NotEqual}, {"≤", LessEqual}, {"≥", GreaterEqual},
    {"∈\u0338", NotIn}, {"∈", In}, {"∉", NotIn},
    {"–>", Implies, foreign}, {"—>", Implies, foreign}, {"−>", Implies, foreign}, {"‑>", Implies, foreign},
    {"−", Minus, foreign},
    {"⟶", Implies, foreign}, {"⟹", Implies, foreign}, {"⟷", Iff, foreign}, {"⟺", Iff, foreign},
    {"◻", Always, foreign}, {"☐", Always, foreign}, {"◊", Eventually, foreign}, {"⋄", Eventually, foreign},
    {"○", Next, foreign}, {"◯", Next, foreign}, {"⊤", True, foreign}, {"⊥", False, foreign},
    {"•", Dot, foreign}, {"·", Dot, foreign}, {"（", LeftParen, foreign}, {"）", RightParen, foreign},
    {"，", Comma, foreign}, {"：", Colon, foreign},
    {"#", Comment, Flaw::ForeignComment}, {"%", Comment, Flaw::ForeignComment}, {";", Invalid, Flaw::Semicolon},
});
// clang-format on

bool continuesWord(Character character)
{
    return character.valid && isNameCharacter(character.code);
}

} // namespace

Lexer::Lexer(std::string_view text, bool inComment)
    : m_text(text)
    , m_inComment(inComment)
{
}

Token Lexer::next()
{
    const bool startsLine = !m_inComment && skipSpace();
    const auto begin = static_cast<uint32_t>(m_offset);
    Token token = scan();
    token.startsLine = startsLine;
    token.range = {begin, static_cast<uint32_t>(m_offset)};
    if (token.kind != Comment) {
        const std::string_view written = textOf(m_text, token.range);
        m_takesString = written == spellingOf(Include) || written == spellingOf(Diagram);
    }
    return token;
}

/// Returns whether it passed a line end.
bool Lexer::skipSpace()
{
    const std::string_view space = m_text.substr(m_offset, spaceAt(m_text, m_offset));
    const bool newLine =
        m_offset == 0 || std::ranges::any_of(space, [](char c) { return c == '\n' || c == '\r'; });
    m_offset += space.size();
    return newLine;
}

Token Lexer::scan()
{
    if (m_inComment)
        return finishBlockComment();
    if (m_offset == m_text.size())
        return {};
    if (continuesWord(characterAt(m_text, m_offset)))
        return scanWord();
    if (m_takesString && isQuotationMark(characterAt(m_text, m_offset).code))
        return scanString();
    // `n--1` and `n--m` subtract, and start no comment. `n:-1..1` has a range.
    if (rest().size() > 2 && rest()[1] == '-' && (rest()[0] == '-' || rest()[0] == ':')) {
        const bool isBetweenOperands = rest()[0] == '-' && m_offset > 0
                                       && continuesWord(characterAt(rest(), 2))
                                       && (isNameCharacter(static_cast<unsigned char>(m_text[m_offset - 1]))
                                           || m_text[m_offset - 1] == ')');
        if (isDigit(rest()[2]) || isBetweenOperands)
            return {m_text[m_offset++] == '-' ? Minus : Colon};
    }
    if (rest().starts_with("//"))
        return finishLineComment(Flaw::None);
    if (rest().starts_with("/*")) {
        m_offset += 2;
        return finishBlockComment();
    }
    return scanSymbol();
}

size_t Lexer::endOfWord(size_t offset) const
{
    for (Character next = characterAt(m_text, offset); continuesWord(next);
         next = characterAt(m_text, offset))
        offset += next.size;
    return offset;
}

Token Lexer::scanWord()
{
    const size_t begin = m_offset;
    m_offset = endOfWord(begin);
    const std::string_view word = m_text.substr(begin, m_offset - begin);
    if (std::ranges::all_of(word, isDigit))
        return {Number};

    Token token{kindOfWord(word), Flaw::None, true};
    if (word.front() != '_' && !isLetter(characterAt(word, 0).code))
        token.flaw = Flaw::DigitFirst;
    // A hyphen may be a minus, so that is left to joinDashedNames().
    for (Character dash = characterAt(m_text, m_offset);
         isDash(dash.code) && dash.code != '-' && dash.code != U'−' && token.kind != Bound;
         dash = characterAt(m_text, m_offset)) {
        const size_t end = endOfWord(m_offset + dash.size);
        if (end == m_offset + dash.size)
            break;
        m_offset = end;
        token = {Name, Flaw::DashInName, true};
    }
    if (m_offset - begin > maxNameBytes)
        token.flaw = Flaw::LongName;
    return token;
}

Token Lexer::scanSymbol()
{
    const std::string_view text = rest();
    for (const Symbol& symbol : symbols) {
        if (symbol.text.front() != text.front() || !text.starts_with(symbol.text))
            continue;
        // `#1` is how a trace writes a value, and no comment.
        if (symbol.text == "#" && text.size() > 1 && isDigit(text[1]))
            break;
        if (symbol.kind == Comment)
            return finishLineComment(symbol.flaw);
        m_offset += symbol.text.size();
        return {symbol.kind, symbol.flaw};
    }
    const Character character = characterAt(text, 0);
    m_offset += character.size;
    const bool quote = character.valid && isQuotationMark(character.code);
    return {Invalid, quote ? Flaw::Quote : Flaw::UnknownCharacter};
}

Token Lexer::scanString()
{
    const Character opening = characterAt(m_text, m_offset);
    m_offset += opening.size;
    while (m_offset < m_text.size() && m_text[m_offset] != '\n' && m_text[m_offset] != '\r') {
        const Character next = characterAt(m_text, m_offset);
        m_offset += next.size;
        if (opening.code == '"' ? next.code == '"' : isQuotationMark(next.code))
            return {String, opening.code == '"' ? Flaw::None : Flaw::BadString};
    }
    return {String, Flaw::BadString};
}

Token Lexer::finishBlockComment()
{
    m_inComment = false;
    const size_t close = m_text.find("*/", m_offset);
    const bool closed = close != std::string_view::npos;
    m_offset = closed ? close + 2 : m_text.size();
    return {Comment, closed ? Flaw::None : Flaw::UnclosedComment};
}

Token Lexer::finishLineComment(Flaw flaw)
{
    while (m_offset < m_text.size() && m_text[m_offset] != '\n' && m_text[m_offset] != '\r')
        ++m_offset;
    return {Comment, flaw};
}

Token firstToken(std::string_view text)
{
    Lexer lexer(text);
    Token token = lexer.next();
    while (token.kind == Comment)
        token = lexer.next();
    return token;
}

std::vector<Token> tokenize(std::string_view text)
{
    std::vector<Token> tokens;
    Lexer lexer(text);
    for (Token token = lexer.next(); token.kind != End; token = lexer.next())
        tokens.push_back(token);
    return tokens;
}

} // namespace nestor::syntax
