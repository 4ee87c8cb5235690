#include "app/cli/command.h"

#include <charconv>
#include <cmath>

namespace nestor::cli {
namespace {

template <class Number>
std::optional<Number> parse(const std::string& text)
{
    Number number{};
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

} // namespace

std::vector<std::string> Arguments::texts(const std::string& name) const
{
    return has(name) ? given.at(name) : std::vector<std::string>();
}

std::optional<std::string> Arguments::text(const std::string& name) const
{
    return has(name) ? std::optional(given.at(name).back()) : std::nullopt;
}

std::optional<int64_t> Arguments::integer(const std::string& name, int64_t least, int64_t most) const
{
    if (!has(name))
        return std::nullopt;
    const std::optional<int64_t> value = parse<int64_t>(*text(name));
    if (!value || *value < least || *value > most)
        throw BadUsage(name + " takes a whole number from " + std::to_string(least) + " to "
                       + std::to_string(most) + ", not '" + *text(name) + "'.");
    return value;
}

std::optional<double> Arguments::number(const std::string& name) const
{
    if (!has(name))
        return std::nullopt;
    const std::optional<double> value = parse<double>(*text(name));
    if (!value || !std::isfinite(*value) || *value < 0)
        throw BadUsage(name + " takes a number, 0 or more, not '" + *text(name) + "'.");
    return value;
}

} // namespace nestor::cli
