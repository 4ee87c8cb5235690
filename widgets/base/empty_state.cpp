#include "widgets/base/empty_state.h"

#include "widgets/base/controls.h"
#include "widgets/base/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace nestor {

EmptyState::EmptyState(const Theme& theme, const char* icon, QWidget* content)
    : m_text(makeLabel({}, "muted"))
    , m_button(new QPushButton)
{
    auto* picture = new QLabel;
    picture->setAlignment(Qt::AlignCenter);
    const auto draw = [&theme, picture, icon = theme.icon(icon, Theme::Color::FaintText)] {
        picture->setPixmap(icon.pixmap(theme.scaled(28)));
    };
    draw();
    connect(&theme, &Theme::changed, this, draw);

    m_text->setAlignment(Qt::AlignCenter);
    m_text->setWordWrap(true);
    m_button->hide();
    connect(m_button, &QPushButton::clicked, this, [this] { m_action->trigger(); });

    auto* page = new QWidget;
    setLook(page, "surface");
    page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(24, 4, 24, 4);
    layout->setSpacing(8);
    layout->addStretch();
    layout->addWidget(picture);
    layout->addWidget(m_text);
    layout->addWidget(m_button, 0, Qt::AlignHCenter);
    layout->addStretch();

    addWidget(content);
    addWidget(page);
    setFocusProxy(content);
}

void EmptyState::showMessage(const QString& text, QAction* action)
{
    m_text->setText(text);
    m_action = action;
    m_button->setVisible(action != nullptr);
    if (action)
        m_button->setText(action->iconText());
    setFocusProxy(action ? m_button : nullptr);
    setCurrentIndex(1);
}

void EmptyState::showContent()
{
    setFocusProxy(widget(0));
    setCurrentIndex(0);
}

QString EmptyState::message() const
{
    return currentIndex() == 0 ? QString() : m_text->text();
}

} // namespace nestor
