#include "core/syntax/token.h"

#include <array>
#include <unordered_map>

namespace nestor::syntax {
namespace {

// clang-format off
constexpr auto spellings = std::to_array<std::string_view>({
    "", "", "//", "", "", "_", "(", ")", "{", "}", ",", ":", ".", "/", "@",
    "=", "!=", "<", ">", "<=", ">=", "in", "not in",
    "<->", "->", "or", "and", "until", "unless", "releases", "since",
    "not", "always", "eventually", "next", "previously", "once", "historically",
    "forall", "exists", "distinct", "active", "true", "false", "enabled", "fires",
    "type", "enum", "const", "relation", "init", "bound", "lifecycle", "query", "bulk", "action", "fair",
    "constraint", "assume", "expect", "invariant", "reachable", "property",
    "fresh", "input", "when", "del", "add", "set", "for", "if",
});
// clang-format on
static_assert(spellings.size() == static_cast<size_t>(TokenKind::If) + 1);

std::unordered_map<std::string_view, TokenKind> reservedWords()
{
    std::unordered_map<std::string_view, TokenKind> words{{"_", TokenKind::Wildcard}};
    for (auto index = static_cast<size_t>(TokenKind::Or); index < spellings.size(); ++index) {
        const auto kind = static_cast<TokenKind>(index);
        if (kind != TokenKind::Enabled && kind != TokenKind::Fires)
            words.emplace(spellings[index], kind);
    }
    return words;
}

} // namespace

std::string_view spellingOf(TokenKind kind)
{
    return spellings[static_cast<size_t>(kind)];
}

TokenKind kindOfWord(std::string_view word)
{
    static const auto words = reservedWords();
    const auto found = words.find(word);
    return found == words.end() ? TokenKind::Name : found->second;
}

std::vector<std::string_view> spellingsBetween(TokenKind first, TokenKind last)
{
    return {spellings.begin() + static_cast<size_t>(first),
            spellings.begin() + static_cast<size_t>(last) + 1};
}

} // namespace nestor::syntax
