#pragma once

#include <cstdint>
#include <string>

namespace nestor::test {

struct RandomModelOptions {
    /// Constants, enums, overlapping values, inputs, bulk actions, `for`, `if`, `set`, `del` with `_`,
    /// constraints, and `enabled` and `deadlock` in checks.
    bool extensions = true;
    /// Finitely many configurations up to renaming, at every bound; most often some tens or hundreds.
    bool finite = false;
    /// Exactly one step is enabled in each reachable database, and it needs a bound of at most 2. Values are
    /// buried and come back, and unless `finite` is set the database may grow forever.
    bool oneRun = false;
    /// More actions that fill relations: more checks have a trace, and there are many more states.
    bool dense = false;
    int checks = 4; ///< Invariants and reachables, in turn.
};

/// The text of a well-typed model. Its own bound is 1, 2 or 3, and at least 2 with `oneRun`.
std::string randomModelText(uint64_t seed, const RandomModelOptions& options = {});

} // namespace nestor::test
