#include "core/base/arena.h"

#include "core/os/memory.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <new>

namespace nestor {
namespace {

using os::hugePage;

size_t roundedUp(size_t number, size_t unit)
{
    return (number + unit - 1) / unit * unit;
}

} // namespace

Pages::Pages(size_t bytes)
{
    const bool huge = bytes >= hugePage;
    const size_t size = huge ? roundedUp(bytes, hugePage) : bytes;
    m_bytes = {huge ? os::mapHugePages(size) : static_cast<std::byte*>(std::calloc(size, 1)), Release{size}};
    if (!m_bytes)
        throw std::bad_alloc();
}

void Pages::Release::operator()(std::byte* bytes) const
{
    if (size >= hugePage)
        os::unmapHugePages(bytes, size);
    else
        std::free(bytes);
}

void* Arena::allocateBytes(size_t bytes)
{
    bytes = roundedUp(bytes, alignof(std::max_align_t));
    if (m_pages.empty() || m_used + bytes > m_pages.back().size()) {
        m_total += m_pages.emplace_back(std::max(bytes, m_total < hugePage ? 0 : hugePage)).size();
        m_used = 0;
    }
    m_used += bytes;
    return m_pages.back().as<std::byte>() + m_used - bytes;
}

void Arena::releaseBefore(const void* array)
{
    const auto holdsArray = [&](const Pages& pages) {
        return reinterpret_cast<uintptr_t>(array) - reinterpret_cast<uintptr_t>(pages.as<std::byte>())
               < pages.size();
    };
    while (!holdsArray(m_pages.front()))
        m_pages.pop_front();
}

} // namespace nestor
