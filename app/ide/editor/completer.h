#pragma once

#include "app/ide/shell/jobs.h"
#include "core/editing/completion.h"

namespace nestor {

class CodeEditor;
class EditorPane;
class SnippetFields;

/// Offers names and words as the user types or asks, and snippets. The search runs on another thread; until
/// it is back, the last one's results are narrowed down.
class Completer : public QObject {
    Q_OBJECT

public:
    Completer(EditorPane& pane, SnippetFields& fields, JobPool& jobs);

    void complete();
    void offerSnippets();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The part of a word that lies before the caret.
    [[nodiscard]] SourceRange word() const;
    void followTyping();
    void search(std::chrono::milliseconds delay);
    void show();
    void accept(const std::string& text);
    void stop();

    EditorPane& m_pane;
    CodeEditor& m_editor;
    SnippetFields& m_fields;
    Completions m_found;
    bool m_asked = false; ///< The user asked for the list, rather than just typed.
    JobRunner m_runner;
};

} // namespace nestor
