#pragma once

#include <QAction>
#include <QCoreApplication>
#include <QKeySequence>

#include <functional>
#include <map>
#include <vector>

class QMainWindow;
class QMenu;

namespace nestor {

class Theme;

enum class Menu { File, Edit, Navigate, View, Check, Run, Help };

struct ActionSpec {
    const char* id; ///< Stable, as in "file.save". It is the action's object name.
    Menu menu;
    int section; ///< Sections of a menu are sorted by this number, with a line between them.
    QString text;
    QKeySequence shortcut = {};
    const char* icon = nullptr;
};

/// Every command of the IDE, each made once. The menus are built from it, so that all are within reach of
/// the keyboard.
class ActionRegistry {
    Q_DECLARE_TR_FUNCTIONS(ActionRegistry)

public:
    ActionRegistry(QMainWindow& window, const Theme& theme);

    QAction* add(const ActionSpec& spec, std::function<void()> handler);
    QAction* addToggle(const ActionSpec& spec, bool checked, std::function<void(bool)> handler);
    QMenu* addSubmenu(const ActionSpec& spec);

    /// Lets the keys of all commands work in another window too.
    void serve(QWidget& window) const;

    /// The action must exist.
    [[nodiscard]] QAction* operator[](const char* id) const;
    [[nodiscard]] const std::vector<QAction*>& all() const { return m_actions; }

private:
    struct MenuContents {
        QMenu* menu = nullptr;
        std::map<int, QAction*> sectionEnds; ///< The separator after each section.
    };

    QAction* place(const ActionSpec& spec, QAction* action);

    QMainWindow& m_window;
    const Theme& m_theme;
    std::map<Menu, MenuContents> m_menus;
    std::vector<QAction*> m_actions;
};

} // namespace nestor
