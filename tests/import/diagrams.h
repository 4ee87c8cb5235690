#pragma once

#include <fmt/core.h>

#include <sstream>
#include <string>

// BPMN files in few words. An element's id is also its label.

namespace nestor::test::drawn {

inline std::string node(const std::string& tag, const std::string& id, const std::string& inner = {},
                        const std::string& attributes = {})
{
    return fmt::format("<{0} id='{1}' name='{1}' {2}>{3}</{0}>", tag, id, attributes, inner);
}

inline std::string nodes(const std::string& tag, const std::string& ids)
{
    std::string text;
    std::istringstream words(ids);
    for (std::string id; words >> id;)
        text += node(tag, id);
    return text;
}

/// "a>b>c c?d a~x" has the sequence flows a_b and b_c, the conditional one c_d, and a message flow.
inline std::string flows(const std::string& paths)
{
    std::string text;
    std::istringstream words(paths);
    for (std::string path; words >> path;) {
        for (size_t sign = path.find_first_of(">?~"); sign != std::string::npos;
             sign = path.find_first_of(">?~")) {
            const std::string from = path.substr(0, sign);
            const char kind = path[sign];
            path.erase(0, sign + 1);
            text += fmt::format("<{0} id='{1}_{2}' sourceRef='{1}' targetRef='{2}'>{3}</{0}>",
                                kind == '~' ? "messageFlow" : "sequenceFlow", from,
                                path.substr(0, path.find_first_of(">?~")),
                                kind == '?' ? "<conditionExpression>x</conditionExpression>" : "");
        }
    }
    return text;
}

/// The start event `s`, the end event `e`, these tasks, and these flows.
inline std::string path(const std::string& tasks, const std::string& paths, const std::string& suffix = {})
{
    return node("startEvent", "s" + suffix) + node("endEvent", "e" + suffix) + nodes("task", tasks)
           + flows(paths);
}

inline std::string definitions(const std::string& body)
{
    return "<?xml version='1.0'?>\n<definitions xmlns='http://www.omg.org/spec/BPMN/20100524/MODEL'>" + body
           + "</definitions>";
}

inline std::string process(const std::string& body, const std::string& beside = {})
{
    return definitions(node("process", "p", body) + beside);
}

/// With a third pool, `world`, that shows no process.
inline std::string pools(const std::string& first, const std::string& second, const std::string& messages)
{
    return definitions(node("collaboration", "both",
                            node("participant", "one", {}, "processRef='p'")
                                + node("participant", "two", {}, "processRef='q'")
                                + node("participant", "world") + flows(messages))
                       + node("process", "p", first) + node("process", "q", second));
}

} // namespace nestor::test::drawn
