#pragma once

#include "core/model/model.h"

namespace nestor {

/// The MSO-FO formula that holds of just the runs of the model, with no recency bound (the paper's
/// Example 4.1), as a `property` to append to the model's text. The model must meet isPaperModel().
[[nodiscard]] std::string allRunsProperty(const Model& model);

/// The text of such a model with that property in place of its checks, assumptions and fairness.
[[nodiscard]] std::string printWithAllRuns(Model model);

} // namespace nestor
