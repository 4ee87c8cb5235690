#include "widgets/editor/code_editor.h"

#include "widgets/base/text.h"
#include "widgets/base/theme.h"
#include "widgets/editor/model_lexer.h"

#include <Qsci/qscicommandset.h>

#include <algorithm>
#include <array>

namespace nestor {
namespace {

using Color = Theme::Color;

constexpr std::array severities{Severity::Error, Severity::Warning, Severity::Hint};

int indicatorOf(Severity severity)
{
    return QsciScintillaBase::INDIC_CONTAINER + static_cast<int>(severity);
}

} // namespace

CodeEditor::CodeEditor(const Theme& theme)
    : m_theme(theme)
    , m_lexer(new ModelLexer(this))
{
    setFrameShape(NoFrame);
    setIndentationsUseTabs(false);
    setTabWidth(2);
    setAutoIndent(true);
    setCaretLineVisible(true);
    setScrollWidth(1);
    setScrollWidthTracking(true);
    setMarginLineNumbers(0, true);
    setMarginWidth(1, 0);
    SendScintilla(SCI_SETMARGINLEFT, 0, 8);
    indicatorDefine(SquiggleIndicator, indicatorOf(Severity::Error));
    indicatorDefine(DashesIndicator, indicatorOf(Severity::Warning));
    indicatorDefine(DotsIndicator, indicatorOf(Severity::Hint));
    freeShortcuts();
    applyTheme();
    connect(&theme, &Theme::changed, this, &CodeEditor::applyTheme);
    connect(this, &QsciScintilla::linesChanged, this, &CodeEditor::fitMargin);
}

std::string CodeEditor::utf8() const
{
    return {static_cast<const char*>(SendScintillaPtrResult(SCI_GETCHARACTERPOINTER)),
            static_cast<size_t>(length())};
}

void CodeEditor::setUtf8(std::string_view text)
{
    const std::string old = utf8();
    const size_t head = std::ranges::mismatch(old, text).in1 - old.begin();
    const std::string_view oldRest = std::string_view(old).substr(head);
    text.remove_prefix(head);
    const size_t tail =
        std::mismatch(text.rbegin(), text.rend(), oldRest.rbegin(), oldRest.rend()).first - text.rbegin();
    SendScintilla(SCI_SETTARGETRANGE, head, static_cast<long>(old.size() - tail));
    SendScintilla(SCI_REPLACETARGET, text.size() - tail, text.data());
}

void CodeEditor::setLineEnding(LineEnding ending)
{
    setEolMode(ending == LineEnding::CrLf ? EolWindows : ending == LineEnding::Cr ? EolMac : EolUnix);
}

void CodeEditor::showDiagnostics(const std::vector<Diagnostic>& diagnostics)
{
    for (const Severity severity : severities) {
        SendScintilla(SCI_SETINDICATORCURRENT, indicatorOf(severity));
        SendScintilla(SCI_INDICATORCLEARRANGE, 0, length());
    }
    for (const Diagnostic& diagnostic : diagnostics) {
        const long end = std::min<long>(diagnostic.range.end, length());
        const long begin =
            diagnostic.range.begin < end ? diagnostic.range.begin : SendScintilla(SCI_POSITIONBEFORE, end);
        SendScintilla(SCI_SETINDICATORCURRENT, indicatorOf(diagnostic.severity));
        SendScintilla(SCI_INDICATORFILLRANGE, begin, end - begin);
    }
}

std::optional<Severity> CodeEditor::underlineAt(size_t offset) const
{
    for (const Severity severity : severities) {
        if (SendScintilla(SCI_INDICATORVALUEAT, indicatorOf(severity), static_cast<long>(offset)) != 0)
            return severity;
    }
    return {};
}

void CodeEditor::select(SourceRange range)
{
    const long line = SendScintilla(SCI_LINEFROMPOSITION, static_cast<long>(range.begin));
    ensureLineVisible(static_cast<int>(line));
    SendScintilla(SCI_SETSEL, range.end, static_cast<long>(range.begin));
    SendScintilla(SCI_VERTICALCENTRECARET);
}

void CodeEditor::applyTheme()
{
    // Setting a lexer resets the other colours, so it comes first.
    m_lexer->applyTheme(m_theme);
    setLexer(m_lexer);
    setMarginsFont(m_theme.codeFont());
    setMarginsBackgroundColor(m_theme.color(Color::Base));
    setMarginsForegroundColor(m_theme.color(Color::FaintText));
    setCaretForegroundColor(m_theme.color(Color::Text));
    setCaretLineBackgroundColor(m_theme.color(Color::Window));
    setSelectionBackgroundColor(m_theme.tint(m_theme.color(Color::Accent), 0.28));
    resetSelectionForegroundColor();
    setIndicatorForegroundColor(m_theme.color(Color::Bad), indicatorOf(Severity::Error));
    setIndicatorForegroundColor(m_theme.color(Color::Caution), indicatorOf(Severity::Warning));
    setIndicatorForegroundColor(m_theme.color(Color::Accent), indicatorOf(Severity::Hint));
    setExtraAscent(m_theme.scaled(2));
    setExtraDescent(m_theme.scaled(1));
    fitMargin();
}

void CodeEditor::fitMargin()
{
    setMarginWidth(0, u"0%1"_s.arg(std::max(lines(), 100)));
}

void CodeEditor::freeShortcuts()
{
    // The editor takes its own keys before the application's shortcuts see them.
    for (const Qt::Key key :
         {Qt::Key_D, Qt::Key_L, Qt::Key_T, Qt::Key_U, Qt::Key_Slash, Qt::Key_BracketLeft}) {
        if (QsciCommand* command = standardCommands()->boundTo(QKeyCombination(Qt::CTRL, key).toCombined()))
            command->setKey(0);
    }
}

} // namespace nestor
