#pragma once

#include "core/base/source_range.h"

#include <optional>
#include <string>
#include <vector>

// A BPMN diagram as plain values. Nodes and flows are known by their indices.

namespace nestor::bpmn {

constexpr int nowhere = -1;

enum class Kind {
    Pool, ///< A process that no other calls, or a participant that shows none.
    Task,
    SubProcess, ///< Also a call. With no children it is a step like a task.
    Exclusive,
    Parallel,
    Inclusive,
    EventBased,
    Start,
    End,
    Catch,
    Throw,
    Boundary,
};

enum class Trigger { None, Message, Timer, Condition, Link, Error, Escalation, Signal, Terminate };
enum class Repetition { Once, Loop, Sequential, Parallel };

struct Element {
    /// The file's. Each call of a process has its own copy of the nodes and flows, with the same ids.
    std::string id;
    std::string tag; ///< As in "userTask".
    std::string label; ///< On one line.
    SourceRange range;
};

struct Node : Element {
    Kind kind = Kind::Task;
    int parent = nowhere; ///< The pool or sub-process around it, which comes before it.
    int host = nowhere; ///< The activity of a boundary event.
    Trigger trigger = Trigger::None;
    std::string subject; ///< The name of a link, or the id of an error or an escalation.
    std::string code; ///< Of an error or an escalation.
    Repetition repetition = Repetition::Once;
    bool maySkip = false; ///< It may be repeated no times.
    bool interrupts = true;
    bool recurs = true; ///< False for a timer with a date or a duration.
    bool instantiates = false;
    std::vector<int> children;
    std::vector<int> boundaries;
    std::vector<int> incoming; ///< Sequence flows, as are `outgoing`.
    std::vector<int> outgoing;
    std::vector<int> received; ///< Message flows, as are `sent`.
    std::vector<int> sent;

    [[nodiscard]] bool isActivity() const { return kind == Kind::Task || kind == Kind::SubProcess; }
    [[nodiscard]] bool isGateway() const { return kind >= Kind::Exclusive && kind <= Kind::EventBased; }
    [[nodiscard]] bool isEvent() const { return kind >= Kind::Start; }
    [[nodiscard]] bool throws() const { return kind == Kind::Throw || kind == Kind::End; }
};

struct Flow : Element {
    int from = nowhere;
    int to = nowhere;
    bool isMessage = false;
    bool conditional = false;
    bool isDefault = false;
};

struct Point {
    double x = 0;
    double y = 0;
};

struct Box {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    [[nodiscard]] Point centre() const { return {x + width / 2, y + height / 2}; }
};

/// Where an element is drawn: in a box, or along a route.
struct Outline {
    std::string id; ///< Of the element.
    Box box;
    std::vector<Point> route; ///< Empty, or of two points at least.
    std::optional<Box> label;
    bool upright = false; ///< A pool or a lane with its name at the top.
};

struct Diagram {
    std::vector<Node> nodes;
    std::vector<Flow> flows;
    std::vector<Element> ornaments; ///< What is only drawn: lanes, data, notes, groups and associations.
    std::vector<Outline> outlines; ///< The planes of the file lie one below the other.
};

} // namespace nestor::bpmn
