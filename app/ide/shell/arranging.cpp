#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "widgets/base/controls.h"

#include <QMenu>
#include <QToolButton>

namespace nestor {

void installArranging(Ide& ide)
{
    auto* menu = new QMenu(&ide.window);
    for (const QWidget* pane : ide.window.panesOf(Area::Views))
        menu->addAction(ide.actions[pane->objectName().toLatin1().data()]);
    menu->addSeparator();

    const auto add = [&](const ActionSpec& spec, void (MainWindow::*toggle)(QWidget*)) {
        menu->addAction(ide.actions.add(spec, [&ide, toggle] {
            QWidget* pane = ide.window.currentPane();
            if (!pane || !ide.workspace.current())
                return;
            (ide.window.*toggle)(pane);
            pane->activateWindow();
            pane->setFocus();
        }));
    };
    add({"view.beside", Menu::View, 60, Ide::tr("Pane &Beside the Views, or Back"), Ide::tr("Ctrl+\\"),
         "beside"},
        &MainWindow::toggleBeside);
    add({"view.maximise", Menu::View, 60, Ide::tr("&Maximise the Pane, or Restore"), Ide::tr("Ctrl+Shift+M"),
         "view-fit"},
        &MainWindow::toggleMaximised);
    add({"view.ownWindow", Menu::View, 60, Ide::tr("Pane in a &Window of Its Own, or Back"),
         Ide::tr("Ctrl+Shift+W"), "presentation"},
        &MainWindow::toggleOwnWindow);

    auto* button = new QToolButton;
    identify(button, "views.more", Ide::tr("All Views, and Ways to Arrange Them"));
    button->setToolTip(button->accessibleName());
    button->setIcon(ide.theme.icon("more"));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    // The commands go by the keyboard, and here they are to act on the view in front.
    button->setFocusPolicy(Qt::StrongFocus);
    ide.window.setViewsCorner(button);
}

} // namespace nestor
