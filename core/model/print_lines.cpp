#include "core/model/print_lines.h"

#include <fmt/core.h>

namespace nestor::lines {

constexpr size_t lineWidth = 110;

std::string wrapped(size_t indent, std::string_view text)
{
    std::string result(indent, ' ');
    size_t column = indent;
    size_t start = 0;
    int depth = 0;
    for (size_t i = 0; i <= text.size(); ++i) {
        const std::string_view rest = text.substr(i);
        const bool mayBreak = rest.empty() || rest.starts_with(" and ") || rest.starts_with(" or ")
                              || rest.starts_with(" -> ") || (depth == 0 && i > 0 && text[i - 1] == ',');
        depth += rest.starts_with('(') ? 1 : rest.starts_with(')') ? -1 : 0;
        if (!mayBreak)
            continue;
        if (start > 0 && column + i - start > lineWidth) {
            result += '\n' + std::string(indent + 1, ' ');
            column = indent + 1;
        }
        result += text.substr(start, i - start);
        column += i - start;
        start = i;
    }
    return result + '\n';
}

void appendItem(std::string& list, const std::string& item)
{
    list += (list.empty() ? "" : ", ") + item;
}

std::string clauseLine(size_t indent, std::string_view keyword, const std::string& list)
{
    return list.empty() ? "" : wrapped(indent, fmt::format("{} {}", keyword, list));
}

std::string braced(const std::string& list)
{
    return list.empty() ? " { }" : " { " + list + " }";
}

} // namespace nestor::lines
