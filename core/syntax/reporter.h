#pragma once

#include "core/base/diagnostic.h"

#include <string>
#include <type_traits>

namespace nestor {

/// A Message from a NESTOR_TEXT pattern and any strings and numbers.
template <class... Arguments>
[[nodiscard]] Message sentence(const char* pattern, const Arguments&... arguments)
{
    [[maybe_unused]] const auto spell = []<class Argument>(const Argument& argument) {
        if constexpr (std::is_arithmetic_v<Argument>)
            return std::to_string(argument);
        else
            return std::string(argument);
    };
    return {pattern, {spell(arguments)...}};
}

void sortByPlace(std::vector<Diagnostic>& diagnostics);

/// Collects the diagnostics of one text, up to `maxDiagnostics`.
class Reporter {
public:
    void report(Severity severity, std::string_view code, SourceRange range, Message message);

    template <class... Arguments>
    void error(std::string_view code, SourceRange range, const char* pattern, const Arguments&... arguments)
    {
        report(Severity::Error, code, range, sentence(pattern, arguments...));
    }

    template <class... Arguments>
    void warning(std::string_view code, SourceRange range, const char* pattern, const Arguments&... arguments)
    {
        report(Severity::Warning, code, range, sentence(pattern, arguments...));
    }

    /// An error has left the meaning of this stretch open, so nothing more is reported of it: that would be
    /// the same mistake again.
    void doubt(SourceRange range);
    [[nodiscard]] bool isInDoubt(SourceRange range) const;
    /// Takes back the advice on spelling within the range, which another error shows to be of no use there.
    void withdrawSpellings(SourceRange range);

    /// Adds a note to the latest diagnostic.
    void note(SourceRange range, Message message);

    [[nodiscard]] size_t errorCount() const { return m_errors; }
    /// A suggestion costs a pass over all names, so only the first errors get one: reading stays linear.
    [[nodiscard]] bool wantsSuggestions() const { return m_errors < 30; }

    /// Hands over all diagnostics, in the order of the text.
    [[nodiscard]] std::vector<Diagnostic> finish();

private:
    std::vector<Diagnostic> m_diagnostics;
    std::vector<SourceRange> m_doubts; ///< Sorted and disjoint.
    size_t m_errors = 0;
    size_t m_others = 0;
    bool m_keptLatest = false;
};

} // namespace nestor
