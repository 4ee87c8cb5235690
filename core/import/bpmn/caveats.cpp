#include "core/import/bpmn/behaviour.h"
#include "core/import/bpmn/reader.h"
#include "core/import/bpmn/wiring.h"

#include <algorithm>
#include <set>

namespace nestor::bpmn {
namespace {

bool isFreeChoice(const Diagram& diagram, const Node& node)
{
    const bool splits = node.outgoing.size() > 1;
    return (splits && (node.kind == Kind::Exclusive || node.kind == Kind::Inclusive))
           || (splits && !node.isGateway()
               && std::ranges::any_of(node.outgoing,
                                      [&](int flow) { return diagram.flows[flow].conditional; }))
           || node.repetition != Repetition::Once || node.trigger == Trigger::Timer
           || node.trigger == Trigger::Condition
           || ((node.kind == Kind::Catch || node.kind == Kind::Boundary) && node.received.empty()
               && (node.trigger == Trigger::Message || node.trigger == Trigger::Signal));
}

void warnOfUnmatchedEvents(importing::Source& source, const Diagram& diagram)
{
    const std::vector<int> catchers = catchersOf(diagram, source);
    const std::set<int> caught(catchers.begin(), catchers.end());
    for (int index = 0; index < std::ssize(diagram.nodes); ++index) {
        const Node& node = diagram.nodes[index];
        const bool isFault = node.trigger == Trigger::Error || node.trigger == Trigger::Escalation;
        if (isFault && node.kind == Kind::Boundary && !caught.contains(index)
            && !diagram.nodes[node.host].children.empty()) {
            source.reporter.warning("never-thrown", node.range,
                                    NESTOR_TEXT("core",
                                                "Nothing in its sub-process throws what '%1' catches, so in "
                                                "the model any of its tasks can raise it."),
                                    titleOf(node));
        } else if (node.trigger == Trigger::Error && node.throws() && catchers[index] == nowhere
                   && diagram.nodes[node.parent].parent != nowhere) {
            source.reporter.warning(
                "never-caught", node.range,
                NESTOR_TEXT("core", "Nothing catches the error '%1', so it ends the whole process."),
                titleOf(node));
        }
    }
}

/// Where the diagram leaves something open, and the model does not try each way.
void warnOfReadings(importing::Source& source, const Diagram& diagram)
{
    const Wiring wiring(diagram);
    for (int index = 0; index < std::ssize(diagram.nodes); ++index) {
        const Node& node = diagram.nodes[index];
        if (node.outgoing.size() == 1 && diagram.flows[node.outgoing[0]].conditional) {
            source.reporter.warning(
                "only-condition", diagram.flows[node.outgoing[0]].range,
                NESTOR_TEXT("core",
                            "The only flow out of '%1' has a condition, which the model takes to be true."),
                titleOf(node));
        }
        if (!node.isActivity())
            continue;
        if (wiring.asksFirst(index)) {
            source.reporter.warning(
                "message-order", node.range,
                NESTOR_TEXT("core",
                            "'%1' both sends and receives. In the model it sends first, and then waits."),
                titleOf(node));
        } else if (!node.children.empty() && wiring.hasInbox(index) && !wiring.receivesFirst(index)) {
            source.reporter.warning("message-order", node.range,
                                    NESTOR_TEXT("core", "A message goes to the border of '%1'. In the model "
                                                        "it is received when all within has ended."),
                                    titleOf(node));
        }
    }
}

} // namespace

void warnOfCaveats(importing::Source& source, const Diagram& diagram, const ProcessNet& net,
                   const Behaviour& behaviour)
{
    const auto free =
        std::ranges::find_if(diagram.nodes, [&](const Node& node) { return isFreeChoice(diagram, node); });
    if (free != diagram.nodes.end()) {
        source.reporter.warning(
            "free-choices", free->range,
            NESTOR_TEXT("core", "Conditions, timers and events from outside are free choices, "
                                "as at '%1', so the model may have runs that the process has not."),
            titleOf(*free));
    }
    warnOfUnmatchedEvents(source, diagram);
    warnOfReadings(source, diagram);
    for (const int node : behaviour.queued) {
        source.reporter.warning("one-instance", diagram.nodes[node].range,
                                NESTOR_TEXT("core",
                                            "'%1' can be triggered again before its last instance has "
                                            "ended. In the model the new instance waits for that."),
                                titleOf(diagram.nodes[node]));
    }
    if (!behaviour.mostTokens) {
        const Place& place =
            net.places[std::ranges::find(behaviour.crowded, true) - behaviour.crowded.begin()];
        source.reporter.warning("tokens-as-values", diagram.nodes[place.node].range,
                                NESTOR_TEXT("core",
                                            "Tokens or messages can pile up at '%1', so a verdict with no "
                                            "trace and no proof holds only up to the bound."),
                                titleOf(diagram.nodes[place.node]));
    }
    if (!behaviour.certain) {
        source.reporter.warning("many-states", {},
                                NESTOR_TEXT("core",
                                            "The diagram has too many states to see where tokens meet. If "
                                            "'Fits' can be false, runs are missing, and the checks that "
                                            "name it fail."));
    }
}

} // namespace nestor::bpmn
