#include "app/ide/graphs/graphs.h"

#include "app/ide/features.h"
#include "app/ide/graphs/graph_pane.h"

#include <QMenu>

namespace nestor {
namespace {

/// Offers the formats of whichever view is in front.
void installExportMenu(Ide& ide)
{
    QMenu* menu =
        ide.actions.addSubmenu({"file.exportPicture", Menu::File, 30, GraphPane::tr("Export &Picture")});
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &ide] {
        menu->clear();
        for (const GraphPane* pane : ide.window.findChildren<GraphPane*>()) {
            if (pane->isVisible() && pane->exportMenu().isEnabled())
                menu->addActions(pane->exportMenu().actions());
        }
        if (menu->isEmpty())
            menu->addAction(GraphPane::tr("Show a graphical view first"))->setEnabled(false);
    });
}

} // namespace

void installGraphs(Ide& ide)
{
    installFactGraph(ide);
    installNestedWord(ide);
    installLifecycles(ide);
    installStateGraph(ide);
    installModelViews(ide);
    installFigures(ide);
    installExportMenu(ide);
}

} // namespace nestor
