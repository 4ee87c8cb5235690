#include "app/ide/help/manual.h"

#include "widgets/base/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

#include <algorithm>

namespace nestor {
namespace {

/// As the sites that show Markdown make them, so that one link serves there and here.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression dropped(uR"([^\w\- ])"_s, QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(dropped).replace(u' ', u'-');
}

} // namespace

QStringList manualPages()
{
    QStringList pages = QDir(u":/docs"_s).entryList({u"*.md"_s}, QDir::Files, QDir::Name);
    qsizetype front = 0;
    for (const QString& page :
         {u"tutorial.md"_s, u"ide.md"_s, u"editor.md"_s, u"runs.md"_s, u"views.md"_s, u"language.md"_s}) {
        if (const qsizetype index = pages.indexOf(page); index >= 0)
            pages.move(index, front++);
    }
    return pages;
}

void loadManualPage(const QString& page, QTextDocument& document)
{
    QFile file(u":/docs/"_s + page);
    document.setMarkdown(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString(),
                         {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
}

std::vector<ManualSection> sectionsOf(const QString& page, const QTextDocument& document)
{
    std::vector<ManualSection> sections;
    QHash<QString, int> uses;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (const int level = block.blockFormat().headingLevel(); level > 0) {
            QString anchor = anchorOf(block.text());
            if (const int before = uses[anchor]++; before > 0)
                anchor += u"-%1"_s.arg(before);
            sections.push_back({page, anchor, level, block.text(), {}, block.position()});
        } else if (!sections.empty()) {
            sections.back().text += block.text() + u' ';
        }
    }
    return sections;
}

std::vector<ManualSection> manualSections()
{
    std::vector<ManualSection> all;
    for (const QString& page : manualPages()) {
        QTextDocument document;
        loadManualPage(page, document);
        std::ranges::move(sectionsOf(page, document), std::back_inserter(all));
    }
    return all;
}

std::vector<size_t> searchManual(const std::vector<ManualSection>& sections, const QStringList& words)
{
    const auto hasAll = [&](const QString& text) {
        return std::ranges::all_of(
            words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<size_t> best;
    std::vector<size_t> rest;
    for (size_t index = 0; index < sections.size(); ++index) {
        if (hasAll(sections[index].heading))
            best.push_back(index);
        else if (hasAll(sections[index].heading + u' ' + sections[index].text))
            rest.push_back(index);
    }
    best.insert(best.end(), rest.begin(), rest.end());
    return best;
}

} // namespace nestor
