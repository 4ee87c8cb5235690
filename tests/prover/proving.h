#pragma once

#include "core/check/prover.h"
#include "core/os/child_process.h"
#include "tests/support/models.h"

#include <numeric>
#include <sstream>

namespace nestor::test {

/// So long that no clock decides a test, even under a sanitizer.
inline const ProofOptions patiently{.secondsPerCheck = 300};
inline const ProofOptions briefly{.secondsPerCheck = 1200, .effort = ProofEffort::Brief};

inline std::vector<CheckId> allChecksOf(const Model& model)
{
    std::vector<CheckId> checks(model.checks.size());
    std::iota(checks.begin(), checks.end(), 0);
    return checks;
}

inline ProofResult proved(const Model& model, std::string_view name, const ProofOptions& options = briefly)
{
    return proveChecks(model, {findByName(model.checks, name).value()}, options).at(0);
}

/// The text with each lemma as one more invariant.
inline std::string withLemmas(std::string text, const std::vector<std::string>& lemmas)
{
    for (size_t index = 0; index < lemmas.size(); ++index)
        text += "\ninvariant pasted_" + std::to_string(index) + ": " + lemmas[index];
    return text + "\n";
}

/// The lines that a solver prints for a script.
inline std::vector<std::string> answersOf(const std::vector<std::string>& solver, const std::string& script)
{
    std::istringstream output(
        os::runChild(solver, script, size_t{4} << 30, [](std::string_view) { return true; }).output);
    std::vector<std::string> lines;
    for (std::string line; std::getline(output, line);)
        lines.push_back(line);
    return lines;
}

} // namespace nestor::test
