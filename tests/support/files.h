#pragma once

#include <filesystem>
#include <string>

namespace nestor::test {

/// A path below the root of the source tree.
std::filesystem::path sourcePath(const std::filesystem::path& relative);

/// The bytes of a file. Throws if it cannot be read.
std::string readFile(const std::filesystem::path& path);

} // namespace nestor::test
