#pragma once

#include "tests/ide/driver.h"
#include "tests/support/files.h"

namespace nestor::test {

/// A file as release 0.1 wrote it, with its folder "/models" changed to that of the test.
inline std::string storedFile(const Driver& user, const char* name)
{
    return toQString(readFile(sourcePath("tests/formats/0.1") / name))
        .replace(u"/models"_s, user.folder.path())
        .toStdString();
}

} // namespace nestor::test
