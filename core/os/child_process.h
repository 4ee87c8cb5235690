#pragma once

#include <functional>
#include <string>
#include <system_error>
#include <vector>

namespace nestor::os {

struct ChildEnd {
    enum class Kind {
        NotStarted, ///< `code` is an errno.
        Exited, ///< `code` is its status.
        Signalled, ///< `code` is the signal.
        Dismissed, ///< The caller had heard enough.
    };

    Kind kind = Kind::Exited;
    int code = 0;
    std::string output; ///< With what it wrote to standard error.
};

/// Runs a program on the given input, with at most so much address space. A bare name is sought on PATH.
///
/// `goOn` sees the output so far, whenever there is more and at least every 20 ms; it may throw. However
/// this ends, and even if the calling process is killed, the child ends too.
[[nodiscard]] ChildEnd runChild(const std::vector<std::string>& command, std::string_view input,
                                size_t memoryBytes, const std::function<bool(std::string_view)>& goOn);

/// Starts the program at a path, with no standard streams. It may outlive the caller.
[[nodiscard]] std::error_code startDetached(std::vector<std::string> command);

} // namespace nestor::os
