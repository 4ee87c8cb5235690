#include "core/import/lisp.h"

#include "core/syntax/limits.h"
#include "core/text/unicode.h"

namespace nestor::importing {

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
    fail("unsupported",
         NESTOR_TEXT("core", "'%1' is not supported here. Nestor imports STRIPS, typing, ADL and "
                             "object creation."));
}

std::string_view nextLispToken(std::string_view text, size_t& offset)
{
    for (offset += spaceAt(text, offset); text.substr(offset).starts_with(';');
         offset += spaceAt(text, offset))
        offset = std::min(text.find_first_of("\r\n", offset), text.size());
    const size_t begin = offset;
    if (offset == text.size())
        return {};
    offset += characterAt(text, offset).size;
    // No name starts with a hyphen, so `?x -block` is typed.
    const bool hyphen = text[begin] == '-' && isLetter(characterAt(text, offset).code);
    if (text[begin] != '(' && text[begin] != ')' && !hyphen) {
        while (offset < text.size() && std::string_view("();?").find(text[offset]) == std::string_view::npos
               && spaceAt(text, offset) == 0)
            offset += characterAt(text, offset).size;
    }
    return text.substr(begin, offset - begin);
}

std::vector<Lisp> parseLisp(Source& source)
{
    std::vector<Lisp> open(1);
    size_t offset = 0;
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
        if (token == "(") {
            open.push_back({&source, range});
        } else if (token != ")") {
            open.back().items.push_back({&source, range, folded(composed(token))});
        } else if (open.size() == 1) {
            source.fail("pddl-syntax", range, NESTOR_TEXT("core", "This ')' closes nothing."));
        } else {
            open[open.size() - 2].items.push_back(std::move(open.back()));
            open.pop_back();
        }
    }
    if (open.size() > 1)
        source.fail("pddl-syntax", open.back().range, NESTOR_TEXT("core", "This '(' is never closed."));
    return std::move(open[0].items);
}

} // namespace nestor::importing
