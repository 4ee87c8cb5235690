#pragma once

#include "core/report/report.h"

namespace nestor {

/// The report as JUnit XML: a suite for each model and a case for each result. What is not as expected is a
/// failure; what is undecided or missing is an error, so that CI never shows it as passed.
[[nodiscard]] std::string writeJUnit(const Report& report);

} // namespace nestor
