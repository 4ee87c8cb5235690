#pragma once

#include <QTextBrowser>

namespace nestor {

class Theme;

/// Shows a page of the manual, with its pictures no wider than the view. It follows no link by itself.
class PageView : public QTextBrowser {
    Q_OBJECT

public:
    explicit PageView(const Theme& theme);

    [[nodiscard]] const QString& page() const { return m_page; }
    void showPage(const QString& page, const QString& anchor = {});
    /// The anchor of the section that is at the top of the view.
    [[nodiscard]] QString shownAnchor() const;
    void markWords(const QStringList& words);
    /// The model that a link of the `exampleScheme` stands for.
    [[nodiscard]] QString example(const QUrl& link) const { return m_examples.value(link.path().toInt()); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitPictures();
    [[nodiscard]] int topOf(int position) const;

    const Theme& m_theme;
    QString m_page;
    QStringList m_examples;
};

} // namespace nestor
