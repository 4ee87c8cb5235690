#pragma once

#include "core/import/bpmn/diagram.h"
#include "core/import/common/source.h"

namespace pugi {
class xml_node;
}

namespace nestor::bpmn {

/// Refuses what changes behaviour and has no place in a Diagram.
[[nodiscard]] Diagram readDiagram(importing::Source& source);

/// What messages call an element: its label, or else its id.
[[nodiscard]] std::string titleOf(const Element& element);

// The parts of readDiagram().

[[nodiscard]] Element elementOf(pugi::xml_node element);
/// An id that an attribute or an element gives, without the prefix of a namespace.
[[nodiscard]] std::string referenceIn(std::string text);
[[nodiscard]] bool flagOf(pugi::xml_node element, const char* name, bool usual = false);

/// Unset for an element that is no flow node. It has no links to others yet.
[[nodiscard]] std::optional<Node> readNode(importing::Source& source, pugi::xml_node element,
                                           const std::function<pugi::xml_node(const std::string&)>& find);
[[noreturn]] void refuse(importing::Source& source, pugi::xml_node element, pugi::xml_node owner);

/// A drawing is no reason to refuse a file, so what cannot be drawn is left out.
[[nodiscard]] std::vector<Outline> readOutlines(pugi::xml_node definitions, Budget& budget);

} // namespace nestor::bpmn
