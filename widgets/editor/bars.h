#pragma once

#include "core/base/source_range.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QToolButton;
class QVBoxLayout;

namespace nestor {

class CodeEditor;
class Theme;

/// A strip under the editor. Escape closes it, and gives the keyboard back.
class EditorBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::EditorBar)

public:
    EditorBar(CodeEditor& editor, const Theme& theme);

    void dismiss();

protected:
    QHBoxLayout* addRow();
    QToolButton* addButton(QHBoxLayout* row, const char* id, const QString& name, const char* icon = nullptr);
    void addCloseButton(QHBoxLayout* row);
    void keyPressEvent(QKeyEvent* event) override;

    CodeEditor& m_editor;

private:
    const Theme& m_theme;
    QVBoxLayout* m_rows;
};

/// Asks for one line of text, such as a new name. An edit closes it.
class PromptBar : public EditorBar {
    Q_DECLARE_TR_FUNCTIONS(nestor::PromptBar)

public:
    PromptBar(CodeEditor& editor, const Theme& theme);

    /// `answer` is called at each Return, and then calls dismiss() or refuse().
    void ask(const QString& question, const QString& suggestion, std::function<void(const QString&)> answer);
    void refuse(const QString& reason);

private:
    QLabel* m_question;
    QLineEdit* m_answer;
    QLabel* m_refusal;
    std::function<void(const QString&)> m_take;
};

/// Find and replace. While it shows, all matches are marked.
class FindBar : public EditorBar {
    Q_DECLARE_TR_FUNCTIONS(nestor::FindBar)

public:
    FindBar(CodeEditor& editor, const Theme& theme);

    /// Starts from the selected text, if that is within one line.
    void open(bool replacing);
    /// These go round the end of the text.
    void findNext();
    void findPrevious();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void search();
    void selectFrom(uint32_t offset, bool backwards);
    void showCount();
    void replaceOne();
    void replaceAll();

    QLineEdit* m_wanted;
    QLineEdit* m_replacement;
    QWidget* m_replaceRow;
    QToolButton* m_matchCase;
    QToolButton* m_wholeWords;
    QLabel* m_count;
    std::vector<SourceRange> m_matches;
};

} // namespace nestor
