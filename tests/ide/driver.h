#pragma once

#include "app/ide/ide.h"

#include <QTemporaryDir>

#include <deque>

class QAbstractItemView;

namespace nestor {
class CodeEditor;
}

namespace nestor::test {

using Lines = std::vector<std::string>;

/// Answers the IDE's questions from lists. With no answer left, it cancels.
struct ScriptedPrompts : Prompts {
    std::deque<QString> files;
    std::deque<int> answers;
    Lines asked;
    std::function<void()> whileAsking; ///< What happens while a question is open.

    QString fileToOpen(QWidget* parent, const QString& folder, const QString& filter) override;
    QString fileToSave(QWidget* parent, const QString& suggestion, const QString& filter) override;
    int ask(QWidget* parent, const QString& question, const QStringList& choices) override;
};

/// An IDE with its own folder and settings, used as a person would: by keys and mouse. Widgets are found by
/// object name. What cannot be done throws. Every item model is under a QAbstractItemModelTester.
class Driver {
public:
    Driver();

    /// Starts the IDE. One that runs already is dropped without a word, as in a crash.
    void start(const QStringList& files = {});
    /// Starts on a copy of a file of the source tree, such as "samples/booking.dms".
    void startOn(const char* sourceFile);
    /// Starts on "model.dms" with these bytes.
    void startWith(std::string_view bytes);

    [[nodiscard]] QString path(const char* name) const;
    QString write(const char* name, std::string_view bytes) const;
    [[nodiscard]] std::string read(const char* name) const;

    /// Whether input waits for the work that it starts, as it does unless this is cleared.
    bool patient = true;
    /// Waits until no job is left.
    void settle() const;
    static void waitUntil(const std::function<bool()>& condition);

    /// Sends a key such as "Ctrl+S" to the widget that has the focus.
    void press(const char* keys) const;
    void type(std::string_view utf8) const;
    /// Clicks the button with this object name or text.
    void click(const char* button) const;
    /// Clicks the first row whose line contains the text.
    void clickRow(const char* view, std::string_view text) const;
    /// Clicks the chip of the named value in such a row.
    void clickValue(const char* view, std::string_view text, std::string_view value) const;
    /// Clicks the link in such a row.
    void clickRowLink(const char* view, std::string_view text) const;
    /// For commands that have no key: as if chosen from their menu.
    void choose(const char* action) const;
    /// Writes "run.json", and opens it as a trace.
    void openTrace(std::string_view bytes);
    /// Selects the first occurrence in the editor, and types over it.
    void replaceInEditor(std::string_view old, std::string_view replacement) const;

    /// The visible widget with this object name.
    template <class Widget = QWidget>
    [[nodiscard]] Widget& find(const char* id) const
    {
        return dynamic_cast<Widget&>(findWidget(id));
    }
    [[nodiscard]] bool shows(const char* id) const;
    /// The message in the status bar.
    [[nodiscard]] std::string status() const;
    [[nodiscard]] CodeEditor& editor() const;
    /// The text that an editor sets off at its caret, having been asked to show it.
    [[nodiscard]] static std::string pointedText(const CodeEditor& editor);
    /// The text of a label, or of all the visible labels in a widget.
    [[nodiscard]] std::string textOf(const char* id) const;
    /// A line per visible row: its cells that are not blank, joined by " | ", and indented by its depth.
    [[nodiscard]] Lines rows(const char* view) const;
    void screenshot(const QString& file) const;

    QTemporaryDir folder;
    ScriptedPrompts prompts;
    std::unique_ptr<Settings> settings;
    std::unique_ptr<Ide> ide;

private:
    [[nodiscard]] QWidget& findWidget(const char* id) const;
    /// Moves the pointer along the row, and clicks once `isHit` says so. Returns whether it did.
    bool clickWhere(const char* view, std::string_view text, const std::function<bool()>& isHit) const;
    void afterInput() const;
};

} // namespace nestor::test
