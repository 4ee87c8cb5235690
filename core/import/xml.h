#pragma once

#include "core/import/source.h"

#include <pugixml.hpp>

// Elements are known by their local names, whatever their namespace.

namespace nestor::importing {

/// Returns the root element.
pugi::xml_node parseXml(Source& source, pugi::xml_document& document);

[[nodiscard]] std::string_view nameOf(pugi::xml_node element);
/// Where the element's name is written.
[[nodiscard]] SourceRange rangeOf(pugi::xml_node element);
/// Those with this name, or else all.
[[nodiscard]] std::vector<pugi::xml_node> childrenOf(pugi::xml_node element, std::string_view name = {});
/// The first with this name, or a null node.
[[nodiscard]] pugi::xml_node childOf(pugi::xml_node element, std::string_view name);
/// The text in the element, or in its `<text>` or `<value>`, without the white space around it.
[[nodiscard]] std::string textOf(pugi::xml_node element);
/// That text as a number of tokens.
[[nodiscard]] int countIn(Source& source, pugi::xml_node element);

} // namespace nestor::importing
