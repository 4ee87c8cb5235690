// The editor's colours, underlines, marks and folds.

#include "widgets/base/text.h"
#include "widgets/base/theme.h"
#include "widgets/editor/code_editor.h"
#include "widgets/editor/model_lexer.h"

#include <algorithm>
#include <array>
#include <utility>

namespace nestor {
namespace {

using Color = Theme::Color;
using Mark = CodeEditor::Mark;
using Sci = QsciScintilla;

constexpr int foldMargin = 2;
constexpr int automaticFolding =
    Sci::SC_AUTOMATICFOLD_SHOW | Sci::SC_AUTOMATICFOLD_CLICK | Sci::SC_AUTOMATICFOLD_CHANGE;
constexpr std::array severities{Severity::Error, Severity::Warning, Severity::Hint};

int underlineOf(Severity severity)
{
    return Sci::INDIC_CONTAINER + static_cast<int>(severity);
}

struct MarkLook {
    Mark mark;
    Sci::IndicatorStyle style;
    Color color;
    int fillAlpha = 0;
    int outlineAlpha = 0;
};

constexpr MarkLook markLooks[] = {
    {Mark::Type, Sci::TextColorIndicator, Color::TypeName},
    {Mark::Relation, Sci::TextColorIndicator, Color::RelationName},
    {Mark::Action, Sci::TextColorIndicator, Color::ActionName},
    {Mark::Constant, Sci::TextColorIndicator, Color::ConstantName},
    {Mark::RunWide, Sci::StraightBoxIndicator, Color::Temporal, 20, 190},
    {Mark::Use, Sci::FullBoxIndicator, Color::MutedText, 42},
    {Mark::Match, Sci::FullBoxIndicator, Color::Caution, 36, 150},
    {Mark::Field, Sci::DotBoxIndicator, Color::Accent, 0, 255},
    {Mark::Pointed, Sci::FullBoxIndicator, Color::Accent, 50, 200},
};

} // namespace

int CodeEditor::indicatorOf(Mark mark)
{
    return INDIC_CONTAINER + static_cast<int>(severities.size()) + static_cast<int>(mark);
}

void CodeEditor::defineIndicators()
{
    indicatorDefine(SquiggleIndicator, underlineOf(Severity::Error));
    indicatorDefine(DashesIndicator, underlineOf(Severity::Warning));
    indicatorDefine(DotsIndicator, underlineOf(Severity::Hint));
    for (const MarkLook& look : markLooks) {
        indicatorDefine(look.style, indicatorOf(look.mark));
        setIndicatorDrawUnder(true, indicatorOf(look.mark));
    }
}

void CodeEditor::defineMargins()
{
    setMarginLineNumbers(0, true);
    setMarginWidth(1, 0);
    send(SCI_SETMARGINMASKN, foldMargin, SC_MASK_FOLDERS);
    setMarginSensitivity(foldMargin, true);
    send(SCI_SETMARGINLEFT, 0, 2);
    send(SCI_SETAUTOMATICFOLD, automaticFolding);
    send(SCI_SETFOLDFLAGS, SC_FOLDFLAG_LINEAFTER_CONTRACTED);
    for (const int marker : {SC_MARKNUM_FOLDERSUB, SC_MARKNUM_FOLDERTAIL, SC_MARKNUM_FOLDERMIDTAIL})
        send(SCI_MARKERDEFINE, marker, SC_MARK_EMPTY);
}

void CodeEditor::applyTheme()
{
    const auto color = [this](Color role) { return m_theme.color(role); };
    // Setting a lexer resets the other colours, so it comes first.
    m_lexer->applyTheme(m_theme);
    setLexer(m_lexer);
    setMarginsFont(m_theme.codeFont());
    setMarginsBackgroundColor(color(Color::Base));
    setMarginsForegroundColor(color(Color::FaintText));
    setFoldMarginColors(color(Color::Base), color(Color::Base));
    setCaretForegroundColor(color(Color::Text));
    SendScintilla(SCI_SETADDITIONALCARETFORE, color(Color::Text));
    setCaretLineBackgroundColor(color(Color::Window));
    setSelectionBackgroundColor(m_theme.tint(color(Color::Accent), 0.28));
    resetSelectionForegroundColor();
    setMatchedBraceForegroundColor(color(Color::Text));
    setMatchedBraceBackgroundColor(color(Color::Selection));
    setUnmatchedBraceForegroundColor(color(Color::Bad));
    setUnmatchedBraceBackgroundColor(color(Color::RemovedBackground));
    for (const int style : {STYLE_BRACELIGHT, STYLE_BRACEBAD})
        send(SCI_STYLESETBOLD, style, 1);
    send(SCI_STYLESETUNDERLINE, STYLE_BRACELIGHT, 1);

    setIndicatorForegroundColor(color(Color::Bad), underlineOf(Severity::Error));
    setIndicatorForegroundColor(color(Color::Caution), underlineOf(Severity::Warning));
    setIndicatorForegroundColor(color(Color::Accent), underlineOf(Severity::Hint));
    for (const MarkLook& look : markLooks) {
        setIndicatorForegroundColor(color(look.color), indicatorOf(look.mark));
        send(SCI_INDICSETALPHA, indicatorOf(look.mark), look.fillAlpha);
        send(SCI_INDICSETOUTLINEALPHA, indicatorOf(look.mark), look.outlineAlpha);
    }

    const int side = m_theme.scaled(10);
    send(SCI_RGBAIMAGESETWIDTH, side);
    send(SCI_RGBAIMAGESETHEIGHT, side);
    for (const int marker :
         {SC_MARKNUM_FOLDER, SC_MARKNUM_FOLDEREND, SC_MARKNUM_FOLDEROPEN, SC_MARKNUM_FOLDEROPENMID}) {
        const bool isFolded = marker == SC_MARKNUM_FOLDER || marker == SC_MARKNUM_FOLDEREND;
        const QIcon icon =
            isFolded ? m_theme.icon("next", Color::Text) : m_theme.icon("down", Color::FaintText);
        SendScintilla(SCI_MARKERDEFINERGBAIMAGE, marker, icon.pixmap(QSize(side, side), 1.0).toImage());
    }
    setMarginWidth(foldMargin, m_theme.scaled(14));
    setExtraAscent(m_theme.scaled(2));
    setExtraDescent(m_theme.scaled(1));
    fitMargin();
}

void CodeEditor::fitMargin()
{
    setMarginWidth(0, u"0%1"_s.arg(std::max(lines(), 100)));
}

void CodeEditor::showDiagnostics(const std::vector<Diagnostic>& diagnostics)
{
    for (const Severity severity : severities) {
        send(SCI_SETINDICATORCURRENT, underlineOf(severity));
        send(SCI_INDICATORCLEARRANGE, 0, length());
    }
    for (const Diagnostic& diagnostic : diagnostics) {
        if (std::cmp_greater(diagnostic.range.begin, length())) // It is in an included file.
            continue;
        const long end = std::min<long>(diagnostic.range.end, length());
        const long begin =
            diagnostic.range.begin < end ? diagnostic.range.begin : send(SCI_POSITIONBEFORE, end);
        send(SCI_SETINDICATORCURRENT, underlineOf(diagnostic.severity));
        send(SCI_INDICATORFILLRANGE, begin, end - begin);
    }
}

std::optional<Severity> CodeEditor::underlineAt(size_t offset) const
{
    for (const Severity severity : severities) {
        if (send(SCI_INDICATORVALUEAT, underlineOf(severity), offset) != 0)
            return severity;
    }
    return {};
}

void CodeEditor::setMarks(Mark mark, std::vector<SourceRange> ranges)
{
    send(SCI_SETINDICATORCURRENT, indicatorOf(mark));
    send(SCI_INDICATORCLEARRANGE, 0, length());
    m_marks[mark] = std::move(ranges);
    m_painted.reset();
    paintMarks();
}

bool CodeEditor::hasMark(Mark mark, size_t offset) const
{
    return send(SCI_INDICATORVALUEAT, indicatorOf(mark), offset) != 0;
}

void CodeEditor::paintMarks()
{
    const auto lineOfRow = [this](long row) {
        return std::min<int>(send(SCI_DOCLINEFROMVISIBLE, firstVisibleLine() + row), lines() - 1);
    };
    const SourceRange shown{lineRange(lineOfRow(0)).begin, lineRange(lineOfRow(send(SCI_LINESONSCREEN))).end};
    if (std::exchange(m_painted, shown) == shown)
        return;
    for (const auto& [mark, ranges] : m_marks) {
        send(SCI_SETINDICATORCURRENT, indicatorOf(mark));
        for (auto range = std::ranges::lower_bound(ranges, shown.begin, {}, &SourceRange::end);
             range != ranges.end() && range->begin <= shown.end; ++range)
            send(SCI_INDICATORFILLRANGE, range->begin, range->end - range->begin);
    }
}

void CodeEditor::paintEvent(QPaintEvent* event)
{
    paintMarks();
    QsciScintilla::paintEvent(event);
}

void CodeEditor::setFolds(const std::vector<FoldRange>& folds)
{
    std::vector<int> levels(lines(), SC_FOLDLEVELBASE);
    for (const FoldRange fold : folds) {
        levels[fold.firstLine - 1] |= SC_FOLDLEVELHEADERFLAG;
        for (int line = fold.firstLine; line < fold.lastLine; ++line)
            ++levels[line];
    }
    // To see whether a change must unfold something, Scintilla colours all the text up to it.
    if (send(SCI_GETALLLINESVISIBLE) != 0)
        send(SCI_SETAUTOMATICFOLD, 0);
    for (int line = 0; line < std::ssize(levels); ++line) {
        if (send(SCI_GETFOLDLEVEL, line) != levels[line])
            send(SCI_SETFOLDLEVEL, line, levels[line]);
    }
    send(SCI_SETAUTOMATICFOLD, automaticFolding);
}

void CodeEditor::toggleFold()
{
    send(SCI_TOGGLEFOLD, lineAt(caret()));
    if (send(SCI_GETLINEVISIBLE, lineAt(caret())) == 0)
        send(SCI_GOTOLINE, send(SCI_GETFOLDPARENT, lineAt(caret())));
}

void CodeEditor::setAllFolded(bool folded)
{
    send(SCI_FOLDALL, folded ? SC_FOLDACTION_CONTRACT : SC_FOLDACTION_EXPAND);
    while (send(SCI_GETLINEVISIBLE, lineAt(caret())) == 0 && lineAt(caret()) > 0)
        send(SCI_SETEMPTYSELECTION, lineRange(lineAt(caret()) - 1).begin);
}

int CodeEditor::endOfBlock(int line) const
{
    while (line + 1 < lines()
           && (send(SCI_GETFOLDLEVEL, line + 1) & SC_FOLDLEVELNUMBERMASK) > SC_FOLDLEVELBASE)
        ++line;
    return line;
}

} // namespace nestor
