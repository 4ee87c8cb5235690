#include "app/ide/help/page_style.h"

#include "app/ide/editor/symbol_look.h"
#include "widgets/base/text.h"

#include <QTextBlock>
#include <QTextDocument>
#include <QTextTable>

namespace nestor {
namespace {

using Color = Theme::Color;

QTextCharFormat codeFormat(const Theme& theme, Color color)
{
    QTextCharFormat format;
    format.setFontFamilies({theme.codeFont().family()});
    format.setFontPointSize(theme.codeFont().pointSizeF());
    format.setForeground(theme.color(color));
    return format;
}

bool isCode(const QTextBlock& block)
{
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeFence);
}

void styleSpans(const QTextBlock& block, const Theme& theme)
{
    for (const QTextLayout::FormatRange& span : block.textFormats()) {
        QTextCharFormat format;
        if (span.format.fontFixedPitch() || span.format.hasProperty(QTextFormat::FontFamilies)) {
            format = codeFormat(theme, Color::Text);
            format.setBackground(theme.color(Color::Window));
        }
        if (span.format.isAnchor())
            format.setForeground(theme.color(Color::Accent));
        QTextCursor cursor(block);
        cursor.setPosition(block.position() + span.start);
        cursor.setPosition(cursor.position() + span.length, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(format);
    }
}

void styleParagraph(const QTextBlock& block, const Theme& theme)
{
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const int gap = cursor.currentTable() ? 0 : theme.scaled(block.textList() ? 4 : 9);
    format.setTopMargin(format.headingLevel() > 1 ? theme.scaled(22) : gap);
    format.setBottomMargin(gap);
    format.setLineHeight(theme.scaled(3), QTextBlockFormat::LineDistanceHeight);
    cursor.setBlockFormat(format);
    styleSpans(block, theme);
}

void styleTable(QTextTable& table, const Theme& theme)
{
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(theme.scaled(5));
    format.setBottomMargin(theme.scaled(8));
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat look = cell.format().toTableCellFormat();
            look.setRightPadding(theme.scaled(14));
            look.setBottomBorder(1);
            look.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            look.setBottomBorderBrush(theme.color(row == 0 ? Color::FaintText : Color::Border));
            cell.setFormat(look);
        }
    }
}

/// Puts the lines of code from `first` on into a shaded box. The cursor that it returns is at their end.
QTextCursor boxCode(const QTextBlock& first, const Theme& theme, QString& code)
{
    const bool isModel = first.blockFormat().stringProperty(QTextFormat::BlockCodeLanguage) == u"dms";
    QTextCursor cursor(first);
    QStringList lines;
    for (QTextBlock block = first; isCode(block); block = block.next()) {
        lines.append(block.text());
        cursor.setPosition(block.position() + block.length() - 1, QTextCursor::KeepAnchor);
    }
    cursor.removeSelectedText();
    cursor.setBlockFormat({});

    QTextFrameFormat box;
    box.setBackground(theme.color(Color::Window));
    box.setPadding(theme.scaled(10));
    cursor.insertFrame(box);
    QTextBlockFormat spacing;
    spacing.setLineHeight(theme.scaled(2), QTextBlockFormat::LineDistanceHeight);
    cursor.setBlockFormat(spacing);
    for (const QString& line : lines) {
        if (&line != &lines.front())
            cursor.insertBlock();
        for (const Span& span : isModel ? codeCell(line.toStdString()) : textCell(line))
            cursor.insertText(span.text, codeFormat(theme, span.color));
    }
    code = isModel ? lines.join(u'\n').trimmed() + u'\n' : QString();
    return cursor;
}

} // namespace

QStringList styleManualPage(QTextDocument& document, const Theme& theme, const QString& openText)
{
    QStringList models;
    QTextCursor edit(&document);
    edit.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (!isCode(block)) {
            styleParagraph(block, theme);
            continue;
        }
        QString model;
        QTextCursor cursor = boxCode(block, theme, model);
        if (!model.isEmpty()) {
            QTextCharFormat link;
            link.setAnchor(true);
            link.setAnchorHref(u"%1:%2"_s.arg(exampleScheme).arg(models.size()));
            link.setForeground(theme.color(Color::Accent));
            link.setFontUnderline(true);
            QTextBlockFormat right;
            right.setAlignment(Qt::AlignRight);
            cursor.insertBlock(right);
            cursor.insertText(openText, link);
            models.append(model);
        }
        block = cursor.block().next(); // The empty one that follows every frame.
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            styleTable(*table, theme);
    }
    edit.endEditBlock();
    return models;
}

} // namespace nestor
