#include "app/ide/shell/action_registry.h"

#include "core/base/ensure.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"

#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

#include <algorithm>

namespace nestor {

ActionRegistry::ActionRegistry(QMainWindow& window, const Theme& theme)
    : m_window(window)
    , m_theme(theme)
{
    const std::pair<Menu, QString> titles[] = {{Menu::File, tr("&File")},         {Menu::Edit, tr("&Edit")},
                                               {Menu::Navigate, tr("&Navigate")}, {Menu::View, tr("&View")},
                                               {Menu::Check, tr("&Check")},       {Menu::Run, tr("&Run")},
                                               {Menu::Help, tr("&Help")}};
    for (const auto& [menu, title] : titles) {
        m_menus[menu].menu = window.menuBar()->addMenu(title);
        m_menus[menu].menu->menuAction()->setVisible(false);
    }
}

QAction* ActionRegistry::add(const ActionSpec& spec, std::function<void()> handler)
{
    QAction* action = place(spec, new QAction(&m_window));
    QObject::connect(action, &QAction::triggered, &m_window, std::move(handler));
    return action;
}

QAction* ActionRegistry::addToggle(const ActionSpec& spec, bool checked, std::function<void(bool)> handler)
{
    QAction* action = place(spec, new QAction(&m_window));
    action->setCheckable(true);
    action->setChecked(checked);
    QObject::connect(action, &QAction::triggered, &m_window, std::move(handler));
    return action;
}

QMenu* ActionRegistry::addSubmenu(const ActionSpec& spec)
{
    auto* menu = new QMenu(&m_window);
    place(spec, menu->menuAction());
    return menu;
}

void ActionRegistry::serve(QWidget& window) const
{
    for (QAction* action : m_actions)
        window.addAction(action);
}

QAction* ActionRegistry::operator[](const char* id) const
{
    const auto found = std::ranges::find(m_actions, toQString(id), &QAction::objectName);
    ensure(found != m_actions.end(), "no action has this id");
    return *found;
}

QAction* ActionRegistry::place(const ActionSpec& spec, QAction* action)
{
    action->setObjectName(toQString(spec.id));
    action->setText(spec.text);
    action->setShortcut(spec.shortcut);
    if (spec.icon)
        action->setIcon(m_theme.icon(spec.icon));
    if (!spec.shortcut.isEmpty())
        action->setToolTip(
            u"%1 (%2)"_s.arg(action->iconText(), spec.shortcut.toString(QKeySequence::NativeText)));

    auto& [menu, sectionEnds] = m_menus[spec.menu];
    QAction*& end = sectionEnds[spec.section];
    if (!end) {
        const auto section = sectionEnds.find(spec.section);
        const QList<QAction*> entries = menu->actions();
        const qsizetype index =
            section == sectionEnds.begin() ? 0 : entries.indexOf(std::prev(section)->second) + 1;
        end = menu->insertSeparator(entries.value(index));
    }
    menu->insertAction(end, action);
    menu->menuAction()->setVisible(true);
    m_actions.push_back(action);
    return action;
}

} // namespace nestor
