#pragma once

#include <QStackedWidget>

class QLabel;
class QPushButton;

namespace nestor {

class Theme;

/// Shows its content or, while there is nothing to show, says why and what to do.
class EmptyState : public QStackedWidget {
public:
    /// Takes `content`, and starts by showing it.
    EmptyState(const Theme& theme, const char* icon, QWidget* content);

    /// `action`, if given, is offered as a button.
    void showMessage(const QString& text, QAction* action = nullptr);
    void showContent();
    /// Empty while the content shows.
    [[nodiscard]] QString message() const;

private:
    QLabel* m_text;
    QPushButton* m_button;
    QAction* m_action = nullptr;
};

} // namespace nestor
