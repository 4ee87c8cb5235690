#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <functional>
#include <vector>

class QHBoxLayout;
class QLabel;
class QToolButton;

namespace nestor {

class Theme;

/// A strip that tells of a problem, and offers ways out, without stopping the user as a dialog would.
class NoticeBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(NoticeBar)

public:
    struct Offer {
        QString text;
        std::function<void()> take;
    };

    explicit NoticeBar(const Theme& theme);

    /// A notice with offers stays until it is hidden; one without has a button that dismisses it.
    void showNotice(const QString& text, const std::vector<Offer>& offers = {});
    /// Empty while hidden.
    [[nodiscard]] QString text() const;

private:
    QLabel* m_text;
    QHBoxLayout* m_offers;
    QToolButton* m_dismiss;
};

} // namespace nestor
