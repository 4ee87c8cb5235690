#pragma once

#include "core/base/budget.h"
#include "core/model/model.h"
#include "core/syntax/reporter.h"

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
};

struct Translation {
    Model model;
    std::string header; ///< Comment lines that tell how to read the model.
};

[[nodiscard]] inline SourceRange rangeOf(size_t begin, size_t end)
{
    return {static_cast<uint32_t>(begin), static_cast<uint32_t>(end)};
}

/// A piece of a file, short and printable enough to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text);

/// With ASCII letters in lower case.
[[nodiscard]] std::string folded(std::string_view text);

/// The length of the white space that starts at the offset.
[[nodiscard]] size_t spaceAt(std::string_view text, size_t offset);

} // namespace nestor::importing
