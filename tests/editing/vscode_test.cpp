// The extension for VS Code has its own copy of the language's words, and of the snippets.

#include "core/editing/snippets.h"
#include "core/json/json.h"
#include "core/model/lexicon.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <sstream>

namespace nestor::test {
namespace {

JsonNode extensionFile(const char* name)
{
    return parseJson(readFile(sourcePath("packaging/vscode") / name));
}

TEST(VsCode, TheGrammarHasTheWordsOfTheLexer)
{
    std::set<std::string> coloured;
    const JsonNode grammar = extensionFile("dms.tmLanguage.json");
    for (const JsonNode& rule : grammar.at("patterns").elements()) {
        const std::string pattern = rule.find("match") ? rule.at("match").string() : "";
        std::istringstream words(pattern.starts_with("\\b(") ? pattern.substr(3, pattern.find(')') - 3) : "");
        for (std::string word; std::getline(words, word, '|');)
            coloured.insert(word);
    }
    // These are names to the lexer, and only their place makes them more.
    std::set<std::string> known{"count",       "deadlock", "else",   "fail", "first", "none", "older",
                                "overlapping", "scenario", "strong", "succ", "under", "weak"};
    for (const std::string_view spelling : spellingsBetween(syntax::TokenKind::End, syntax::TokenKind::If)) {
        if (!spelling.empty()
            && spelling.find_first_not_of("_abcdefghijklmnopqrstuvwxyz") == std::string::npos)
            known.emplace(spelling);
    }
    EXPECT_EQ(coloured, known);
}

TEST(VsCode, TheSnippetsAreThoseOfTheIde)
{
    const JsonNode copies = extensionFile("snippets.json");
    EXPECT_EQ(copies.members().size(), snippets().size());
    for (const Snippet& snippet : snippets()) {
        const auto [text, fields] = expand(snippet);
        std::map<SourceRange, size_t, std::greater<>> numbers;
        for (size_t number = 1; number <= fields.size(); ++number) {
            for (const SourceRange range : fields[number - 1])
                numbers[range] = number;
        }
        std::string body = text;
        for (const auto& [range, number] : numbers)
            body.insert(range.end, "}").insert(range.begin, "${" + std::to_string(number) + ":");
        ASSERT_TRUE(copies.find(snippet.title)) << snippet.title;
        EXPECT_EQ(copies.at(snippet.title).at("body").string(), body);
    }
}

} // namespace
} // namespace nestor::test
