#include "app/ide/welcome/gallery.h"

#include "app/ide/welcome/samples.h"
#include "widgets/base/controls.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QAbstractButton>
#include <QGridLayout>
#include <QKeyEvent>
#include <QPainter>

namespace nestor {
namespace {

using Color = Theme::Color;

constexpr int columns = 3;

class SampleCard : public QAbstractButton {
public:
    SampleCard(const Theme& theme, Sample sample, int hue)
        : m_theme(theme)
        , m_sample(std::move(sample))
        , m_hue(hue)
    {
        setText(m_sample.title);
        setObjectName(u"sample."_s + toQString(m_sample.name));
        setAccessibleDescription(m_sample.summary);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        return {m_theme.scaled(290), heightForWidth(m_theme.scaled(290))};
    }

    [[nodiscard]] QSize minimumSizeHint() const override
    {
        const int text = std::max(QFontMetrics(titleFont()).horizontalAdvance(m_sample.title),
                                  fontMetrics().horizontalAdvance(m_sample.topic));
        return {text + badgeSide() + 3 * margin(), 0};
    }

    [[nodiscard]] int heightForWidth(int width) const override
    {
        const QRect room(0, 0, width - 2 * margin(), 0);
        return 3 * margin() + badgeSide()
               + fontMetrics().boundingRect(room, Qt::TextWordWrap, m_sample.summary).height();
    }

private:
    [[nodiscard]] int margin() const { return m_theme.scaled(14); }
    [[nodiscard]] int badgeSide() const { return fontMetrics().height() * 14 / 5; }

    [[nodiscard]] QFont titleFont() const
    {
        QFont title = m_theme.font();
        title.setPointSizeF(title.pointSizeF() * 1.12);
        title.setWeight(QFont::DemiBold);
        return title;
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const double edge = hasFocus() ? 2 : 1;
        painter.setPen(QPen(m_theme.color(hasFocus() || underMouse() ? Color::Accent : Color::Border), edge));
        painter.setBrush(m_theme.color(isDown() ? Color::Hover : Color::Base));
        painter.drawRoundedRect(QRectF(rect()).adjusted(edge / 2, edge / 2, -edge / 2, -edge / 2), 8, 8);

        const QRect badge(margin(), margin(), badgeSide(), badgeSide());
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_theme.tint(m_theme.seriesColor(m_hue), 0.24));
        painter.drawRoundedRect(badge, 8, 8);
        const int inset = badgeSide() / 5;
        m_theme.icon(m_sample.icon, Color::Text)
            .paint(&painter, badge.adjusted(inset, inset, -inset, -inset));

        const QRect head(badge.topRight() + QPoint(margin() - 2, 2), QPoint(width(), badge.bottom() - 2));
        painter.setPen(m_theme.color(Color::MutedText));
        painter.drawText(head, Qt::AlignBottom, m_sample.topic);
        painter.setPen(m_theme.color(Color::Text));
        painter.drawText(rect().adjusted(margin(), badge.bottom() + margin() - 2, -margin(), 0),
                         Qt::TextWordWrap, m_sample.summary);
        painter.setFont(titleFont());
        painter.drawText(head, Qt::AlignTop, m_sample.title);
    }

    const Theme& m_theme;
    Sample m_sample;
    int m_hue;
};

} // namespace

Gallery::Gallery(const Theme& theme)
{
    identify(this, "gallery", tr("Samples"));
    for (const Shelf& shelf : shelves()) {
        auto* page = new QWidget;
        auto* grid = new QGridLayout(page);
        grid->setContentsMargins(0, 12, 0, 0);
        grid->setSpacing(12);
        for (int index = 0; const Sample& sample : shelf.samples) {
            auto* card = new SampleCard(theme, sample, index);
            connect(card, &QAbstractButton::clicked, this,
                    [this, name = sample.name] { emit chosen(toQString(name)); });
            grid->addWidget(card, index / columns, index % columns);
            grid->setColumnStretch(index % columns, 1);
            ++index;
        }
        grid->setRowStretch(grid->rowCount(), 1);
        addTab(page, shelf.title);
    }
}

void Gallery::focusFirstCard()
{
    currentWidget()->findChild<QAbstractButton*>()->setFocus();
}

} // namespace nestor
