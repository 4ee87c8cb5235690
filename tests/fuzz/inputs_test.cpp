// tests/fuzz/inputs holds the fuzzer's seeds, and each input on which it has found a fault.

#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace nestor::fuzz {
namespace {

TEST(Fuzz, EveryKeptInputKeepsThePromisesOfItsReader)
{
    for (const Target& target : targets()) {
        size_t inputs = 0;
        const std::filesystem::path folder = test::sourcePath("tests/fuzz/inputs") / target.name;
        for (const auto& entry : std::filesystem::directory_iterator(folder)) {
            EXPECT_NO_THROW(target.run(test::readFile(entry.path()))) << entry.path();
            ++inputs;
        }
        EXPECT_GT(inputs, 0U) << target.name;
    }
}

} // namespace
} // namespace nestor::fuzz
