#pragma once

#include "core/check/checker.h"
#include "tests/support/models.h"

#include <cstdlib>

namespace nestor::test {

inline CheckResult checked(const Model& model, CheckId check, int bound, const Limits& limits = {})
{
    return runChecks(model, {check}, {.bound = bound, .threads = 1, .limits = limits}).at(0);
}

inline CheckResult checked(const Model& model, std::string_view name, int bound)
{
    return checked(model, findByName(model.checks, name).value(), bound);
}

/// The seeds of a property-based test. NESTOR_SEEDS multiplies their number, for a long run.
inline uint64_t seedCount(uint64_t usual)
{
    const char* factor = std::getenv("NESTOR_SEEDS");
    return usual * (factor != nullptr ? std::stoull(factor) : 1);
}

} // namespace nestor::test
