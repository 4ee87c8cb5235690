#pragma once

#include <stdexcept>

namespace nestor {

/// Asserts an invariant of our own code. It throws, so that a fault gives `unknown` and loses no work.
inline void ensure(bool holds, const char* what)
{
    if (!holds) [[unlikely]]
        throw std::logic_error(what);
}

} // namespace nestor
