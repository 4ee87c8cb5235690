#pragma once

#include "core/base/budget.h"
#include "core/base/limits.h"
#include "core/model/model.h"
#include "core/model/walk.h"
#include "core/syntax/reporter.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <optional>

namespace nestor::importing {

/// Levels of brackets or elements. It leaves room below the language's own limit for what is added.
constexpr size_t maxDepth = 200;

/// Ends an import, after its error has been reported.
struct Refused : std::exception {};

/// One file of an import.
struct Source {
    std::string_view text;
    Budget& budget;
    Reporter reporter;
    size_t atoms = 0; ///< Those that spend() has counted.

    template <class... Arguments>
    [[noreturn]] void fail(std::string_view code, SourceRange range, const char* pattern,
                           const Arguments&... arguments)
    {
        reporter.error(code, range, pattern, arguments...);
        throw Refused();
    }

    /// Also polls the budget.
    void checkDepth(size_t depth, SourceRange range)
    {
        budget.poll();
        if (depth > maxDepth)
            fail("limit-nesting", range, NESTOR_TEXT("core", "This is nested past the limit of %1 levels."),
                 maxDepth);
    }

    /// Counts atoms that are sure to be written, so that a small file cannot fill the memory. Also polls.
    void spend(size_t count, SourceRange range)
    {
        budget.poll();
        atoms += count;
        if (atoms > maxTokens)
            fail("limit-size", range,
                 NESTOR_TEXT("core",
                             "The model made from this file would pass the limit of %1 words and symbols."),
                 maxTokens);
    }
};

[[nodiscard]] inline size_t atomsIn(const Formula& formula)
{
    size_t count = 0;
    forEachPart(formula, [&](const Formula& part) {
        count += part.kind == FormulaKind::Atom || part.kind == FormulaKind::Equal ? 1 : 0;
    });
    return count;
}

struct Translation {
    Model model;
    std::string header; ///< Comment lines that tell how to read the model.
};

[[nodiscard]] inline SourceRange rangeOf(size_t begin, size_t end)
{
    return {static_cast<uint32_t>(begin), static_cast<uint32_t>(end)};
}

} // namespace nestor::importing
