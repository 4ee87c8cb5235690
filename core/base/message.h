#pragma once

#include <string>
#include <vector>

/// Marks a literal for Qt Linguist, whose lupdate knows this name as an alias of QT_TRANSLATE_NOOP.
/// The context is always "core".
#define NESTOR_TEXT(context, text) text

namespace nestor {

/// A sentence for people, kept apart from its arguments so that an interface can translate it.
struct Message {
    const char* pattern = ""; ///< A NESTOR_TEXT literal, with %1 to %9 for the arguments.
    std::vector<std::string> arguments;

    [[nodiscard]] std::string english() const { return fill(pattern); }
    /// Puts the arguments into a translation of the pattern. A "%1" inside an argument stays as it is.
    [[nodiscard]] std::string fill(std::string_view translation) const;
};

} // namespace nestor
