#include "tests/support/files.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {

TEST(Load, SharedModelsHaveChecks)
{
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/models"))) {
        if (entry.path().extension() == ".dms") {
            EXPECT_FALSE(sharedModel(entry.path().filename().string()).checks.empty()) << entry.path();
        }
    }
}

} // namespace nestor::test
