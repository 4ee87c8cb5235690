#include "core/base/arena.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <new>

#include <sys/mman.h>

namespace nestor {
namespace {

constexpr size_t hugePage = size_t{2} << 20;

size_t roundedUp(size_t number, size_t unit)
{
    return (number + unit - 1) / unit * unit;
}

std::byte* mapHugePages(size_t bytes)
{
    void* mapped =
        mmap(nullptr, bytes + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        return nullptr;
    const auto address = reinterpret_cast<uintptr_t>(mapped);
    const size_t lead = roundedUp(address, hugePage) - address;
    std::byte* aligned = static_cast<std::byte*>(mapped) + lead;
    if (lead != 0)
        munmap(mapped, lead);
    munmap(aligned + bytes, hugePage - lead);
#ifdef MADV_HUGEPAGE
    madvise(aligned, bytes, MADV_HUGEPAGE);
#endif
    return aligned;
}

} // namespace

Pages::Pages(size_t bytes)
{
    const bool huge = bytes >= hugePage;
    const size_t size = huge ? roundedUp(bytes, hugePage) : bytes;
    m_bytes = {huge ? mapHugePages(size) : static_cast<std::byte*>(std::calloc(size, 1)), Release{size}};
    if (!m_bytes)
        throw std::bad_alloc();
}

void Pages::Release::operator()(std::byte* bytes) const
{
    if (size >= hugePage)
        munmap(bytes, size);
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
