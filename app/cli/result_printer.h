#pragma once

#include "app/cli/command.h"
#include "core/report/account.h"

namespace nestor::cli {

/// Prints the verdict for people, with its trace and all that it leaves out.
void printResult(const ModelResults& checked, const Account& account, bool full, const Console& console);

/// Prints what is said once for a model, after its results.
void printNotes(const ModelResults& checked, bool full, const Console& console);

/// The line that goes before a model's results, where there are several models.
void printModelName(const std::string& name, bool first, const Console& console);

/// The last lines: what has no result, and how many came out as expected.
void printSummary(const Report& report, const Console& console);

} // namespace nestor::cli
