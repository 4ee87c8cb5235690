#pragma once

#include "core/base/diagnostic.h"
#include "core/model/model.h"

#include <memory>
#include <string>

namespace nestor {

/// A document's text at one moment, with what it means. Immutable, so that jobs and results can keep it.
struct Snapshot {
    std::string text;
    std::shared_ptr<const Model> model; ///< Null if the text has an error.
    std::vector<Diagnostic> diagnostics;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace nestor
