#pragma once

// The graphical views, which installGraphs() adds.

namespace nestor {

class Ide;

void installFactGraph(Ide& ide);
void installNestedWord(Ide& ide);
void installLifecycles(Ide& ide);
void installStateGraph(Ide& ide);
void installModelViews(Ide& ide);
void installFigures(Ide& ide);

} // namespace nestor
