#pragma once

#include <QStringList>

#include <vector>

class QTextDocument;

namespace nestor {

/// A heading of a page of the manual, with the text up to the next heading.
struct ManualSection {
    QString page; ///< The file's name, as in "language.md".
    QString anchor; ///< What a link puts after its `#`.
    int level = 1; ///< 1 for the title of the page.
    QString heading;
    QString text;
    int position = 0; ///< Of the heading, in the page's document.
};

/// The pages of docs/, which are built into the program: those for beginners first, then by name.
[[nodiscard]] QStringList manualPages();

void loadManualPage(const QString& page, QTextDocument& document);

[[nodiscard]] std::vector<ManualSection> sectionsOf(const QString& page, const QTextDocument& document);

/// Of all pages.
[[nodiscard]] std::vector<ManualSection> manualSections();

/// The sections that have all the words, in any case: first those that have them in their heading.
[[nodiscard]] std::vector<size_t> searchManual(const std::vector<ManualSection>& sections,
                                               const QStringList& words);

} // namespace nestor
