#include "core/engine/prover/smt_counts.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>

namespace nestor::prover {
namespace {

std::string applied(const CountSorts& sorts, const std::string& function, const std::string& first = "")
{
    std::string arguments = first.empty() ? "" : " " + first;
    for (size_t index = 0; index < sorts.parameters.size(); ++index)
        arguments += fmt::format(" count.p{}", index);
    return arguments.empty() ? function : fmt::format("({}{})", function, arguments);
}

std::string isNoneOf(const std::string& value, std::span<const std::string> named)
{
    std::string text = "true";
    for (const std::string& other : named)
        text += fmt::format(" (not (= {} {}))", value, other);
    return text;
}

std::string asserted(const CountSorts& sorts, const std::string& fact)
{
    return fmt::format("(assert {}) ; a database is finite\n",
                       sorts.parameters.empty() ? fact
                                                : fmt::format("(forall {} {})", countBinders(sorts), fact));
}

std::string rest(const CountSorts& sorts, const SmtCount& count, const std::vector<std::string>& named)
{
    return fmt::format("(- {} {})", applied(sorts, count.number), countAmong(sorts, count, named));
}

/// The value is not named, and is in the one set but not in the other.
std::string isOnlyIn(const CountSorts& sorts, const SmtCount& one, const SmtCount& other,
                     const std::vector<std::string>& named, const std::string& value)
{
    return fmt::format("(and {} {} (not {}))", isNoneOf(value, named), applied(sorts, one.each, value),
                       applied(sorts, other.each, value));
}

std::string some(const CountSorts& sorts, const std::string& body)
{
    return fmt::format("(exists ((count.x {})) {})", sorts.counted, body);
}

} // namespace

std::string countBinders(const CountSorts& sorts)
{
    std::string text;
    for (size_t index = 0; index < sorts.parameters.size(); ++index)
        text += fmt::format("(count.p{} {})", index, sorts.parameters[index]);
    return "(" + text + ")";
}

std::string countAmong(const CountSorts& sorts, const SmtCount& count, const std::vector<std::string>& named)
{
    std::string sum;
    for (size_t index = 0; index < named.size(); ++index)
        sum += fmt::format(" (ite (and {} {}) 1 0)", isNoneOf(named[index], std::span(named).first(index)),
                           applied(sorts, count.each, named[index]));
    return sum.empty() ? "0" : "(+ 0" + sum + ")";
}

std::string factsOfSize(const CountSorts& sorts, const SmtCount& count, const std::vector<std::string>& named)
{
    const std::string hasMore = some(
        sorts, fmt::format("(and {} {})", isNoneOf("count.x", named), applied(sorts, count.each, "count.x")));
    return asserted(sorts,
                    fmt::format("(and (>= {0} 0) (= (> {0} 0) {1}))", rest(sorts, count, named), hasMore));
}

std::string factsOfSubsets(const CountSorts& sorts, const SmtCount& one, const SmtCount& other,
                           const std::vector<std::string>& named)
{
    std::string text;
    for (const auto& [lesser, greater] : {std::pair(one, other), std::pair(other, one)})
        text += asserted(sorts, fmt::format("(or {} (<= {} {}))",
                                            some(sorts, isOnlyIn(sorts, lesser, greater, named, "count.x")),
                                            rest(sorts, lesser, named), rest(sorts, greater, named)));
    return text;
}

std::string factsOfChange(const CountSorts& sorts, const SmtCount& before, const SmtCount& after,
                          std::vector<std::string> named)
{
    std::string text;
    const std::vector<std::string> given = named;
    for (const bool gains : {true, false}) {
        const std::string witness = before.number + (gains ? ".gained" : ".lost");
        const auto changes = [&](const std::string& value) {
            return isOnlyIn(sorts, gains ? after : before, gains ? before : after, given, value);
        };
        named.push_back(applied(sorts, witness));
        text += fmt::format("(declare-fun {} ({}) {})\n", witness, fmt::join(sorts.parameters, " "),
                            sorts.counted);
        text += asserted(sorts,
                         fmt::format("(=> {} {})", some(sorts, changes("count.x")), changes(named.back())));
    }
    return text + factsOfSize(sorts, before, named) + factsOfSize(sorts, after, named)
           + factsOfSubsets(sorts, before, after, named);
}

} // namespace nestor::prover
