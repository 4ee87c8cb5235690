#include "app/ide/shell/pane_tabs.h"

#include "widgets/base/controls.h"
#include "widgets/base/text.h"

#include <QEvent>
#include <QTabBar>

namespace nestor {

PaneTabs::PaneTabs(const char* id, const QString& name)
{
    identify(this, id, name);
    tabBar()->setAccessibleName(name);
    setElideMode(Qt::ElideRight);
    // The splitters alone decide the sizes, whatever the panes ask for.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(160, 80);
    connect(this, &QTabWidget::currentChanged, this, [this] {
        if (m_shortens)
            retitle();
    });
}

void PaneTabs::take(QWidget* pane, int rank)
{
    m_ranks[pane] = rank;
    int index = 0;
    while (index < count() && m_ranks.at(widget(index)) < rank)
        ++index;
    insertTab(index, pane, pane->windowIcon(), {});
    retitle();
}

void PaneTabs::retitle()
{
    const QWidget* corner = cornerWidget();
    int wanted = corner ? corner->sizeHint().width() : 0;
    for (int index = 0; index < count(); ++index) {
        if (isTabVisible(index))
            wanted +=
                fontMetrics().horizontalAdvance(widget(index)->windowTitle()) + iconSize().width() * 11 / 4;
    }
    for (int index = 0; index < count(); ++index) {
        const QString title = widget(index)->windowTitle();
        const bool isShort = m_shortens && wanted > width() && index != currentIndex();
        if (const QString text = isShort ? QString() : QString(title).replace(u'&', u"&&"_s);
            text != tabText(index))
            setTabText(index, text);
        setTabToolTip(index, isShort ? title : QString());
        tabBar()->setAccessibleTabName(index, title);
    }
}

bool PaneTabs::event(QEvent* event)
{
    const bool handled = QTabWidget::event(event);
    if (m_shortens && (event->type() == QEvent::Resize || event->type() == QEvent::FontChange))
        retitle();
    if (event->type() == QEvent::Close)
        emit closed();
    return handled;
}

} // namespace nestor
