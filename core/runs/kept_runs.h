#pragma once

#include "core/json/json.h"
#include "core/runs/sketch.h"

// The file in which a model's named runs are kept.

namespace nestor {

struct KeptRun {
    std::string name;
    RunSketch sketch;
};

[[nodiscard]] std::string writeKeptRuns(const std::vector<KeptRun>& runs);
[[nodiscard]] std::variant<std::vector<KeptRun>, JsonError> readKeptRuns(std::string_view json);

} // namespace nestor
