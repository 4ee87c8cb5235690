#include "core/import/bpmn/process_net.h"
#include "core/model/build.h"

namespace nestor::bpmn {
namespace {

/// A slug takes no further word once it has this many bytes, and no further letter at twice as many.
constexpr size_t longSlug = 32;

const char* wordFor(const Node& node)
{
    const bool splits = node.outgoing.size() > 1;
    switch (node.kind) {
    case Kind::Pool: return "process";
    case Kind::Task: return "task";
    case Kind::SubProcess: return "subprocess";
    case Kind::Exclusive: return splits ? "choice" : "merge";
    case Kind::Parallel: return splits ? "fork" : "join";
    case Kind::Inclusive: return splits ? "some" : "gather";
    case Kind::EventBased: return "race";
    case Kind::Start: return "start";
    case Kind::End:
    case Kind::Catch:
    case Kind::Throw:
    case Kind::Boundary: break;
    }
    switch (node.trigger) {
    case Trigger::None: break;
    case Trigger::Message: return node.throws() ? "send" : "receive";
    case Trigger::Timer: return "timer";
    case Trigger::Condition: return "condition";
    case Trigger::Link: return "link";
    case Trigger::Error: return "error";
    case Trigger::Escalation: return "escalation";
    case Trigger::Signal: return "signal";
    case Trigger::Terminate: return "terminate";
    }
    return node.kind == Kind::End ? "end" : "event";
}

} // namespace

std::string slugOf(std::string_view label)
{
    std::string slug;
    bool gap = false;
    for (size_t offset = 0; offset < label.size() && slug.size() < (gap ? 1 : 2) * longSlug;) {
        const Character character = characterAt(label, offset);
        if (isNameCharacter(character.code) && character.code != '_') {
            slug.append(gap ? "_" : "").append(label.substr(offset, character.size));
            gap = false;
        } else {
            gap = !slug.empty();
        }
        offset += character.size;
    }
    return asciiLowerCase(slug);
}

std::vector<std::string> namesOfNodes(const Diagram& diagram)
{
    std::vector<std::string> names(diagram.nodes.size());
    build::Names taken;
    // An activity has the first right to its label, since rules are written about it.
    for (const bool activities : {true, false}) {
        for (size_t index = 0; index < names.size(); ++index) {
            const Node& node = diagram.nodes[index];
            if (node.isActivity() != activities)
                continue;
            const std::string slug = slugOf(node.label);
            names[index] = taken.take(slug.empty() ? wordFor(node) : slug);
        }
    }
    return names;
}

} // namespace nestor::bpmn
