#pragma once

#include "core/check/explore.h"
#include "core/import/import.h"
#include "tests/check/checking.h"

#include <gtest/gtest.h>

namespace nestor::test {

inline Imported imported(const std::vector<std::string>& texts, const ImportOptions& options = {})
{
    Budget budget;
    return importModel(texts, options, budget);
}

/// With some more declarations. Throws the first diagnostic if there is an error.
inline Model importedModel(const std::vector<std::string>& texts, const ImportOptions& options = {},
                           const std::string& more = {})
{
    const Imported result = imported(texts, options);
    for (const std::vector<Diagnostic>& diagnostics : result.diagnostics) {
        if (hasErrors(diagnostics))
            throw std::runtime_error(diagnostics.front().message.english());
    }
    return modelOf(result.text.value() + more);
}

/// The steps of a check's shortest trace, or -1 if it has none.
inline int traceLength(const Model& model, std::string_view check)
{
    const CheckResult result = checked(model, check, model.bound);
    EXPECT_NE(result.verdict, Verdict::Unknown) << result.stopDetail;
    return result.trace ? static_cast<int>(result.trace->steps.size()) : -1;
}

inline size_t stateCount(const Model& model)
{
    const Exploration found = explore(model, {.threads = 1});
    EXPECT_TRUE(found.complete);
    return found.configurations;
}

/// Expects one diagnostic, in the last file, that starts where `place` first does.
inline void expectDiagnostic(const std::vector<std::string>& texts, Severity severity, std::string_view code,
                             std::string_view place, const ImportOptions& options = {})
{
    SCOPED_TRACE(texts.back().substr(0, 500));
    const Imported result = imported(texts, options);
    EXPECT_EQ(result.text.has_value(), severity != Severity::Error);
    ASSERT_EQ(result.diagnostics.back().size(), 1U);
    const Diagnostic& found = result.diagnostics.back()[0];
    EXPECT_EQ(found.severity, severity);
    EXPECT_EQ(found.code, code) << found.message.english();
    EXPECT_EQ(found.range.begin, texts.back().find(place)) << found.message.english();
}

} // namespace nestor::test
