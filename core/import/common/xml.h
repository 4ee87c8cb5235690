#pragma once

#include "core/import/common/source.h"

#include <pugixml.hpp>

// Elements are known by their local names, whatever their namespace.

namespace nestor::importing {

/// The local name of the first element, if the text starts like XML.
[[nodiscard]] std::optional<std::string_view> rootElementOf(std::string_view text);

/// Returns the root element.
pugi::xml_node parseXml(Source& source, pugi::xml_document& document);

[[nodiscard]] std::string_view nameOf(pugi::xml_node element);
/// Where the element's name is written.
[[nodiscard]] SourceRange rangeOf(pugi::xml_node element);
/// Those with this name, or else all.
[[nodiscard]] std::vector<pugi::xml_node> childrenOf(pugi::xml_node element, std::string_view name = {});
/// The first with this name, or a null node.
[[nodiscard]] pugi::xml_node childOf(pugi::xml_node element, std::string_view name);
/// The element's `<text>` or `<value>`, or else itself.
[[nodiscard]] pugi::xml_node textHolderOf(pugi::xml_node element);
/// The text in that holder, without the white space around it.
[[nodiscard]] std::string textOf(pugi::xml_node element);
/// Empty if there is none, in any case of letters. Like that text, it is in normal form C.
[[nodiscard]] std::string attributeOf(pugi::xml_node element, const char* name);

} // namespace nestor::importing
