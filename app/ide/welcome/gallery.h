#pragma once

#include <QTabWidget>

namespace nestor {

class Theme;

/// The samples as cards, with a tab for each shelf. A card is a button; the arrow keys move between them.
class Gallery : public QTabWidget {
    Q_OBJECT

public:
    explicit Gallery(const Theme& theme);

    void focusFirstCard();

signals:
    void chosen(const QString& name);
};

} // namespace nestor
