#pragma once

#include "core/base/source_range.h"
#include "widgets/rows/row.h"

#include <QFrame>

#include <functional>

class QLabel;

namespace nestor {

class CodeEditor;
class RowView;

/// A card that floats over the editor beside a place in the text. The editor keeps the keyboard; Escape, a
/// click in the text, scrolling and a change of focus close the card.
class EditorPopup : public QFrame {
public:
    EditorPopup(CodeEditor& editor, QWidget* content);

protected:
    /// Under the offset's line or, if there is more room, over it.
    void showAt(size_t offset, QSize contentSize);
    [[nodiscard]] int roomForContent() const;
    /// Sees the editor's keys while the card shows, and returns whether it used one up.
    virtual bool takeKey(const QKeyEvent& key) = 0;
    bool eventFilter(QObject* watched, QEvent* event) override;

    CodeEditor& m_editor;
};

/// A list to pick from with the arrow keys and Return or Tab, or with the mouse.
class ChoiceList : public EditorPopup {
public:
    ChoiceList(CodeEditor& editor, const Theme& theme);

    /// `pick` gets the index of a row. With no rows, the list closes. With no `current` row it takes no key
    /// but Down, which goes to the first, so that a list that nobody asked for never comes between the user
    /// and the text.
    void offer(size_t offset, std::vector<Row> rows, std::function<void(int)> pick,
               std::optional<int> current = 0);
    /// It shows, and Return would pick a row.
    [[nodiscard]] bool hasChoice() const;

private:
    ChoiceList(CodeEditor& editor, RowView* list);
    bool takeKey(const QKeyEvent& key) override;
    void pickCurrent();

    RowView* m_list;
    std::function<void(int)> m_pick;
};

/// Says what there is to know of a place in the text, until the next key or until the pointer moves on.
class HoverCard : public EditorPopup {
    Q_OBJECT

public:
    explicit HoverCard(CodeEditor& editor);

    void tell(SourceRange subject, const QString& html);

signals:
    /// The pointer rests on this character.
    void wanted(uint32_t offset);

private:
    HoverCard(CodeEditor& editor, QLabel* label);
    bool takeKey(const QKeyEvent& key) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

    QLabel* m_label;
    SourceRange m_subject;
};

} // namespace nestor
