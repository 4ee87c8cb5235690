#pragma once

class QComboBox;
class QWidget;

namespace nestor {

class Ide;

void installPaper(Ide& ide);

// The pages of the Paper pane. One that is given an empty `choice` fills it with what the user can pick.

[[nodiscard]] QWidget* makeLoweringPage(Ide& ide, QComboBox& choice);
[[nodiscard]] QWidget* makeReductionPage(Ide& ide, QComboBox& choice);
[[nodiscard]] QWidget* makeAllRunsPage(Ide& ide);
[[nodiscard]] QWidget* makeFormulaPad(Ide& ide);

} // namespace nestor
