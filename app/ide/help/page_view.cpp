#include "app/ide/help/page_view.h"

#include "app/ide/help/manual.h"
#include "app/ide/help/page_style.h"
#include "widgets/base/controls.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>

namespace nestor {
namespace {

constexpr int pageMargin = 24;

} // namespace

PageView::PageView(const Theme& theme)
    : m_theme(theme)
{
    setOpenLinks(false);
    setTextInteractionFlags(Qt::TextBrowserInteraction);
    reserveScrollBar(this);
    connect(&theme, &Theme::changed, this, [this] { showPage(m_page, shownAnchor()); });
}

void PageView::showPage(const QString& page, const QString& anchor)
{
    m_page = page;
    setExtraSelections({});
    QFont text = m_theme.font();
    text.setPointSizeF(text.pointSizeF() * 1.08);
    document()->setDefaultFont(text);
    loadManualPage(m_page, *document());
    document()->setDocumentMargin(pageMargin);
    document()->setIndentWidth(m_theme.scaled(26));
    m_examples = styleManualPage(*document(), m_theme, tr("Open in the editor"));
    fitPictures();

    const std::vector<ManualSection> sections = sectionsOf(m_page, *document());
    const auto section = std::ranges::find(sections, anchor, &ManualSection::anchor);
    const int position = section == sections.end() ? 0 : section->position;
    setTextCursor(QTextCursor(document()->findBlock(position)));
    // Asking for the end finishes the layout, and so gives the scroll bar its range.
    verticalScrollBar()->setMaximum(std::max(0, qRound(document()->size().height()) - viewport()->height()));
    verticalScrollBar()->setValue(position == 0 ? 0 : topOf(position) - pageMargin / 2);
}

int PageView::topOf(int position) const
{
    return qRound(document()->documentLayout()->blockBoundingRect(document()->findBlock(position)).top());
}

QString PageView::shownAnchor() const
{
    QString anchor;
    for (const ManualSection& section : sectionsOf(m_page, *document())) {
        if (anchor.isEmpty() || topOf(section.position) <= verticalScrollBar()->value() + pageMargin)
            anchor = section.anchor;
    }
    return anchor;
}

void PageView::markWords(const QStringList& words)
{
    QTextCharFormat marked;
    marked.setBackground(m_theme.tint(m_theme.color(Theme::Color::Caution), 0.3));
    QList<ExtraSelection> marks;
    for (const QString& word : words) {
        for (QTextCursor found = document()->find(word); !found.isNull();
             found = document()->find(word, found))
            marks.append({found, marked});
    }
    setExtraSelections(marks);
    // The first match of a long section may be far below its heading.
    if (const QTextCursor first = document()->find(words.value(0), textCursor()); !first.isNull()) {
        if (const int top = cursorRect(first).top(); top > viewport()->height() * 3 / 4)
            verticalScrollBar()->setValue(verticalScrollBar()->value() + top - viewport()->height() / 3);
    }
}

void PageView::fitPictures()
{
    const int room = viewport()->width() - 2 * pageMargin - 2;
    for (QTextBlock block = document()->begin(); block.isValid() && room > 0; block = block.next()) {
        for (const QTextLayout::FormatRange& span : block.textFormats()) {
            if (!span.format.isImageFormat())
                continue;
            QTextImageFormat format = span.format.toImageFormat();
            const QImage picture(u":/docs/"_s + format.name());
            if (picture.isNull())
                continue;
            // The document would scale it without smoothing.
            const int width = std::min(picture.width(), room);
            const QImage scaled =
                picture.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation);
            document()->addResource(QTextDocument::ImageResource, QUrl(format.name()), scaled);
            format.setWidth(width);
            format.setHeight(scaled.height() / devicePixelRatio());
            QTextCursor cursor(block);
            cursor.setPosition(block.position() + span.start);
            cursor.setPosition(cursor.position() + span.length, QTextCursor::KeepAnchor);
            cursor.setCharFormat(format);
        }
    }
}

void PageView::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitPictures();
}

} // namespace nestor
