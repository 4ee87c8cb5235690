#pragma once

#include "core/syntax/diagnostic.h"
#include "core/text/encoding.h"

#include <Qsci/qsciscintilla.h>

namespace nestor {

class ModelLexer;
class Theme;

/// The text editor. It hides QScintilla's quirks: every position is a byte offset into UTF-8.
class CodeEditor : public QsciScintilla {
public:
    explicit CodeEditor(const Theme& theme);

    [[nodiscard]] std::string utf8() const;
    /// Replaces only what differs, so the caret stays, and as one step to undo.
    void setUtf8(std::string_view text);
    void setLineEnding(LineEnding ending);

    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    /// The gravest diagnostic whose underline covers the byte.
    [[nodiscard]] std::optional<Severity> underlineAt(size_t offset) const;
    /// Selects the range and scrolls it into view.
    void select(SourceRange range);

private:
    void applyTheme();
    void fitMargin();
    void freeShortcuts();

    const Theme& m_theme;
    ModelLexer* m_lexer;
};

} // namespace nestor
