#pragma once

#include <QWidget>

namespace nestor {

class Theme;

/// The samples as a grid of cards. Each is a button; the arrow keys move between them.
class Gallery : public QWidget {
    Q_OBJECT

public:
    explicit Gallery(const Theme& theme);

signals:
    void chosen(const QString& name);
};

} // namespace nestor
