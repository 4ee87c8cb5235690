// The text, the selection and typing. How the editor looks is in code_editor_look.cpp.

#include "widgets/editor/code_editor.h"

#include "core/syntax/lexer.h"
#include "core/text/unicode.h"
#include "widgets/base/theme.h"
#include "widgets/editor/model_lexer.h"

#include <QKeyEvent>
#include <QScopedValueRollback>
#include <Qsci/qscicommandset.h>

#include <algorithm>
#include <ranges>

namespace nestor {
namespace {

/// Each part of an edit costs time, now and at undo. With more than this they are made as one.
constexpr size_t mostSeparateEdits = 500;

/// Whether a caret may stand at the offset: not inside a character, nor between CR and LF.
bool isBoundary(std::string_view text, size_t offset)
{
    return offset == 0 || offset >= text.size()
           || !(isContinuationByte(text[offset]) || text.substr(offset - 1, 2) == "\r\n");
}

uint32_t boundaryBefore(std::string_view text, size_t offset)
{
    offset = std::min(offset, text.size());
    while (!isBoundary(text, offset))
        --offset;
    return static_cast<uint32_t>(offset);
}

/// The least edit of whole characters that turns one text into the other.
TextEdit differenceOf(std::string_view before, std::string_view after)
{
    size_t head = std::ranges::mismatch(before, after).in1 - before.begin();
    while (!isBoundary(before, head) || !isBoundary(after, head))
        --head;
    size_t tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first
        - before.rbegin();
    while (!isBoundary(before, before.size() - tail) || !isBoundary(after, after.size() - tail))
        --tail;
    return {{static_cast<uint32_t>(head), static_cast<uint32_t>(before.size() - tail)},
            std::string(after.substr(head, after.size() - tail - head))};
}

} // namespace

CodeEditor::CodeEditor(const Theme& theme)
    : m_theme(theme)
    , m_lexer(new ModelLexer(this))
{
    setFrameShape(NoFrame);
    setIndentationsUseTabs(false);
    setTabWidth(2);
    setBackspaceUnindents(true);
    setCaretLineVisible(true);
    setScrollWidth(1);
    setScrollWidthTracking(true);
    send(SCI_SETADDITIONALSELECTIONTYPING, 1);
    send(SCI_SETMULTIPASTE, SC_MULTIPASTE_EACH);
    defineIndicators();
    defineMargins();
    freeShortcuts();
    applyTheme();
    connect(&theme, &Theme::changed, this, &CodeEditor::applyTheme);
    connect(this, &QsciScintilla::linesChanged, this, &CodeEditor::fitMargin);
    connect(this, &QsciScintillaBase::SCN_ZOOM, this, &CodeEditor::fitMargin);
    connect(this, &QsciScintillaBase::SCN_MODIFIED, this,
            [this](int, int flags) { noteModification(flags); });
    connect(this, &QsciScintillaBase::SCN_UPDATEUI, this, [this](int updated) {
        lightBrackets();
        if ((updated & SC_UPDATE_SELECTION) == 0)
            return;
        if (m_pointedAt != caret())
            stopPointing();
        emit caretMoved();
    });
    connect(this, &CodeEditor::edited, this, &CodeEditor::stopPointing);
}

long CodeEditor::send(unsigned message, long first, long second) const
{
    return SendScintilla(message, static_cast<unsigned long>(first), second);
}

std::string_view CodeEditor::view() const
{
    return {static_cast<const char*>(SendScintillaPtrResult(SCI_GETCHARACTERPOINTER)),
            static_cast<size_t>(length())};
}

void CodeEditor::setContents(std::string_view text)
{
    const TextEdit edit = differenceOf(view(), text);
    const bool followsEdit = edit.range.begin < edit.range.end && selection().begin == edit.range.end
                             && selection().end == edit.range.end;
    replaceRange(edit);
    if (followsEdit) // Scintilla leaves it before the new text.
        send(SCI_SETEMPTYSELECTION, edit.range.begin + edit.text.size());
}

void CodeEditor::replaceRange(const TextEdit& edit)
{
    send(SCI_SETTARGETRANGE, edit.range.begin, edit.range.end);
    SendScintilla(SCI_REPLACETARGET, edit.text.size(), edit.text.data());
}

void CodeEditor::apply(const TextEdits& edits)
{
    if (edits.empty() || isReadOnly())
        return;
    const uint32_t newCaret = offsetAfter(edits, caret());
    const uint32_t newAnchor = offsetAfter(edits, send(SCI_GETANCHOR));
    const long topLine = send(SCI_DOCLINEFROMVISIBLE, firstVisibleLine());
    const uint32_t newTop = topLine == 0 ? 0 : offsetAfter(edits, send(SCI_GETLINEINDENTPOSITION, topLine));
    {
        const QScopedValueRollback applying(m_applying, true);
        beginUndoAction();
        if (edits.size() > mostSeparateEdits)
            replaceRange(merged(view(), edits));
        else
            std::ranges::for_each(edits | std::views::reverse,
                                  [this](const auto& edit) { replaceRange(edit); });
        endUndoAction();
    }
    send(SCI_SETSELECTION, boundaryBefore(view(), newCaret), boundaryBefore(view(), newAnchor));
    send(SCI_CHOOSECARETX);
    setFirstVisibleLine(send(SCI_VISIBLEFROMDOCLINE, lineAt(newTop)));
    emit edited();
}

void CodeEditor::noteModification(int flags)
{
    const bool changesText = (flags & (SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT)) != 0;
    if (changesText)
        m_marks.clear();
    const bool isTravel = (flags & (SC_PERFORMED_UNDO | SC_PERFORMED_REDO)) != 0;
    if (isTravel ? (flags & SC_LASTSTEPINUNDOREDO) != 0 : changesText && !m_applying)
        emit edited();
}

void CodeEditor::setLineEnding(LineEnding ending)
{
    setEolMode(ending == LineEnding::CrLf ? EolWindows : ending == LineEnding::Cr ? EolMac : EolUnix);
}

std::string_view CodeEditor::lineEnd() const
{
    return eolMode() == EolWindows ? "\r\n" : eolMode() == EolMac ? "\r" : "\n";
}

SourceRange CodeEditor::selection() const
{
    return {static_cast<uint32_t>(send(SCI_GETSELECTIONSTART)),
            static_cast<uint32_t>(send(SCI_GETSELECTIONEND))};
}

void CodeEditor::select(SourceRange range)
{
    // The range may be of an older text.
    range = {boundaryBefore(view(), range.begin), boundaryBefore(view(), range.end)};
    ensureLineVisible(lineAt(range.begin));
    const long row = send(SCI_VISIBLEFROMDOCLINE, lineAt(range.begin)) - firstVisibleLine();
    send(SCI_SETSEL, range.end, range.begin);
    send(SCI_CHOOSECARETX);
    send(SCI_SCROLLRANGE, range.end, range.begin);
    if (row < 1 || row > send(SCI_LINESONSCREEN) - 4)
        send(SCI_VERTICALCENTRECARET);
}

void CodeEditor::pointTo(SourceRange range)
{
    select(range);
    const SourceRange pointed = selection();
    send(SCI_SETEMPTYSELECTION, pointed.begin);
    setMarks(Mark::Pointed, {pointed});
    m_pointedAt = pointed.begin;
}

void CodeEditor::stopPointing()
{
    if (std::exchange(m_pointedAt, {}))
        setMarks(Mark::Pointed, {});
}

int CodeEditor::lineAt(size_t offset) const
{
    return send(SCI_LINEFROMPOSITION, offset);
}

SourceRange CodeEditor::lineRange(int line) const
{
    return {static_cast<uint32_t>(send(SCI_POSITIONFROMLINE, line)),
            static_cast<uint32_t>(send(SCI_GETLINEENDPOSITION, line))};
}

QRect CodeEditor::rectAt(size_t offset) const
{
    return {QPoint(send(SCI_POINTXFROMPOSITION, 0, offset), send(SCI_POINTYFROMPOSITION, 0, offset)),
            QSize(1, textHeight(0))};
}

std::optional<uint32_t> CodeEditor::offsetAt(QPoint point) const
{
    const long offset = send(SCI_CHARPOSITIONFROMPOINTCLOSE, point.x(), point.y());
    return offset < 0 ? std::nullopt : std::optional<uint32_t>(offset);
}

void CodeEditor::freeShortcuts()
{
    // The editor takes its own keys before the application's shortcuts see them.
    for (const Qt::Key key : {Qt::Key_D, Qt::Key_L, Qt::Key_T, Qt::Key_U, Qt::Key_Slash, Qt::Key_Backslash,
                              Qt::Key_BracketLeft, Qt::Key_BracketRight}) {
        for (const QKeyCombination keys : {Qt::CTRL | key, Qt::CTRL | Qt::SHIFT | key}) {
            if (QsciCommand* command = standardCommands()->boundTo(keys.toCombined()))
                command->setKey(0);
        }
    }
}

void CodeEditor::keyPressEvent(QKeyEvent* event)
{
    const bool isPlain = (event->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    if (isPlain && !isReadOnly() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        breakLine();
        return;
    }
    // QScintilla drops a key whose first UTF-16 unit is not printable, such as an emoji or a joiner.
    if (const QChar first = event->text().isEmpty() ? QChar() : event->text().front();
        first.isHighSurrogate() || first.category() == QChar::Other_Format) {
        QInputMethodEvent input;
        input.setCommitString(event->text());
        inputMethodEvent(&input);
        return;
    }
    QsciScintilla::keyPressEvent(event);
    if (event->text() == u"}")
        alignClosingBrace();
    if (event->text() == u" ")
        alignDeclaration();
    if (event->key() == Qt::Key_Backspace || (!event->text().isEmpty() && event->text().front().isPrint()))
        emit typed();
}

void CodeEditor::mousePressEvent(QMouseEvent* event)
{
    const std::optional<uint32_t> offset = offsetAt(event->pos());
    if (offset && event->button() == Qt::LeftButton && event->modifiers() == Qt::ControlModifier) {
        send(SCI_GOTOPOS, *offset);
        emit controlClicked(*offset);
        return;
    }
    // The context menu acts on the name that was clicked.
    if (offset && event->button() == Qt::RightButton
        && (*offset < selection().begin || *offset >= selection().end))
        send(SCI_GOTOPOS, *offset);
    QsciScintilla::mousePressEvent(event);
}

void CodeEditor::breakLine()
{
    SourceRange range = selection();
    const uint32_t lineStart = lineRange(lineAt(range.begin)).begin;
    const std::string_view text = view();
    const std::string_view before = text.substr(lineStart, range.begin - lineStart);
    const std::string outer =
        std::string(lineEnd()).append(before.substr(0, before.find_first_not_of(" \t")));
    const bool opens = opensBlock(before);
    const std::string inner = outer + std::string(opens ? tabWidth() : 0, ' ');
    // No blanks are left at the end of the old line, nor carried to the start of the new one.
    range = {static_cast<uint32_t>(lineStart + before.find_last_not_of(" \t") + 1),
             static_cast<uint32_t>(std::min(text.find_first_not_of(" \t", range.end), text.size()))};
    const bool closes = opens && text.substr(range.end).starts_with('}');
    apply({{range, closes ? inner + outer : inner}});
    send(SCI_GOTOPOS, range.begin + inner.size());
    send(SCI_CHOOSECARETX);
}

void CodeEditor::alignClosingBrace()
{
    const long brace = static_cast<long>(caret()) - 1;
    const int line = lineAt(caret());
    if (send(SCI_GETLINEINDENTPOSITION, line) != brace)
        return;
    recolor(lineRange(line).begin, brace + 1); // Only brackets of one style match.
    if (const long opening = send(SCI_BRACEMATCH, brace); opening >= 0)
        setIndentation(line, indentation(lineAt(opening)));
}

void CodeEditor::alignDeclaration()
{
    const int line = lineAt(caret());
    const uint32_t begin = lineRange(line).begin;
    const std::vector<syntax::Token> before = syntax::tokenize(view().substr(begin, caret() - begin));
    if (before.size() == 1 && syntax::opensDeclaration(before.front().kind)
        && !ModelLexer::isComment(send(SCI_GETSTYLEAT, begin)))
        setIndentation(line, 0);
}

std::optional<long> CodeEditor::bracketAtCaret() const
{
    for (const long offset : {static_cast<long>(caret()) - 1, static_cast<long>(caret())}) {
        if (std::string_view("(){}").find(static_cast<char>(send(SCI_GETCHARAT, offset)))
                != std::string_view::npos
            && !ModelLexer::isComment(send(SCI_GETSTYLEAT, offset)))
            return offset;
    }
    return {};
}

void CodeEditor::lightBrackets()
{
    const std::optional<long> bracket = bracketAtCaret();
    const long partner = bracket ? send(SCI_BRACEMATCH, *bracket) : -1;
    if (bracket && partner < 0)
        send(SCI_BRACEBADLIGHT, *bracket);
    else
        send(SCI_BRACEHIGHLIGHT, bracket.value_or(-1), partner);
}

void CodeEditor::goToMatchingBracket()
{
    const std::optional<long> bracket = bracketAtCaret();
    if (const long partner = bracket ? send(SCI_BRACEMATCH, *bracket) : -1; partner >= 0)
        select({static_cast<uint32_t>(partner + 1), static_cast<uint32_t>(partner + 1)});
}

} // namespace nestor
