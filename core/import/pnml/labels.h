#pragma once

#include "core/import/common/xml.h"

#include <unordered_set>

namespace nestor::importing {

/// A text of the element as a number of tokens.
[[nodiscard]] int countIn(Source& source, pugi::xml_node element, const std::string& text);

/// Reads what tools write on places, transitions and arcs. Nothing that may change the runs passes in
/// silence.
class LabelReader {
public:
    explicit LabelReader(Source& source)
        : m_source(source)
    {
    }

    /// Refuses colours and times, and warns of the labels that are neither known nor idle.
    void vet(pugi::xml_node element, std::initializer_list<std::string_view> known);
    /// The number in a label. One that is written in a way we do not know must not pass for none.
    int countOr(pugi::xml_node label, int usual);
    /// A number that the standard puts in a child of the element, and some tools in an attribute.
    int countUnder(pugi::xml_node element, const char* name, int usual);
    int weightOf(pugi::xml_node arc);
    /// Each tool has its own place for a word such as an arc's type. In lower case, or empty.
    [[nodiscard]] static std::string wordUnder(pugi::xml_node element, const char* name);

    [[noreturn]] void refuse(pugi::xml_node element, std::string_view standard);

private:
    void refuseTimes(pugi::xml_node element);

    Source& m_source;
    std::unordered_set<std::string> m_ignored;
};

} // namespace nestor::importing
