#include "widgets/editor/popups.h"

#include "widgets/base/controls.h"
#include "widgets/editor/code_editor.h"
#include "widgets/rows/row_view.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QGraphicsDropShadowEffect>
#include <QKeyEvent>
#include <QLabel>
#include <QScrollBar>

#include <algorithm>

namespace nestor {
namespace {

constexpr int padding = 4;
constexpr int mostRowsShown = 8;

} // namespace

EditorPopup::EditorPopup(CodeEditor& editor, QWidget* content)
    : QFrame(&editor)
    , m_editor(editor)
{
    setLook(this, "popup");
    setCursor(Qt::ArrowCursor);
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    makeColumn(this, {content})->setContentsMargins(padding, padding, padding, padding);
    auto* shadow = new QGraphicsDropShadowEffect(this);
    shadow->setBlurRadius(14);
    shadow->setOffset(0, 2);
    shadow->setColor(QColor(0, 0, 0, 80));
    setGraphicsEffect(shadow);
    hide();
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
    connect(editor.verticalScrollBar(), &QScrollBar::valueChanged, this, &QWidget::hide);
    connect(&editor, &CodeEditor::edited, this, &QWidget::hide);
}

int EditorPopup::roomForContent() const
{
    return m_editor.viewport()->width() - 6 * padding;
}

void EditorPopup::showAt(size_t offset, QSize contentSize)
{
    ensurePolished();
    const int border = 2 * (padding + frameWidth());
    const QRect line = m_editor.rectAt(offset);
    const int below = m_editor.height() - line.bottom() - padding;
    const int above = line.top() - padding;
    const QSize size(std::min(contentSize.width(), roomForContent()) + border,
                     std::min(contentSize.height() + border, std::max(below, above)));
    const int left = std::min(line.left() - padding, m_editor.viewport()->width() - size.width() - padding);
    const int top = size.height() <= below ? line.bottom() + 2 : line.top() - size.height() - 1;
    setGeometry({{std::max(left, padding), top}, size});
    show();
    raise();
}

bool EditorPopup::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (isHidden())
        return false;
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::MouseButtonPress)
        hide();
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (key.key() != Qt::Key_Escape)
        return takeKey(key);
    hide();
    return true;
}

ChoiceList::ChoiceList(CodeEditor& editor, const Theme& theme)
    : ChoiceList(editor, new RowView(theme))
{
    const auto follow = [this, &theme] { m_list->setFont(theme.codeFont()); };
    follow();
    connect(&theme, &Theme::changed, this, follow);
}

ChoiceList::ChoiceList(CodeEditor& editor, RowView* list)
    : EditorPopup(editor, list)
    , m_list(list)
{
    identify(list, "choices", CodeEditor::tr("Choices"));
    list->setFocusPolicy(Qt::NoFocus);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list, &RowView::clicked, this, &ChoiceList::pickCurrent);
}

void ChoiceList::offer(size_t offset, std::vector<Row> rows, std::function<void(int)> pick,
                       std::optional<int> current)
{
    if (rows.empty()) {
        hide();
        return;
    }
    for (int index = 0; Row & row : rows)
        row.key = index++;
    m_pick = std::move(pick);
    m_list->ensurePolished();
    m_list->setTitles(QStringList(std::ssize(rows.front().cells)));
    m_list->setRows(std::move(rows));
    showAt(offset, m_list->sizeFor(mostRowsShown));
    if (current)
        m_list->setCurrentKey(*current);
    else
        m_list->selectionModel()->clear();
}

bool ChoiceList::hasChoice() const
{
    return !isHidden() && m_list->currentKey() >= 0;
}

bool ChoiceList::takeKey(const QKeyEvent& key)
{
    const int count = std::ssize(m_list->rows());
    const int current = m_list->currentKey();
    if (current < 0 && key.key() != Qt::Key_Down) {
        if (key.key() != Qt::Key_Shift)
            hide();
        return false;
    }
    switch (key.key()) {
    case Qt::Key_Down: m_list->setCurrentKey((current + 1) % count); break;
    case Qt::Key_Up: m_list->setCurrentKey((current + count - 1) % count); break;
    case Qt::Key_PageDown: m_list->setCurrentKey(std::min(current + mostRowsShown, count - 1)); break;
    case Qt::Key_PageUp: m_list->setCurrentKey(std::max(current - mostRowsShown, 0)); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Tab: pickCurrent(); return true;
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Home:
    case Qt::Key_End: hide(); return false;
    default: return false;
    }
    // The list never has the focus, so a screen reader is told of its rows.
    const QString name = plainText(m_list->rows()[m_list->currentKey()].cells.front());
    setAccessibleName(name);
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
    return true;
}

void ChoiceList::pickCurrent()
{
    hide();
    std::exchange(m_pick, {})(m_list->currentKey());
}

HoverCard::HoverCard(CodeEditor& editor)
    : HoverCard(editor, new QLabel)
{
}

HoverCard::HoverCard(CodeEditor& editor, QLabel* label)
    : EditorPopup(editor, label)
    , m_label(label)
{
    label->setObjectName("hover");
    label->setTextFormat(Qt::RichText);
    label->setMargin(padding);
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void HoverCard::tell(SourceRange subject, const QString& html)
{
    m_subject = subject;
    m_label->setText(html);
    m_label->setWordWrap(false);
    const int width = std::min({m_label->sizeHint().width(), roomForContent(), 30 * fontMetrics().height()});
    m_label->setWordWrap(true);
    showAt(subject.begin, {width, m_label->heightForWidth(width)});
    QAccessibleEvent alert(m_label, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

bool HoverCard::takeKey(const QKeyEvent& /*key*/)
{
    hide();
    return false;
}

bool HoverCard::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        if (const auto offset = m_editor.offsetAt(static_cast<QHelpEvent*>(event)->pos()))
            emit wanted(*offset);
        return true;
    }
    if (event->type() == QEvent::MouseMove && !isHidden()) {
        const auto offset = m_editor.offsetAt(static_cast<QMouseEvent*>(event)->pos());
        if (!offset || *offset < m_subject.begin || *offset > m_subject.end)
            hide();
    }
    if (event->type() == QEvent::Leave)
        hide();
    return EditorPopup::eventFilter(watched, event);
}

} // namespace nestor
