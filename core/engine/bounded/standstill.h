#pragma once

#include "core/engine/bounded/residual/logic.h"

namespace nestor::engine {

/// Whether the text of the model shows that some step on constants can be taken in every database, under
/// every bound. Most workflows can always start a case, and to see that spares a search of all their
/// databases.
[[nodiscard]] bool alwaysHasStep(Logic& logic);

} // namespace nestor::engine
