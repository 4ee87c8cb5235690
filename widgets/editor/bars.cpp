#include "widgets/editor/bars.h"

#include "widgets/base/controls.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"
#include "widgets/editor/code_editor.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>

namespace nestor {

EditorBar::EditorBar(CodeEditor& editor, const Theme& theme)
    : m_editor(editor)
    , m_theme(theme)
    , m_rows(makeColumn(this))
{
    setLook(this, "footer");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    m_rows->setContentsMargins(8, 5, 6, 4);
    m_rows->setSpacing(4);
    hide();
}

void EditorBar::dismiss()
{
    m_editor.setFocus();
    hide();
}

QHBoxLayout* EditorBar::addRow()
{
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins({});
    row->setSpacing(4);
    m_rows->addWidget(row->parentWidget());
    return row;
}

QToolButton* EditorBar::addButton(QHBoxLayout* row, const char* id, const QString& name, const char* icon)
{
    auto* button = new QToolButton;
    identify(button, id, name);
    button->setText(name);
    if (icon) {
        button->setIcon(m_theme.icon(icon));
        button->setToolTip(name);
    }
    row->addWidget(button);
    return button;
}

void EditorBar::addCloseButton(QHBoxLayout* row)
{
    connect(addButton(row, "closeBar", tr("Close"), "close"), &QToolButton::clicked, this,
            &EditorBar::dismiss);
}

void EditorBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else
        QWidget::keyPressEvent(event);
}

PromptBar::PromptBar(CodeEditor& editor, const Theme& theme)
    : EditorBar(editor, theme)
    , m_question(makeLabel())
    , m_answer(new QLineEdit)
    , m_refusal(makeLabel())
{
    setObjectName(u"prompt"_s);
    identify(m_answer, "answer", tr("Answer"));
    QHBoxLayout* row = addRow();
    row->addWidget(m_question);
    row->addWidget(m_answer, 1);
    QToolButton* accept = addButton(row, "acceptPrompt", tr("Apply"), "check");
    addCloseButton(row);
    m_refusal->setWordWrap(true);
    addRow()->addWidget(m_refusal);
    connect(m_answer, &QLineEdit::returnPressed, accept, &QToolButton::click);
    connect(accept, &QToolButton::clicked, this, [this] { m_take(m_answer->text().trimmed()); });
    connect(m_answer, &QLineEdit::textChanged, this, [this] { refuse({}); });
    connect(&editor, &CodeEditor::edited, this, &QWidget::hide);
}

void PromptBar::ask(const QString& question, const QString& suggestion,
                    std::function<void(const QString&)> answer)
{
    m_take = std::move(answer);
    m_question->setText(question);
    m_answer->setAccessibleName(question);
    m_answer->setText(suggestion);
    m_answer->selectAll();
    refuse({});
    show();
    m_answer->setFocus();
}

void PromptBar::refuse(const QString& reason)
{
    m_refusal->setText(reason);
    m_refusal->parentWidget()->setVisible(!reason.isEmpty());
    m_answer->setAccessibleDescription(reason);
}

FindBar::FindBar(CodeEditor& editor, const Theme& theme)
    : EditorBar(editor, theme)
    , m_wanted(new QLineEdit)
    , m_replacement(new QLineEdit)
    , m_count(makeLabel({}, "muted"))
{
    setObjectName(u"findBar"_s);
    identify(m_wanted, "wanted", tr("Find"));
    identify(m_replacement, "replacement", tr("Replace with"));
    for (QLineEdit* field : {m_wanted, m_replacement})
        field->setPlaceholderText(field->accessibleName());

    QHBoxLayout* row = addRow();
    row->addWidget(m_wanted, 1);
    row->addWidget(m_count);
    m_matchCase = addButton(row, "matchCase", tr("Match case"), "match-case");
    m_wholeWords = addButton(row, "wholeWords", tr("Whole words"), "whole-word");
    const auto onClick = [this](QToolButton* button, void (FindBar::*command)()) {
        connect(button, &QToolButton::clicked, this, command);
    };
    onClick(addButton(row, "findPrevious", tr("Previous match"), "up"), &FindBar::findPrevious);
    onClick(addButton(row, "findNext", tr("Next match"), "down"), &FindBar::findNext);
    addCloseButton(row);

    row = addRow();
    m_replaceRow = row->parentWidget();
    m_replaceRow->hide();
    row->addWidget(m_replacement, 1);
    onClick(addButton(row, "replaceOne", tr("Replace")), &FindBar::replaceOne);
    onClick(addButton(row, "replaceAll", tr("Replace All")), &FindBar::replaceAll);
    setTabOrder(m_wanted, m_replacement);

    const auto searchHere = [this] { selectFrom(m_editor.selection().begin, false); };
    connect(m_wanted, &QLineEdit::textEdited, this, searchHere);
    for (QToolButton* option : {m_matchCase, m_wholeWords}) {
        option->setCheckable(true);
        connect(option, &QToolButton::toggled, this, searchHere);
    }
    connect(&editor, &CodeEditor::edited, this, [this] {
        if (isVisible())
            search();
    });
}

void FindBar::open(bool replacing)
{
    const SourceRange selection = m_editor.selection();
    if (selection.begin < selection.end && m_editor.lineAt(selection.begin) == m_editor.lineAt(selection.end))
        m_wanted->setText(m_editor.selectedText());
    m_replaceRow->setVisible(replacing);
    show();
    m_wanted->selectAll();
    m_wanted->setFocus();
    search();
}

void FindBar::findNext()
{
    selectFrom(m_editor.selection().end, false);
}

void FindBar::findPrevious()
{
    selectFrom(m_editor.selection().begin, true);
}

void FindBar::search()
{
    using Sci = QsciScintillaBase;
    const std::string wanted = m_wanted->text().toStdString();
    m_editor.send(Sci::SCI_SETSEARCHFLAGS, (m_matchCase->isChecked() ? Sci::SCFIND_MATCHCASE : 0)
                                               | (m_wholeWords->isChecked() ? Sci::SCFIND_WHOLEWORD : 0));
    m_matches.clear();
    while (!wanted.empty()) {
        m_editor.send(Sci::SCI_SETTARGETRANGE, m_matches.empty() ? 0 : m_matches.back().end,
                      m_editor.length());
        const long begin = m_editor.SendScintilla(Sci::SCI_SEARCHINTARGET, wanted.size(), wanted.data());
        if (begin < 0)
            break;
        m_matches.push_back(
            {static_cast<uint32_t>(begin), static_cast<uint32_t>(m_editor.send(Sci::SCI_GETTARGETEND))});
    }
    m_editor.setMarks(CodeEditor::Mark::Match, m_matches);
    showCount();
}

void FindBar::selectFrom(uint32_t offset, bool backwards)
{
    show();
    search();
    if (m_matches.empty())
        return;
    const size_t next =
        std::ranges::lower_bound(m_matches, offset, {}, &SourceRange::begin) - m_matches.begin();
    m_editor.select(m_matches[(next + m_matches.size() - (backwards ? 1 : 0)) % m_matches.size()]);
    showCount();
}

void FindBar::showCount()
{
    const auto current = std::ranges::find(m_matches, m_editor.selection());
    if (m_wanted->text().isEmpty())
        m_count->clear();
    else if (m_matches.empty())
        m_count->setText(tr("No match"));
    else if (current == m_matches.end())
        m_count->setText(tr("Matches: %1").arg(m_matches.size()));
    else
        m_count->setText(tr("%1 of %2").arg(current - m_matches.begin() + 1).arg(m_matches.size()));
}

void FindBar::replaceOne()
{
    const SourceRange selection = m_editor.selection();
    const std::string replacement = m_replacement->text().toStdString();
    const bool isMatch = std::ranges::binary_search(m_matches, selection);
    if (isMatch)
        m_editor.apply({{selection, replacement}});
    selectFrom(selection.begin + (isMatch ? replacement.size() : 0), false);
}

void FindBar::replaceAll()
{
    const size_t count = m_matches.size();
    m_editor.apply(replacing(m_matches, m_replacement->text().toStdString()));
    m_count->setText(tr("Replaced: %1").arg(count));
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        EditorBar::keyPressEvent(event);
    else if (m_replacement->hasFocus())
        event->modifiers().testFlag(Qt::ControlModifier) ? replaceAll() : replaceOne();
    else
        event->modifiers().testFlag(Qt::ShiftModifier) ? findPrevious() : findNext();
}

void FindBar::hideEvent(QHideEvent* /*event*/)
{
    if (isHidden())
        m_editor.setMarks(CodeEditor::Mark::Match, {});
}

} // namespace nestor
