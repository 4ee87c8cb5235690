#include "core/editing/format.h"

#include "core/editing/code_tokens.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"
#include "core/text/encoding.h"
#include "core/text/line_map.h"
#include "core/text/unicode.h"

namespace nestor {
namespace {

using Token = CodeToken;
using Use = CodeToken::Use;
using syntax::TokenKind;
using enum TokenKind;

constexpr size_t indentStep = 2;

/// What a token is to the layout.
enum class Role { Inner, DeclarationStart, ClauseStart, ElseIf, OpensTallBlock, ClosesTallBlock };

/// The braces of a set are laid out as parentheses are.
std::vector<Token> tokensOf(std::string_view text)
{
    std::vector<Token> tokens = inContext(text, syntax::tokenize(text));
    for (Token& token : tokens) {
        if (token.use == Use::SetBrace)
            token.kind = token.kind == LeftBrace ? LeftParen : RightParen;
    }
    return tokens;
}

/// A block is tall if the author broke a line anywhere between its braces.
std::vector<Role> rolesOf(const std::vector<Token>& tokens, const syntax::Tree& tree)
{
    std::vector<Role> roles(tokens.size(), Role::Inner);
    const auto mark = [&](const std::vector<syntax::Extent>& extents, Role role) {
        const auto begin = [](const Token& token) { return token.range.begin; };
        for (const syntax::Extent& extent : extents)
            roles[std::ranges::lower_bound(tokens, extent.range.begin, {}, begin) - tokens.begin()] = role;
    };
    mark(tree.declarations, Role::DeclarationStart);
    mark(tree.clauses, Role::ClauseStart);

    std::vector<size_t> open;
    size_t lastBreak = 0;
    bool afterElse = false;
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (afterElse && tokens[i].kind == If)
            roles[i] = Role::ElseIf;
        afterElse = tokens[i].use == Use::Else || (afterElse && tokens[i].kind == Comment);
        lastBreak = tokens[i].startsLine ? i : lastBreak;
        if (tokens[i].kind == LeftBrace) {
            open.push_back(i);
        } else if (tokens[i].kind == RightBrace) {
            if (lastBreak > open.back()) {
                roles[open.back()] = Role::OpensTallBlock;
                roles[i] = Role::ClosesTallBlock;
            }
            open.pop_back();
        }
    }
    return roles;
}

bool clingsToPrevious(TokenKind kind)
{
    return kind == Comma || kind == Colon || kind == Dot || kind == Slash || kind == At || kind == DotDot
           || kind == Question;
}

bool needsSpace(const Token& before, const Token& token)
{
    if (before.kind == Comment || token.kind == Comment)
        return true;
    const bool symbolicPrefix =
        !before.word && (syntax::isPrefix(before.kind) || syntax::isQuantifier(before.kind));
    // Two minus signs would start a comment.
    if (before.use == Use::PathDot || before.kind == DotDot
        || (before.use == Use::Sign && token.kind != Minus))
        return false;
    const bool call = token.kind == LeftParen && token.use != Use::SetBrace
                      && (before.kind == Name || before.kind == Active || before.kind == Distinct);
    return !(clingsToPrevious(token.kind) || token.kind == RightParen || before.kind == LeftParen
             || before.kind == Slash || before.kind == At || symbolicPrefix || call);
}

class Formatter {
public:
    Formatter(std::string_view text, const syntax::Tree& tree)
        : m_text(text)
        , m_lines(text)
        , m_tokens(tokensOf(text))
        , m_roles(rolesOf(m_tokens, tree))
    {
    }

    std::string run()
    {
        for (size_t i = 0; i < m_tokens.size(); ++i) {
            if (i > 0)
                breaksLine(i) ? startLine(i) : separate(i);
            write(i);
        }
        return m_tokens.empty() ? std::string() : std::move(m_output) + '\n';
    }

private:
    [[nodiscard]] bool isLineComment(size_t i) const
    {
        return m_tokens[i].kind == Comment && syntax::textOf(m_text, m_tokens[i].range).starts_with("//");
    }

    /// The first token from `i` on that is no comment.
    size_t nextCode(size_t i)
    {
        m_nextCode = std::max(m_nextCode, i);
        while (m_nextCode < m_tokens.size() && m_tokens[m_nextCode].kind == Comment)
            ++m_nextCode;
        return m_nextCode;
    }

    [[nodiscard]] bool breaksLine(size_t i) const
    {
        const Token& token = m_tokens[i];
        if (token.kind == Comment)
            return token.startsLine;
        const Role role = m_roles[i];
        if (isLineComment(i - 1) || role == Role::DeclarationStart || role == Role::ClosesTallBlock
            || m_lastRole == Role::OpensTallBlock || (role == Role::ClauseStart && inTallBlock()))
            return true;
        return token.startsLine && token.kind != LeftBrace && role != Role::ElseIf
               && !clingsToPrevious(token.kind);
    }

    [[nodiscard]] bool inTallBlock() const { return !m_blocks.empty() && m_blocks.back().tall; }

    /// Of a line that starts with this token, or with a comment before it.
    [[nodiscard]] size_t indentFor(size_t code, bool forComment) const
    {
        if (code == m_tokens.size() || m_roles[code] == Role::DeclarationStart)
            return 0;
        if (m_roles[code] == Role::ClosesTallBlock)
            return m_blocks.size() - (forComment ? 0 : 1);
        const bool startsItem = m_roles[code] == Role::ClauseStart || m_tokens[code].use == Use::Else
                                || (!m_blocks.empty() && !m_blocks.back().holdsClauses);
        const bool closes = m_tokens[code].kind == RightParen && !forComment;
        const size_t continuation = startsItem ? 0 : m_bodyOnOwnLine ? 2 : 1;
        // The cap keeps the output linear in the input.
        const size_t nesting = std::min<size_t>(m_parentheses - (closes ? 1 : 0), 8);
        return m_blocks.size() + continuation + nesting;
    }

    void startLine(size_t i)
    {
        const bool blank =
            m_lines.lineOf(m_tokens[i].range.begin) > m_lines.lineOf(m_tokens[i - 1].range.end) + 1;
        const bool atBrace = m_tokens[i - 1].kind == LeftBrace || m_tokens[i].kind == RightBrace;
        m_output += blank && !atBrace ? "\n\n" : "\n";
        m_lineStart = m_output.size();
        m_output.append(indentStep * indentFor(nextCode(i), m_tokens[i].kind == Comment), ' ');
        if (m_tokens[i].kind != Comment && m_afterHead)
            m_bodyOnOwnLine = true;
    }

    void separate(size_t i)
    {
        size_t spaces = needsSpace(m_tokens[i - 1], m_tokens[i]) ? 1 : 0;
        if (m_roles[i] == Role::ClauseStart && m_lastKind != LeftBrace)
            spaces = 2;
        if (isLineComment(i)) {
            // A comment keeps its column where it can, since its author may have lined it up with others.
            const std::string_view line = std::string_view(m_output).substr(m_lineStart);
            const auto width = std::ssize(line) - std::ranges::count_if(line, isContinuationByte);
            const bool padded = m_tokens[i].range.begin - m_tokens[i - 1].range.end > 1;
            if (padded)
                spaces =
                    std::max<std::ptrdiff_t>(1, m_lines.position(m_tokens[i].range.begin).column - 1 - width);
        }
        m_output.append(spaces, ' ');
    }

    void write(size_t i)
    {
        const Token& token = m_tokens[i];
        std::string_view text = syntax::textOf(m_text, token.range);
        if (token.kind != Comment) {
            m_output += text;
            track(token.kind, m_roles[i]);
            return;
        }
        m_output += withLineEnding(text.substr(0, text.find_last_not_of(" \t") + 1), LineEnding::Lf);
        if (text.find_first_of("\r\n") != std::string_view::npos)
            m_lineStart = m_output.rfind('\n') + 1;
    }

    void track(TokenKind kind, Role role)
    {
        if (role == Role::DeclarationStart) {
            m_inAction = kind == Action || kind == Bulk || kind == TokenKind::Scenario || kind == Expect;
            m_inFresh = false;
            m_inHead = kind == Query || syntax::isBetween(kind, Constraint, Property);
            m_bodyOnOwnLine = false;
        }
        if (role == Role::ClauseStart)
            m_inFresh = kind == Fresh || kind == Name; // A `given` of a scenario has fields too.
        m_afterHead = m_inHead && m_parentheses == 0 && (kind == Colon || kind == Equal);
        m_inHead = m_inHead && !m_afterHead;
        if (kind == LeftBrace)
            m_blocks.push_back({role == Role::OpensTallBlock, m_inAction && !m_inFresh});
        else if (kind == RightBrace)
            m_blocks.pop_back();
        m_parentheses += kind == LeftParen ? 1 : kind == RightParen ? -1 : 0;
        m_lastKind = kind;
        m_lastRole = role;
    }

    std::string_view m_text;
    LineMap m_lines;
    std::vector<Token> m_tokens;
    std::vector<Role> m_roles;
    size_t m_nextCode = 0;
    std::string m_output;
    size_t m_lineStart = 0;

    struct Block {
        bool tall = false;
        bool holdsClauses = false; ///< Else a list.
    };

    std::vector<Block> m_blocks; ///< Those that are open.
    int m_parentheses = 0;
    bool m_inAction = false;
    bool m_inFresh = false;
    bool m_inHead = false; ///< Before the `:` or `=` that a formula follows.
    bool m_afterHead = false;
    bool m_bodyOnOwnLine = false;
    TokenKind m_lastKind = End; ///< Comments do not count, here and in the next.
    Role m_lastRole = Role::Inner;
};

} // namespace

FormatResult formatModel(std::string_view text)
{
    Reporter reporter;
    const syntax::Tree tree = syntax::parseModel(text, reporter);
    if (reporter.errorCount() > 0)
        return {.diagnostics = reporter.finish()};
    return {withLineEnding(Formatter(text, tree).run(), detectLineEnding(text))};
}

} // namespace nestor
