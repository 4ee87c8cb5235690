#include "app/ide/features.h"

#include "app/ide/diagram/diagram_pane.h"
#include "app/ide/document/importing.h"
#include "app/ide/editor/editor_pane.h"
#include "app/ide/paper/paper.h"

namespace nestor {

void installFeatures(Ide& ide)
{
    installFileCommands(ide);
    installImport(ide);
    installSession(ide);
    installTabs(ide);
    installEditor(ide);

    installChecks(ide);
    installBounds(ide);
    installProblems(ide);
    installOutline(ide);
    installParameters(ide);
    installIdleActions(ide);

    installDatabase(ide);
    installLanes(ide);
    installGraphs(ide);
    installDiagram(ide);
    installPaper(ide);

    installTraceFiles(ide);
    installKeptRuns(ide);
    installScenarios(ide);
    installExports(ide);
    installTimeline(ide);
    installSteps(ide);
    installLoop(ide);
    installSimulator(ide);
    installWhy(ide);
    installQueries(ide);
    installCatalogue(ide);
    installOnwardChecks(ide);
    installArranging(ide);
    installShortcuts(ide);

    installAppearance(ide);
    installLanguageMenu(ide);
    installHelp(ide);
    installWelcomePage(ide);
}

} // namespace nestor
