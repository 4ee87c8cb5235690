#pragma once

#include "core/base/message.h"

#include <functional>
#include <map>
#include <string>
#include <variant>

namespace nestor {

/// What a file that `include` names holds.
struct IncludedText {
    std::string utf8;
    /// Equal for all the paths that lead to one file, so that it is read once. Empty: the path will do.
    std::string identity;
};

struct LoadOptions {
    std::map<std::string, int> parameters; ///< Overrides. A name that is no `param` is ignored here.
    /// Gets a path as in IncludedFile, and gives the text or the reason why not. Unset: `include` is an
    /// error.
    std::function<std::variant<IncludedText, Message>(const std::string& path)> readFile;
    std::string identity; ///< Of the model's own file, as in IncludedText.
};

} // namespace nestor
