#include "core/import/bpmn/reader.h"

#include "core/import/common/xml.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <unordered_map>

namespace nestor::bpmn {
namespace {

using namespace importing;
using pugi::xml_node;
using NodesById = std::unordered_map<std::string, int>;

constexpr size_t leastWordsOfAnElement = 4;
constexpr std::string_view standardNamespace = "http://www.omg.org/spec/BPMN/";

constexpr auto ornaments = std::to_array<std::string_view>(
    {"lane", "dataObject", "dataObjectReference", "dataStoreReference", "dataInput", "dataOutput",
     "textAnnotation", "group", "association", "dataInputAssociation", "dataOutputAssociation"});

/// What a process or a sub-process may hold besides, and that moves no token.
constexpr auto idleParts = std::to_array<std::string_view>({"documentation",
                                                            "extensionElements",
                                                            "auditing",
                                                            "monitoring",
                                                            "property",
                                                            "laneSet",
                                                            "ioSpecification",
                                                            "ioBinding",
                                                            "supportedInterfaceRef",
                                                            "supports",
                                                            "correlationSubscription",
                                                            "resourceRole",
                                                            "performer",
                                                            "humanPerformer",
                                                            "potentialOwner",
                                                            "incoming",
                                                            "outgoing",
                                                            "categoryValueRef",
                                                            "dataStore",
                                                            "standardLoopCharacteristics",
                                                            "multiInstanceLoopCharacteristics"});

bool isAmong(const auto& names, xml_node element)
{
    return std::ranges::count(names, nameOf(element)) > 0;
}

class DiagramReader {
public:
    explicit DiagramReader(Source& source)
        : m_source(source)
    {
    }

    Diagram run()
    {
        pugi::xml_document document;
        const xml_node root = parseXml(m_source, document);
        for (const xml_node element : childrenOf(root)) {
            if (nameOf(element) == "choreography" || nameOf(element) == "globalChoreographyTask")
                refuse(m_source, element, element);
            m_roots.emplace(attributeOf(element, "id"), element);
            survey(element, element, 0);
        }
        readPools(root);
        for (const xml_node collaboration : childrenOf(root, "collaboration")) {
            for (const xml_node flow : childrenOf(collaboration, "messageFlow"))
                readMessageFlow(flow);
        }
        if (std::ranges::all_of(m_diagram.nodes, [](const Node& node) { return node.kind == Kind::Pool; }))
            m_source.fail("bpmn-structure", rangeOf(root),
                          NESTOR_TEXT("core", "This file has no process with anything in it."));
        m_diagram.outlines = readOutlines(root, m_source.budget);
        return std::move(m_diagram);
    }

private:
    Node& node(int index) { return m_diagram.nodes[index]; }

    [[nodiscard]] xml_node rootWith(const std::string& id) const
    {
        const auto found = m_roots.find(id);
        return id.empty() || found == m_roots.end() ? xml_node() : found->second;
    }

    [[nodiscard]] xml_node processIn(xml_node element, const char* attribute) const
    {
        const xml_node found = rootWith(referenceIn(attributeOf(element, attribute)));
        return nameOf(found) == "process" ? found : xml_node();
    }

    /// Finds the ornaments and the calls.
    void survey(xml_node element, xml_node process, size_t depth)
    {
        m_source.checkDepth(depth, rangeOf(element));
        if (nameOf(element) == "extensionElements" || nameOf(element) == "BPMNDiagram")
            return;
        if (isAmong(ornaments, element))
            m_diagram.ornaments.push_back(elementOf(element));
        if (nameOf(element) == "callActivity") {
            if (std::string called = referenceIn(attributeOf(element, "calledElement"));
                !called.empty() && called != attributeOf(process, "id"))
                m_called.insert(std::move(called));
        }
        for (const xml_node child : childrenOf(element))
            survey(child, process, depth + 1);
    }

    void readPools(xml_node root)
    {
        std::vector<std::pair<xml_node, xml_node>> pools; // What names each, and its process.
        for (const xml_node collaboration : childrenOf(root, "collaboration")) {
            for (const xml_node participant : childrenOf(collaboration, "participant")) {
                const xml_node process = processIn(participant, "processRef");
                if (process && !m_pooled.emplace(process, participant).second)
                    m_twins.emplace_back(participant, m_pooled[process]);
                else
                    pools.emplace_back(participant, process);
            }
        }
        for (const xml_node process : childrenOf(root, "process")) {
            if (!m_pooled.contains(process) && !m_called.contains(attributeOf(process, "id")))
                pools.emplace_back(process, process);
        }
        for (const auto& [owner, process] : pools) {
            const int pool = add({elementOf(owner), Kind::Pool}, nowhere);
            readProcess(process, pool, 0);
            const xml_node many = childOf(owner, "participantMultiplicity");
            if (many && attributeOf(many, "maximum") != "1" && !node(pool).children.empty())
                refuse(m_source, many, owner);
        }
        // A pool that is shown again, as on a second page, is the same pool.
        for (const auto& [twin, first] : m_twins)
            m_nodes.emplace(attributeOf(twin, "id"), m_nodes[attributeOf(first, "id")]);
        for (const xml_node process : childrenOf(root, "process")) {
            if (!m_read.contains(process))
                refuseRecursion(process);
        }
    }

    [[noreturn]] void refuseRecursion(xml_node process)
    {
        m_source.fail("unsupported", rangeOf(process),
                      NESTOR_TEXT("core", "'%1' is part of a recursion of calls, which is not supported."),
                      titleOf(elementOf(process)));
    }

    int add(Node added, int parent)
    {
        m_source.spend(leastWordsOfAnElement, added.range);
        const int index = static_cast<int>(m_diagram.nodes.size());
        if (const auto [entry, isNew] = m_nodes.emplace(added.id, index); !isNew && !added.id.empty()) {
            if (node(entry->second).range.begin != added.range.begin)
                m_source.fail("duplicate-id", added.range, NESTOR_TEXT("core", "The id '%1' is used twice."),
                              excerpt(added.id));
            m_copied.insert(entry->second);
        }
        added.parent = parent;
        m_diagram.nodes.push_back(std::move(added));
        if (parent != nowhere)
            node(parent).children.push_back(index);
        return index;
    }

    void readProcess(xml_node process, int scope, size_t depth)
    {
        if (!m_open.insert(process).second)
            refuseRecursion(process);
        m_read.insert(process);
        // Some tools write a flow or a boundary event at another level than what it joins.
        Contents contents;
        readScope(process, scope, depth, contents);
        for (const auto& [element, index] : contents.boundaries)
            attach(element, index, contents.nodes);
        for (const xml_node element : contents.flows)
            readSequenceFlow(element, contents);
        m_open.erase(process);
    }

    struct Contents {
        NodesById nodes;
        std::vector<xml_node> flows;
        std::vector<std::pair<xml_node, int>> boundaries;
        std::map<int, std::string> defaults;
    };

    void readScope(xml_node owner, int scope, size_t depth, Contents& contents)
    {
        for (const xml_node element : childrenOf(owner)) {
            m_source.checkDepth(depth, rangeOf(element));
            std::optional<Node> read =
                readNode(m_source, element, [this](const std::string& id) { return rootWith(id); });
            if (!read) {
                if (nameOf(element) == "sequenceFlow")
                    contents.flows.push_back(element);
                else if (!isAmong(ornaments, element) && !isAmong(idleParts, element) && !isForeign(element))
                    refuse(m_source, element, element.attribute("id") ? element : owner);
                continue;
            }
            const int index = add(std::move(*read), scope);
            contents.nodes.emplace(node(index).id, index);
            contents.defaults[index] = referenceIn(attributeOf(element, "default"));
            if (node(index).kind == Kind::Boundary)
                contents.boundaries.emplace_back(element, index);
            else if (nameOf(element) == "subProcess")
                readScope(element, index, depth + 1, contents);
            else if (nameOf(element) == "callActivity")
                readCall(element, index, depth + 1);
        }
    }

    /// A tool's own element, whose prefix stands for a namespace that is not the standard's.
    static bool isForeign(xml_node element)
    {
        const std::string_view name = element.name();
        const size_t colon = name.find(':');
        if (colon == std::string_view::npos)
            return false;
        const std::string declaration = "xmlns:" + std::string(name.substr(0, colon));
        for (; element; element = element.parent()) {
            if (const pugi::xml_attribute address = element.attribute(declaration.c_str()))
                return !std::string_view(address.value()).starts_with(standardNamespace);
        }
        return false;
    }

    void readCall(xml_node element, int call, size_t depth)
    {
        const xml_node process = processIn(element, "calledElement");
        if (process && (!m_pooled.contains(process) || m_open.contains(process))) {
            readProcess(process, call, depth);
        } else if (!nameOf(rootWith(referenceIn(attributeOf(element, "calledElement"))))
                        .starts_with("global")) {
            m_source.reporter.warning(
                "opaque-call", rangeOf(element),
                NESTOR_TEXT("core",
                            "'%1' counts as one task, since what it calls is not in this file or is a "
                            "pool of its own."),
                titleOf(node(call)));
        }
    }

    int resolve(xml_node element, const char* attribute, const NodesById& nodes)
    {
        const std::string id = attributeOf(element, attribute);
        auto found = nodes.find(id);
        if (found == nodes.end())
            found = nodes.find(referenceIn(id));
        if (id.empty() || found == nodes.end()) {
            m_source.fail("unknown-id", rangeOf(element),
                          NESTOR_TEXT("core", "'%1' is not connected: its %2 '%3' names nothing that it can "
                                              "be joined to."),
                          titleOf(elementOf(element)), attribute, excerpt(id));
        }
        return found->second;
    }

    void attach(xml_node element, int event, const NodesById& nodes)
    {
        const int host = resolve(element, "attachedToRef", nodes);
        if (!node(host).isActivity()) {
            m_source.fail("bpmn-structure", rangeOf(element),
                          NESTOR_TEXT("core", "'%1' is attached to '%2', which is no activity."),
                          titleOf(node(event)), titleOf(node(host)));
        }
        node(event).host = host;
        node(host).boundaries.push_back(event);
        if (node(event).parent != node(host).parent) {
            std::erase(node(node(event).parent).children, event);
            node(event).parent = node(host).parent;
            node(node(host).parent).children.push_back(event);
        }
    }

    [[noreturn]] void refuseFlow(const Flow& flow, const char* pattern)
    {
        m_source.fail("bpmn-structure", flow.range, pattern, titleOf(node(flow.from)),
                      titleOf(node(flow.to)));
    }

    void addFlow(Flow flow)
    {
        m_source.spend(leastWordsOfAnElement, flow.range);
        const int index = static_cast<int>(m_diagram.flows.size());
        (flow.isMessage ? node(flow.from).sent : node(flow.from).outgoing).push_back(index);
        (flow.isMessage ? node(flow.to).received : node(flow.to).incoming).push_back(index);
        m_diagram.flows.push_back(std::move(flow));
    }

    void readSequenceFlow(xml_node element, Contents& contents)
    {
        Flow flow{elementOf(element), resolve(element, "sourceRef", contents.nodes),
                  resolve(element, "targetRef", contents.nodes)};
        flow.isDefault = !flow.id.empty() && contents.defaults[flow.from] == flow.id;
        flow.conditional = !flow.isDefault && childOf(element, "conditionExpression");
        const Node& from = node(flow.from);
        const Node& to = node(flow.to);
        if (from.parent != to.parent)
            refuseFlow(flow,
                       NESTOR_TEXT("core", "The sequence flow from '%1' to '%2' crosses the border of a "
                                           "sub-process."));
        if (from.kind == Kind::End || to.kind == Kind::Start || to.kind == Kind::Boundary)
            refuseFlow(flow,
                       NESTOR_TEXT("core", "The sequence flow from '%1' to '%2' leaves an end event, or "
                                           "enters a start or boundary event."));
        addFlow(std::move(flow));
    }

    void readMessageFlow(xml_node element)
    {
        Flow flow{elementOf(element), resolve(element, "sourceRef", m_nodes),
                  resolve(element, "targetRef", m_nodes), true};
        const Node& from = node(flow.from);
        const Node& to = node(flow.to);
        const bool awaitsOther = to.trigger != Trigger::None && to.trigger != Trigger::Message;
        if (from.isGateway() || (from.isEvent() && !from.throws()))
            refuseFlow(flow, NESTOR_TEXT("core", "A message flows from '%1' to '%2', but '%1' cannot send."));
        if (to.isGateway() || to.throws() || awaitsOther)
            refuseFlow(flow,
                       NESTOR_TEXT("core", "A message flows from '%1' to '%2', but '%2' cannot receive."));
        for (const int end : {flow.from, flow.to}) {
            bool many = m_copied.contains(end);
            for (int scope = node(end).parent; scope != nowhere; scope = node(scope).parent)
                many = many || node(scope).repetition == Repetition::Parallel;
            if (many) {
                m_source.fail("unsupported", flow.range,
                              NESTOR_TEXT("core",
                                          "'%1' has a message flow and is in a process of which there "
                                          "are several instances, which is not supported."),
                              titleOf(node(end)));
            }
            if (node(end).kind == Kind::Pool && !node(end).children.empty()) {
                m_source.reporter.warning(
                    "message-at-pool", flow.range,
                    NESTOR_TEXT("core",
                                "This message flow ends at the border of '%1', so it counts as one to "
                                "or from the outside."),
                    titleOf(node(end)));
            }
        }
        addFlow(std::move(flow));
    }

    Source& m_source;
    Diagram m_diagram;
    std::unordered_map<std::string, xml_node> m_roots;
    std::set<std::string> m_called; ///< By another process.
    std::map<xml_node, xml_node> m_pooled; ///< Processes, with their first participants.
    std::vector<std::pair<xml_node, xml_node>> m_twins;
    std::set<xml_node> m_open; ///< The processes that are being read.
    std::set<xml_node> m_read;
    NodesById m_nodes; ///< The first copy of each.
    std::set<int> m_copied;
};

} // namespace

Diagram readDiagram(Source& source)
{
    return DiagramReader(source).run();
}

} // namespace nestor::bpmn
