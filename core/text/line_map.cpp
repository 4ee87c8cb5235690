#include "core/text/line_map.h"

#include "core/text/unicode.h"

#include <algorithm>

namespace nestor {

LineMap::LineMap(std::string_view text)
    : m_text(text)
    , m_starts{0}
{
    for (uint32_t next = 1; next <= text.size(); ++next) {
        const char byte = text[next - 1];
        if (byte == '\n' || (byte == '\r' && (next == text.size() || text[next] != '\n')))
            m_starts.push_back(next);
    }
}

int LineMap::lineOf(size_t offset) const
{
    return static_cast<int>(std::upper_bound(m_starts.begin(), m_starts.end(), offset) - m_starts.begin());
}

LineColumn LineMap::position(size_t offset) const
{
    const int line = lineOf(offset);
    const std::string_view before = m_text.substr(0, offset).substr(m_starts[line - 1]);
    return {line, static_cast<int>(1 + before.size() - std::ranges::count_if(before, isContinuationByte))};
}

SourceRange LineMap::lineRange(int line) const
{
    SourceRange range{m_starts[line - 1],
                      line < lineCount() ? m_starts[line] : static_cast<uint32_t>(m_text.size())};
    while (range.end > range.begin && (m_text[range.end - 1] == '\n' || m_text[range.end - 1] == '\r'))
        --range.end;
    return range;
}

} // namespace nestor
