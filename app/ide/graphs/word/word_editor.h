#pragma once

#include "app/ide/graphs/word/shown_word.h"
#include "app/ide/ide.h"

class QLabel;
class QPlainTextEdit;

namespace nestor {

/// The run's word as text. What is typed is decoded, and the timeline shows its run, up to any fault.
/// The word that was typed last is kept in the settings, since any other run replaces it here.
class WordEditor : public QWidget {
    Q_OBJECT

public:
    explicit WordEditor(Ide& ide);

    /// The typed word while it is invalid, and so is not the word of the run. Else null.
    [[nodiscard]] const std::shared_ptr<const ShownWord>& invalidWord() const { return m_invalid; }

signals:
    void invalidWordChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Reading;

    [[nodiscard]] static Reading read(const SnapshotPtr& snapshot, const std::string& text, Budget& budget);
    void followRun();
    void replaceText(const QString& text);
    void decodeText();
    void present(const Reading& reading);
    void showVerdict(const QString& text, std::optional<SourceRange> fault);
    void setInvalidWord(std::shared_ptr<const ShownWord> word);

    Ide& m_ide;
    QPlainTextEdit* m_text;
    QLabel* m_verdict;
    QAction* m_restore;
    /// The run that the text stands for. Any other on the timeline replaces the text.
    SnapshotPtr m_snapshot;
    Trace m_trace;
    std::shared_ptr<const ShownWord> m_invalid;
    JobRunner m_runner;
};

} // namespace nestor
