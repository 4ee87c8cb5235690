#include "tests/support/files.h"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace nestor::test {

std::filesystem::path sourcePath(const std::filesystem::path& relative)
{
    return std::filesystem::path(NESTOR_SOURCE_DIR) / relative;
}

std::string readFile(const std::filesystem::path& path)
{
    const std::ifstream file(path, std::ios::binary);
    if (!file)
        throw std::runtime_error("cannot read " + path.string());
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

} // namespace nestor::test
