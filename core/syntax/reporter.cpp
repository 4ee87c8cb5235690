#include "core/syntax/reporter.h"

#include "core/syntax/limits.h"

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
    m_keptLatest = ++count <= maxDiagnostics;
    if (m_keptLatest)
        m_diagnostics.push_back({severity, code, std::move(message), range});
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
