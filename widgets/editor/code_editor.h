#pragma once

#include "core/base/diagnostic.h"
#include "core/editing/edits.h"
#include "core/editing/highlight.h"
#include "core/text/encoding.h"

#include <Qsci/qsciscintilla.h>

#include <map>

namespace nestor {

class ModelLexer;
class Theme;

/// The text editor. It hides QScintilla's quirks: every position is a byte offset into UTF-8.
class CodeEditor : public QsciScintilla {
    Q_OBJECT

public:
    /// Ways to set off a stretch of text. Marks move with the text around them.
    enum class Mark { Type, Relation, Action, Constant, RunWide, Use, Match, Field, Pointed };

    explicit CodeEditor(const Theme& theme);

    /// SendScintilla() for numbers, whose overloads are ambiguous.
    long send(unsigned message, long first = 0, long second = 0) const;

    /// Valid until the next edit.
    [[nodiscard]] std::string_view view() const;
    [[nodiscard]] std::string utf8() const { return std::string(view()); }
    /// Replaces only the characters that differ, so the caret stays, and as one step to undo.
    void setContents(std::string_view text);
    /// One step to undo. The caret stays with the text that it is at.
    void apply(const TextEdits& edits);
    void setLineEnding(LineEnding ending);
    [[nodiscard]] std::string_view lineEnd() const;

    [[nodiscard]] uint32_t caret() const { return send(SCI_GETCURRENTPOS); }
    [[nodiscard]] SourceRange selection() const;
    /// Selects the range and scrolls it into view. The next key replaces it, so this is only for a user who
    /// asked for a selection.
    void select(SourceRange range);
    /// Puts the caret before the range, scrolls it into view and sets it off until the caret moves on.
    void pointTo(SourceRange range);
    /// Counted from 0, as QScintilla does.
    [[nodiscard]] int lineAt(size_t offset) const;
    /// Without the line end.
    [[nodiscard]] SourceRange lineRange(int line) const;
    /// Where a caret at the offset is drawn.
    [[nodiscard]] QRect rectAt(size_t offset) const;
    /// The character under the point.
    [[nodiscard]] std::optional<uint32_t> offsetAt(QPoint point) const;

    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    /// The gravest diagnostic whose underline covers the byte.
    [[nodiscard]] std::optional<Severity> underlineAt(size_t offset) const;
    /// The ranges must be sorted. Only those that come into view cost any time.
    void setMarks(Mark mark, std::vector<SourceRange> ranges);
    [[nodiscard]] bool hasMark(Mark mark, size_t offset) const;
    [[nodiscard]] static int indicatorOf(Mark mark);

    void setFolds(const std::vector<FoldRange>& folds);
    /// Folds or unfolds the innermost range that the caret is in.
    void toggleFold();
    void setAllFolded(bool folded);
    /// The last line of the outermost fold range around the line, or the line itself.
    [[nodiscard]] int endOfBlock(int line) const;
    void goToMatchingBracket();

signals:
    /// Once for all the parts of an edit, undo or redo, unlike textChanged().
    void edited();
    /// The user has typed a character, or taken one back.
    void typed();
    void caretMoved();
    void controlClicked(uint32_t offset);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void defineIndicators();
    void defineMargins();
    void applyTheme();
    void fitMargin();
    void freeShortcuts();
    void noteModification(int flags);
    void replaceRange(const TextEdit& edit);
    void stopPointing();
    void paintMarks();
    [[nodiscard]] std::optional<long> bracketAtCaret() const;
    void lightBrackets();
    void breakLine();
    void alignClosingBrace();
    void alignDeclaration();

    const Theme& m_theme;
    ModelLexer* m_lexer;
    bool m_applying = false;
    std::optional<uint32_t> m_pointedAt; ///< Where pointTo() left the caret, while its mark shows.
    std::map<Mark, std::vector<SourceRange>> m_marks; ///< Dropped at an edit; what is painted stays.
    std::optional<SourceRange> m_painted;
};

} // namespace nestor
