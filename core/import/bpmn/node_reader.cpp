#include "core/import/bpmn/reader.h"
#include "core/import/common/xml.h"

#include <algorithm>
#include <array>

namespace nestor::bpmn {
namespace {

using namespace importing;
using pugi::xml_node;

constexpr size_t longestLabel = 1000;

constexpr auto kinds = std::to_array<std::pair<std::string_view, Kind>>({
    {"task", Kind::Task},
    {"userTask", Kind::Task},
    {"manualTask", Kind::Task},
    {"serviceTask", Kind::Task},
    {"scriptTask", Kind::Task},
    {"businessRuleTask", Kind::Task},
    {"sendTask", Kind::Task},
    {"receiveTask", Kind::Task},
    {"subProcess", Kind::SubProcess},
    {"callActivity", Kind::SubProcess},
    {"exclusiveGateway", Kind::Exclusive},
    {"parallelGateway", Kind::Parallel},
    {"inclusiveGateway", Kind::Inclusive},
    {"eventBasedGateway", Kind::EventBased},
    {"startEvent", Kind::Start},
    {"endEvent", Kind::End},
    {"intermediateCatchEvent", Kind::Catch},
    {"intermediateThrowEvent", Kind::Throw},
    {"boundaryEvent", Kind::Boundary},
});

constexpr auto triggers = std::to_array<std::pair<std::string_view, Trigger>>({
    {"messageEventDefinition", Trigger::Message},
    {"timerEventDefinition", Trigger::Timer},
    {"conditionalEventDefinition", Trigger::Condition},
    {"linkEventDefinition", Trigger::Link},
    {"errorEventDefinition", Trigger::Error},
    {"escalationEventDefinition", Trigger::Escalation},
    {"signalEventDefinition", Trigger::Signal},
    {"terminateEventDefinition", Trigger::Terminate},
});

template <class Table>
auto lookUp(const Table& table, std::string_view name)
{
    const auto found = std::ranges::find(table, name, &Table::value_type::first);
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

bool goesWith(Trigger trigger, const Node& event)
{
    switch (trigger) {
    case Trigger::None:
    case Trigger::Message: return true;
    case Trigger::Timer:
    case Trigger::Condition: return !event.throws();
    case Trigger::Link: return event.kind == Kind::Catch || event.kind == Kind::Throw;
    case Trigger::Error: return event.kind == Kind::End || event.kind == Kind::Boundary;
    case Trigger::Escalation: return event.throws() || event.kind == Kind::Boundary;
    case Trigger::Signal: return event.kind == Kind::Boundary; // None is thrown, so it comes from outside.
    case Trigger::Terminate: break;
    }
    return event.kind == Kind::End;
}

std::string oneLine(std::string_view text)
{
    std::string line;
    bool gap = false;
    for (size_t offset = 0; offset < text.size() && line.size() < longestLabel;) {
        const Character character = characterAt(text, offset);
        if (isSpace(character.code) || !character.valid || !isPrintable(character.code)) {
            gap = !line.empty();
        } else {
            line.append(gap ? " " : "").append(text.substr(offset, character.size));
            gap = false;
        }
        offset += character.size;
    }
    return line;
}

[[noreturn]] void refuseAttribute(Source& source, xml_node element, const char* name)
{
    source.fail("unsupported", rangeOf(element),
                NESTOR_TEXT("core", "'%1' has %2=\"%3\", which is not supported."),
                titleOf(elementOf(element)), name, excerpt(attributeOf(element, name)));
}

void readTrigger(Source& source, xml_node element, Node& node,
                 const std::function<xml_node(const std::string&)>& find)
{
    for (const xml_node child : childrenOf(element)) {
        const bool refers = nameOf(child) == "eventDefinitionRef";
        if (!refers && !asciiLowerCase(nameOf(child)).ends_with("eventdefinition"))
            continue;
        const xml_node definition = refers ? find(referenceIn(textOf(child))) : child;
        const std::optional<Trigger> trigger = lookUp(triggers, nameOf(definition));
        if (!trigger || !goesWith(*trigger, node))
            refuse(source, definition ? definition : child, element);
        if (node.trigger != Trigger::None) {
            source.fail("unsupported", rangeOf(child),
                        NESTOR_TEXT("core", "'%1' is a multiple event, which is not supported."),
                        titleOf(node));
        }
        node.trigger = *trigger;
        node.recurs = !childOf(definition, "timeDate") && !childOf(definition, "timeDuration")
                      && !oneLine(textOf(childOf(definition, "timeCycle"))).starts_with("R1/");
        if (trigger == Trigger::Link) {
            node.subject = oneLine(attributeOf(definition, "name"));
        } else if (trigger == Trigger::Error || trigger == Trigger::Escalation) {
            const bool error = trigger == Trigger::Error;
            node.subject = referenceIn(attributeOf(definition, error ? "errorRef" : "escalationRef"));
            node.code = attributeOf(find(node.subject), error ? "errorCode" : "escalationCode");
        }
    }
    node.interrupts = node.trigger == Trigger::Error || flagOf(element, "cancelActivity", true);
}

void readActivity(Source& source, xml_node element, Node& node)
{
    for (const char* name : {"triggeredByEvent", "isForCompensation"}) {
        if (flagOf(element, name))
            refuseAttribute(source, element, name);
    }
    // Some tools write 0 for a quantity that was never set.
    for (const char* name : {"startQuantity", "completionQuantity"}) {
        if (const std::string value = attributeOf(element, name);
            !value.empty() && value != "1" && value != "0")
            refuseAttribute(source, element, name);
    }
    if (const xml_node loop = childOf(element, "standardLoopCharacteristics")) {
        node.repetition = Repetition::Loop;
        node.maySkip = flagOf(loop, "testBefore");
    } else if (const xml_node many = childOf(element, "multiInstanceLoopCharacteristics")) {
        node.repetition = flagOf(many, "isSequential") ? Repetition::Sequential : Repetition::Parallel;
        if (const xml_node events = childOf(many, "complexBehaviorDefinition"))
            refuse(source, events, element);
    }
}

} // namespace

std::string titleOf(const Element& element)
{
    return excerpt(element.label.empty() ? element.id : element.label);
}

Element elementOf(xml_node element)
{
    const bool isNote = nameOf(element) == "textAnnotation";
    return {attributeOf(element, "id"), std::string(nameOf(element)),
            oneLine(isNote ? textOf(element) : attributeOf(element, "name")), rangeOf(element)};
}

std::string referenceIn(std::string text)
{
    text = oneLine(text);
    return text.substr(text.rfind(':') + 1);
}

bool flagOf(xml_node element, const char* name, bool usual)
{
    const std::string value = asciiLowerCase(oneLine(attributeOf(element, name)));
    return value.empty() ? usual : value == "true" || value == "1";
}

void refuse(Source& source, xml_node element, xml_node owner)
{
    source.fail("unsupported", rangeOf(element),
                NESTOR_TEXT("core", "<%1> is not supported here, so '%2' cannot be imported."),
                excerpt(nameOf(element)), titleOf(elementOf(owner)));
}

std::optional<Node> readNode(Source& source, xml_node element,
                             const std::function<xml_node(const std::string&)>& find)
{
    const std::optional<Kind> kind = lookUp(kinds, nameOf(element));
    if (!kind)
        return std::nullopt;
    Node node{elementOf(element), *kind};
    node.instantiates = flagOf(element, "instantiate");
    if (node.isEvent())
        readTrigger(source, element, node, find);
    else if (node.isActivity())
        readActivity(source, element, node);
    else if (asciiLowerCase(attributeOf(element, "eventGatewayType")) == "parallel")
        refuseAttribute(source, element, "eventGatewayType");
    return node;
}

} // namespace nestor::bpmn
