#pragma once

namespace nestor {

class Ide;

/// The view of a model's BPMN diagram. It has a tab while the model names one.
void installDiagram(Ide& ide);

} // namespace nestor
