#include "core/import/pddl/lisp.h"

#include "core/base/limits.h"
#include "core/text/unicode.h"

#include <algorithm>
#include <array>

namespace nestor::importing {

namespace {

bool endsWord(char byte)
{
    return std::string_view("();?").find(byte) != std::string_view::npos;
}

/// No name holds a comma, so it is a habit, and as good as a blank.
size_t gapAt(std::string_view text, size_t offset)
{
    return text.substr(offset).starts_with(',') ? 1 : spaceAt(text, offset);
}

/// PDDL ignores case. Any dash is the hyphen that it was before a word processor saw it.
std::string keyOf(std::string_view word)
{
    std::string key;
    for (size_t offset = 0; offset < word.size();) {
        const Character character = characterAt(word, offset);
        key += isDash(character.code) ? "-" : word.substr(offset, character.size);
        offset += character.size;
    }
    return asciiLowerCase(composed(key));
}

/// In a list of objects, the words of such a comment would be declared.
bool opensForeignComment(std::string_view word)
{
    return word.starts_with("//") || word.starts_with("/*") || word.starts_with("--") || word.starts_with('%')
           || (word.starts_with('#') && word != "#t" && (word.size() == 1 || !isDigit(word[1])));
}

/// How many lists are open, with the file as the outermost, where PDDL has this word.
std::optional<size_t> depthOf(std::string_view key)
{
    constexpr auto inSection = std::to_array<std::string_view>(
        {":types", ":constants", ":predicates", ":functions", ":action", ":derived", ":parameters",
         ":precondition", ":effect", ":domain", ":objects", ":init", ":goal", ":metric"});
    if (key == "define")
        return 2;
    return std::ranges::count(inSection, key) > 0 ? std::optional<size_t>(3) : std::nullopt;
}

} // namespace

std::string_view Lisp::spelling() const
{
    const size_t begin = range.begin + (isVariable() ? 1 : 0);
    return source->text.substr(begin, range.end - begin);
}

const Lisp& Lisp::word() const
{
    if (isList())
        source->fail("pddl-syntax", range, NESTOR_TEXT("core", "A name must stand here, not a list."));
    return *this;
}

std::span<const Lisp> Lisp::list() const
{
    if (!isList())
        fail("pddl-syntax", NESTOR_TEXT("core", "A list in brackets must stand here, not '%1'."));
    return items;
}

std::span<const Lisp> Lisp::arguments() const
{
    return list().subspan(items.empty() ? 0 : 1);
}

std::span<const Lisp> Lisp::arguments(size_t count) const
{
    if (arguments().size() != count) {
        fail("arity",
             count == 1 ? NESTOR_TEXT("core", "'%1' takes %2 argument, not %3.")
                        : NESTOR_TEXT("core", "'%1' takes %2 arguments, not %3."),
             count, arguments().size());
    }
    return arguments();
}

void Lisp::refuse() const
{
    fail("unsupported", NESTOR_TEXT("core", "'%1' is not supported here. Nestor imports STRIPS, typing, ADL, "
                                            "derived predicates and object creation."));
}

std::string_view nextLispToken(std::string_view text, size_t& offset)
{
    while (gapAt(text, offset) > 0 || text.substr(offset).starts_with(';'))
        offset = text[offset] == ';' ? std::min(text.find_first_of("\r\n", offset), text.size())
                                     : offset + gapAt(text, offset);
    const size_t begin = offset;
    if (offset == text.size())
        return {};
    offset += characterAt(text, offset).size;
    // No name starts with a hyphen, so `?x -block` is typed.
    const bool hyphen = isDash(characterAt(text, begin).code) && isLetter(characterAt(text, offset).code);
    if (text[begin] != '(' && text[begin] != ')' && !hyphen) {
        while (offset < text.size() && !endsWord(text[offset]) && gapAt(text, offset) == 0)
            offset += characterAt(text, offset).size;
    }
    return text.substr(begin, offset - begin);
}

std::vector<Lisp> parseLisp(Source& source)
{
    std::vector<Lisp> open(1);
    size_t offset = 0;
    std::optional<SourceRange> unclosed; // The list in which a keyword first stood too deep.
    for (size_t count = 0;; ++count) {
        const std::string_view token = nextLispToken(source.text, offset);
        const SourceRange range = rangeOf(offset - token.size(), offset);
        source.checkDepth(open.size(), range);
        if (token.empty())
            break;
        if (count > maxTokens)
            source.fail("limit-size", range,
                        NESTOR_TEXT("core", "This file has more than the limit of %1 words and brackets."),
                        maxTokens);
        std::string key = keyOf(token);
        if (opensForeignComment(key))
            source.fail("pddl-syntax", range, NESTOR_TEXT("core", "Write ';' to start a comment."));
        if (const std::optional<size_t> depth = depthOf(key); !unclosed && depth && open.size() > *depth)
            unclosed = open[open.size() - (open.back().items.empty() ? 2 : 1)].range;
        if (token == "(") {
            open.push_back({&source, range});
        } else if (token != ")") {
            open.back().items.push_back({&source, range, std::move(key)});
        } else if (open.size() == 1) {
            source.fail("pddl-syntax", range, NESTOR_TEXT("core", "This ')' closes nothing."));
        } else {
            open[open.size() - 2].items.push_back(std::move(open.back()));
            open.pop_back();
        }
    }
    if (open.size() > 1)
        source.fail("pddl-syntax", unclosed.value_or(open.back().range),
                    NESTOR_TEXT("core", "This '(' is never closed."));
    return std::move(open[0].items);
}

} // namespace nestor::importing
