#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nestor::markup {

/// A piece of HTML, SVG or XML. Whatever enters as a string is escaped, so a name cannot become a tag.
class Markup {
public:
    Markup() = default;
    Markup(const std::string& text);
    Markup(const char* text);
    /// For markup that is written in our own sources.
    [[nodiscard]] static Markup trusted(std::string_view markup);

    Markup& operator+=(const Markup& more);
    friend Markup operator+(Markup first, const Markup& second) { return std::move(first += second); }

    [[nodiscard]] bool empty() const { return m_markup.empty(); }
    [[nodiscard]] const std::string& str() const { return m_markup; }

private:
    std::string m_markup;
};

struct Attribute {
    Attribute(const char* key, std::string text);
    Attribute(const char* key, long long number);

    const char* name;
    std::string value;
};

[[nodiscard]] Markup element(const char* name, const std::vector<Attribute>& attributes,
                             const Markup& content = {});

/// An element with nothing but a class, which may be empty.
[[nodiscard]] Markup tag(const char* name, const std::string& className, const Markup& content);

} // namespace nestor::markup
