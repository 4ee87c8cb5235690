#pragma once

#include "tests/ide/driver.h"

#include <gtest/gtest.h>

namespace nestor::test {

class IdeTest : public testing::Test, public Driver {};

/// Passes if the text, or one of the lines, contains `part`.
inline testing::AssertionResult has(const std::string& text, std::string_view part)
{
    return testing::AssertionResult(text.find(part) != std::string::npos) << "looked for " << part << " in:\n"
                                                                          << text;
}

inline testing::AssertionResult has(const Lines& lines, std::string_view part)
{
    std::string text;
    for (const std::string& line : lines)
        text += line + '\n';
    return has(text, part);
}

} // namespace nestor::test
