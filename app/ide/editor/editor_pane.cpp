#include "app/ide/editor/editor_pane.h"

#include "app/ide/ide.h"
#include "widgets/base/controls.h"
#include "widgets/editor/code_editor.h"

#include <QScopedValueRollback>
#include <QTabWidget>

namespace nestor {

EditorPane::EditorPane(Ide& ide, Document& document)
    : m_document(document)
    , m_editor(new CodeEditor(ide.theme))
{
    identify(m_editor, "editor", tr("Text of the model"));
    makeColumn(this, {m_editor});
    setFocusProxy(m_editor);
    takeText();
    m_editor->SendScintilla(QsciScintillaBase::SCI_EMPTYUNDOBUFFER);

    connect(m_editor, &QsciScintilla::textChanged, this, [this] {
        if (!m_takingText)
            m_document.edit(m_editor->utf8());
    });
    connect(&document, &Document::textReplaced, this, &EditorPane::takeText);
    connect(&document, &Document::diagnosticsChanged, this, [this] {
        if (m_document.isCurrent(*m_document.snapshot()))
            m_editor->showDiagnostics(m_document.diagnostics());
    });
    connect(&document, &Document::revealRequested, this, [this](SourceRange range) {
        m_editor->select(range);
        m_editor->setFocus();
    });
}

EditorPane* EditorPane::current(const Ide& ide)
{
    const QWidget* page = ide.window.documentTabs().currentWidget();
    return page ? page->findChild<EditorPane*>() : nullptr;
}

void EditorPane::takeText()
{
    const QScopedValueRollback taking(m_takingText, true);
    m_editor->setLineEnding(m_document.lineEnding());
    m_editor->setUtf8(m_document.text());
}

void installEditor(Ide& ide)
{
    const auto add = [&ide](const ActionSpec& spec, void (QsciScintilla::*command)()) {
        ide.actions.add(spec, [&ide, command] {
            if (const EditorPane* pane = EditorPane::current(ide))
                (pane->editor().*command)();
        });
    };
    add({"edit.undo", Menu::Edit, 10, EditorPane::tr("&Undo"), QKeySequence::Undo, "undo"},
        &QsciScintilla::undo);
    add({"edit.redo", Menu::Edit, 10, EditorPane::tr("&Redo"), QKeySequence::Redo, "redo"},
        &QsciScintilla::redo);
    add({"edit.cut", Menu::Edit, 20, EditorPane::tr("Cu&t"), QKeySequence::Cut}, &QsciScintilla::cut);
    add({"edit.copy", Menu::Edit, 20, EditorPane::tr("&Copy"), QKeySequence::Copy}, &QsciScintilla::copy);
    add({"edit.paste", Menu::Edit, 20, EditorPane::tr("&Paste"), QKeySequence::Paste}, &QsciScintilla::paste);
}

} // namespace nestor
