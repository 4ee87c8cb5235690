#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace nestor::os {

constexpr const char* standardInputPath = "/dev/stdin";

/// The file that a path leads to, even if a link names one that does not exist yet.
[[nodiscard]] std::filesystem::path targetOf(const std::filesystem::path& path, std::error_code& error);

/// An open descriptor counts even when it goes to a file, which a rename would take from under it.
[[nodiscard]] bool isStream(const std::string& path);

[[nodiscard]] std::error_code whyNotWritable(const std::filesystem::path& path);

/// A new folder among the temporary files, which no other user can enter. Empty after an error.
[[nodiscard]] std::filesystem::path makePrivateFolder(const std::string& prefix, std::error_code& error);

/// Appends to a stream. A file is replaced whole or not at all, and keeps its owner, mode and symbolic links
/// to it.
[[nodiscard]] std::error_code writeFile(const std::string& path, std::string_view bytes);

} // namespace nestor::os
