#include "widgets/base/notice_bar.h"

#include "widgets/base/controls.h"
#include "widgets/base/theme.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace nestor {

NoticeBar::NoticeBar(const Theme& theme)
    : m_text(makeLabel())
    , m_offers(new QHBoxLayout)
    , m_dismiss(new QToolButton)
{
    setLook(this, "notice");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_text->setWordWrap(true);
    m_text->setMinimumWidth(1);
    m_dismiss->setIcon(theme.icon("close"));
    identify(m_dismiss, "dismiss", tr("Dismiss"));
    connect(m_dismiss, &QToolButton::clicked, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 8, 4);
    layout->addWidget(m_text, 1);
    layout->addLayout(m_offers);
    layout->addWidget(m_dismiss);
    hide();
}

void NoticeBar::showNotice(const QString& text, const std::vector<Offer>& offers)
{
    while (const std::unique_ptr<QLayoutItem> item{m_offers->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const Offer& offer : offers) {
        auto* button = new QPushButton(offer.text);
        connect(button, &QPushButton::clicked, this, offer.take);
        m_offers->addWidget(button);
    }
    m_dismiss->setVisible(offers.empty());
    m_text->setText(text);
    setAccessibleName(text);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString NoticeBar::text() const
{
    return isHidden() ? QString() : m_text->text();
}

} // namespace nestor
