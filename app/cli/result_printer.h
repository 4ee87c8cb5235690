#pragma once

#include "app/cli/command.h"
#include "core/check/result.h"
#include "core/model/model.h"

namespace nestor::cli {

/// Prints the verdict for people, with its trace and all that it leaves out.
void printResult(const Model& model, const CheckResult& result, bool full, const Console& console);

/// The last line: how many came out as expected.
void printSummary(const Model& model, const std::vector<CheckResult>& results, const Console& console);

} // namespace nestor::cli
