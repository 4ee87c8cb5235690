#include "widgets/base/controls.h"

#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QAbstractScrollArea>
#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QScrollBar>
#include <QToolButton>

namespace nestor {
namespace {

/// A row of controls. Where it is too narrow, its buttons show their icons alone, so that no text is clipped.
class Strip : public QWidget {
public:
    Strip() { setAttribute(Qt::WA_StyledBackground); }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
            fit();
        return QWidget::event(event);
    }

private:
    void fit()
    {
        int wanted = layout()->minimumSize().width();
        // A little more than the text takes, or a button could go back and forth.
        for (const QToolButton* button : m_shortened)
            wanted += button->fontMetrics().horizontalAdvance(button->text() + u"    "_s) + 4;
        if (wanted <= width()) {
            for (QToolButton* button : std::exchange(m_shortened, {}))
                button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            return;
        }
        for (QToolButton* button : findChildren<QToolButton*>()) {
            if (button->toolButtonStyle() == Qt::ToolButtonTextBesideIcon && !button->icon().isNull()) {
                button->setToolButtonStyle(Qt::ToolButtonIconOnly);
                m_shortened.push_back(button);
            }
        }
    }

    std::vector<QToolButton*> m_shortened;
};

} // namespace

QLabel* makeLabel(const QString& text, const char* look)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    setLook(label, look);
    return label;
}

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setObjectName(action->objectName());
    return button;
}

void setItems(QComboBox* box, const QStringList& items)
{
    constexpr qsizetype mostMeasured = 500;
    constexpr int usualLength = 20;
    const bool measures = items.size() <= mostMeasured;
    const QString chosen = box->currentText();
    box->clear();
    box->setMinimumContentsLength(measures ? 0 : usualLength);
    box->setSizeAdjustPolicy(measures ? QComboBox::AdjustToContents
                                      : QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    box->setCurrentIndex(static_cast<int>(std::max<qsizetype>(items.indexOf(chosen), 0)));
}

QHBoxLayout* addStrip(QVBoxLayout* column, const char* look)
{
    auto* strip = new Strip;
    setLook(strip, look);
    strip->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    column->addWidget(strip);
    auto* layout = new QHBoxLayout(strip);
    layout->setContentsMargins(8, 4, 8, 4);
    layout->setSpacing(6);
    return layout;
}

QVBoxLayout* makeColumn(QWidget* owner, std::initializer_list<QWidget*> widgets)
{
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return layout;
}

void reserveScrollBar(QAbstractScrollArea* area)
{
    QScrollBar* bar = area->verticalScrollBar();
    area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    bar->setEnabled(false);
    QObject::connect(bar, &QScrollBar::rangeChanged, bar,
                     [bar](int least, int most) { bar->setEnabled(least < most); });
}

void identify(QWidget* widget, const char* id, const QString& name)
{
    widget->setObjectName(toQString(id));
    widget->setAccessibleName(name);
}

} // namespace nestor
