#include "core/syntax/reporter.h"

#include "core/base/limits.h"

#include <tuple>

namespace nestor {

void sortByPlace(std::vector<Diagnostic>& diagnostics)
{
    std::ranges::sort(diagnostics, {},
                      [](const Diagnostic& item) { return std::tie(item.range, item.severity, item.code); });
}

void Reporter::report(Severity severity, std::string_view code, SourceRange range, Message message)
{
    size_t& count = severity == Severity::Error ? m_errors : m_others;
    m_keptLatest = !isInDoubt(range) && ++count <= maxDiagnostics;
    if (m_keptLatest)
        m_diagnostics.push_back({severity, code, std::move(message), range});
}

void Reporter::doubt(SourceRange range)
{
    const auto first = std::ranges::lower_bound(m_doubts, range.begin, {}, &SourceRange::end);
    auto last = first;
    for (; last != m_doubts.end() && last->begin <= range.end; ++last)
        range = {std::min(range.begin, last->begin), std::max(range.end, last->end)};
    m_doubts.insert(m_doubts.erase(first, last), range);
}

bool Reporter::isInDoubt(SourceRange range) const
{
    const auto stretch = std::ranges::upper_bound(m_doubts, range.begin, {}, &SourceRange::end);
    return stretch != m_doubts.end() && stretch->begin <= range.begin;
}

void Reporter::withdrawSpellings(SourceRange range)
{
    if (!wantsSuggestions() || isInDoubt(range))
        return;
    m_errors -= std::erase_if(m_diagnostics, [&](const Diagnostic& item) {
        return item.code == "foreign-spelling" && item.range.begin >= range.begin
               && item.range.end <= range.end;
    });
    m_keptLatest = false;
}

void Reporter::note(SourceRange range, Message message)
{
    if (m_keptLatest)
        m_diagnostics.back().notes.push_back({std::move(message), range});
}

std::vector<Diagnostic> Reporter::finish()
{
    sortByPlace(m_diagnostics);
    if (m_errors > maxDiagnostics) {
        m_diagnostics.push_back(
            {Severity::Error, "too-many-errors",
             sentence(NESTOR_TEXT("core", "Only %1 of the %2 errors are listed."), maxDiagnostics, m_errors),
             m_diagnostics.back().range});
    }
    return std::move(m_diagnostics);
}

} // namespace nestor
