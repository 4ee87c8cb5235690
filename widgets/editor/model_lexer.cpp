#include "widgets/editor/model_lexer.h"

#include <Qsci/qsciscintilla.h>

#include <algorithm>
#include <array>

namespace nestor {
namespace {

/// A comment that is open at the end of a line has its own style, by which the next line knows of it.
enum Style { Plain, Clause, Operator, Temporal, Comment, OpenComment, Literal, Declaration, StyleCount };

constexpr std::array<Theme::Color, StyleCount> colors{
    Theme::Color::Text,    Theme::Color::Keyword, Theme::Color::Operator,     Theme::Color::Temporal,
    Theme::Color::Comment, Theme::Color::Comment, Theme::Color::ConstantName, Theme::Color::Keyword};

Style styleOf(TokenClass tokenClass)
{
    switch (tokenClass) {
    case TokenClass::Declaration: return Declaration;
    case TokenClass::Clause: return Clause;
    case TokenClass::Operator: return Operator;
    case TokenClass::Temporal: return Temporal;
    case TokenClass::Literal: return Literal;
    case TokenClass::Comment: return Comment;
    case TokenClass::Name:
    case TokenClass::Punctuation:
    case TokenClass::Invalid: break;
    }
    return Plain;
}

} // namespace

Theme::Color colorOf(TokenClass tokenClass)
{
    return colors[styleOf(tokenClass)];
}

ModelLexer::ModelLexer(QObject* parent)
    : QsciLexerCustom(parent)
{
}

void ModelLexer::applyTheme(const Theme& theme)
{
    setDefaultPaper(theme.color(Theme::Color::Base));
    setDefaultColor(theme.color(Theme::Color::Text));
    setDefaultFont(theme.codeFont());
    for (int style = 0; style < StyleCount; ++style) {
        QFont font = theme.codeFont();
        font.setBold(style == Declaration);
        setFont(font, style);
        setPaper(theme.color(Theme::Color::Base), style);
        setColor(theme.color(colors[style]), style);
    }
}

bool ModelLexer::isComment(int style)
{
    return style == Comment || style == OpenComment;
}

QString ModelLexer::description(int style) const
{
    return style < StyleCount ? QString::number(style) : QString(); // Only described styles are applied.
}

void ModelLexer::styleText(int start, int end)
{
    using Sci = QsciScintillaBase;
    for (long line = editor()->SendScintilla(Sci::SCI_LINEFROMPOSITION, start); start < end; ++line) {
        const int length = editor()->lineLength(static_cast<int>(line));
        if (length <= 0)
            break;
        const bool inComment =
            start > 0 && editor()->SendScintilla(Sci::SCI_GETSTYLEAT, start - 1) == OpenComment;
        const QByteArray text = editor()->bytes(start, start + length);
        const Highlighting found = highlight({text.data(), static_cast<size_t>(length)}, inComment);
        startStyling(start);
        int done = 0;
        for (const HighlightedToken& token : found.tokens) {
            const bool staysOpen = found.endsInComment && &token == &found.tokens.back();
            setStyling(static_cast<int>(token.range.begin) - done, Plain);
            setStyling(static_cast<int>(token.range.end - token.range.begin),
                       staysOpen ? OpenComment : styleOf(token.tokenClass));
            done = static_cast<int>(token.range.end);
        }
        setStyling(length - done, found.endsInComment ? OpenComment : Plain);
        start += length;
    }
}

} // namespace nestor
