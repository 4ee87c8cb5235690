#pragma once

#include <compare>
#include <cstdint>

namespace nestor {

/// The bytes [begin, end) of a UTF-8 text.
struct SourceRange {
    uint32_t begin = 0;
    uint32_t end = 0;

    auto operator<=>(const SourceRange&) const = default;
};

} // namespace nestor
