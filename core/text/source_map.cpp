#include "core/text/source_map.h"

#include <fmt/core.h>

#include <algorithm>

namespace nestor {

SourceMap::SourceMap(std::string name, std::string_view text)
{
    add(std::move(name), text, 0);
}

void SourceMap::add(std::string name, std::string_view text, uint32_t offset)
{
    m_files.push_back({std::move(name), text, offset, LineMap(text)});
}

size_t SourceMap::fileOf(size_t offset) const
{
    return std::ranges::upper_bound(m_files, offset, {}, &File::offset) - m_files.begin() - 1;
}

SourceRange SourceMap::localRange(SourceRange range) const
{
    const File& file = m_files[fileOf(range.begin)];
    const auto local = [&](uint32_t offset) {
        return std::min(offset - file.offset, static_cast<uint32_t>(file.text.size()));
    };
    return {local(range.begin), local(std::max(range.begin, range.end))};
}

SourceMap::Place SourceMap::placeOf(SourceRange range) const
{
    const size_t file = fileOf(range.begin);
    const SourceRange local = localRange(range);
    return {file, local, m_files[file].lines.position(local.begin)};
}

std::string_view SourceMap::textOf(SourceRange range) const
{
    const SourceRange local = localRange(range);
    return m_files[fileOf(range.begin)].text.substr(local.begin, local.end - local.begin);
}

std::string SourceMap::locationOf(SourceRange range) const
{
    const Place place = placeOf(range);
    return fmt::format("{}:{}:{}", m_files[place.file].name, place.position.line, place.position.column);
}

} // namespace nestor
