#pragma once

#include <chrono>
#include <filesystem>
#include <optional>

namespace nestor::os {

/// A container or a batch system may allow fewer cores than the machine has.
[[nodiscard]] unsigned usableCores();

/// A thread's stack follows `ulimit -s`, and is a mere 2 MB if that is unlimited. The deepest formulas that
/// the limits allow must fit whatever it is.
void enlargeStacks();

[[nodiscard]] std::optional<std::filesystem::path> ownProgram();

/// For a child, between fork and exec: it is killed when its parent ends. False if that cannot be arranged.
bool dieWithParent();

[[nodiscard]] bool isRunning(int64_t processId);

/// What standard input has, after waiting so long at the most: empty if nothing came, and unset at its end.
[[nodiscard]] std::optional<std::string> readInput(std::chrono::milliseconds patience);

enum class Stream { Output, Error };

[[nodiscard]] bool isTerminal(Stream stream);

} // namespace nestor::os
