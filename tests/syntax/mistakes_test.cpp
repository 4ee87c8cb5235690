#include "core/syntax/lexer.h"
#include "core/typing/load.h"
#include "tests/support/files.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

// One mistake gives one error, and its advice is legal where it is given.

namespace nestor::test {
namespace {

std::vector<Diagnostic> errorsOf(const std::string& text)
{
    std::vector<Diagnostic> errors = loadModel(text).diagnostics;
    std::erase_if(errors, [](const Diagnostic& item) { return item.severity != Severity::Error; });
    return errors;
}

std::string shown(const std::string& text, size_t place, const std::vector<Diagnostic>& errors)
{
    const size_t begin = text.rfind('\n', place) + 1;
    std::string lines = text.substr(begin, text.find('\n', place) - begin);
    for (const Diagnostic& error : errors)
        lines += "\n    " + error.message.english();
    return lines + '\n';
}

/// Calls `visit` with a model and the range of each of its tokens.
template <class Visit>
void forEachToken(const Visit& visit)
{
    for (const char* name : {"claims", "shipping", "moderation"}) {
        const std::string text = readFile(sourcePath("tests/models/others") / (std::string(name) + ".dms"));
        for (const syntax::Token& token : syntax::tokenize(text)) {
            if (token.kind != syntax::TokenKind::Comment)
                visit(text, token.range);
        }
    }
}

std::string replaced(std::string text, SourceRange range, const std::string& with)
{
    return text.replace(range.begin, range.end - range.begin, ' ' + with + ' ');
}

TEST(Mistakes, ATokenLostDoubledOrMistypedSeldomGivesTwoErrors)
{
    size_t mistakes = 0;
    size_t cascades = 0;
    std::string examples;
    forEachToken([&](const std::string& model, SourceRange range) {
        const std::string word(syntax::textOf(model, range));
        for (const std::string& slip :
             {std::string(), fmt::format("{0} {0}", word), word + "q", std::string("?")}) {
            const std::string text = replaced(model, range, slip);
            const std::vector<Diagnostic> errors = errorsOf(text);
            mistakes += errors.empty() ? 0 : 1;
            if (errors.size() > 1) {
                ++cascades;
                examples += shown(text, range.begin, errors);
            }
        }
    });
    EXPECT_GT(mistakes, 5000U);
    EXPECT_LT(cascades * 200, mistakes) << examples;
}

TEST(Mistakes, AStrangeSymbolIsNeverOverlookedAndItsCureIsLegal)
{
    forEachToken([&](const std::string& model, SourceRange range) {
        for (const char* symbol : {"|", "&", "~", "==", "=>", "::", "~>", ";", "○", "$"}) {
            const std::string text = replaced(model, range, symbol);
            const std::vector<Diagnostic> errors = errorsOf(text);
            ASSERT_FALSE(errors.empty()) << shown(text, range.begin, errors);
            if (errors.size() > 1 || errors[0].code != "foreign-spelling")
                continue;
            const std::string cured = replaced(text, errors[0].range, errors[0].message.arguments[0]);
            const std::vector<Diagnostic> left = errorsOf(cured);
            for (const Diagnostic& error : left)
                EXPECT_NE(error.code, "syntax")
                    << shown(text, range.begin, errors) << shown(cured, range.begin, left);
        }
    });
}

} // namespace
} // namespace nestor::test
