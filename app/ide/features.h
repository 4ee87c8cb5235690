#pragma once

namespace nestor {

class Ide;

/// Installs every feature, in the order of their tabs and buttons. Call it once, before Ide::start().
void installFeatures(Ide& ide);

void installFileCommands(Ide& ide);
void installSession(Ide& ide);
void installTabs(Ide& ide);

void installChecks(Ide& ide);
void installBounds(Ide& ide);
void installParameters(Ide& ide);
void installProblems(Ide& ide);
void installIdleActions(Ide& ide);

void installDatabase(Ide& ide);
void installLanes(Ide& ide);
void installGraphs(Ide& ide);
void installTraceFiles(Ide& ide);
void installKeptRuns(Ide& ide);
void installScenarios(Ide& ide);
void installExports(Ide& ide);
void installTimeline(Ide& ide);
void installSteps(Ide& ide);
void installLoop(Ide& ide);
void installSimulator(Ide& ide);
void installWhy(Ide& ide);
void installQueries(Ide& ide);
void installCatalogue(Ide& ide);
void installOnwardChecks(Ide& ide);
void installArranging(Ide& ide);
void installShortcuts(Ide& ide);

void installAppearance(Ide& ide);
void installLanguageMenu(Ide& ide);
void installHelp(Ide& ide);
void installWelcomePage(Ide& ide);

} // namespace nestor
