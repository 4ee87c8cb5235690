#pragma once

#include <QWidget>

namespace nestor {

class CodeEditor;
class Document;
class Ide;

/// The editor of one document, which it keeps in step with the text.
class EditorPane : public QWidget {
    Q_OBJECT

public:
    EditorPane(Ide& ide, Document& document);
    /// Null when no document is open.
    [[nodiscard]] static EditorPane* current(const Ide& ide);

    [[nodiscard]] CodeEditor& editor() const { return *m_editor; }
    [[nodiscard]] Document& document() const { return m_document; }

private:
    void takeText();

    Document& m_document;
    CodeEditor* m_editor;
    bool m_takingText = false;
};

/// Adds the Edit menu.
void installEditor(Ide& ide);

} // namespace nestor
