#pragma once

#include <map>
#include <string>
#include <vector>

namespace nestor::engine {

/// A proof as conditions in SMT-LIB 2, each of which must be unsatisfiable.
struct Certificate {
    struct Condition {
        std::string title;
        std::string commands; ///< Declarations and assertions.
    };

    /// An induction over one system.
    struct Part {
        std::string title;
        std::string declarations; ///< Shared by its conditions.
        std::vector<Condition> conditions;
    };

    std::vector<Part> parts;
};

/// What the judge has against a certificate.
struct Objection {
    /// The elements of each sort in the model that it found for a condition. Empty if it could not tell.
    std::map<std::string, size_t> universe;
};

} // namespace nestor::engine
