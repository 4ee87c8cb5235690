#pragma once

#include "core/import/common/source.h"

#include <span>

namespace nestor::importing {

/// A word or a list, as PDDL is written.
struct Lisp {
    Source* source = nullptr;
    SourceRange range; ///< Of the word, or of the list's opening bracket.
    std::string key; ///< The word in lower case; empty for a list.
    std::vector<Lisp> items;

    [[nodiscard]] bool isList() const { return key.empty(); }
    [[nodiscard]] bool isVariable() const { return key.starts_with('?'); }
    /// As it is written, without the `?` of a variable.
    [[nodiscard]] std::string_view spelling() const;
    /// The key of the word that a list starts with, or else empty.
    [[nodiscard]] std::string_view head() const { return items.empty() ? std::string_view() : items[0].key; }

    // These fail where the text has another shape.
    [[nodiscard]] const Lisp& word() const;
    [[nodiscard]] std::span<const Lisp> list() const;
    /// The items after the head.
    [[nodiscard]] std::span<const Lisp> arguments() const;
    [[nodiscard]] std::span<const Lisp> arguments(size_t count) const;

    /// An error at this word, or at the head of this list, which is the pattern's %1.
    template <class... Arguments>
    [[noreturn]] void fail(std::string_view code, const char* pattern, const Arguments&... more) const
    {
        const SourceRange place = head().empty() ? range : items[0].range;
        source->fail(code, place, pattern, excerpt(source->text.substr(place.begin, place.end - place.begin)),
                     more...);
    }
    [[noreturn]] void refuse() const;
};

/// The next bracket or word from `offset` on, past comments; empty at the end.
[[nodiscard]] std::string_view nextLispToken(std::string_view text, size_t& offset);

[[nodiscard]] std::vector<Lisp> parseLisp(Source& source);

} // namespace nestor::importing
