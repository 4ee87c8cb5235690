#pragma once

#include "core/import/bpmn/diagram.h"
#include "core/import/common/source.h"

// What a diagram means: where its tokens lie, and how they move. A place becomes the relation of its name and
// a move the action of its name. Names depend on the diagram alone, and are all that links it to a model.

namespace nestor::bpmn {

struct Place {
    enum class Role {
        Flow,
        Stage, ///< Within a node that takes several moves.
        Running, ///< An activity that has begun.
        Ready, ///< A pool or a sub-process, before its start event.
        Inbox, ///< The messages that have been sent to a node.
        Ended, ///< No token, but the mark that a path has ended here.
        Rung, ///< The mark of a timer that rings once.
    };

    std::string name;
    Role role = Role::Flow;
    int node = nowhere; ///< For a flow, its target.
    int flow = nowhere;
    int scope = nowhere; ///< The pool or activity with whose end it is emptied.
    bool pending = true; ///< The case is not done while it has a token.

    [[nodiscard]] bool isMark() const { return role == Role::Ended || role == Role::Rung; }
};

struct Move {
    std::string name;
    int node = nowhere;
    std::vector<int> takes; ///< Places, as are the next five.
    std::vector<int> needs; ///< Their tokens stay.
    std::vector<int> needsOneOf; ///< Likewise. None is no condition.
    std::vector<int> absent;
    std::vector<int> clears;
    std::vector<int> gives; ///< An inbox may be here more than once.
    std::vector<int> flows; ///< Those along which it sends tokens or messages, or that it picks.
    bool performs = false; ///< If it can fire, its activity is not dead.
    bool chooses = false; ///< Its flows are what tells it from another move.
    bool queues = false; ///< It starts an instance, and waits for the last one to end.
};

struct ProcessNet {
    std::vector<std::string> names; ///< Of the nodes.
    std::vector<Place> places;
    std::vector<Move> moves;
    std::vector<int> initial;
};

[[nodiscard]] ProcessNet netOf(const Diagram& diagram, importing::Source& source);

// The parts of netOf().

/// Valid and distinct, from the labels.
[[nodiscard]] std::vector<std::string> namesOfNodes(const Diagram& diagram);
/// Words in lower case, joined by `_`. It may be empty.
[[nodiscard]] std::string slugOf(std::string_view label);

/// The sets of outgoing flows that the node can choose between.
[[nodiscard]] std::vector<std::vector<int>> exitsOf(const Diagram& diagram, const Node& node,
                                                    importing::Source& source);
/// Those that are not empty.
[[nodiscard]] std::vector<std::vector<int>> subsetsOf(const std::vector<int>& flows, const Node& node,
                                                      importing::Source& source);
/// For each node, the event that catches its link, error or escalation, or `nowhere`.
[[nodiscard]] std::vector<int> catchersOf(const Diagram& diagram, importing::Source& source);
/// Makes the moves that take tokens into an inclusive gateway wait for those that may still come.
void synchroniseJoins(const Diagram& diagram, ProcessNet& net, importing::Source& source);

} // namespace nestor::bpmn
