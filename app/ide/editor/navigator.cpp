#include "app/ide/editor/navigator.h"

#include "app/ide/editor/editor_pane.h"
#include "app/ide/editor/symbol_look.h"
#include "app/ide/ide.h"
#include "core/text/unicode.h"
#include "widgets/editor/bars.h"
#include "widgets/editor/code_editor.h"
#include "widgets/editor/popups.h"

#include <QPointer>

namespace nestor {
namespace {

using Color = Theme::Color;

constexpr size_t mostUsesListed = 1000;
constexpr uint32_t contextBytes = 80;

QString colored(const Theme& theme, const QString& text, Color color)
{
    return u"<span style='color: %1'>%2</span>"_s.arg(theme.color(color).name(), text.toHtmlEscaped());
}

QString htmlOf(const Theme& theme, const Hover& hover)
{
    QString code;
    for (const Span& span : codeCell(hover.signature))
        code += colored(theme, span.text, span.color);
    QString html = u"<span style='font-family: \"%1\"'>%2</span>"_s.arg(theme.codeFont().family(), code);
    if (hover.explanation)
        html += u"<br>"_s + colored(theme, translated(*hover.explanation), Color::MutedText);
    return html;
}

QString htmlOf(const Theme& theme, const Diagnostic& problem)
{
    const auto [label, color] =
        problem.severity == Severity::Error     ? std::pair(Navigator::tr("Error:"), Color::Bad)
        : problem.severity == Severity::Warning ? std::pair(Navigator::tr("Warning:"), Color::Caution)
                                                : std::pair(Navigator::tr("Hint:"), Color::Accent);
    return u"<b>%1</b> %2"_s.arg(colored(theme, label, color), translated(problem.message).toHtmlEscaped());
}

/// The line of a use, with the name in bold.
Row rowOf(const SourceMap& sources, SourceRange range)
{
    const auto [index, use, position] = sources.placeOf(range);
    const SourceMap::File& file = sources.files()[index];
    const SourceRange line = file.lines.lineRange(position.line);
    const std::string_view text = file.text;
    size_t begin = std::max<size_t>(text.find_first_not_of(" \t", line.begin),
                                    use.begin - std::min(use.begin, contextBytes / 2));
    size_t end = std::min(line.end, use.end + contextBytes);
    while (isContinuationByte(text[begin]))
        ++begin;
    while (end < text.size() && isContinuationByte(text[end]))
        ++end;
    const auto part = [&](size_t from, size_t to) { return toQString(text.substr(from, to - from)); };
    return {.cells = {textCell((index == 0 ? QString() : toQString(file.name) + u':')
                                   + QString::number(position.line),
                               Color::MutedText),
                      {{part(begin, use.begin), Color::MutedText},
                       {part(use.begin, use.end), Color::Text, true},
                       {part(use.end, end), Color::MutedText}}}};
}

} // namespace

Navigator::Navigator(Ide& ide, EditorPane& pane)
    : QObject(&pane)
    , m_ide(ide)
    , m_pane(pane)
    , m_editor(pane.editor())
    , m_card(new HoverCard(m_editor))
{
    connect(m_card, &HoverCard::wanted, this, [this](uint32_t offset) {
        if (m_pane.choices().isHidden() && m_pane.index()->text() == m_editor.view())
            explainAt(*m_pane.index(), offset);
    });
    connect(&m_editor, &CodeEditor::controlClicked, this, &Navigator::goToDefinition);
}

std::vector<Diagnostic> Navigator::problems() const
{
    const Document& document = m_pane.document();
    return document.isCurrent(*document.snapshot()) ? document.diagnostics() : std::vector<Diagnostic>();
}

bool Navigator::explainAt(const SymbolIndex& index, uint32_t offset)
{
    QStringList paragraphs;
    SourceRange subject{offset, offset};
    for (const Diagnostic& problem : problems()) {
        // An empty range is underlined on the character before it.
        const uint32_t reach = problem.range.begin == problem.range.end ? 1 : 0;
        if (problem.range.begin <= std::min<size_t>(offset + reach, index.text().size())
            && offset <= problem.range.end)
            paragraphs.append(htmlOf(m_ide.theme, problem));
    }
    if (const std::optional<Hover> hover = index.hover(offset)) {
        subject = hover->range;
        paragraphs.append(htmlOf(m_ide.theme, *hover));
    }
    if (!paragraphs.isEmpty())
        m_card->tell(subject, paragraphs.join(u"<p style='margin-top: 6px; margin-bottom: 0'>"_s));
    return !paragraphs.isEmpty();
}

void Navigator::explain()
{
    m_pane.withIndex([this](const SymbolIndex& index) {
        m_editor.ensureCursorVisible();
        m_pane.choices().hide();
        if (!explainAt(index, m_editor.caret()))
            m_ide.inform(tr("Put the cursor on a name, a quantifier or an underlined problem first."));
    });
}

void Navigator::goToDefinition()
{
    m_pane.withIndex([this](const SymbolIndex& index) {
        if (const std::optional<SourceRange> definition = index.definition(m_editor.caret()))
            jump(*definition, index.model().included);
        else
            m_ide.inform(EditorPane::tr("Put the cursor on a declared name first."));
    });
}

void Navigator::listUses()
{
    m_pane.withIndex([this](const SymbolIndex& index) {
        std::vector<SourceRange> uses = index.uses(m_editor.caret());
        m_ide.inform(uses.empty() ? EditorPane::tr("Put the cursor on a declared name first.")
                                  : tr("Places with this name: %1.").arg(uses.size()));
        uses.resize(std::min(uses.size(), mostUsesListed));
        std::vector<Row> rows;
        rows.reserve(uses.size());
        const SourceMap sources = index.sources();
        for (const SourceRange use : uses)
            rows.push_back(rowOf(sources, use));
        const auto here = std::ranges::lower_bound(uses, m_editor.caret(), {}, &SourceRange::end);
        m_editor.ensureCursorVisible();
        m_pane.choices().offer(
            m_editor.caret(), std::move(rows),
            [this, uses, included = index.model().included](int row) { jump(uses[row], included); },
            here == uses.end() ? 0 : here - uses.begin());
    });
}

void Navigator::goToNextProblem()
{
    m_pane.document().whenAnalysed([this, alive = QPointer(this)] {
        if (!alive)
            return;
        std::vector<Diagnostic> all = problems();
        if (all.empty()) {
            m_ide.inform(tr("No problems found."));
            return;
        }
        std::ranges::sort(all, {}, &Diagnostic::range);
        const auto next = std::ranges::find_if(
            all, [this](const Diagnostic& problem) { return problem.range.begin > m_editor.caret(); });
        const SourceRange range = (next == all.end() ? all.front() : *next).range;
        jump(range, m_pane.document().snapshot()->included);
        if (range.begin <= m_editor.view().size())
            explain();
    });
}

void Navigator::askForLine()
{
    const QString current = QString::number(m_editor.lineAt(m_editor.caret()) + 1);
    m_pane.prompt().ask(tr("Go to line"), current, [this](const QString& answer) {
        const int line = answer.toInt();
        if (line < 1 || line > m_editor.lines()) {
            m_pane.prompt().refuse(tr("Enter a number from 1 to %1.").arg(m_editor.lines()));
            return;
        }
        m_pane.prompt().dismiss();
        const uint32_t begin = m_editor.lineRange(line - 1).begin;
        jump({begin, begin});
    });
}

void Navigator::jump(SourceRange range, const IncludedFiles& included)
{
    if (includedAt(included, range.begin)) {
        m_pane.document().reveal({.included = included}, range);
        return;
    }
    m_origins.push_back(m_editor.caret());
    m_editor.pointTo(range);
}

void Navigator::goBack()
{
    if (m_origins.empty())
        return;
    const uint32_t offset = m_origins.back();
    m_origins.pop_back();
    m_editor.select({offset, offset});
}

} // namespace nestor
