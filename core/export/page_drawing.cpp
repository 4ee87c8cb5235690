#include "core/export/page.h"

#include "core/text/unicode.h"

#include <fmt/core.h>

namespace nestor::markup {

int labelWidth(std::string_view text)
{
    constexpr double columnWidth = 7.3; // At 12 pixels.
    int columns = 0;
    for (size_t at = 0; at < text.size();) {
        const Character character = characterAt(text, at);
        columns += displayWidth(character.code);
        at += character.size;
    }
    return static_cast<int>(columns * columnWidth) + 1;
}

Markup drawing(const std::string& title, int width, int height, const Markup& content)
{
    return tag("div", "drawing",
               element("svg",
                       {{"role", "img"},
                        {"aria-label", title},
                        {"width", width},
                        {"height", height},
                        {"style", fmt::format("--width: {}px", width)},
                        {"viewBox", fmt::format("0 0 {} {}", width, height)}},
                       content));
}

Markup label(int x, int y, const Markup& text, std::vector<Attribute> attributes)
{
    attributes.insert(attributes.end(), {{"x", x}, {"y", y}});
    return element("text", attributes, text);
}

} // namespace nestor::markup
