#pragma once

// The features of the IDE. Ide's constructor installs them, in the order of their tabs and buttons.

namespace nestor {

class Ide;

void installFileCommands(Ide& ide);
void installSession(Ide& ide);
void installTabs(Ide& ide);

void installChecks(Ide& ide);
void installBounds(Ide& ide);
void installProblems(Ide& ide);
void installIdleActions(Ide& ide);

void installDatabase(Ide& ide);
void installGraphs(Ide& ide);
void installTraceFiles(Ide& ide);
void installExports(Ide& ide);
void installTimeline(Ide& ide);
void installSteps(Ide& ide);
void installLoop(Ide& ide);
void installSimulator(Ide& ide);
void installWhy(Ide& ide);
void installQueries(Ide& ide);

void installAppearance(Ide& ide);
void installLanguageMenu(Ide& ide);
void installHelp(Ide& ide);
void installWelcomePage(Ide& ide);

} // namespace nestor
