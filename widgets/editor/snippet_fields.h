#pragma once

#include "core/editing/snippets.h"

#include <QObject>

namespace nestor {

class CodeEditor;

/// Inserts snippets, and leads through their fields: typing replaces a field wherever it stands, Tab goes to
/// the next, and Escape leaves the rest as they are.
class SnippetFields : public QObject {
public:
    explicit SnippetFields(CodeEditor& editor);

    /// On the caret's line if that is blank, and otherwise after the declaration that the caret is in.
    void insert(const Snippet& snippet);
    [[nodiscard]] bool isActive() const { return m_active; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The places that have this number. The editor keeps it with them, as the value of their mark.
    [[nodiscard]] std::vector<SourceRange> placesOf(int number) const;
    void selectNext();
    void finish();

    CodeEditor& m_editor;
    bool m_active = false;
    int m_number = 0;
    int m_count = 0;
    int m_firstLine = 0;
    int m_lastLine = 0;
};

} // namespace nestor
