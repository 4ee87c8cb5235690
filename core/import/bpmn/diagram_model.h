#pragma once

#include "core/import/common/options.h"
#include "core/import/common/source.h"

namespace nestor::bpmn {

[[nodiscard]] importing::Translation translateDiagram(importing::Source& source,
                                                      const ImportOptions& options);

} // namespace nestor::bpmn
