#include "app/lsp/client.h"

#include <algorithm>

namespace nestor::lsp {
namespace {

/// Null where the way ends early. Lua writes an empty object as an array, so nothing here is an error.
const JsonNode* descend(const JsonNode* node, std::initializer_list<const char*> keys)
{
    for (const char* key : keys)
        node = node && node->kind == JsonNode::Kind::Object ? node->find(key) : nullptr;
    return node;
}

std::string messageOf(JsonMembers members)
{
    members.insert(members.begin(), {"jsonrpc", R"("2.0")"});
    return jsonObject(members);
}

} // namespace

Capabilities::Capabilities(const JsonNode& declared)
{
    const auto has = [&](std::initializer_list<const char*> keys) {
        const JsonNode* flag = descend(&declared, keys);
        return flag != nullptr && flag->number != 0;
    };
    symbolTree = has({"textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport"});
    versionedEdits = has({"workspace", "workspaceEdit", "documentChanges"});
    progress = has({"window", "workDoneProgress"});
    refreshesLenses = has({"workspace", "codeLens", "refreshSupport"});
    showsDocuments = has({"window", "showDocument", "support"});
    watchesFiles = has({"workspace", "didChangeWatchedFiles", "dynamicRegistration"});
    if (const JsonNode* formats = descend(&declared, {"textDocument", "hover", "contentFormat"}))
        markdown = std::ranges::count(formats->children, "markdown", &JsonNode::text) > 0;
    const JsonNode* offered = descend(&declared, {"general", "positionEncodings"});
    for (size_t index = offered ? offered->children.size() : 0; index-- > 0;) { // The first is preferred.
        for (const Units known : {Units::Utf8, Units::Utf16, Units::Utf32})
            units = offered->children[index].text == nameOf(known) ? known : units;
    }
}

const char* nameOf(Units units)
{
    switch (units) {
    case Units::Utf8: return "utf-8";
    case Units::Utf32: return "utf-32";
    case Units::Utf16: break;
    }
    return "utf-16";
}

void Client::answer(const std::string& id, const std::string& result) const
{
    m_send(messageOf({{"id", id}, {"result", result}}));
}

void Client::refuse(const std::string& id, const RequestError& error) const
{
    m_send(messageOf({{"id", id},
                      {"error", jsonObject({{"code", std::to_string(static_cast<int>(error.code))},
                                            {"message", jsonString(error.message)}})}}));
}

void Client::notify(const char* method, const JsonMembers& parameters) const
{
    m_send(messageOf({{"method", jsonString(method)}, {"params", jsonObject(parameters)}}));
}

void Client::request(const char* method, const JsonMembers& parameters, std::function<void()> then)
{
    JsonMembers members{{"id", std::to_string(++m_lastId)}, {"method", jsonString(method)}};
    if (!parameters.empty())
        members.emplace_back("params", jsonObject(parameters));
    if (then)
        m_waiting.emplace(m_lastId, std::move(then));
    m_send(messageOf(std::move(members)));
}

void Client::takeAnswer(const JsonNode& message)
{
    const JsonNode* id = message.find("id");
    if (const auto waiting = m_waiting.extract(id ? id->number : 0); waiting && !message.find("error"))
        waiting.mapped()();
}

void Client::tell(Tone tone, const std::string& text) const
{
    notify("window/showMessage",
           {{"type", std::to_string(static_cast<int>(tone))}, {"message", jsonString(text)}});
}

} // namespace nestor::lsp
