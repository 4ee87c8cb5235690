#include "app/ide/editor/completer.h"
#include "app/ide/editor/editor_pane.h"
#include "app/ide/editor/navigator.h"
#include "app/ide/ide.h"
#include "widgets/editor/bars.h"
#include "widgets/editor/code_editor.h"

#include <QLineEdit>

namespace nestor {
namespace {

using Sci = QsciScintillaBase;

/// The Edit and Navigate menus, which act on the current document's editor.
class EditorCommands : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::EditorCommands)

public:
    explicit EditorCommands(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
    {
        addBasics();
        addSearching();
        addRewriting();
        addNavigation();
        addFolding();
        connect(&ide.workspace, &Workspace::currentChanged, this, &EditorCommands::enable);
        enable();
    }

private:
    void enable()
    {
        for (QAction* action : m_actions)
            action->setEnabled(m_ide.workspace.current() != nullptr);
    }

    /// The editor gets the keyboard first, so that the user sees what the command does.
    void add(const ActionSpec& spec, const std::function<void(EditorPane&)>& command)
    {
        m_actions.push_back(m_ide.actions.add(spec, [this, command] {
            EditorPane& pane = *EditorPane::current(m_ide);
            m_ide.actions["tabs.editor"]->trigger();
            command(pane);
        }));
    }

    /// The editor that has the keyboard, which may be one of another pane, or else the document's.
    [[nodiscard]] CodeEditor& target() const
    {
        auto* focused = qobject_cast<CodeEditor*>(m_ide.window.focusWidget());
        return focused ? *focused : EditorPane::current(m_ide)->editor();
    }

    /// For the commands that need only the text.
    void addPlain(const ActionSpec& spec, const std::function<void(CodeEditor&)>& command)
    {
        m_actions.push_back(m_ide.actions.add(spec, [this, command] {
            target().setFocus();
            command(target());
        }));
    }

    void addMessage(const ActionSpec& spec, unsigned message)
    {
        addPlain(spec, [message](CodeEditor& editor) { editor.send(message); });
    }

    void addMove(const ActionSpec& spec, void (Navigator::*move)())
    {
        add(spec, [move](EditorPane& pane) { (pane.navigator().*move)(); });
    }

    /// For the commands that a text field has too, and that go to it while it has the keyboard.
    void addShared(const ActionSpec& spec, unsigned message, const std::function<void(QLineEdit&)>& inField)
    {
        m_actions.push_back(m_ide.actions.add(spec, [this, message, inField] {
            if (auto* field = qobject_cast<QLineEdit*>(m_ide.window.focusWidget()))
                inField(*field);
            else
                target().send(message);
        }));
    }

    void addBasics()
    {
        addShared({"edit.undo", Menu::Edit, 10, tr("&Undo"), QKeySequence::Undo, "undo"}, Sci::SCI_UNDO,
                  &QLineEdit::undo);
        addShared({"edit.redo", Menu::Edit, 10, tr("&Redo"), tr("Ctrl+Shift+Z"), "redo"}, Sci::SCI_REDO,
                  &QLineEdit::redo);
        addShared({"edit.cut", Menu::Edit, 20, tr("Cu&t"), QKeySequence::Cut}, Sci::SCI_CUT, &QLineEdit::cut);
        addShared({"edit.copy", Menu::Edit, 20, tr("&Copy"), QKeySequence::Copy}, Sci::SCI_COPY,
                  &QLineEdit::copy);
        addShared({"edit.paste", Menu::Edit, 20, tr("&Paste"), QKeySequence::Paste}, Sci::SCI_PASTE,
                  &QLineEdit::paste);
        addShared({"edit.selectAll", Menu::Edit, 20, tr("Select &All"), QKeySequence::SelectAll},
                  Sci::SCI_SELECTALL, &QLineEdit::selectAll);
    }

    void addSearching()
    {
        add({"edit.find", Menu::Edit, 30, tr("&Find…"), tr("Ctrl+F"), "search"},
            [](EditorPane& pane) { pane.findBar().open(false); });
        add({"edit.findNext", Menu::Edit, 30, tr("Find &Next"), tr("F3")},
            [](EditorPane& pane) { pane.findBar().findNext(); });
        add({"edit.findPrevious", Menu::Edit, 30, tr("Find Pre&vious"), tr("Shift+F3")},
            [](EditorPane& pane) { pane.findBar().findPrevious(); });
        add({"edit.replace", Menu::Edit, 30, tr("R&eplace…"), tr("Ctrl+H")},
            [](EditorPane& pane) { pane.findBar().open(true); });
    }

    void addRewriting()
    {
        add({"edit.complete", Menu::Edit, 40, tr("Complete the &Word"), tr("Ctrl+Space")},
            [](EditorPane& pane) { pane.completer().complete(); });
        add({"edit.snippet", Menu::Edit, 40, tr("Insert a &Snippet…"), tr("Ctrl+T"), "source"},
            [](EditorPane& pane) { pane.completer().offerSnippets(); });
        add({"edit.fix", Menu::Edit, 40, tr("&Quick Fix…"), tr("Alt+Return"), "word-edit"},
            &EditorPane::offerFixes);
        add({"edit.rename", Menu::Edit, 40, tr("Rena&me…"), tr("F2")}, &EditorPane::rename);
        add({"edit.format", Menu::Edit, 40, tr("F&ormat the Model"), tr("Ctrl+Shift+F")},
            &EditorPane::format);
        addPlain(
            {"edit.comment", Menu::Edit, 50, tr("To&ggle Comment"), tr("Ctrl+/")},
            [](CodeEditor& editor) { editor.apply(togglingComments(editor.view(), editor.selection())); });
        addMessage({"edit.duplicate", Menu::Edit, 50, tr("&Duplicate"), tr("Ctrl+D")},
                   Sci::SCI_SELECTIONDUPLICATE);
        addMessage({"edit.linesUp", Menu::Edit, 50, tr("Move &Lines Up"), tr("Alt+Up")},
                   Sci::SCI_MOVESELECTEDLINESUP);
        addMessage({"edit.linesDown", Menu::Edit, 50, tr("Move L&ines Down"), tr("Alt+Down")},
                   Sci::SCI_MOVESELECTEDLINESDOWN);
    }

    void addNavigation()
    {
        addMove({"navigate.definition", Menu::Navigate, 10, tr("Go to the &Definition"), tr("F12")},
                &Navigator::goToDefinition);
        addMove({"navigate.uses", Menu::Navigate, 10, tr("Find &Uses"), tr("Shift+F12")},
                &Navigator::listUses);
        addMove({"navigate.explain", Menu::Navigate, 10, tr("&What Is This?"), tr("Ctrl+I"), "info"},
                &Navigator::explain);
        addMove({"navigate.back", Menu::Navigate, 10, tr("Go &Back"), tr("Alt+Left"), "previous"},
                &Navigator::goBack);
        addMove({"navigate.line", Menu::Navigate, 20, tr("Go to &Line…"), tr("Ctrl+L")},
                &Navigator::askForLine);
        addMove({"navigate.problem", Menu::Navigate, 20, tr("Next &Problem"), tr("F4")},
                &Navigator::goToNextProblem);
        addPlain({"navigate.bracket", Menu::Navigate, 20, tr("&Matching Bracket"), tr("Ctrl+M")},
                 &CodeEditor::goToMatchingBracket);
    }

    void addFolding()
    {
        add({"navigate.fold", Menu::Navigate, 30, tr("&Fold or Unfold"), tr("Ctrl+.")}, [](EditorPane& pane) {
            pane.withIndex([&pane](const SymbolIndex&) { pane.editor().toggleFold(); });
        });
        add({"navigate.foldAll", Menu::Navigate, 30, tr("Fold &All")},
            [](EditorPane& pane) { pane.editor().setAllFolded(true); });
        add({"navigate.unfoldAll", Menu::Navigate, 30, tr("U&nfold All")},
            [](EditorPane& pane) { pane.editor().setAllFolded(false); });
    }

    Ide& m_ide;
    std::vector<QAction*> m_actions;
};

} // namespace

void installEditor(Ide& ide)
{
    new EditorCommands(ide);
}

} // namespace nestor
