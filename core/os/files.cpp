#include "core/os/files.h"

#include <algorithm>
#include <cerrno>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nestor::os {
namespace {

namespace fs = std::filesystem;

std::error_code lastError()
{
    return {errno, std::generic_category()};
}

bool writeAll(int descriptor, std::string_view bytes)
{
    while (!bytes.empty()) {
        const ssize_t written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return true;
}

std::error_code writeInPlace(const std::string& path, std::string_view bytes)
{
    const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND);
    if (descriptor < 0)
        return lastError();
    const std::error_code error = writeAll(descriptor, bytes) ? std::error_code() : lastError();
    close(descriptor);
    return error;
}

/// Makes a hidden file in the folder, and sets `path` to it. Unlike mkstemp(), it obeys the umask.
int createTemporary(const fs::path& folder, fs::path& path)
{
    for (int attempt = 0;; ++attempt) {
        path = folder / (".nestor-" + std::to_string(getpid()) + "-" + std::to_string(attempt));
        const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, DEFFILEMODE);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
}

/// Writes a new file beside the old one and renames it, so that a full disk or a kill leaves the old intact.
std::error_code replaceFile(const std::string& path, std::string_view bytes)
{
    std::error_code error;
    const fs::path target = targetOf(path, error); // A link stays a link.
    if (error)
        return error;
    struct stat old{};
    const bool exists = stat(target.c_str(), &old) == 0;
    if (exists && access(target.c_str(), W_OK) != 0)
        return lastError();

    fs::path temporary;
    const int descriptor = createTemporary(target.parent_path(), temporary);
    if (descriptor < 0)
        return lastError();
    // Only root may give a file away, so for others this may fail without harm.
    [[maybe_unused]] const bool owned = exists && fchown(descriptor, old.st_uid, old.st_gid) == 0;
    if ((exists && fchmod(descriptor, old.st_mode) != 0) || !writeAll(descriptor, bytes)
        || fsync(descriptor) != 0 || rename(temporary.c_str(), target.c_str()) != 0) {
        error = lastError();
        unlink(temporary.c_str());
    }
    close(descriptor);
    return error;
}

} // namespace

fs::path targetOf(const fs::path& path, std::error_code& error)
{
    constexpr int mostLinks = 40;
    std::error_code ignored;
    fs::path target = fs::absolute(path, ignored);
    for (int links = 0; links < mostLinks; ++links) {
        if (!fs::is_symlink(target, ignored))
            return fs::canonical(target.parent_path(), error) / target.filename();
        target = target.parent_path() / fs::read_symlink(target, ignored);
    }
    error = std::make_error_code(std::errc::too_many_symbolic_link_levels);
    return target;
}

bool isStream(const std::string& path)
{
    std::error_code ignored;
    return path.starts_with("/dev/std") || path.starts_with("/dev/fd/")
           || fs::is_other(fs::status(path, ignored));
}

std::filesystem::path makePrivateFolder(const std::string& prefix, std::error_code& error)
{
    std::string pattern = std::filesystem::temp_directory_path(error) / (prefix + "XXXXXX");
    if (!error && !mkdtemp(pattern.data()))
        error.assign(errno, std::generic_category());
    return error ? "" : pattern;
}

std::error_code whyNotWritable(const fs::path& path)
{
    return access(path.c_str(), W_OK) == 0 ? std::error_code() : lastError();
}

std::error_code writeFile(const std::string& path, std::string_view bytes)
{
    return isStream(path) ? writeInPlace(path, bytes) : replaceFile(path, bytes);
}

} // namespace nestor::os
