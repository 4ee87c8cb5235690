#pragma once

#include "core/editing/symbol_index.h"

#include <QObject>

namespace nestor {

class CodeEditor;
class EditorPane;
class HoverCard;
class Ide;

/// Explains places in the text, and jumps between them.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(Ide& ide, EditorPane& pane);

    // These start from the caret.
    void explain();
    void goToDefinition();
    void listUses();
    void goToNextProblem();
    void askForLine();

    /// Selects the range, in a way that goBack() takes back.
    /// One in an included file is shown in that file's tab.
    void jump(SourceRange range, const IncludedFiles& included = {});
    void goBack();

private:
    /// Returns whether there is anything to say.
    bool explainAt(const SymbolIndex& index, uint32_t offset);
    /// Empty while the analysis lags behind the text.
    [[nodiscard]] std::vector<Diagnostic> problems() const;

    Ide& m_ide;
    EditorPane& m_pane;
    CodeEditor& m_editor;
    HoverCard* m_card;
    std::vector<uint32_t> m_origins;
};

} // namespace nestor
