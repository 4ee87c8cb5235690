#pragma once

#include "core/check/result.h"
#include "core/semantics/database.h"

namespace nestor::test {

struct ReferenceVerdict {
    Verdict verdict = Verdict::Unknown; ///< Unknown if there is no trace and the search is incomplete.
    bool exact = false;
    std::optional<Trace> trace; ///< A shortest one.
};

/// Breadth-first search over whole databases on the plain semantics: slow, and obviously right.
class ReferenceSearch {
public:
    struct Configuration {
        Database database;
        size_t depth = 0;
        size_t parent = 0;
        Step step; ///< From the parent.
        std::vector<size_t> successors;
    };

    /// It expands no configuration at `maxDepth`, and none once it has `maxConfigurations`. It keeps the
    /// model.
    ReferenceSearch(Model model, int bound, size_t maxConfigurations = 2000,
                    std::optional<size_t> maxDepth = {});

    /// By depth; the first is the initial one.
    [[nodiscard]] const std::vector<Configuration>& configurations() const { return m_configurations; }
    [[nodiscard]] bool complete() const { return m_complete; } ///< None was left unexpanded.
    [[nodiscard]] Trace traceTo(size_t configuration) const;

    /// For an invariant or a reachable.
    [[nodiscard]] ReferenceVerdict verdict(CheckId check) const;
    /// A shortest run to a step that only the bound forbids. Others of that length may need more or less.
    [[nodiscard]] const std::optional<BlockedRun>& blocked() const { return m_blocked; }

private:
    void findBlockedRun(Budget& budget);

    Model m_model;
    int m_bound;
    std::vector<Configuration> m_configurations;
    bool m_complete = false;
    std::optional<BlockedRun> m_blocked;
};

} // namespace nestor::test
