#pragma once

#include "app/ide/shell/jobs.h"
#include "core/editing/symbol_index.h"

#include <QWidget>

namespace nestor {

class ChoiceList;
class CodeEditor;
class Completer;
class Document;
class FindBar;
class Ide;
class Navigator;
class PromptBar;
struct SharedRenaming;

using SymbolIndexPtr = std::shared_ptr<const SymbolIndex>;

/// The editor of one document, which it keeps in step with the text, and an index of the names in it.
class EditorPane : public QWidget {
    Q_OBJECT

public:
    EditorPane(Ide& ide, Document& document);
    /// Null when no document is open.
    [[nodiscard]] static EditorPane* current(const Ide& ide);

    [[nodiscard]] CodeEditor& editor() const { return *m_editor; }
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] ChoiceList& choices() const { return *m_choices; }
    [[nodiscard]] FindBar& findBar() const { return *m_findBar; }
    [[nodiscard]] PromptBar& prompt() const { return *m_prompt; }
    [[nodiscard]] Completer& completer() const { return *m_completer; }
    [[nodiscard]] Navigator& navigator() const { return *m_navigator; }

    /// It may lag behind the text. Never null.
    [[nodiscard]] const SymbolIndexPtr& index() const { return m_index; }
    /// Calls `use` once index() is of the text as it stands. An edit, or another call, cancels that.
    void withIndex(std::function<void(const SymbolIndex&)> use);

    void rename();
    void format();
    /// Offers the ways to mend the problems at the caret, or else those in its line.
    void offerFixes();

signals:
    void indexed();

private:
    void takeText();
    void reindex(std::chrono::milliseconds delay);
    void markNames();
    void markUses();
    void renameTo(uint32_t offset, const QString& name);
    void finishRenaming(const SharedRenaming& renaming);

    Ide& m_ide;
    Document& m_document;
    CodeEditor* m_editor;
    FindBar* m_findBar;
    PromptBar* m_prompt;
    ChoiceList* m_choices = nullptr;
    Completer* m_completer = nullptr;
    Navigator* m_navigator = nullptr;
    bool m_takingText = false;
    SymbolIndexPtr m_index;
    std::function<void(const SymbolIndex&)> m_waiting;
    JobRunner m_indexer;
    JobRunner m_rewriter; ///< Renames, formats and finds fixes. An edit cancels it.
};

/// Adds the editor's commands to the menus.
void installEditor(Ide& ide);
void installOutline(Ide& ide);

} // namespace nestor
