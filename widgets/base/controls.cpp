#include "widgets/base/controls.h"

#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QAbstractScrollArea>
#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QToolButton>

namespace nestor {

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

QHBoxLayout* addStrip(QVBoxLayout* column, const char* look)
{
    auto* strip = new QWidget;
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
