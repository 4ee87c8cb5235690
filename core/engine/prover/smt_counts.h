#pragma once

#include <string>
#include <vector>

// To spell out a large threshold is too much for a solver. So its count is an integer function, of which the
// judge is told some things that are true of the size of every finite set.

namespace nestor::prover {

/// The sorts of what is counted, and of the count's parameters.
struct CountSorts {
    std::string counted;
    std::vector<std::string> parameters;

    bool operator==(const CountSorts&) const = default;
};

/// A count in one state, by the names of two functions.
struct SmtCount {
    std::string number; ///< Of the parameters.
    std::string each; ///< Of a counted value and the parameters.
};

/// How many of these terms, which may be equal, are counted. It is over the parameters `count.p0` and on.
[[nodiscard]] std::string countAmong(const CountSorts& sorts, const SmtCount& count,
                                     const std::vector<std::string>& named);
[[nodiscard]] std::string countBinders(const CountSorts& sorts);

/// Besides the named values, a set has more just if its size says so.
[[nodiscard]] std::string factsOfSize(const CountSorts& sorts, const SmtCount& count,
                                      const std::vector<std::string>& named);
/// The named values aside, a subset is no larger.
[[nodiscard]] std::string factsOfSubsets(const CountSorts& sorts, const SmtCount& one, const SmtCount& other,
                                         const std::vector<std::string>& named);
/// Both of those across a step, with one more value that it gains, and one that it loses, among the named.
[[nodiscard]] std::string factsOfChange(const CountSorts& sorts, const SmtCount& before,
                                        const SmtCount& after, std::vector<std::string> named);

} // namespace nestor::prover
