#pragma once

#include "core/import/bpmn/diagram.h"

#include <algorithm>

namespace nestor::bpmn {

/// What the flows into a node say about how it begins.
class Wiring {
public:
    explicit Wiring(const Diagram& diagram)
        : m_diagram(diagram)
    {
    }

    [[nodiscard]] const Node& node(int index) const { return m_diagram.nodes[index]; }
    [[nodiscard]] const Flow& flow(int index) const { return m_diagram.flows[index]; }

    [[nodiscard]] bool isOutside(int message) const { return node(flow(message).from).kind == Kind::Pool; }
    [[nodiscard]] bool hasInbox(int index) const
    {
        return !std::ranges::all_of(node(index).received, [&](int message) { return isOutside(message); });
    }
    /// It can go on without a message from within the diagram.
    [[nodiscard]] bool isFree(int index) const
    {
        return node(index).received.empty()
               || std::ranges::any_of(node(index).received, [&](int message) { return isOutside(message); });
    }
    [[nodiscard]] bool isInstantiating(int index) const
    {
        return node(index).instantiates && node(index).incoming.empty();
    }
    [[nodiscard]] bool followsRace(int incoming) const
    {
        return node(flow(incoming).from).kind == Kind::EventBased;
    }
    [[nodiscard]] bool startsScope(int index) const
    {
        const Node& own = node(index);
        return own.kind == Kind::Start || (own.isActivity() && isInstantiating(index))
               || std::ranges::any_of(own.incoming, [&](int incoming) {
                      return followsRace(incoming) && isInstantiating(flow(incoming).from);
                  });
    }
    [[nodiscard]] bool startsPool(int index) const
    {
        return startsScope(index) && node(node(index).parent).kind == Kind::Pool;
    }
    /// An activity that takes its message before it begins.
    [[nodiscard]] bool receivesFirst(int index) const
    {
        return startsScope(index) || std::ranges::any_of(node(index).incoming, [&](int incoming) {
                   return followsRace(incoming);
               });
    }
    /// An activity that sends when it begins, and ends when it has an answer.
    [[nodiscard]] bool asksFirst(int index) const
    {
        const Node& own = node(index);
        return !own.sent.empty() && hasInbox(index) && own.tag != "receiveTask" && !receivesFirst(index);
    }

protected:
    const Diagram& m_diagram;
};

} // namespace nestor::bpmn
