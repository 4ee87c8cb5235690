#include "widgets/editor/snippet_fields.h"

#include "widgets/editor/code_editor.h"

#include <QKeyEvent>

namespace nestor {
namespace {

using Sci = QsciScintilla;

int fieldIndicator()
{
    return CodeEditor::indicatorOf(CodeEditor::Mark::Field);
}

} // namespace

SnippetFields::SnippetFields(CodeEditor& editor)
    : QObject(&editor)
    , m_editor(editor)
{
    editor.installEventFilter(this);
    connect(&editor, &CodeEditor::caretMoved, this, [this] {
        const int line = m_editor.lineAt(m_editor.caret());
        if (m_active && (line < m_firstLine || line > m_lastLine))
            finish();
    });
}

void SnippetFields::insert(const Snippet& snippet)
{
    finish();
    const ExpandedSnippet expanded = expand(snippet, m_editor.lineEnd());
    SourceRange place = m_editor.lineRange(m_editor.endOfBlock(m_editor.lineAt(m_editor.caret())));
    std::string gap;
    if (m_editor.view().find_first_not_of(" \t", place.begin) < place.end) {
        place.begin = place.end;
        gap.append(m_editor.lineEnd()).append(m_editor.lineEnd());
    }
    m_editor.apply({{place, gap + expanded.text}});

    const size_t start = place.begin + gap.size();
    m_firstLine = m_editor.lineAt(start);
    m_lastLine = m_editor.lineAt(start + expanded.text.size());
    m_editor.send(Sci::SCI_GOTOLINE, m_lastLine);
    m_editor.send(Sci::SCI_SETINDICATORCURRENT, fieldIndicator());
    m_number = m_count = 0;
    for (const std::vector<SourceRange>& field : expanded.fields) {
        m_editor.send(Sci::SCI_SETINDICATORVALUE, ++m_count);
        for (const SourceRange range : field)
            m_editor.send(Sci::SCI_INDICATORFILLRANGE, start + range.begin, range.end - range.begin);
    }
    m_editor.send(Sci::SCI_SETINDICATORVALUE, 1);
    m_active = true;
    selectNext();
}

std::vector<SourceRange> SnippetFields::placesOf(int number) const
{
    std::vector<SourceRange> places;
    for (uint32_t begin = 0;;) {
        const uint32_t end = m_editor.send(Sci::SCI_INDICATOREND, fieldIndicator(), begin);
        if (end <= begin)
            return places;
        if (m_editor.send(Sci::SCI_INDICATORVALUEAT, fieldIndicator(), begin) == number)
            places.push_back({begin, end});
        begin = end;
    }
}

void SnippetFields::selectNext()
{
    while (++m_number <= m_count) {
        const std::vector<SourceRange> places = placesOf(m_number);
        for (const SourceRange& place : places)
            m_editor.send(&place == &places.front() ? Sci::SCI_SETSELECTION : Sci::SCI_ADDSELECTION,
                          place.end, place.begin);
        if (!places.empty()) {
            m_editor.send(Sci::SCI_SETMAINSELECTION, 0);
            return;
        }
    }
    finish();
    m_editor.send(Sci::SCI_GOTOPOS, m_editor.lineRange(m_lastLine).end);
}

void SnippetFields::finish()
{
    m_active = false;
    m_editor.setMarks(CodeEditor::Mark::Field, {});
}

bool SnippetFields::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (!m_active || event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Escape) {
        finish();
        m_editor.send(Sci::SCI_SETEMPTYSELECTION, m_editor.caret());
    } else if (key == Qt::Key_Tab || key == Qt::Key_Return || key == Qt::Key_Enter) {
        selectNext();
    } else {
        return false;
    }
    return true;
}

} // namespace nestor
